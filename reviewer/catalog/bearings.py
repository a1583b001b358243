"""The catalogue: every listed bearing, by the name that users type."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from reviewer.catalog import advice, spelling
from reviewer.catalog.errors import CatalogError, DesignationError
from reviewer.catalog.makers import Makers
from reviewer.catalog.matching import MakerIndex, Match, UnlistedVariantError
from reviewer.catalog.records import CatalogBearing, Flag, Suffix
from reviewer.catalog.rows import Table
from reviewer.engine.phrases import either, listing
from reviewer.paths import KNOWLEDGE

__all__ = ["Catalog", "CatalogBearing", "CatalogError", "DesignationError", "Flag", "Suffix"]

_LONGEST = 80  # characters; a designation with maker and suffixes has about half as many
_SAME_SIZE = 0.011  # mm; makers round inch sizes differently
_FEATURES = ("complement", "closure", "closed_end", "crowned", "stainless", "rows", "stud_drive")


class Catalog:
    """The shipped bearings, which are read when first needed, and the user's own, which are checked at once."""

    def __init__(self, extra_folders: Sequence[Path] = ()) -> None:
        self.extra_folders = tuple(Path(folder) for folder in extra_folders)
        self._makers = Makers()
        self._own: dict[str, list[Table]] = {maker: [] for maker in self._makers.folders}
        self._tables: dict[str, list[Table]] = {}
        self._indexes: dict[str, MakerIndex] = {}
        self._lists: dict[tuple[str | None, str], list[CatalogBearing]] = {}
        self._found: dict[tuple[str, str | None], CatalogBearing] = {}
        if self.extra_folders:
            self._read_own()

    def _read_own(self) -> None:
        from reviewer.catalog.user_tables import read_table, table_paths

        files = {path.resolve(): (name, path) for folder in self.extra_folders for name, path in table_paths(folder)}
        for name, path in files.values():
            maker = self._makers.add(name)
            self._own.setdefault(maker, []).append(read_table(maker, path))
        for maker, tables in self._own.items():
            for table in tables:
                self._refuse_repeats(maker, table)

    @property
    def makers(self) -> tuple[str, ...]:
        return tuple(self._own)

    def maker(self, text: str) -> str | None:
        """The name under which a maker's bearings are listed; None if there are none."""
        return self._makers.canonical(text)

    def find(self, designation: str, maker: str | None = None) -> CatalogBearing:
        """The one bearing that a designation names, with its suffixes decoded. Raises DesignationError."""
        asked = (designation, maker)
        bearing = self._found.get(asked)
        if bearing is None:
            bearing = self._find(" ".join(designation.split()), (maker or "").strip())
            if len(self._found) > 20_000:  # a server must not grow for ever
                self._found.clear()
            self._found[asked] = bearing
        return bearing

    def bearings(self, type: str | None = None, maker: str | None = None) -> Iterator[CatalogBearing]:
        """The rows as listed, in the order of the tables. Their suffixes are not decoded: `find` does that."""
        for name in self.makers:
            if maker is None or name == self.maker(maker):
                if (type, name) not in self._lists:
                    self._lists[type, name] = [row for table in self._tables_of(name) for row in table.bearings(type)]
                yield from self._lists[type, name]

    def complete(self, prefix: str, limit: int = 20) -> list[CatalogBearing]:
        """The bearings whose designations start with the text, smallest numbers first."""
        named, text = self._makers.split(spelling.tidy(prefix[:_LONGEST]))
        key = spelling.key(text)
        rows = [
            row
            for maker in self.makers
            if key and named in (None, maker)
            for found in self._index(maker).starting(key)
            for row in self._index(maker).rows(found)
        ]
        rows.sort(key=lambda row: _natural(row[0].designations[row[1]]))
        return [table.bearing(index) for table, index in rows[: max(limit, 0)]]

    def equivalents(self, bearing: CatalogBearing) -> list[CatalogBearing]:
        """Other makers' bearings of the same type and size, the most alike first. Their ratings differ."""
        found = [
            other
            for maker in self.makers
            if maker != bearing.maker
            for other in self.bearings(bearing.type, maker)
            if _same_size(bearing, other)
        ]
        return sorted(found, key=lambda other: sum(other.facts.get(f) != bearing.facts.get(f) for f in _FEATURES))

    def _tables_of(self, maker: str) -> list[Table]:
        if maker not in self._tables:
            folder = self._makers.folders.get(maker)
            paths = sorted((KNOWLEDGE / "bearings" / folder).glob("*.csv")) if folder else []
            self._tables[maker] = [*(Table.shipped(maker, path) for path in paths), *self._own[maker]]
        return self._tables[maker]

    def _index(self, maker: str) -> MakerIndex:
        if maker not in self._indexes:
            self._indexes[maker] = MakerIndex(self._tables_of(maker), self._makers.folders.get(maker, "other"))
        return self._indexes[maker]

    def _refuse_repeats(self, maker: str, table: Table) -> None:
        for index, designation in enumerate(table.designations):
            text = spelling.tidy(designation)
            for other, place in self._index(maker).rows(spelling.key(text)):
                if (other, place) == (table, index):
                    break
                if spelling.same_marks(text, spelling.tidy(other.designations[place])):
                    message = (
                        f"{maker} {designation} is already listed in {other.path.name}, line {other.line(place)}. "
                        "Remove one row, or file yours under another maker's name."
                    )
                    raise CatalogError(table.path, table.line(index), "designation", message)

    def _find(self, typed: str, maker: str) -> CatalogBearing:
        text = spelling.tidy(typed)
        if not spelling.key(text):
            raise DesignationError("The designation is empty. Give one such as TLA 2020 Z.")
        if len(text) > _LONGEST:
            raise DesignationError(f"'{typed[:30]}…' is too long for a designation. Give one such as TLA 2020 Z.")
        wanted = self.maker(maker) if maker else None
        if maker and not wanted:
            raise self._no_catalogue(maker, text, "maker")
        named, rest = self._makers.split(text)
        # The name of a user's folder may just as well be the start of a designation.
        if named and not (self._own.get(named) and self._matches(text, self.makers)[0]):
            if named not in self._own:
                raise self._no_catalogue(named, rest, "designation")
            if wanted and wanted != named:
                raise DesignationError(
                    f"'{typed}' names {named}, but the maker is given as {maker}. Keep one.", "maker"
                )
            wanted, text = named, rest
        return self._choose(typed, text, wanted)

    def _choose(self, typed: str, text: str, wanted: str | None) -> CatalogBearing:
        makers = [wanted] if wanted else self.makers
        matches, refusals = self._matches(text, makers)
        # One maker's refusal of a suffix is no reason to take another, who does not write it that way either.
        matches = [match for match in matches if match.plain or not refusals]
        if not matches:
            raise self._not_found(typed, text, wanted, refusals)
        # A maker who can only half read the text yields to one who lists more of it.
        most = max(match.listed_length for match in matches)
        found = [match.bearing for match in matches if match.plain or match.listed_length == most]
        if len(found) > 1:
            names = [bearing.maker for bearing in found]
            choices = either([f"`maker: {name}`" for name in names])
            message = f"'{typed}' is listed by {listing(names)}, each with its own data. Add {choices}."
            raise DesignationError(message, "maker", tuple(names))
        return found[0]

    def _matches(self, text: str, makers: Sequence[str]) -> tuple[list[Match], list[DesignationError]]:
        matches, refusals = [], []
        for maker in makers:
            try:
                if match := self._index(maker).match(text):
                    matches.append(match)
            except DesignationError as refusal:
                refusals.append(refusal)
        return matches, refusals

    def _no_catalogue(self, maker: str, text: str, key: str) -> DesignationError:
        known = listing(self.makers)
        how = advice.how_to_enter(advice.likely_type(text))
        return DesignationError(f"There is no catalogue of '{maker}', only of {known}. {how}", key)

    def _not_found(
        self, typed: str, text: str, wanted: str | None, refusals: Sequence[DesignationError]
    ) -> DesignationError:
        for refusal in refusals:
            if not isinstance(refusal, UnlistedVariantError):
                return refusal
        likely = None if refusals else advice.likely_type(text)
        makers = [wanted] if wanted else self.makers
        others, _ = self._matches(text, [maker for maker in self.makers if maker not in makers])
        listers = [match.bearing.maker for match in others if match.plain]
        near = advice.suggestions(text, {maker: self._index(maker) for maker in makers}, near=not (likely or listers))
        sentences = [
            f"'{typed}' is not in the {either(makers)} catalogue.",
            *map(str, refusals[:1]),
            f"{listing(listers)} lists it: check `maker`." if listers else "",
            f"It looks like {likely['name']}." if likely else "",
            advice.did_you_mean(near),
            advice.how_to_enter(likely),
        ]
        key = "maker" if listers and not refusals else "designation"
        return DesignationError(" ".join(filter(None, sentences)), key, tuple(name for name, _ in near))


def _natural(designation: str) -> list[str]:
    return [part.zfill(12) if part.isdigit() else part.strip(" -.") for part in re.split(r"(\d+)", designation)]


def _same_size(one: CatalogBearing, other: CatalogBearing) -> bool:
    pairs = ((one.bore, other.bore), (one.outer_diameter, other.outer_diameter), (one.width, other.width))
    rings = {bearing.facts.get("has_inner_ring") for bearing in (one, other)}
    return all(a and b and abs(a - b) < _SAME_SIZE for a, b in pairs) and not rings >= {True, False}
