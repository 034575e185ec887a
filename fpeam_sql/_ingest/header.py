"""Matches a sheet's headings to a dataset's columns."""

from collections.abc import Sequence
from functools import lru_cache

from fpeam_sql._ingest.declaration import Column, Dataset
from fpeam_sql._ingest.sheets import FITS, HeaderScore
from fpeam_sql._support.errors import nearest, quoted
from fpeam_sql._support.text import identifier

# A heading that gives a download away, and what to do with it.
_DOWNLOADS = {
    ("dataitem", "shortdesc"): "This is a download from NASS Quick Stats. Convert it with `fpeam data import-nass`.",
    ("priceoffered", "scenariopriceoffered", "prcofr", "biomassprice"): (
        "This is a Billion-Ton download. Convert it with `fpeam data import-bt23`."
    ),
}


@lru_cache(maxsize=4096)
def squeezed(heading: str) -> str:
    """R and VISSIM put a mark before the first heading."""
    return identifier(heading).replace("_", "").lstrip("#").removeprefix("$vehicle:")


def header_score(dataset: Dataset) -> HeaderScore:
    names = [{squeezed(name) for name in (column.name, *column.also)} for column in dataset.columns]
    known = set().union(*names)

    def score(cells: Sequence[str]) -> int:
        if not (headings := known.intersection(map(squeezed, cells))):
            return 0
        found = [not each.isdisjoint(headings) for each in names]
        fits = all(is_there or column.optional for is_there, column in zip(found, dataset.columns, strict=True))
        return sum(found) + FITS * fits

    return score


def download_hint(headings: Sequence[str]) -> str | None:
    found = set(map(squeezed, headings))
    return next((hint for telling, hint in _DOWNLOADS.items() if found & set(telling)), None)


def misspelling(column: Column, dataset: Dataset, spare: Sequence[str]) -> str | None:
    """A spare heading that is close to this column's name, and closer to it than to any other's."""
    by_name = {squeezed(heading): heading for heading in spare}
    guess = nearest(squeezed(column.name), by_name, cutoff=0.8)
    others = [squeezed(each.name) for each in dataset.columns]
    return by_name[guess] if guess and nearest(guess, others) == squeezed(column.name) else None


def listing(headings: Sequence[str]) -> str:
    return ", ".join(map(quoted, headings[:20]))
