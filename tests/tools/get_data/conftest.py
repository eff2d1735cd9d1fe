import os
import re
import shutil
import socket

import pytest
from open_data import City, serving

from urban_growth.core.io.download import catalogue, http


@pytest.fixture(autouse=True)
def only_loopback(monkeypatch, work):
    """A look-up or a connection beyond loopback fails before it is made, and fails the test."""
    strayed, look_up, connect = [], socket.getaddrinfo, socket.socket.connect

    def allowed(host):
        if host != "127.0.0.1":
            strayed.append(host)
            raise OSError(f"{host} is not loopback")
        return True

    monkeypatch.setattr(
        socket, "getaddrinfo", lambda host, *more, **named: allowed(host) and look_up(host, *more, **named)
    )
    monkeypatch.setattr(socket.socket, "connect", lambda self, to: allowed(to[0]) and connect(self, to))
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("URBAN_GROWTH_CACHE", str(work / "cache"))
    yield
    assert strayed == []


@pytest.fixture
def waits(monkeypatch):
    """The seconds that the client would have waited."""
    seconds = []
    monkeypatch.setattr(http.Client, "_wait", lambda self, wait: seconds.append(wait))
    return seconds


@pytest.fixture(scope="session")
def city():
    return City(-74.5, 4.5)


@pytest.fixture(scope="session")
def published(city, tmp_path_factory):
    return city.publish(tmp_path_factory.mktemp("published"), range(1975, 2031, 5))


@pytest.fixture
def mirror(published, work):
    return shutil.copytree(published, work / "mirror")


@pytest.fixture
def server(mirror, waits):
    with serving(mirror) as running:
        yield running


@pytest.fixture
def producers(server, monkeypatch):
    """Every producer's address leads to the server, with its own path."""

    def local(address):
        return re.sub("^https://[^/]+", server.address, address)

    monkeypatch.setattr(catalogue, "OVERPASS", local(catalogue.OVERPASS))
    monkeypatch.setattr(catalogue, "CITIES_SITE", local(catalogue.CITIES_SITE))
    editions = list(catalogue.ESRI_EDITIONS.items())
    for product in (*vars(catalogue).values(), *catalogue.ESRI_EDITIONS):
        if isinstance(product, catalogue.TileSet):
            monkeypatch.setitem(vars(product), "site", local(product.site))
    monkeypatch.setattr(catalogue, "ESRI_EDITIONS", dict(editions))  # as their hashes have changed
    return server
