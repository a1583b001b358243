"""The form of every shipped table, and the promise that each row can be found by its own name alone."""

import csv
import re
import runpy
from collections import Counter
from itertools import groupby

import pytest

from reviewer.catalog import spelling
from reviewer.catalog.bearings import Catalog, CatalogError, DesignationError
from reviewer.catalog.columns import columns, read_declarations
from reviewer.catalog.matching import MakerIndex
from reviewer.catalog.rows import Table
from reviewer.catalog.suffixes import FOLDER, grammar
from reviewer.paths import KNOWLEDGE

CATALOG = Catalog()
PATHS = sorted((KNOWLEDGE / "bearings").glob("*/*.csv"))
each_table = pytest.mark.parametrize("path", PATHS, ids=lambda path: f"{path.parent.name}/{path.stem}")


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@each_table
def test_form(path):
    text, rows = path.read_text("utf-8"), read(path)
    header = text.partition("\n")[0].split(",")
    assert header[:2] == ["designation", "type"]
    assert header[-2:] == ["source", "flags"]
    assert len(set(header)) == len(header)
    assert set(header) - {"designation", "flags"} <= set(columns())
    assert len(text.splitlines()) == len(rows) + 1, "the reader takes a line for a row"
    for row in rows:
        assert None not in row and None not in row.values(), row
        assert all(cell == cell.strip() for cell in row.values()), row
        assert row["series"] and row["source"], row


@each_table
def test_sorted_by_series_and_size(path):
    groups = [(series, list(rows)) for series, rows in groupby(read(path), key=lambda row: row["series"])]
    assert [series for series, _ in groups] == sorted(series for series, _ in groups)
    for series, rows in groups:
        sizes = [[row.get(name) for name in ("bore", "outer_diameter", "width")] for row in rows]
        sizes = [[float(cell) for cell in size] for size in sizes if all(size)]
        assert sizes == sorted(sizes), series


def test_every_row_is_read_with_valid_choices_numbers_and_flags():
    bearings = list(CATALOG.bearings())  # raises on a bad cell
    assert len(bearings) == sum(len(read(path)) for path in PATHS)
    assert sum(bool(bearing.dynamic_rating or bearing.static_rating) for bearing in bearings) >= 7500
    assert [b.designation for b in bearings if b.bore and b.outer_diameter and b.bore >= b.outer_diameter] == []
    assert [b.designation for b in bearings for flag in b.flags if not flag.text.endswith(".")] == []


def test_no_two_bearings_of_a_maker_share_a_spelling():
    spellings = Counter()
    for bearing in CATALOG.bearings():
        text = spelling.tidy(bearing.designation)
        marks = tuple((place, mark == ".") for place, mark in spelling.size_marks(text).items() if mark not in " 2")
        spellings[bearing.maker, spelling.key(text), marks] += 1
    assert [name for name, count in spellings.items() if count > 1] == []


def typed_forms(designation):
    yield designation
    yield re.sub(r"(?<!\d)[ .-]|[ .-](?!\d)", "", designation).lower()
    spaced = re.sub(r"(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])", " ", designation)
    yield re.sub(r"(?<!\d) | (?!\d)", "-", spaced)
    yield "".join("\u3000" if c == " " else chr(ord(c) + 0xFEE0) for c in designation)
    yield re.sub(r"(?<=\d)[Xx](?=\d)", " × ", designation).replace(",", ".")


@pytest.mark.parametrize("maker", CATALOG.makers)
def test_every_designation_finds_itself_however_it_is_typed(maker):
    for listed in CATALOG.bearings(maker=maker):
        for typed in {*typed_forms(listed.designation), f"{maker} {listed.designation}"}:
            found = CATALOG.find(typed, maker)
            assert (found.designation, found.unknown_suffixes) == (listed.designation, ()), typed
            assert listed.facts.items() <= found.facts.items(), typed


def test_without_a_maker_a_designation_finds_itself_or_asks_for_one():
    for listed in CATALOG.bearings():
        try:
            found = CATALOG.find(listed.designation)
        except DesignationError as error:
            assert error.key == "maker" and listed.maker in str(error), listed.designation
        else:
            assert (found.maker, found.designation) == (listed.maker, listed.designation)


@each_table
def test_a_designation_that_is_missing_from_a_table_gets_no_neighbours_row(path):
    header, *rows = path.read_bytes().splitlines()
    one_of_each_shape = {re.sub(r"\d+", "9", row["designation"]): (n, row) for n, row in enumerate(read(path))}
    for place, row in one_of_each_shape.values():
        rest = Table("", path, header.decode().split(","), rows[:place] + rows[place + 1 :], range(len(rows)))
        try:
            match = MakerIndex([rest], path.parent.name).match(spelling.tidy(row["designation"]))
        except DesignationError:
            continue
        # It may still be read as a listed bearing with an option, as 33015/DFC240 is.
        if match:
            assert match.plain and match.bearing.dynamic_rating == float(row["dynamic_rating"]), row["designation"]


@pytest.mark.parametrize("name", [path.stem for path in FOLDER.glob("*.yaml") if path.stem != "outside"])
def test_grammars_name_declared_facts_and_values(name):
    for code in grammar(name).codes:
        assert code.option or not code.facts, "a variant's facts are in its row"
        assert set(code.centres) <= set(columns())
        for fact, given in [*code.where.items(), *code.facts.items()]:
            choices = columns()[fact].choices
            assert not choices or set(given if isinstance(given, list) else [given]) <= set(choices), code.code
        if not code.pattern:
            assert re.fullmatch(r"[/-]*[A-Z0-9]+", code.code)
        assert any(code.applies(b.facts) for b in CATALOG.bearings()) or name in ("other", "shared"), code.code


@pytest.mark.parametrize(
    ("first", "second"), [("mass: {label: A}\n", "mass: {label: B}\n"), ("", "mass: {}\nmass: {}")]
)
def test_a_column_declared_twice_is_refused(tmp_path, first, second):
    (tmp_path / "a.yaml").write_text(first, "utf-8")
    (tmp_path / "b.yaml").write_text(second, "utf-8")
    with pytest.raises(CatalogError, match=r"b\.yaml:\d: mass: already declared at [ab]\.yaml:1"):
        read_declarations(tmp_path)


def test_the_manual_has_the_current_counts_and_links_every_family_page():
    script = runpy.run_path(str(KNOWLEDGE.parent / "scripts" / "catalogue_counts.py"))
    page = script["PAGE"].read_text("utf-8")
    assert script["counts"]() in page, "run: python scripts/catalogue_counts.py"
    pages = {path.name for path in script["PAGE"].with_suffix("").glob("*.md")}
    assert set(re.findall(r"\(catalogue/([\w-]+\.md)\)", page)) == pages
