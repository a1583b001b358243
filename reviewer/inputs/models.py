"""A design as it was understood: every value checked and in the unit of its declaration."""

from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict

from reviewer.engine.declarations import Value
from reviewer.inputs.errors import Problem


class Stated(NamedTuple):
    value: Value
    key: str  # the dotted key within its entry
    text: str  # as the user wrote it
    line: int | None
    inherited: bool = False  # from `common`


class Entry(BaseModel):
    """One bearing, shaft, pair, duty step, support, shaft load or waiver."""

    model_config = ConfigDict(frozen=True)

    path: str  # such as bearings[0]
    line: int | None
    stated: dict[str, Stated]  # by fact name
    lists: dict[str, list["Entry"]] = {}
    rejected: frozenset[str] = frozenset()  # facts that were given but unusable; each already has its problem

    def get(self, name: str) -> Any:
        stated = self.stated.get(name)
        return None if stated is None else stated.value

    def problem(self, name: str, message: str) -> Problem:
        """At the fact's key and line, or at the entry's where the fact is not stated."""
        stated = self.stated.get(name)
        return Problem(f"{self.path}.{stated.key if stated else name}", (stated and stated.line) or self.line, message)

    @property
    def id(self) -> str:
        return str(self.get("id") or "")


class Design(BaseModel):
    model_config = ConfigDict(frozen=True)

    name: str
    source: str  # the file that it came from, for messages
    bearings: list[Entry]
    shafts: list[Entry] = []
    pairs: list[Entry] = []
    # The design as nested keys and texts in their standard spelling: what a fix changes and a download saves.
    document: dict[str, Any]
    # What a change to the file as it was written has to allow for: the keys under `common`, and 1,5 for 1.5.
    common: frozenset[str] = frozenset()
    decimal_comma: bool = False
    unread_columns: tuple[str, ...] = ()  # of a table: those that hold something, but are no design input
