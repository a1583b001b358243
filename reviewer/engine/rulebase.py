"""Rules and declarations that have been loaded and checked. Plain data, so it can be cached as JSON."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from pydantic import BaseModel, ConfigDict, Field

from reviewer.engine.conditions import Pattern, Test
from reviewer.engine.declarations import FactSpec
from reviewer.engine.rules import KINDS, Derivation, Rule


class Index(BaseModel):
    """Finds one subject's rules, by their positions in the rule base."""

    model_config = ConfigDict(defer_build=True)

    tests: list[Test] = []  # each once, since most recur
    # Each stage's distinct patterns, as places among the tests, and the rules that have each.
    numbered: list[list[tuple[list[int], list[int]]]] = [[]]
    makers: dict[str, list[int]] = {}  # the derivations of each fact
    replacers: list[int] = []  # the rules that stand in for others

    @classmethod
    def of(cls, rules: Mapping[int, Rule]) -> "Index":
        count = 1 + max((rule.placement.stage for rule in rules.values()), default=0)
        stages: list[dict[Pattern, list[int]]] = [{} for _ in range(count)]
        makers: dict[str, list[int]] = {}
        for position, rule in rules.items():
            for pattern in rule.placement.patterns:
                stages[rule.placement.stage].setdefault(pattern, []).append(position)
            for name in rule.derive if isinstance(rule, Derivation) else ():
                makers.setdefault(name, []).append(position)
        places: dict[Test, int] = {}
        numbered = [
            [([places.setdefault(test, len(places)) for test in pattern], found) for pattern, found in stage.items()]
            for stage in stages
        ]
        replacers = [at for at, rule in rules.items() if not isinstance(rule, Derivation) and rule.replaces]
        return cls(tests=list(places), numbered=numbered, makers=makers, replacers=replacers)

    @cached_property
    def stages(self) -> list[list[tuple[Pattern, list[int]]]]:
        test = self.tests.__getitem__
        return [[(tuple(map(test, places)), rules) for places, rules in stage] for stage in self.numbered]


class RuleBase(BaseModel):
    """A review needs a quarter of the rules, so each stays JSON until it is asked for."""

    model_config = ConfigDict(defer_build=True)

    facts: dict[str, dict[str, FactSpec]]  # by subject, then name
    tables: dict[str, str]
    indexes: dict[str, Index]  # by subject
    marks: list[str]  # the key that marks each rule's kind, in the order in which they run
    written: list[bytes] = Field([], exclude=True)  # each rule as a line of JSON, to be stored beside the rest

    @classmethod
    def of(
        cls, facts: dict[str, dict[str, FactSpec]], rules: Sequence[Rule], tables: dict[str, str], home: Path | None
    ) -> "RuleBase":
        """Rules from below `home` forget their file, so that the result holds wherever they are installed."""
        marks = {kind: key for key, kind in KINDS.items()}
        indexes = {
            subject: Index.of({at: rule for at, rule in enumerate(rules) if rule.placement.subject == subject})
            for subject in facts
        }
        for rule in rules:
            if home and Path(rule.placement.file).is_relative_to(home):
                rule.placement.file = ""
        written = [rule.model_dump_json(exclude={"when"}).encode() for rule in rules]
        return cls(facts=facts, tables=tables, indexes=indexes, marks=[marks[type(r)] for r in rules], written=written)

    @cached_property
    def by_position(self) -> dict[int, Rule]:
        return _Rules(self.marks, self.written)

    @cached_property
    def rules(self) -> list[Rule]:
        return [self.by_position[position] for position in range(len(self.written))]


class _Rules(dict[int, Rule]):
    def __init__(self, marks: Sequence[str], written: Sequence[bytes]) -> None:
        self._marks = marks
        self._written = written

    def __missing__(self, position: int) -> Rule:
        return self.setdefault(position, KINDS[self._marks[position]].model_validate_json(self._written[position]))


class Makers(Mapping[str, Sequence[Derivation]]):
    """The derivations of each fact."""

    def __init__(self, index: Index, rules: Mapping[int, Rule]) -> None:
        self._positions = index.makers
        self._rules = rules
        self._found: dict[str, list[Derivation]] = {}

    def __getitem__(self, name: str) -> Sequence[Derivation]:
        if name not in self._found:
            rules = (self._rules[position] for position in self._positions[name])
            self._found[name] = [rule for rule in rules if isinstance(rule, Derivation)]
        return self._found[name]

    def __contains__(self, name: object) -> bool:
        return name in self._positions

    def __iter__(self) -> Iterator[str]:
        return iter(self._positions)

    def __len__(self) -> int:
        return len(self._positions)
