import geopandas
import numpy as np
import pytest
from affine import Affine
from maps import NORTH, WEST, raster, read, read_rows, said, town
from measured import figures, table
from scipy import ndimage

import urban_growth
from urban_growth.core.analysis.fractal.form import envelope_dimension


def test_clusters_are_written_by_rank_with_their_growth(work):
    before, after = town(), town()
    before[14, 15], after[20, 12:16], after[2, 40:42] = False, True, True
    layers = [raster("b_2010.tif", after), raster("a_2000.tif", before)]
    values = urban_growth.clusters(urban=layers, polygons="clusters.gpkg", growth="growth.tif")
    polygons = geopandas.read_file("clusters.gpkg")
    assert list(polygons["cells"]) == [104, 15, 2] and list(polygons["new_km2"]) == pytest.approx([0.05, 0, 0.02])
    assert list(polygons.area / 1e6) == pytest.approx(list(polygons["area_km2"]))
    assert list(polygons.length / 1e3) == pytest.approx(list(polygons["outline_km"]))
    assert [values[f"{kind}_share"] for kind in ("infill", "edge", "leapfrog")] == pytest.approx([1 / 7, 4 / 7, 2 / 7])
    assert np.bincount(read("growth.tif").ravel()).tolist() == [1879, 1, 4, 2, 114]
    for smallest, kept in ((0.15, 2), (5, 0)):
        urban_growth.clusters(urban=layers[0], polygons="large.gpkg", smallest_polygon=smallest)
        assert len(geopandas.read_file("large.gpkg")) == kept


def test_the_joining_distance_is_between_centres_in_metres(work, log):
    urban = raster("town.tif", town())  # the nearest cells are 6 rows and 9 columns apart: 1,082 m
    counts = [urban_growth.clusters(urban=urban, distance=d, feedback=log)["cluster_count"] for d in (150, 1081, 1082)]
    assert counts == [2, 2, 1] and said(log.warnings, "150 m bridges no open cell")


def test_random_filling_has_a_threshold_only_once_it_is_spanned(work, log):
    draw = np.random.default_rng(0).random((200, 200))
    arguments = {"urban": raster("full.tif", draw < 0.9), "arrival": raster("draw.tif", draw.astype("float32") + 1)}
    outputs = {"table": "table.csv", "sizes": "sizes.csv", "report": "report.html"}
    values = urban_growth.clusters(periods=12, **arguments, **outputs)
    assert values["percolation_threshold"] == pytest.approx(0.593, abs=0.1) and figures(work) == 5
    assert table()["all maps", "zipf_trend_rms"] > 0
    first = read_rows("table.csv")[0]["map"]
    binned = sum(int(row["clusters"]) for row in read_rows("sizes.csv") if row["map"] == first)
    assert binned == table()[first, "cluster_count"] - 1
    early = [raster(f"early_{2000 + k}.tif", draw < share) for k, share in enumerate((0.1, 0.2, 0.15))]
    assert urban_growth.clusters(urban=early, feedback=log)["percolation_threshold"] is None
    assert said(log.assumptions, "no percolation threshold") and said(log.warnings, "are not in 2002")


@pytest.mark.parametrize("connectivity", ["4", "8"])
def test_counts_and_areas_are_those_of_pylandstats(work, connectivity):
    pylandstats = pytest.importorskip("pylandstats")
    classes = np.random.default_rng(1).choice(np.uint8([0, 1, 2]), (60, 80), p=[0.05, 0.55, 0.4])
    path = raster("cover.tif", classes, Affine(30, 0, WEST, 0, -20, NORTH), nodata=0)
    values = urban_growth.clusters(urban=path, urban_values="2", connectivity=connectivity, polygons="clusters.gpkg")
    peer = pylandstats.Landscape(classes, res=(30, 20), nodata=0, neighborhood_rule=connectivity)
    assert values["cluster_count"] == peer.number_of_patches(class_val=2)
    areas = sorted(peer.area(class_val=2) / 100, reverse=True)
    assert list(geopandas.read_file("clusters.gpkg")["area_km2"]) == pytest.approx(areas)


def test_the_likelihood_starts_at_the_chosen_size(work):
    urban = np.random.default_rng(0).random((100, 100)) < 0.3
    sizes = np.sort(np.bincount(ndimage.label(urban)[0].ravel())[1:])[:-1]
    for smallest in (2, 4):
        urban_growth.clusters(urban=raster("noise.tif", urban), tail_from=smallest, table="table.csv")
        found = table()
        assert (found["noise", "tail_from"], found["noise", "tail_clusters"]) == (smallest, np.sum(sizes >= smallest))


def test_the_largest_cluster_is_followed_as_the_map_fills(work):
    rows, columns = np.indices((200, 200))
    maps = [np.hypot(rows - 100.3, columns - 100.3) < radius for radius in (40, 60, 90)]
    for urban in maps:
        urban[:2, :3] = True
    urban_growth.clusters(
        urban=[raster(f"disc_{2000 + k}.tif", urban) for k, urban in enumerate(maps)], table="table.csv"
    )
    found = table()
    dimensions = [found[f"{2000 + k}", "open_envelope_dimension"] for k in range(3)]
    assert dimensions == pytest.approx([envelope_dimension(urban).value for urban in maps])
    slope = np.polyfit(np.log(np.mean(maps, axis=(1, 2))), dimensions, 1)[0]
    assert found["all maps", "envelope_slope"] == pytest.approx(slope)
    assert found["2002", "largest_over_second"] == pytest.approx((maps[2].sum() - 6) / 6)
