"""get_data against a server on loopback."""

import json
import re
import shutil
import ssl
import subprocess
import threading
from contextlib import ExitStack, nullcontext
from pathlib import Path

import numpy as np
import pytest
from maps import read, said
from open_data import City, serving

import urban_growth
from urban_growth import Feedback
from urban_growth.core.framework.errors import Cancelled, UserError

WSF = "WSFevolution_v1_-76_4.tif"


def get(city, mirror, **options):
    return urban_growth.get_data(**{"area": city.extent(0.04), "mirror": mirror, "output_folder": "out", **options})


def cached():
    return [file for file in Path("cache").rglob("*") if file.is_file()]


def test_the_producers_paths_windows_and_a_second_run_without_the_network(city, producers, mirror):
    producers.fault = lambda request: request.path.endswith(f"files/{WSF}") and request.reply(404)
    messages, feedback = [], Feedback()
    feedback.info = messages.append
    first = get(city, None, feedback=feedback)
    dem, people = "Copernicus_DSM_COG_10_N04_00_W075_00_DEM", "GHS_POP_E2020_GLOBE_R2023A_54009_100"
    assert {request.path for request in producers.asked} == {
        f"/WSF_EVO/files/{WSF}",
        f"/WSF_EVO/files/WSFevolution_v1_-76_4/{WSF}",
        f"/{dem}/{dem}.tif",
        "/v200/2021/map/ESA_WorldCover_10m_2021_v200_N03W075_Map.tif",
        f"/ftp/jrc-opendata/GHSL/GHS_POP_GLOBE_R2023A/{people}/V1-0/tiles/{people}_V1_0_R9_C11.zip",
        "/api/interpreter",
    }
    assert all(request.headers["User-Agent"].startswith("UrbanGrowth/") for request in producers.asked)
    assert sum(one.sent for one in producers.asked if dem in one.name) < (mirror / f"{dem}.tif").stat().st_size / 5
    assert said(messages, "0.1 MB of tiles will be downloaded")
    queries = [request.query for request in producers.asked if request.command == "POST"]
    assert len(queries) == 2 and all(re.search(r"\(4\.45\d+,-74\.54\d+,4\.54\d+,-74\.45\d+\)", one) for one in queries)
    producers.asked.clear()
    second, by_hand = get(city, None, output_folder="second"), get(city, mirror, output_folder="by_hand")
    assert producers.asked == [] and all(list(second.values())[:6])
    for name in ("urban", "dem", "water", "population"):
        assert np.array_equal(read(first[name]), read(by_hand[name]))
        assert np.array_equal(read(second[name]), read(by_hand[name]))


def test_a_coast_at_180_degrees_is_asked_for_once(producers, work):
    city = City(179.98, -16.5, coast=1)
    producers.folder = city.publish(work / "coast")
    get(city, None, layers="urban,roads")
    assert re.search(r",180\.0000\).*,-180\.0000,", producers.asked[-1].query)
    producers.asked.clear()
    assert get(city, None, layers="urban,roads")["roads"] and producers.asked == []


def test_a_server_without_ranges(city, server, mirror):
    server.ranges = False
    whole = get(city, server.address, layers="dem")["dem"]
    assert np.array_equal(read(whole), read(get(city, mirror, layers="dem", output_folder="by_hand")["dem"]))


def test_retries_back_off_and_keep_to_retry_after(city, producers, waits):
    faults = [(503, b"", {"Retry-After": 7}), (500,), (429, b"", {"Retry-After": "Thu, 01 Jan 1970 00:00:00 GMT"})]
    producers.fault = lambda request: faults and request.reply(*faults.pop(0))
    get(city, None, layers="urban")
    faults.append((429,))
    get(city, None, layers="roads")
    assert waits == [7, 3, 9, 30]
    faults.append((429, b"", {"Retry-After": 86400}))
    with pytest.raises(UserError, match="a wait of 86,400 s"):
        get(city, None, layers="dem")


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (lambda whole: (200, b"<html>Sign in</html>"), "web page"),
        (lambda whole: (200, whole[:-40]), "truncated"),
        (lambda whole: (200, whole[:-40], {"Content-Length": len(whole)}), "truncated, in 4 attempts"),
        (lambda whole: (403,), "refused"),
        (lambda whole: (302, b"", {"Location": "http://127.0.0.1:1/"}), "nothing but the mirror"),
    ],
)
def test_a_bad_answer_is_never_kept(answer, words, city, server, mirror):
    server.fault = lambda request: request.reply(*answer((mirror / WSF).read_bytes()))
    with pytest.raises(UserError, match=words):
        get(city, server.address)
    assert cached() == [] and not Path("out").exists()


def test_no_network(city, mirror, waits):
    with serving(mirror) as gone:
        address = gone.address
    with pytest.raises(UserError, match=r"could not be reached, in 4 attempts\. Check the network"):
        get(city, address)
    assert waits == [1, 3, 9] and not Path("out").exists()


