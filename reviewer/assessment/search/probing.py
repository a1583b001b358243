"""Judges single checks by working backwards from them, which costs a small part of a review.

A probe only chooses what is worth reviewing. Whatever is offered to the user has had a full review.
"""

import copy
from collections.abc import Callable, Collection, Mapping
from functools import lru_cache
from typing import Any, Generic, NamedTuple, TypeVar

from reviewer.calc import OutOfRange
from reviewer.engine.chaining import Engine
from reviewer.engine.compiler import Compiler
from reviewer.engine.conditions import holds
from reviewer.engine.declarations import Value
from reviewer.engine.deriving import derive
from reviewer.engine.facts import Fact, Gap, Lack
from reviewer.engine.judging import Judge, Outcome
from reviewer.engine.rules import Check, Rule

_Answer = TypeVar("_Answer")
_NOTHING: frozenset[str] = frozenset()


class UndecidedError(Exception):
    """The answer depends on a fact that is still open."""


class Memo(Generic[_Answer]):
    """Answers to one question, by the varying facts that each depended on."""

    def __init__(self) -> None:
        self._answers: dict[frozenset[str], tuple[tuple[str, ...], dict[tuple[Value | None, ...], _Answer]]] = {}

    def recall(self, facts: Mapping[str, Value]) -> tuple[_Answer, frozenset[str]] | None:
        for names, (order, answers) in self._answers.items():
            if (key := tuple(map(facts.get, order))) in answers:
                return answers[key], names
        return None

    def keep(self, answer: _Answer, names: frozenset[str], facts: Mapping[str, Value]) -> None:
        order, answers = self._answers.setdefault(names, (tuple(names), {}))
        answers[tuple(map(facts.get, order))] = answer


class Shared(NamedTuple):
    """For probes that differ only in the `varying` facts: each takes over what does not depend on the differences."""

    varying: Collection[str]
    derived: dict[str, Memo[tuple[Fact | None, Gap | Lack | None]]]


class _OnDemand(dict[str, Value]):
    """Values that are worked out when a rule first asks for them."""

    def __init__(self, values: Mapping[str, Value], settle: Callable[[str], frozenset[str]]) -> None:
        super().__init__(values)
        self.depends: set[str] = set()  # the varying facts, known or not, behind what is being worked out
        self._settled: dict[str, frozenset[str]] = {}
        self._settle = settle

    def get(self, name: str, default: Any = None) -> Any:
        behind = self._settled.get(name)
        if behind is None:
            behind = self._settled[name] = self._settle(name)
        if behind:
            self.depends |= behind
        return dict.get(self, name, default)

    def __contains__(self, name: object) -> bool:
        return self.get(str(name)) is not None


@lru_cache(maxsize=16)
def _silent_compiler(engine: Engine) -> Compiler:
    """It words nothing, since texts read facts that decide nothing."""
    silent = copy.copy(engine.compiler)
    nothing = engine.compiler.wording("")
    silent.wording = lambda text: nothing
    return silent


class Probe:
    def __init__(
        self,
        engine: Engine,
        given: Mapping[str, Fact],
        gaps: Mapping[str, Gap],
        undecided: Collection[str] = (),
        shared: Shared | None = None,
    ) -> None:
        self._makers = engine.makers
        self._compiler, self._replacing = _silent_compiler(engine), engine.replacing
        self._undecided, self._shared = undecided, shared or Shared((), {})
        self.memory = engine.memory(given, gaps)
        self.start = self.memory.values  # as given, with the defaults
        self.memory.values = self._values = _OnDemand(self.start, self._settle)

    @property
    def depends(self) -> frozenset[str]:
        """The varying facts that the last outcome depended on."""
        return frozenset(self._values.depends)

    def outcome(self, rule: Check) -> Outcome | None:
        """What a review would find, without its texts. Raises UndecidedError."""
        judge = Judge(self.memory, self._compiler, OutOfRange)
        self._values.depends = set()
        try:
            if not self._matches(rule):
                return None
            outcome = judge.judge(rule)
            if any(self._matches(other) and judge.applies(other) for other in self._replacing.get(rule.id, ())):
                return None
        except UndecidedError:
            raise
        except Exception:
            return Outcome(rule, "error", "")
        return outcome

    def _matches(self, rule: Rule) -> bool:
        return any(holds(pattern, self._values) for pattern in rule.placement.patterns)

    def _settle(self, name: str) -> frozenset[str]:
        """Returns the varying facts that it depends on."""
        if name in self._undecided:
            raise UndecidedError(name)
        memory, values = self.memory, self._values
        itself = frozenset([name]) if name in self._shared.varying else _NOTHING
        if name in self.start or name not in self._makers or name in memory.gaps:
            return itself
        memo = self._shared.derived.get(name) or self._shared.derived.setdefault(name, Memo())
        if recalled := memo.recall(self.start):
            (fact, gap), behind = recalled
            if fact:
                memory.add(name, fact)
            elif gap is not None:
                memory.gaps[name] = gap
            return behind
        interrupted = memory.seen, values.depends
        values.depends = set(itself)
        try:
            self._derive(name)
            behind = self.depends
        finally:
            memory.seen, values.depends = interrupted
        fact = memory.facts.get(name)
        # Without its provenance, since the next probe will not hold the facts behind it.
        memo.keep((fact and Fact(fact.value, fact.origin, fact.rule), memory.gaps.get(name)), behind, self.start)
        return behind

    def _derive(self, name: str) -> None:
        """Only this one of a derivation's facts: another derivation may have the first claim on the others."""
        rule = next((rule for rule in self._makers[name] if self._matches(rule)), None)
        try:
            if rule:
                derive(rule, [name], self.memory, self._compiler, OutOfRange)
        except UndecidedError:
            raise
        except Exception:
            self.memory.gaps[name] = Gap(broken=True)
