"""Design files in any format to designs."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from reviewer.inputs import limits
from reviewer.inputs.decoding import check_size, read_bytes
from reviewer.inputs.designs import build_design
from reviewer.inputs.documents import read_document
from reviewer.inputs.drafts import Problems
from reviewer.inputs.errors import InputError, Problem, refusal
from reviewer.inputs.keys import KeyIndex, Keys
from reviewer.inputs.models import Design
from reviewer.inputs.numbers import Marks
from reviewer.inputs.tree import Node, from_python

if TYPE_CHECKING:
    from reviewer.inputs.sheets import Sheet
    from reviewer.inputs.table_files import TableFiles
    from reviewer.inputs.tables import TablePiece

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class WholeFile(NamedTuple):
    source: str
    data: bytes
    suffix: str


Piece: TypeAlias = "WholeFile | TablePiece | InputError"  # one design, not yet parsed; it can be pickled


class DesignReader:
    """`check` adds the problems that need a catalogue or other entries. It also sees designs that are partly read."""

    def __init__(self, keys: Keys, check: Callable[[Design], Iterable[Problem]] | None = None) -> None:
        self._indexes = {subject: KeyIndex(specs) for subject, specs in keys.items()}
        self._check = check

    def read(self, data: bytes, source: str, suffix: str = "") -> Iterator[Design | InputError]:
        """Each design of a file, or its error. Without a known suffix, the content tells the format."""
        for piece in self.split(data, source, suffix):
            try:
                yield self.parse(piece)
            except InputError as error:
                yield error

    def read_file(self, path: Path | str) -> Iterator[Design | InputError]:
        try:
            data = read_bytes(path)
        except InputError as error:
            yield error
        else:
            yield from self.read(data, str(path), Path(path).suffix)

    def from_document(self, document: Mapping[str, object], source: str) -> Design:
        """Raises InputError."""
        return self._design(from_python(document, source), source)

    def from_tree(self, root: Node, source: str) -> Design:
        """A design that stands inside another document, whose lines it keeps. Raises InputError."""
        return self._design(root, source)

    def split(self, data: bytes, source: str, suffix: str = "") -> Iterator[Piece]:
        """At least one piece, and never an exception: a file's own error is a piece too."""
        try:
            sheets = self._sheets(data, source, suffix.lower())
        except InputError as error:
            yield error
            return
        if sheets:
            yield from self._tables.pieces(sheets, source)
        else:
            yield WholeFile(source, data, suffix)

    def parse(self, piece: Piece) -> Design:
        """Raises InputError."""
        if isinstance(piece, InputError):
            raise piece
        if isinstance(piece, WholeFile):
            document = read_document(piece.data, piece.source, piece.suffix)
            return self._design(document.root, piece.source, document.problems)
        from reviewer.inputs.tables import tree_of

        root, problems = tree_of(piece)
        design = self._design(root, piece.source, problems, piece.marks)
        return design.model_copy(update={"unread_columns": piece.unread}) if piece.unread else design

    @cached_property
    def _tables(self) -> "TableFiles":
        from reviewer.inputs.table_files import TableFiles  # a run on YAML need not load any of it

        return TableFiles(self._indexes)

    def _sheets(self, data: bytes, source: str, suffix: str) -> "list[Sheet]":
        """The file's tables; none where it is YAML or JSON."""
        check_size(data, source, limits.FILE_BYTES)
        if data.startswith(_OLD_OFFICE):
            raise refusal(source, "this is an old .xls workbook, or one with a password; save it as plain xlsx or CSV")
        if data.startswith(_ZIP):
            return self._tables.in_workbook(data, source)
        if suffix in DOCUMENT_SUFFIXES:
            return []
        return self._tables.in_text(data, source, suffix, expected=suffix in TABLE_SUFFIXES)

    def _design(self, root: Node, source: str, found: Iterable[Problem] = (), marks: Marks | None = None) -> Design:
        problems = Problems(source)
        problems.extend(found)
        design = build_design(root, self._indexes, problems, marks)
        for problem in self._check(design) if self._check else ():
            problems.add(*problem)
        if problems:
            raise InputError(source, dict.fromkeys(problems))
        return design
