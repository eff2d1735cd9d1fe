"""An invented city as its producers would publish it, in coarser cells, and a server on loopback that has faults.

Names and tiling are spelt out here, and not taken from the catalogue that they test.
"""

import json
import math
import re
import threading
import zipfile
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import numpy as np
import rasterio
from pyproj import Transformer
from workbooks import workbook

TO_MOLLWEIDE = Transformer.from_crs(4326, "ESRI:54009", always_xy=True)
REACH = 0.12
"""The degrees around the city for which tiles are made."""


class City:
    """It grows outward from 1 km in 1985 by 100 m a year, on a slope, with a lake in the north-east.

    East of `coast` km there is only sea.
    """

    def __init__(self, lon, lat, coast=math.inf):
        self.lon, self.lat, self.coast = lon, lat, coast

    def km(self, lon, lat):
        east = ((lon - self.lon + 180) % 360 - 180) * 111.3 * math.cos(math.radians(self.lat))
        return east, (lat - self.lat) * 110.6

    def year(self, east, north):
        year = np.maximum(np.ceil(1975 + 10 * np.hypot(east, north)), 1985)
        return np.where((year <= 2015) & (east < self.coast), year, 0)

    def height(self, east, north):
        return np.where(east < self.coast, 500 + 10 * east + 20 * north, 0)

    def water(self, east, north):
        return (np.hypot(east - 4.5, north - 4.5) < 1.5) | (east >= self.coast)

    def extent(self, half=0.06):
        west, east = ((self.lon + side + 180) % 360 - 180 for side in (-half, half))
        return f"{west},{east},{self.lat - half},{self.lat + half} [EPSG:4326]"

    def publish(self, folder, epochs=(), population=True):
        folder.mkdir(exist_ok=True)
        for west, south in self._corners(2):
            self._tile(folder / f"WSFevolution_v1_{west}_{south}.tif", west, south, 2, self.year, "int32", spare=0.01)
        for west, south in self._corners(1):
            name = "Copernicus_DSM_COG_10_{}_00_{}_00_DEM.tif".format(*_letters(west, south))
            self._tile(folder / name, west, south, 1, self.height, "float32", shift=0.5)
        for west, south in self._corners(3):
            name = "ESA_WorldCover_10m_2021_v200_{}{}_Map.tif".format(*_letters(west, south))
            self._tile(folder / name, west, south, 3, lambda *at: np.where(self.water(*at), 80, 30), "uint8")
        for epoch in epochs:
            built = lambda east, north, epoch=epoch: 2000 + 100 * (epoch - 1965) - 1000 * np.hypot(east, north)  # noqa: E731
            self._ghsl(folder, "BUILT_S", epoch, lambda *at, built=built: built(*at).clip(0, 9000), "uint16")
        if population:
            self._ghsl(folder, "POP", 2020, lambda *at: 50.0 * (np.hypot(*at) < 3), "float32")
        for theme, elements in (("roads", self._roads()), ("protected", self._parks())):
            answer = {"osm3s": {"timestamp_osm_base": "2024-05-06T07:08:09Z"}, "elements": elements}
            (folder / f"{theme}.json").write_text(json.dumps(answer))
        return folder

    def cover(self, east, north, year):
        """Esri's classes: the town grows by 100 m a year from 3 km in 2017, between trees and crops."""
        built = np.hypot(east, north) < 3 + (year - 2017) / 10
        return np.select([self.water(east, north), built, east < -2], [1, 7, 2], 5)

    def publish_cover(self, folder, zones, years=range(2017, 2025), name="{zone}_{year}.tif", spoil=None):
        """A cloud-optimised tile in 20 m cells for each zone, such as 18N, which is blank beyond that zone."""
        folder.mkdir(exist_ok=True)
        for zone in zones:
            number, south = int(zone[:2]), -80 + 8 * "CDEFGHJKLMNPQRSTUVWX".index(zone[2])
            crs = (32600 if south >= 0 else 32700) + number
            to_zone = Transformer.from_crs(4326, crs, always_xy=True)
            left, top = np.round(np.add(to_zone.transform(self.lon, self.lat), (-10_000, 10_000)), -1)
            steps = 20 * np.arange(1000) + 10
            lon, lat = to_zone.transform(*np.meshgrid(left + steps, top - steps), direction="INVERSE")
            west, width = (3, 9) if zone == "32V" else (6 * number - 186, 6)
            own = ((lon - west + 1e-4) % 360 < width + 2e-4) & (abs(lat - south - 4) < 4.0001)
            for year in years:
                cells = self.cover(*self.km(lon, lat), year).astype("uint8")
                cells = spoil(cells, year) if spoil else cells
                end = f"{year + 1}0101" if year < 2024 else f"{year}1231"
                layout = {"crs": f"EPSG:{crs}", "transform": rasterio.Affine(20, 0, left, 0, -20, top), "nodata": 0}
                layout.update(blocksize=128, compress="deflate", sparse_ok=True, resampling="nearest")
                path = folder / name.format(zone=zone, year=year, end=end)
                with rasterio.open(path, "w", "COG", 1000, 1000, 1, dtype="uint8", **layout) as file:
                    file.write(cells * own, 1)
        return folder

    def _corners(self, size):
        wests = {math.floor(((self.lon + side + 180) % 360 - 180) / size) * size for side in (-REACH, REACH)}
        souths = {math.floor((self.lat + side) / size) * size for side in (-REACH, REACH)}
        return [(west, south) for west in wests for south in souths if self.km(west, south)[0] < self.coast]

    def _tile(self, path, west, south, size, values, dtype, spare=0.0, shift=0.0):
        cell = 1 / 500
        count = round((size + 2 * spare) / cell)
        left, top = west - spare - shift * cell, south + size + spare + shift * cell
        steps = (np.arange(count) + 0.5) * cell
        east, north = self.km(left + steps, top - steps)
        cells, rows, columns = np.zeros((count, count), dtype), abs(north) < 20, abs(east) < 20
        cells[np.ix_(rows, columns)] = values(*np.meshgrid(east[columns], north[rows]))
        packing = None if dtype == "float32" else "deflate"
        _save(path, cells, "EPSG:4326", rasterio.Affine(cell, 0, left, 0, -cell, top), compress=packing)

    def _ghsl(self, folder, code, epoch, values, dtype):
        """Each file holds only the part of its tile that is near the city."""
        lon, lat = np.meshgrid(*(at + np.linspace(-REACH, REACH, 40) for at in (self.lon, self.lat)))
        x, y = TO_MOLLWEIDE.transform((lon + 180) % 360 - 180, lat)
        columns, rows = (x + 18_041_000) // 1e6 + 1, (9_000_000 - y) // 1e6 + 1
        for row, column in set(zip(rows.ravel(), columns.ravel())):
            own = (rows == row) & (columns == column)
            across, down = (np.arange(one[own].min() // 100 - 9, one[own].max() // 100 + 9) * 100 for one in (x, y))
            place = TO_MOLLWEIDE.transform(*np.meshgrid(across + 50, down[::-1] - 50), direction="INVERSE")
            with np.errstate(invalid="ignore"):
                cells = np.nan_to_num(values(*self.km(*place))).astype(dtype)
            path = folder / f"GHS_{code}_E{epoch}_GLOBE_R2023A_54009_100_V1_0_R{row:.0f}_C{column:.0f}.tif"
            _save(path, cells, "ESRI:54009", rasterio.Affine(100, 0, across[0], 0, -100, down[-1]))
            with zipfile.ZipFile(path.with_suffix(".zip"), "w", zipfile.ZIP_DEFLATED) as archive:
                archive.write(path, path.name)
            path.unlink()

    def _way(self, *steps, **more):
        """Through points in hundredths of a degree from the middle."""
        points = [{"lon": (self.lon + x / 100 + 180) % 360 - 180, "lat": self.lat + y / 100} for x, y in steps]
        return {"type": "way", "geometry": points, **more}

    def _roads(self):
        return [
            self._way((-20, 0), (-1, 0), (9, 0), tags={"highway": "trunk", "name": "<b>Long</b> Road"}),
            self._way((-1, -9), (-1, 9), tags={"highway": "secondary_link"}),
            self._way((-2, -2), (-2, 2), tags={"highway": "footway"}),
        ]

    def _parks(self):
        members = [
            self._way((-5, -5), (-2, -5), (-2, -2), role="outer"),
            self._way((-5, -5), (-5, -2), (-2, -2), role="outer"),
            self._way((-4, -4), (-3, -4), (-3, -3), (-4, -3), (-4, -4), role="inner"),
            {"type": "node", "role": "label"},
        ]
        return [{"type": "relation", "members": members, "tags": {"boundary": "protected_area", "name": "Wood"}}]


def places(city, path):
    """Each cell's km east and north of the city."""
    with rasterio.open(path) as file:
        across, down = ((np.arange(count) + 0.5) * file.res[0] for count in (file.width, file.height))
        x, y = np.meshgrid(file.bounds.left + across, file.bounds.top - down)
        return city.km(*Transformer.from_crs(file.crs.to_wkt(), 4326, always_xy=True).transform(x, y))


def town_row(name, country, lon, lat, thousands, code=1, iso="XX XXX"):
    """A row of the UN's table. `thousands` gives the people of a year, or None."""
    iso2, iso3 = iso.split()
    return [code, country, None, 170, iso3, iso2, code, name, 0, lon, lat, *map(thousands, range(1975, 2051))]


def publish_cities(folder, rows, header=None):
    """The UN's workbook, with its sheets and columns as public programs that read it describe them."""
    names = (
        "Index Location Notes LocID ISO3_Code ISO2_Code City_Code City_Name Capital PWCent_Longitude PWCent_Latitude"
    )
    data = [header or [*names.split(), *map(str, range(1975, 2051))], *rows]
    folder.mkdir(exist_ok=True)
    info = [["File 21", "Population of cities (thousands), 1975-2050"], ["Licence", "CC BY 3.0 IGO"]]
    workbook(folder / "WUP2025-F21-DEGURBA-Cities_Pop.xlsx", info=info, Data=data, NOTES=[["1", "A note"]])
    return folder


def _letters(west, south):
    return f"{'NS'[south < 0]}{abs(south):02}", f"{'EW'[west < 0]}{abs(west):03}"


def _save(path, cells, crs, transform, **options):
    layout = {"tiled": True, "blockxsize": 64, "blockysize": 64, "crs": crs, "transform": transform, **options}
    with rasterio.open(path, "w", "GTiff", *cells.shape[::-1], 1, dtype=cells.dtype, **layout) as file:
        file.write(cells, 1)


class Handler(BaseHTTPRequestHandler):
    """Serves a file by its name under any path, also as a proxy would. The server's `fault` may answer instead."""

    def do_GET(self):
        self.name = urlsplit(self.path).path.rpartition("/")[2]
        self._answer()

    def do_POST(self):
        (self.query,) = parse_qs(self.rfile.read(int(self.headers["Content-Length"])).decode())["data"]
        self.name = "roads.json" if "highway" in self.query else "protected.json"
        self._answer()

    def _answer(self):
        self.server.asked.append(self)
        self.sent, file = 0, self.server.folder / self.name
        with suppress(ConnectionError):
            if self.server.fault(self):
                return
            if not file.exists():
                self.reply(404, b"<html>Not found</html>")
            elif self.server.ranges and (span := re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))):
                whole, start = file.read_bytes(), int(span[1])
                part = whole[start : int(span[2]) + 1]
                self.reply(206, part, {"Content-Range": f"bytes {start}-{start + len(part) - 1}/{len(whole)}"})
            else:
                self.reply(200, file.read_bytes())

    def reply(self, status, body=b"", headers=None):
        self.sent = len(body)
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **(headers or {})}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)
        return True

    def log_message(self, *_):
        """The server's `asked` is the log."""


@contextmanager
def serving(folder, secure=None):
    """`secure` is an SSL context, for https."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    server.folder, server.asked, server.ranges, server.fault = folder, [], True, lambda request: False
    if secure:
        server.socket = secure.wrap_socket(server.socket, server_side=True)
    server.address = f"http{'s' * bool(secure)}://127.0.0.1:{server.server_port}"
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield server
    finally:
        server.shutdown()
        server.server_close()
