"""Which known product a layer is. Its names say which it may be, and its values must bear that out.

The study panel uses this inside QGIS, so it imports no package but numpy.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Array
from ...framework.feedback import Feedback
from ...framework.phrases import Phrase
from ...framework.source import Source
from .products import PRODUCTS, Product

if TYPE_CHECKING:
    from ..raster.band import RasterBand, Survey

_TITLE_TAGS = ("title", "product", "product_name", "dataset", "tifftag_documentname", "tifftag_imagedescription")
_DERIVED = re.compile(r"recla|recod|remap|binary|(?<![a-z])(?:changes?|transitions?|cha\d+)(?![a-z]|_year_index)")
"""Words in the name of a map that was made from a product, and has codes of its own."""
_RELEASE = re.compile(r"(?<![a-z])[rp]20\d\d[a-z]?(?![a-z\d])|(?<![a-z])v20\d\d_\d+\w*")
_STAMP = re.compile(
    r"(?<!\d)((?:19|20)\d\d)(?=(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?!\d)|(?!000)(?:[0-2]\d\d|3[0-6]\d)(?!\d))"
)
"""A year that is followed by a month and a day, or by the day of the year."""


def _names(source: Source, raster: RasterBand | None) -> list[str]:
    """The file's name, the layer's, and the titles in the metadata, spelt as the table's patterns expect."""
    texts = [re.split(r"[/\\]", (source.origin or source.path).split("|")[0])[-1], source.name]
    if raster is not None:
        texts += [value for key, value in raster.tags.items() if key.lower().split("#")[-1] in _TITLE_TAGS]
        texts += raster.band_names[raster.band - 1 : raster.band]
    return [re.sub(r"[\W_]+", "_", text.lower()) for text in texts]


def _matches(names: list[str]) -> Iterator[tuple[Product, re.Match[str]]]:
    for name in names:
        for product in PRODUCTS:
            if match := re.search(rf"(?<![a-z\d])(?:{product.pattern})", name):
                yield product, match


def named_products(source: Source, raster: RasterBand | None = None) -> list[Product]:
    """The products that a layer's names point to, whatever it holds."""
    return [product for product, _ in _matches(_names(source, raster))]


def named_year(source: Source, raster: RasterBand | None = None, stamps: bool = True) -> int | None:
    """The year in a layer's name. A product's name also holds the years of its release, which are passed over.

    With `stamps`, a whole date such as 20100715 or A2010196 counts. On roads or parks that is the day of an export.
    """
    names = _names(source, raster)
    found = list(_matches(names))
    # A file that is named for one year may hold the layers of others.
    inner = source.layer or (source.origin or "").partition("|layername=")[2].split("|")[0]
    if inner and inner in source.name and (year := named_year(Source("", inner.rpartition("/")[2]), stamps=False)):
        return year
    for _, match in found:
        if digits := next(filter(None, match.groups()), None):
            return int(digits) if len(digits) == 4 else int(digits) + (1900 if int(digits) >= 90 else 2000)
    if found:
        return next(filter(None, (replace(source, name=_RELEASE.sub("", name)).year for name in names[1::-1])), None)
    if source.year or not stamps:
        return source.year
    years = set(_STAMP.findall(source.name))
    return int(years.pop()) if len(years) == 1 and not re.search(r"(?<!\d)(19|20)\d\d(?!\d)", source.name) else None


def band_years(raster: RasterBand) -> list[int]:
    """Each band's year, if their names differ only in their dates and no two share one."""
    names = raster.band_names[: raster.band_count]
    years = [_band_year(name) for name in names]
    alike = len({re.sub(r"\d+", "", name) for name in names}) == 1
    return list(filter(None, years)) if alike and all(years) and len(set(years)) == len(years) > 1 else []


