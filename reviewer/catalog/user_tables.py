"""Reads and checks a user's own folder of bearings. Unlike the shipped tables, these come out of spreadsheets."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from reviewer.catalog import spelling
from reviewer.catalog.columns import declarations, read_yaml
from reviewer.catalog.errors import CatalogError
from reviewer.catalog.records import CatalogBearing
from reviewer.catalog.rows import Table
from reviewer.engine.plaintext import NotTextError, text_of
from reviewer.paths import KNOWLEDGE

_REQUIRED = ("designation", "type", "bore")
# A rating over outside diameter times width, in N/mm². Real bearings lie above this; figures in kN far below.
_LEAST_RATING = 0.5
_OWN = "#"  # begins the heading of a column that is not to be read
_HEADER = re.compile(r'(?:^|[,;\t])[ "]*designation[ "]*[,;\t]|[,;\t][ "]*designation[ "]*\s*$', re.IGNORECASE)
_SEPARATORS = re.compile(r"[\s_-]+")
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?")
_GROUPED_BY_COMMAS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+")
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def table_paths(folder: Path) -> Iterator[tuple[str, Path]]:
    """Each CSV file, with the name of the folder that holds it: the maker's."""
    try:
        paths = [*sorted(folder.iterdir()), *sorted(folder.glob("*/*"))]
    except OSError:
        raise CatalogError(folder, None, "", "no such folder. Give the folder that holds your CSV files.") from None
    paths = [path for path in paths if path.suffix.lower() == ".csv" and not path.name.startswith((".", "~"))]
    if not paths:
        raise CatalogError(folder, None, "", "holds no CSV file. Save your bearings there as MAKER/FAMILY.csv.")
    return ((path.parent.resolve().name, path) for path in paths)


def read_table(maker: str, path: Path) -> Table:
    text = _text(path)
    lines = io.StringIO(text, newline="").readlines()
    # What stands above the header is a title.
    start = next((place for place, line in enumerate(lines) if _HEADER.search(line)), 0)
    delimiter = max(",;\t", key="".join(lines[start:]).lstrip().partition("\n")[0].count)
    reader = csv.reader(["\n"] * start + lines[start:], delimiter=delimiter, strict=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader if "".join(cells).strip()]
    except csv.Error as error:
        raise CatalogError(path, reader.line_num, "", f"not valid CSV ({error}). Check the quotes.") from None
    first, header = rows.pop(0) if rows else (1, [])
    while header and not header[-1]:
        header.pop()
    header = [_column(name) for name in header]
    read = [name for name in header if not name.startswith(_OWN)]
    _check_header(path, first, read)
    filled = [_fill(path, line, header, cells, delimiter) for line, cells in rows]
    table = Table(maker, path, read, filled, [line for line, _ in rows])
    for index, (line, _) in enumerate(rows):
        _check_figures(path, line, table.bearing(index))
    return table


def _text(path: Path) -> str:
    try:
        return text_of(path.read_bytes())
    except OSError as error:
        raise CatalogError(path, None, "", f"cannot be read ({error.strerror}).") from None
    except NotTextError as error:
        raise CatalogError(path, error.line, "", f"{error}.") from None


def _column(heading: str) -> str:
    """The column that a heading names. One for remarks, prices and their like is marked as not to be read."""
    known = _known_columns()
    name = _meant(heading, known)
    return _OWN + name if name not in known and _folded(name) in _no_input() else name


def _known_columns() -> list[str]:
    return ["designation", "flags", *declarations()]


@cache
def _no_input() -> set[str]:
    return {_folded(name) for names in read_yaml(KNOWLEDGE / "headings.yaml")["no_input"] for name in names}


def _folded(text: str) -> str:
    return _SEPARATORS.sub("", text.casefold())


def _meant(text: str, names: Sequence[str]) -> str:
    """The one name that differs from the text only in letter case, spaces, hyphens and underscores; else the text."""
    if text in names:
        return text
    folded = _folded(text)
    found = [name for name in names if name.casefold().replace("_", "") == folded]
    return found[0] if len(found) == 1 else text


