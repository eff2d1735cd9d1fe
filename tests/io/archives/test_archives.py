"""Layers inside archives, and the limits on unpacking them."""

import gzip
import io
import tarfile
import tempfile
import zipfile
from pathlib import Path

import pytest
from affine import Affine
from maps import NORTH, WEST, block, raster, said, town, vector

import urban_growth
from urban_growth import UserError
from urban_growth.core.io.archives import unpacking


@pytest.fixture(autouse=True)
def scratch(work, monkeypatch):
    """Deep, so that a path which climbed out of it would still be seen."""
    folder = work / "a" / "b" / "c"
    folder.mkdir(parents=True)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    yield
    assert [path for path in (work / "a").rglob("*") if path not in (folder, folder.parent)] == []


def tif(values=None, column=0):
    place = Affine(100, 0, WEST + 100 * column, 0, -100, NORTH)
    return Path(raster("made.tif", town() if values is None else values, place)).read_bytes()


def pack(name, members):
    if name.endswith(".zip"):
        with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
            for path, content in members.items():
                archive.writestr(path, content)
    elif ".tar" in name:
        with tarfile.open(name, "w:gz" if name.endswith("gz") else "w") as archive:
            for path, content in members.items():
                entry = tarfile.TarInfo(path)
                entry.size = len(content)
                archive.addfile(entry, io.BytesIO(content))
    else:
        Path(name).write_bytes(gzip.compress(*members.values()))
    return Path(name).read_bytes()


def cells(urban, **options):
    return urban_growth.prepare(urban=urban, **options)["urban_cells"]


@pytest.mark.parametrize("name", ["x_2015.zip", "x_2015.tar", "x_2015.tar.gz", "x_2015.tif.gz"])
@pytest.mark.parametrize("nested", [False, True])
def test_the_archives_name_dates_its_layer(name, nested, log):
    others = {} if ".tif" in name else {"preview.png": b"", "__MACOSX/d/._map.tif": b""}
    content = pack(name, {"d/map.tif": tif(), **others})
    if nested:
        pack("order.zip", {f"Results/{name}": content})
    assert cells("order.zip" if nested else name, feedback=log) == 115
    assert said(log.assumptions, "start year is 2015") and not log.warnings


def test_side_files_come_too():
    names = b'<qgis><paletteEntry value="2" label="Town"/></qgis>'
    pack("a.zip", {"m.v2.tif": tif(town() + 1), "m.v2.qml": names})
    assert cells("a.zip", urban_values="Town") == 115


def test_several_layers_are_listed_and_chosen():
    vector("landuse_a.shp", [block(0, 0, 10, 10)])
    vector("water_a.shp", [block(0, 0, 2, 10)])
    vector("two.gpkg", [block(0, 0, 3, 10)], layer="first")
    vector("two.gpkg", [block(0, 0, 4, 10)], layer="second")
    pack("osm.shp.zip", {file.name: file.read_bytes() for file in Path().glob("*.*")})
    with pytest.raises(UserError, match=r"Choose from landuse_a, two, water_a, as in \"osm.shp.zip\|layername="):
        cells("osm.shp.zip")
    with pytest.raises(UserError, match=r"as in \"osm.shp.zip\|layername=two/first"):
        cells("osm.shp.zip|layername=two")
    assert cells("osm.shp.zip|layername=water_a", cell_size=100) == 20
    assert cells("osm.shp.zip|layername=two/second", cell_size=100) == 40


def test_tiles_in_one_archive_or_in_one_each(log):
    tiles = {"b_E2020_R1_C1.tif": tif(town()[:, :15]), "b_E2020_R1_C2.tif": tif(town()[:, 15:], 15)}
    pack("both.zip", tiles)
    for name, content in tiles.items():
        pack(name.replace(".tif", ".zip"), {name: content})
    pack("nest.zip", {file.name: file.read_bytes() for file in Path().glob("b_*.zip")})
    assert cells("both.zip") == cells("nest.zip") == cells(sorted(Path().glob("b_*.zip")), feedback=log) == 115
    assert said(log.assumptions, "start year is 2020")


@pytest.mark.parametrize("name", ["a.zip", "a.tar"])
def test_no_path_leads_out_of_the_scratch_folder(name, work):
    for path in ("../../../m.tif", "..\\..\\..\\m.tif", f"{work}/a/m.tif"):
        pack(name, {path: tif()})
        assert cells(name) == 115


def test_links_are_no_layers(work):
    tif()
    with tarfile.open("a.tar", "w") as archive:
        link = tarfile.TarInfo("m.tif")
        link.type, link.linkname = tarfile.SYMTYPE, str(work / "made.tif")
        archive.addfile(link)
    with pytest.raises(UserError, match="holds no layer"):
        cells("a.tar")


@pytest.mark.parametrize("name", ["a.zip", "a.tar.gz", "a.tif.gz"])
def test_the_unpacked_size_is_limited(name, monkeypatch):
    monkeypatch.setattr(unpacking, "ALWAYS_ALLOWED_BYTES", 10**6)
    pack(name, {"m.tif": bytes(3 * 10**6)})
    with pytest.raises(UserError, match="unpacks to more than its limit"):
        cells(name)


def test_members_and_nesting_are_limited_and_damage_is_explained(monkeypatch):
    monkeypatch.setattr(unpacking, "MOST_MEMBERS", 50)
    pack("many.zip", {f"{k}.txt": b"" for k in range(51)})
    with pytest.raises(UserError, match="limit of 50"):
        cells("many.zip")
    pack("deep.zip", {"b.zip": pack("b.zip", {"c.zip": pack("c.zip", {"m.tif": tif()})})})
    with pytest.raises(UserError, match="limit is one archive inside another"):
        cells("deep.zip")
    Path("cut.zip").write_bytes(Path("c.zip").read_bytes()[:-40])
    with pytest.raises(UserError, match="truncated"):
        cells("cut.zip")