def test_a_partial_answer_of_overpass_is_not_used_or_kept(city, producers, mirror, log):
    answer = {**json.loads((mirror / "roads.json").read_text()), "remark": "runtime error: Query timed out"}
    producers.fault = lambda request: request.name == "roads.json" and request.reply(200, json.dumps(answer).encode())
    done = get(city, None, layers="roads,protected", feedback=log)
    assert done["protected"] and not done["roads"] and said(log.warnings, "is partial (runtime error")
    producers.fault = lambda request: False
    assert get(city, None, layers="roads")["roads"]


def test_a_damaged_block_is_dropped_from_the_cache(city, server):
    get(city, server.address, layers="water")
    for file in cached():
        if not file.name.startswith("head"):
            file.write_bytes(b"x" * file.stat().st_size)
    with pytest.raises(UserError, match="damaged"):
        get(city, server.address, layers="water")
    assert get(city, server.address, layers="water")["water"]


def test_cancelling_does_not_wait_for_the_server_and_the_next_run_resumes(city, server, log):
    released, answered = threading.Event(), threading.Event()

    def stall(request):
        if "DEM" in request.name and not request.headers["Range"].startswith("bytes=0-"):
            log.cancel()
            released.wait(50)
            answered.set()

    server.fault = stall
    with ExitStack() as stack:
        stack.callback(released.set)
        with pytest.raises(Cancelled):
            get(city, server.address, layers="urban,dem", feedback=log)
        assert not answered.is_set() and not Path("out").exists()
    server.asked.clear()
    assert get(city, server.address, layers="urban,dem")["dem"]
    assert {request.name[:10] for request in server.asked} == {"Copernicus"}


def overpass_page(fault):
    return f"<?xml?><html><title>OSM3S Response</title><p>Error: runtime error: open64: {fault}</p></html>".encode()


def test_overpass_gets_a_query_at_most_three_times_and_its_refusal_is_named(city, producers, log):
    producers.fault = lambda request: request.reply(504)
    with pytest.raises(UserError, match=r"in 3 attempts.*Overpass servers \(OVERPASS\)"):
        get(city, None, layers="roads")
    assert len(producers.asked) == 3
    for fault, words in (("duplicate_query", "just been sent. Wait 3 minutes"), ("timeout", "is overloaded")):
        producers.fault = lambda request, fault=fault: request.reply(200, overpass_page(fault))
        with pytest.raises(UserError, match=words) as error:
            get(city, None, layers="roads")
        assert "signing in" not in str(error.value) and cached() == []


def test_other_overpass_servers_are_asked_in_turn_even_beside_a_mirror(city, server, mirror, work):
    (work / "empty").mkdir()
    with serving(mirror) as busy:
        busy.fault = lambda request: request.reply(200, overpass_page("timeout"))
        servers = f"{busy.address}/api, {server.address}/api/interpreter"
        for _ in range(2):
            assert get(city, work / "empty", layers="roads", overpass=servers)["roads"]
    assert [one.path for one in (*busy.asked, *server.asked)] == ["/api/interpreter"] * 2
    for servers, words in (("kumi", "Give whole addresses"), ("http://me:secret@127.0.0.1/", "holds a user name")):
        with pytest.raises(UserError, match=words):
            get(city, mirror, overpass=servers)


def test_glo_90_stands_in_where_glo_30_has_no_tile(producers, work, log):
    city = City(43.99, 40.5)
    producers.folder = folder = city.publish(work / "yerevan")
    fine = read(get(city, folder, layers="dem", output_folder="fine")["dem"])
    for file in folder.glob("*E044*DEM.tif"):
        file.rename(folder / file.name.replace("COG_10", "COG_30"))
    done = get(city, None, layers="dem", feedback=log)
    credits = Path("out/credits.txt").read_text(encoding="utf-8")
    assert np.array_equal(read(done["dem"]), fine) and log.warnings == [] and said(log.assumptions, "GLO-90")
    assert all(f"any liability for any use of the Copernicus WorldDEM-{metres}" in credits for metres in (30, 90))
    producers.asked.clear()
    assert get(city, None, layers="dem")["dem"] and producers.asked == []


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the server's certificate")
@pytest.mark.parametrize("named", ["127.0.0.1", "127.0.0.2"])
def test_an_authority_that_the_system_trusts_is_trusted_for_its_own_server(city, mirror, monkeypatch, named):
    names = ["-subj", f"/CN={named}", "-addext", f"subjectAltName=IP:{named}"]
    files = ["-keyout", "key.pem", "-out", "own.pem"]
    subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", *files, *names], check=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain("own.pem", "key.pem")
    with serving(mirror, context) as server:
        with pytest.raises(UserError, match="no certificate that this Python trusts"):
            get(city, server.address, layers="urban")
        monkeypatch.setenv("SSL_CERT_FILE", "own.pem")  # OpenSSL's store, which requests alone does not read
        with nullcontext() if named == "127.0.0.1" else pytest.raises(UserError, match="certificate"):
            assert get(city, server.address, layers="urban")["urban"]