def _band_year(name: str) -> int | None:
    """The first year in a name such as classification_2020, 2020-07-01, 20200101_label or 33T_20200101-20210101."""
    found = re.search(r"(?<!\d)(1[5-9]\d\d|2[01]\d\d)(?:[01]\d[0-3]\d)?(?!\d)", _RELEASE.sub("", name.lower()))
    return int(found[1]) if found else None


def product_of(raster: RasterBand, survey: Survey | None = None) -> Product | None:
    """The product whose codes a raster holds. Without a `survey` of its values, the names alone decide."""
    return recognised(raster.source, survey.values if survey else None, raster)


def recognised(source: Source, values: Array | None, raster: RasterBand | None = None) -> Product | None:
    """The product that a layer's names point to, if its distinct `values`, which rise, bear that out."""
    names = _names(source, raster)
    if any(_DERIVED.search(name) for name in names[:2]):
        return None
    for product, _ in _matches(names):
        sized = _in_square_metres(product, raster, names) if product.surface else product
        if values is None or _bears_out(sized, values):
            return sized
    return None


def _in_square_metres(product: Product, raster: RasterBand | None, names: list[str]) -> Product:
    """A product of built surface, with its urban threshold, range and no-data set in m² of a cell.

    Its values refer to the cells that it was published in, even if it has since been resampled.
    """
    size = re.search(r"_(?:54009_(\d+)|4326_(\d+)ss)_", " ".join(names))
    if size and size[1]:
        area = float(size[1]) ** 2
    elif raster is None or raster.crs is None or raster.transform is None:
        return replace(product, urban="")
    else:
        area = raster.cell_m2
        if not size or not raster.crs.is_geographic:
            area = 10_000 if not size else (30.9 * float(size[2])) ** 2
    least = float(product.urban.lstrip(">=")) / 100 * area
    nodata = (*product.nodata, 255) if area < 255 else product.nodata
    nodata = tuple(value for value in nodata if value > area)
    return replace(product, urban=f">={least:.0f}", span=(0, math.ceil(1.25 * area)), nodata=nodata)


def _bears_out(product: Product, values: Array) -> bool:
    fills = () if 255 in product.classes or product.surface else (-9999, -128, 255)
    values = values[~np.isin(values, [*product.nodata, *fills])]
    if not len(values) or values[-1] <= 1 or not (product.urban or product.built_by):
        return False  # a mask or a fraction, whatever it was made from
    if product.span and not product.classes:
        return bool(product.span[0] <= values[0] and values[-1] <= product.span[1] and np.count_nonzero(values) > 1)
    if product.built_by:
        built = np.isin(values, list(product.built_by))
        return bool(built.any() and (built | np.isin(values, [0, *product.classes])).all())
    codes = np.arange(product.span[0], product.span[1] + 1) if product.span else list(product.classes)
    low, _, high = product.urban.partition("-")
    urban = (values >= float(low)) & (values <= float(high or low))
    # A map that was recoded to 1, 2, 3 may use only the product's codes, but seldom both its urban ones and others.
    others = len(product.classes) == 2 or values[~urban].any()
    return bool(np.isin(values, codes).all() and urban.any() and others)


def class_names_of(raster: RasterBand, survey: Survey | None = None) -> dict[float, str]:
    """What each value is called: by the file or QGIS, or else by the known product that it is."""
    if raster.class_names:
        return dict(raster.class_names)
    product = product_of(raster, survey)
    if product is None:
        return {}
    editions = [product] if survey else [other for other in PRODUCTS if other.title == product.title]
    return {code: name for edition in editions for code, name in edition.classes.items()}


def ask_for_dates(feedback: Feedback) -> str:
    """A further sentence for a message about a doubtful year, in a tool that can be told the year."""
    return feedback.remedy(
        Phrase("To settle that, give the dates in Years (YEARS) or Start year (START_YEAR)."),
        Phrase("To settle that, give the dates in Years (YEARS)."),
        Phrase("To settle that, give the date in Start year (START_YEAR)."),
    )
