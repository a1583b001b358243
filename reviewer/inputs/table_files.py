"""Finds the tables in a workbook or a text, and cuts them into designs."""

import re
from collections.abc import Iterator, Mapping, Sequence

from reviewer.inputs.decoding import decode
from reviewer.inputs.delimited import find_delimiter, read_delimited
from reviewer.inputs.errors import InputError, refusal
from reviewer.inputs.headings import Headings
from reviewer.inputs.keys import KeyIndex
from reviewer.inputs.sheets import Sheet
from reviewer.inputs.tables import NO_HEADER, TablePiece, find_header, split_table

_DOCUMENT = re.compile(r"\A\s*\{|^bearings ?: *(?:$|[\[#&])", re.MULTILINE | re.IGNORECASE)


class TableFiles:
    def __init__(self, indexes: Mapping[str, KeyIndex]) -> None:
        self._headings = Headings(indexes)

    def in_workbook(self, data: bytes, source: str) -> list[Sheet]:
        from reviewer.inputs.spreadsheets import read_workbook

        sheets = [sheet for sheet in read_workbook(data, source) if find_header(sheet.rows, self._headings)[1]]
        if not sheets:
            raise refusal(source, NO_HEADER)
        return sheets

    def in_text(self, data: bytes, source: str, suffix: str, expected: bool) -> list[Sheet]:
        """Empty where it is YAML or JSON. `expected`: the file's name says that it is a table."""
        text = decode(data, source)
        if suffix in ("", ".txt") and _DOCUMENT.search(text):
            return []
        if delimiter := find_delimiter(text, lambda rows: find_header(rows, self._headings)[1]):
            return [read_delimited(text, delimiter, source)]
        if expected and not _DOCUMENT.search(text):
            raise refusal(source, NO_HEADER if text.strip() else "the file is empty")
        return []

    def pieces(self, sheets: Sequence[Sheet], source: str) -> Iterator[TablePiece | InputError]:
        for sheet in sheets:
            # A row's number alone does not say which of several sheets it is on.
            place, name = (f"{source} [{sheet.name}]", sheet.name) if len(sheets) > 1 else (source, "")
            try:
                for piece in split_table(sheet, self._headings, place):
                    yield piece._replace(name=piece.name or name)
            except InputError as error:
                yield error
