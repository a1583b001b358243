"""Remembers what a rule made of its facts. Rules are pure, and the designs of one fleet share most of their facts."""

from collections.abc import Hashable, Mapping
from typing import Any

from reviewer.engine.declarations import Value
from reviewer.engine.rules import Derivation, Rule

_MOST_KEPT = 64  # for one rule
_FEW_HITS = 8  # while that many were gathered
_REST = 500  # results that are then not kept
_LONGEST_SERIES = 8


class Recall:
    """It also holds what each run asks of the rule, since a model's fields are slow to read."""

    __slots__ = ("_resting", "derives", "hits", "names", "results", "rule")

    def __init__(self, rule: Rule) -> None:
        self.rule: Any = rule  # a Derivation where it derives facts
        self.derives = rule.derive if isinstance(rule, Derivation) else []
        self.names = tuple({*rule.placement.tested, *rule.placement.reads})  # their values are the key
        self.results: dict[Hashable, Any] = {}
        self.hits = 0
        self._resting = 0

    def has_room(self) -> bool:
        """Whether to keep one more result. A rule that reads the load seldom meets the same one again."""
        if self._resting > 0:
            self._resting -= 1
            return False
        if len(self.results) >= _MOST_KEPT:
            self._resting = _REST if self.hits < _FEW_HITS else 0
            self.results, self.hits = {}, 0
        return True


class Recalls(dict[int, Recall]):
    """By the rule's position."""

    def __init__(self, rules: Mapping[int, Rule]) -> None:
        self._rules = rules

    def __missing__(self, position: int) -> Recall:
        return self.setdefault(position, Recall(self._rules[position]))


def is_worth_keeping(values: Mapping[str, Value]) -> bool:
    """A long duty cycle would fill the memory, and never come again."""
    return all(len(value) <= _LONGEST_SERIES for value in values.values() if isinstance(value, tuple))
