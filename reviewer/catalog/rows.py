"""Reads the rows of a bearing table."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reviewer.catalog.columns import declarations
from reviewer.catalog.errors import CatalogError
from reviewer.catalog.records import CatalogBearing, Flag

if TYPE_CHECKING:
    from reviewer.engine.declarations import Value

_FLAG = re.compile(r"(\w+) (doubtful|inferred|lost): (\S.*)", re.DOTALL)
_QUOTE = ord('"')
_Row = Sequence[str] | bytes  # its cells, or its unsplit line


class Table:
    """One file of bearings. A row is parsed when it is first asked for."""

    def __init__(self, maker: str, path: Path, header: Sequence[str], rows: Sequence[_Row], lines: Sequence[int]):
        """`lines` holds the rows' line numbers."""
        self.maker = maker
        self.path = path
        self._header = header
        self._rows = rows
        self._lines = lines
        self._parsed: dict[int, CatalogBearing] = {}
        self._types: list[str] | None = None
        self.designations = self._column("designation")

    @classmethod
    def shipped(cls, maker: str, path: Path) -> Table:
        """A table of the product. The tests hold these to the form, so they are not checked here."""
        with path.open("rb") as file:
            header, *rows = file
        return cls(maker, path, _cells(header), rows, range(2, len(rows) + 2))

    def _column(self, name: str) -> list[str]:
        place = self._header.index(name)
        return [
            row.split(b",", place + 1)[place].decode()
            if isinstance(row, bytes) and row[0] != _QUOTE
            else _cells(row)[place]
            for row in self._rows
        ]

    @cached_property
    def _columns(self) -> list[_Column]:
        return [*map(_Column, self._header)]

    def line(self, index: int) -> int:
        return self._lines[index]

    def bearing(self, index: int) -> CatalogBearing:
        if index not in self._parsed:
            self._parsed[index] = self._parse(self._lines[index], self._rows[index])
        return self._parsed[index]

    def bearings(self, type: str | None = None) -> Iterator[CatalogBearing]:
        if self._types is None:
            self._types = self._column("type")
        return (self.bearing(index) for index, found in enumerate(self._types) if type in (None, found))

    def _parse(self, line: int, row: _Row) -> CatalogBearing:
        facts = {}
        for column, cell in zip(self._columns, _cells(row), strict=False):
            try:
                if cell:
                    facts[column.name] = column[cell]
            except ValueError as error:
                raise CatalogError(self.path, line, column.name, str(error)) from None
        designation, flags = facts.pop("designation"), facts.pop("flags", ())
        return CatalogBearing(self.maker, designation, facts["type"], facts, flags)


class _Column(dict[str, Any]):
    """What each text in a column means. Most recur, so each is read once."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __missing__(self, cell: str) -> Any:
        if self.name == "designation":
            return cell
        if self.name == "flags":
            return self.setdefault(cell, _flags(cell))
        if self.name not in declarations():
            raise ValueError("no such column is declared in knowledge/columns.")
        return self.setdefault(cell, _value(cell, declarations()[self.name]))


def _cells(row: _Row) -> Sequence[str]:
    return next(csv.reader([row.decode()])) if isinstance(row, bytes) else row


def _value(cell: str, declared: dict[str, Any]) -> Value:
    kind = declared.get("type", "number")
    if kind == "number":
        try:
            number = float(cell)
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            unit = f" in {declared['unit']}" if declared.get("unit") else ""
            raise ValueError(f"'{cell}' is not a number. Give the bare figure{unit}, or leave the cell empty.")
        return number
    if kind == "boolean":
        if cell.lower() not in ("true", "false"):
            raise ValueError(f"'{cell}' is neither true nor false. Give one of these, or leave the cell empty.")
        return cell.lower() == "true"
    if kind == "names":
        return tuple(name.strip() for name in cell.split("|"))
    choices = declared.get("choices")
    if choices and cell not in choices:
        raise ValueError(f"'{cell}' is not known. Give one of: {', '.join(choices)}.")
    return cell


def _flags(cell: str) -> tuple[Flag, ...]:
    flags = []
    for part in cell.split(" | "):
        found = _FLAG.fullmatch(part.strip())
        if not found or (found[1] not in declarations() and found[1] != "designation"):
            raise ValueError(
                f"'{part}' is not a flag. Write the column, then doubtful, inferred or lost, a colon and the reason, "
                "such as 'static_rating doubtful: Read from a poor copy.'"
            )
        flags.append(Flag(*found.groups()))
    return tuple(flags)