def _check_header(path: Path, line: int, header: list[str]) -> None:
    known = _known_columns()
    for place, name in enumerate(header):
        if name in header[:place]:
            raise CatalogError(path, line, name, "this column appears twice. Remove one.")
        if name not in known:
            from rapidfuzz import fuzz, process, utils

            symbols = {fields.get("symbol", "").replace("_", ""): column for column, fields in declarations().items()}
            near = process.extractOne(name, known, scorer=fuzz.ratio, processor=utils.default_process, score_cutoff=70)
            meant = symbols.get(name) or (near[0] if near else "")
            advice = f"Did you mean {meant}?" if name and meant else "Name it as the manual does, or begin it with #."
            raise CatalogError(path, line, name or f"column {place + 1}", f"no such column. {advice}")
    for name in _REQUIRED:
        if name not in header:
            raise CatalogError(path, line, name, "this column is missing. Add it to the first row.")


def _fill(path: Path, line: int, header: list[str], cells: list[str], delimiter: str) -> list[str]:
    """The row with one cell for each column that is read, spelt as in the shipped tables."""
    if any(cells[len(header) :]):
        advice = "Write figures with a decimal point, and quote a text that holds the separator."
        raise CatalogError(path, line, "", f"the row has more cells than the header. {advice}")
    row = dict(zip(header, [" ".join(cell.split()) for cell in cells] + [""] * len(header), strict=False))
    for name in _REQUIRED:
        if not spelling.key(spelling.tidy(row[name])):
            raise CatalogError(path, line, name, "is empty. Every bearing needs it.")
    for name, cell in row.items():
        declared = declarations().get(name)
        if declared and cell and declared.get("type", "number") == "number":
            row[name] = _figure(cell, declared.get("unit", ""), delimiter)
            if not row[name]:
                advice = "may have a decimal mark or grouped thousands. Write it without the mark, or to one decimal."
                raise CatalogError(path, line, name, f"'{cell}' {advice}")
        elif declared and cell:
            row[name] = _meant(cell, declared.get("choices", ()))
    return [cell for name, cell in row.items() if not name.startswith(_OWN)]


def _figure(cell: str, unit: str, delimiter: str) -> str:
    """With a decimal point and no grouping. Empty where it has two readings, as 18.000 rpm has."""
    if _SPACED.fullmatch(cell):
        return re.sub("[ '’]", "", cell).replace(",", ".")
    if unit in ("N", "rpm"):
        if delimiter == "," and _GROUPED_BY_COMMAS.fullmatch(cell) and cell.endswith("0"):
            return cell.replace(",", "")
        if _TWO_READINGS.fullmatch(cell):
            return ""
    return cell if delimiter == "," else cell.replace(",", ".")


def _check_figures(path: Path, line: int, bearing: CatalogBearing) -> None:
    for name, value in bearing.facts.items():
        declared = declarations()[name]
        if not isinstance(value, float):
            continue
        unit = declared.get("unit", "")
        above = declared.get("above", 0 if unit in ("N", "rpm", "kg", "N·m") else None)
        if above is not None and value <= above:
            raise CatalogError(path, line, name, f"must be above {above:g}. Leave the cell empty if it is not known.")
        if value > declared.get("max", value):
            raise CatalogError(path, line, name, f"{value:g} is too large. Check the figure and its unit ({unit}).")
    bore, outside = bearing.bore, bearing.outer_diameter
    if bore and outside and bore >= outside:
        raise CatalogError(path, line, "bore", f"{bore:g} is not below outer_diameter, {outside:g}. Check both.")
    for name in ("dynamic_rating", "static_rating"):
        rating = getattr(bearing, name)
        if rating and rating < _LEAST_RATING * (outside or 0) * (bearing.width or 0):
            message = f"{rating:g} N is too low for this size. Give it in N, not kN."
            raise CatalogError(path, line, name, message)
