"""Finds the rules whose conditions hold. durable-rules or the plain matcher does it, with identical results."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any

from reviewer.engine.conditions import Pattern, holds
from reviewer.engine.declarations import Value
from reviewer.engine.regions import Regions

# For each stage, its distinct patterns and the positions of the rules that have each.
Stages = Sequence[Sequence[tuple[Pattern, Sequence[int]]]]
Ask = Callable[[Mapping[str, Value]], Sequence[int]]  # gives the places of the patterns that hold
PLAIN, DURABLE = "plain", "durable-rules"

_BATCH_SIZE = 32
_MOST_ANSWERS = 512  # remembered for a batch
_FIRST_QUESTIONS = 2  # to a batch, before it is compiled for good: that takes 20 kB of fresh memory a pattern


def plain(patterns: Sequence[Pattern]) -> Ask:
    return lambda values: [place for place, pattern in enumerate(patterns) if holds(pattern, values)]


class _Batch:
    """A few patterns, compiled when first needed. Most subjects are much alike, so its answers are remembered."""

    def __init__(
        self, members: Sequence[tuple[Pattern, Sequence[int]]], compile_patterns: Callable[[Sequence[Pattern]], Ask]
    ) -> None:
        self._patterns = [pattern for pattern, _ in members]
        self._rules = [rules for _, rules in members]
        self._compile = compile_patterns
        self._answers: dict[Hashable, list[int]] = {}
        self._asked = 0

    @cached_property
    def _compiled(self) -> Ask:
        return self._compile(self._patterns)

    @cached_property
    def _regions(self) -> Regions:
        return Regions(self._patterns)

    def match(self, values: Mapping[str, Value]) -> list[int]:
        region = self._regions.of(values)
        answer = self._answers.get(region)
        if answer is None:
            if len(self._answers) >= _MOST_ANSWERS:
                self._answers.clear()
            answer = self._answers[region] = [rule for place in self._ask(values) for rule in self._rules[place]]
        return answer

    def _ask(self, values: Mapping[str, Value]) -> Sequence[int]:
        """A short run keeps nothing compiled, and leaves out the patterns that need a fact which is not there."""
        self._asked += 1
        if self._asked > _FIRST_QUESTIONS:
            return self._compiled(values)
        places = [place for place, pattern in enumerate(self._patterns) if _has_facts(pattern, values)]
        holding = self._compile([self._patterns[place] for place in places])(values) if places else ()
        return [places[at] for at in holding]


def _has_facts(pattern: Pattern, values: Mapping[str, Value]) -> bool:
    return all(test.fact in values or test.holds(None) for test in pattern)


class Matcher:
    """Most rules are for one kind of subject, so they are indexed by the fact that most conditions name."""

    def __init__(self, stages: Stages, wanted: str = "") -> None:
        """durable-rules where it is installed, unless the plain matcher is wanted."""
        self.name, self._compile = PLAIN, plain
        if wanted != PLAIN:
            try:
                from reviewer.engine.durable import durable
            except ImportError:
                if wanted:
                    raise
            else:
                self.name, self._compile = DURABLE, durable
        named = Counter(
            test.fact for patterns in stages for pattern, _ in patterns for test in pattern if test.operator == "is"
        )
        self._index = max(named, key=named.__getitem__, default="")
        self._stages = stages
        self._general: dict[int, list[_Batch]] = {}
        self._batches: dict[tuple[int, Any], list[_Batch]] = {}

    def match(self, stage: int, values: Mapping[str, Value]) -> set[int]:
        """The positions of this stage's rules whose conditions hold."""
        kind = values.get(self._index)
        batches = self._batches.get((stage, kind))
        if batches is None:
            if len(self._batches) >= _MOST_ANSWERS:
                self._batches.clear()
            batches = self._batches[stage, kind] = self._batches_for(stage, kind)
        return {rule for batch in batches for rule in batch.match(values)}

    def _batches_for(self, stage: int, kind: Any) -> list[_Batch]:
        general: list[tuple[Pattern, Sequence[int]]] = []
        special: list[tuple[Pattern, Sequence[int]]] = []
        for pattern, rules in self._stages[stage]:
            others = []
            for test in pattern:
                if test.fact != self._index:
                    others.append(test)
                elif not test.holds(kind):
                    break
            else:
                (general if len(others) == len(pattern) else special).append((tuple(others), rules))
        if stage not in self._general:
            self._general[stage] = self._batched(general)
        return self._general[stage] + self._batched(special)

    def _batched(self, members: list[tuple[Pattern, Sequence[int]]]) -> list[_Batch]:
        # Like patterns side by side test few facts, and so give the same answer to many subjects.
        members.sort(key=lambda member: [test.fact for test in member[0]])
        return [_Batch(members[at : at + _BATCH_SIZE], self._compile) for at in range(0, len(members), _BATCH_SIZE)]
