"""A maker's suffix codes, read from knowledge/designations/."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from reviewer.catalog import spelling
from reviewer.catalog.columns import declarations, read_yaml
from reviewer.catalog.records import Suffix
from reviewer.paths import KNOWLEDGE

if TYPE_CHECKING:
    from reviewer.engine.declarations import Value

FOLDER = KNOWLEDGE / "designations"
_WORD = re.compile(r"[^ ./-]+")


@dataclass(frozen=True, eq=False)
class Code:
    """A suffix. An option is ordered on a listed bearing; a variant names another row, with its own ratings."""

    code: str
    meaning: str
    option: bool
    where: Mapping[str, Any] = field(default_factory=dict)  # column -> its value, or a list of values
    pattern: str = ""  # for a code that holds a number; `{}` in meaning and facts stands for that
    facts: Mapping[str, Any] = field(default_factory=dict)
    listed_as: str = ""  # the maker's own spelling of this code
    centres: Sequence[str] = ()  # the columns of a band that moves, so that its middle is the code's number
    implied: bool = False  # it may be left out, where no row is listed without it
    advice: str = ""  # what to do when the variant is not listed

    @cached_property
    def lead(self) -> str:
        """The separator that belongs to the code, as in /OH."""
        return self.code[: len(self.code) - len(self.code.lstrip("/-"))]

    @cached_property
    def regex(self) -> re.Pattern[str]:
        body = self.pattern or re.sub(r"(?<=[A-Z])(?=\d)|(?<=\d)(?=[A-Z])", "[ -]?", self.code[len(self.lead) :])
        return re.compile(f"(?<={self.lead})(?:{body})" if self.lead else body)

    def applies(self, facts: Mapping[str, Value]) -> bool:
        return all(
            facts.get(name) in (wanted if isinstance(wanted, list) else [wanted]) for name, wanted in self.where.items()
        )


class Token(NamedTuple):
    text: str
    code: Code | None = None  # None for a word that is not understood
    number: str = ""

    @property
    def listed(self) -> str:
        return (self.code and self.code.listed_as) or self.text

    def suffix(self, listed: Mapping[str, Value]) -> Suffix:
        assert self.code
        facts: dict[str, Value] = {}
        for name, given in self.code.facts.items():
            value = given.format(self.number or 1) if isinstance(given, str) else given
            facts[name] = float(value) if declarations()[name].get("type", "number") == "number" else value
        band = {name: limit for name in self.code.centres if isinstance(limit := listed.get(name), float)}
        for name, limit in band.items():
            facts[name] = limit - sum(band.values()) / len(band) + float(self.number)
        return Suffix(self.listed, self.code.meaning.format(self.number or 1), facts)


class Grammar(NamedTuple):
    codes: tuple[Code, ...]
    cone_and_cup: bool  # designations of the form cone/cup have long and short forms
    unexplained: tuple[str, ...]  # reported as unknown, but told apart from codes that they are run together with

    def read(self, text: str, start: int, facts: Mapping[str, Value]) -> list[Token] | None:
        """The suffixes in text[start:], for a bearing with these facts; None if it cannot be suffixes at all."""
        codes = [code for code in self.codes if code.applies(facts)]

        @cache
        def best(place: int) -> tuple[Token, ...] | None:
            while place < len(text) and text[place] in spelling.SEPARATORS:
                place += 1
            if place == len(text):
                return ()
            steps = [*_steps(codes, text, place)]
            steps += [(Token(word), place + len(word)) for word in self.unexplained if _is_at(word, text, place)]
            readings = [(token, *rest) for token, end in steps if (rest := best(end)) is not None]
            return min(readings, key=_doubt, default=None)

        found = best(start)
        return None if found is None else list(found)

    def variant_within(self, word: str, facts: Mapping[str, Value]) -> Code | None:
        """A variant that an unknown word may hide, as 2RS1 hides 2RS."""
        for code in self.codes:
            hidden = code.regex.search(word) if len(code.code) > 1 else code.regex.match(word)
            if hidden and not code.option and code.applies(facts):
                return code
        return None


def _doubt(reading: tuple[Token, ...]) -> tuple[int, int]:
    return sum(len(token.text) for token in reading if not token.code), len(reading)


def _steps(codes: list[Code], text: str, place: int) -> Iterator[tuple[Token, int]]:
    """Each token that can start here, with its end."""
    for code in codes:
        found = (code.pattern or code.code[len(code.lead)] == text[place]) and code.regex.match(text, place)
        if found and can_end(text, found.end()):
            yield Token(code.lead + spelling.key(found.group()), code, "".join(found.groups(""))), found.end()
    # An unknown word starts with a letter, and not within a word. Digits, or X and digits, would be more of the size.
    word = _WORD.match(text, place)
    is_size = re.match(r"\d|X ?\d", text[place:]) and not spelling.COUNTED.match(text, place)
    if word and not is_size and not text[place - 1].isalpha():
        yield Token(word.group()), word.end()


def _is_at(word: str, text: str, place: int) -> bool:
    return text.startswith(word, place) and can_end(text, place + len(word))


def can_end(text: str, place: int) -> bool:
    """Whether a size or a code can end here, which it cannot within a number."""
    within = text[place - 1].isdigit() and re.match(r"\.?\d", text[place:])
    return not within or bool(spelling.COUNTED.match(text[place:].lstrip(".")))


@cache
def grammar(name: str) -> Grammar:
    """The grammar in the file of that name, followed by the seal and shield codes that the whole trade uses."""
    own = read_yaml(FOLDER / f"{name}.yaml")
    codes = [
        Code(str(code), option=kind == "options", where=group.get("where", {}), **_fields(fields))
        for group in [*own["suffixes"], *_shared()]
        for kind in ("variants", "options")
        for code, fields in group.get(kind, {}).items()
    ]
    return Grammar(tuple(codes), own.get("cone_and_cup", False), tuple(own.get("unexplained", ())))


@cache
def _shared() -> Any:
    return read_yaml(FOLDER / "shared.yaml")["suffixes"]


def _fields(fields: str | dict[str, Any]) -> dict[str, Any]:
    return {"meaning": fields} if isinstance(fields, str) else fields
