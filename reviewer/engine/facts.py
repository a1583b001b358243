"""What is known about one subject, where each fact came from, and why the others are not known."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Literal, NamedTuple

from reviewer.engine.declarations import FactSpec, Value
from reviewer.engine.errors import MissingError
from reviewer.engine.rules import Derivation

Origin = Literal["stated", "listed", "assumed", "derived", "linked"]


class Fact(NamedTuple):
    value: Value
    origin: Origin
    rule: Derivation | None = None
    reads: tuple[str, ...] = ()  # the facts that it was worked out from
    formula: str = ""
    links: tuple[tuple[str, str], ...] = ()  # (subject, fact) that a linked fact was taken from


class Gap(NamedTuple):
    """Why a fact is not known."""

    needs: tuple[str, ...] = ()  # keys that the user could give
    reasons: tuple[str, ...] = ()  # where a table or method does not reach this case
    broken: bool = False  # a rule on the way to it could not be evaluated

    @classmethod
    def of_all(cls, gaps: Sequence["Gap"]) -> "Gap":
        if len(gaps) < 2:
            return gaps[0] if gaps else cls()
        needs, reasons, broken = zip(*gaps, strict=True)
        return cls(tuple(dict.fromkeys(chain(*needs))), tuple(dict.fromkeys(chain(*reasons))), any(broken))


class Lack(NamedTuple):
    """A gap that is not worked out yet: most are never asked about."""

    missing: Sequence[str]
    needs: Sequence[str] = ()  # to ask for, if the missing facts have no keys


class Memory:
    def __init__(
        self,
        specs: Mapping[str, FactSpec],
        makers: Mapping[str, Sequence[Derivation]],
        facts: dict[str, Fact],
        gaps: Mapping[str, Gap],
    ) -> None:
        self.specs = specs
        self.facts = facts
        self.values = {name: fact.value for name, fact in facts.items()}
        self.gaps: dict[str, Gap | Lack] = dict(gaps)
        self.seen: dict[str, None] = {}  # what the rule now running has read
        self._makers = makers

    def read(self, name: str) -> Value:
        value = self.values.get(name)
        if value is None:
            raise MissingError(name)
        self.seen[name] = None
        return value

    def start_rule(self, tested: Sequence[str]) -> None:
        self.seen = {name: None for name in tested if name in self.values} if tested else {}

    def add(self, name: str, fact: Fact) -> None:
        self.facts[name] = fact
        self.values[name] = fact.value

    def gap(self, names: Iterable[str]) -> Gap:
        return Gap.of_all([self._gap(name) for name in dict.fromkeys(names) if name not in self.values])

    def _gap(self, name: str) -> Gap:
        cause = self.gaps.get(name)
        if isinstance(cause, Gap):
            return cause
        gap = self.gap(self._undecided(name) if cause is None else cause.missing)
        if name in self.specs and self.specs[name].key:
            gap = Gap((self.specs[name].key,), gap.reasons, gap.broken)
        elif cause and not gap.needs:
            gap = Gap(tuple(cause.needs), gap.reasons, gap.broken)
        self.gaps[name] = gap
        return gap

    def _undecided(self, name: str) -> list[str]:
        """The unknown facts that alone kept a derivation of `name` from applying."""
        blocking = []
        for rule in self._makers.get(name, ()):
            for pattern in rule.placement.patterns:
                failed = []
                for test in pattern:
                    value = self.values.get(test.fact)
                    if not test.holds(value):
                        if value is not None:
                            break
                        failed.append(test.fact)
                else:
                    blocking += failed
        return blocking

    def keys_of_noughts(self, names: Iterable[str]) -> tuple[str, ...]:
        """The keys, stated as nought, from which those of these facts that are nought come."""
        keys: list[str] = []
        for name in names:
            fact = self.facts[name]
            steps = fact.value if isinstance(fact.value, tuple | list) else (fact.value,)
            if all(step == 0 and not isinstance(step, bool) for step in steps):
                keys += [self.specs[name].key or name] if fact.origin == "stated" else self.keys_of_noughts(fact.reads)
        return tuple(dict.fromkeys(keys))

    def ancestors(self, names: Iterable[str], earlier: Mapping[str, Fact] | None = None) -> dict[str, Fact]:
        """These facts and all that they came from, each after those that it came from. `earlier` ones come first."""
        found = dict(earlier or {})
        self._gather([name for name in names if name in self.facts], found)
        return found

    def _gather(self, names: Iterable[str], found: dict[str, Fact]) -> None:
        for name in names:
            if name not in found:
                fact = self.facts[name]
                if fact.reads:
                    self._gather(fact.reads, found)
                found[name] = fact
