"""Look-up tables: CSV whose headings are facts. The derived ones are results; the rest choose the row."""

import csv
import math
import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from reviewer.engine.conditions import Operator, Pattern, Test
from reviewer.engine.declarations import FactSpec, Value
from reviewer.engine.errors import MissingError, MistakeError, OutsideError, nearest
from reviewer.engine.expressions import Reader

_SIGNS: dict[str, Operator] = {">=": "at_least", "<=": "up_to", ">": "above", "<": "below"}
_BOUND = re.compile(r"(>=|<=|>|<)\s*([^\s<>]+)")


class _Row(NamedTuple):
    tests: Pattern
    results: tuple[Any, ...]  # None where the table is blank
    position: float  # along the fact that is interpolated


class Table:
    def __init__(self, text: str, results: Sequence[str], facts: Mapping[str, FactSpec], along: str = "") -> None:
        lines = [line for line in text.splitlines() if line.strip() and not line.lstrip().startswith("#")]
        try:
            headings, *rows = ([cell.strip() for cell in row] for row in csv.reader(lines, skipinitialspace=True))
        except (ValueError, csv.Error):
            raise MistakeError("the table is empty, or is not CSV") from None
        for name in (*headings, *results, *filter(None, [along])):
            if name not in facts:
                raise MistakeError(f"unknown fact '{name}' in the table{nearest(name, facts)}")
            if name not in headings:
                raise MistakeError(f"the table has no column '{name}'")
        self.keys = [name for name in headings if name not in results]
        self._along = along
        self._remembered = lru_cache(maxsize=256)(self._search)
        self._rows = []
        tests_of = cache(lambda name, cell: _tests(cell, facts[name]))  # most cells repeat one above them
        for cells in rows:
            if len(cells) != len(headings):
                raise MistakeError(f"the table's row '{', '.join(cells)}' needs {len(headings)} cells")
            row = dict(zip(headings, cells, strict=True))
            tests = [test for name in self.keys if name != along for test in tests_of(name, row[name])]
            values = [_value(row[name], facts[name]) if row[name] else None for name in results]
            self._rows.append(_Row(tuple(tests), tuple(values), _number(row[along]) if along else 0.0))
        if along:
            self._rows.sort(key=lambda row: row.position)

    def look_up(self, read: Reader) -> tuple[Any, ...]:
        """The results of the first row that fits, or those interpolated between two."""
        known = []
        for name in self.keys:
            try:
                known.append((name, read(name)))
            except MissingError:
                if name == self._along:
                    raise
        return self._remembered(tuple(known))

    def _search(self, keys: tuple[tuple[str, Any], ...]) -> tuple[Any, ...]:
        known = dict(keys)
        rows = (row for row in self._rows if _fits(row.tests, known))
        if self._along:
            return _interpolate(list(rows), known[self._along])
        for row in rows:
            return row.results
        raise OutsideError


def _fits(tests: Pattern, known: Mapping[str, Value]) -> bool:
    """A row that only an unknown fact could rule out stops the search: a later row might be the wrong one."""
    missing = []
    for test in tests:
        if test.fact not in known:
            missing.append(test.fact)
        elif not test.holds(known[test.fact]):
            return False
    if missing:
        raise MissingError(*missing)
    return True


def _interpolate(rows: list[_Row], position: float) -> tuple[Any, ...]:
    for index, high in enumerate(rows):
        if position == high.position:
            return high.results
        if position < high.position:
            if not index:
                break
            low = rows[index - 1]
            share = (position - low.position) / (high.position - low.position)
            pairs = zip(low.results, high.results, strict=True)
            return tuple(None if a is None or b is None else a + share * (b - a) for a, b in pairs)
    raise OutsideError


def _tests(cell: str, spec: FactSpec) -> list[Test]:
    if not cell:
        return []
    if spec.type in ("number", "series") and ".." in cell:
        ends: list[tuple[Operator, str]] = list(zip(("above", "up_to"), cell.split("..", 1), strict=True))
        return [Test(spec.name, operator, (_number(end),)) for operator, end in ends if end.strip()]
    if spec.type in ("number", "series") and cell[0] in "<>":
        if _BOUND.sub("", cell).strip():
            raise MistakeError(f"cannot read the band '{cell}'")
        return [Test(spec.name, _SIGNS[sign], (_number(end),)) for sign, end in _BOUND.findall(cell)]
    return [Test(spec.name, "is", tuple(_value(item.strip(), spec) for item in cell.split("|")))]


def _value(cell: str, spec: FactSpec) -> Any:
    if spec.type in ("number", "series"):
        return _number(cell)
    if spec.type == "names":
        return tuple(item.strip() for item in cell.split("|"))
    choices = ("true", "false") if spec.type == "boolean" else spec.choices
    if choices and cell not in choices:
        raise MistakeError(f"{spec.name} is never '{cell}'{nearest(cell, choices)}")
    return cell == "true" if spec.type == "boolean" else cell


def _number(cell: str) -> float:
    try:
        value = float(cell)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise MistakeError(f"'{cell}' in the table is not a number")
    return value
