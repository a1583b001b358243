"""Reads a requirement as a value against a limit, so that every finding has its numbers."""

import ast
import math
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from reviewer.engine.declarations import FactSpec
from reviewer.engine.expressions import Expression, Functions, Reader, parse

_RELATIONS: dict[type, str] = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"}
_REVERSED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤"}
# Unit conversions leave errors of this order; a value this close to its limit is on it.
TOLERANCE = 1e-9


class Measure(NamedTuple):
    met: bool
    value: float | None = None
    limit: float | None = None
    relation: str = ""  # how the value should stand to the limit

    @property
    def margin(self) -> float | None:
        """How far inside the limit the value lies, as a share of the limit; negative outside."""
        if self.value is None or not self.limit:
            return None
        return (self.value - self.limit if self.relation in ">≥" else self.limit - self.value) / abs(self.limit)


class Comparison:
    """`value <= limit` or `low <= value <= high`. Any other requirement is simply true or false."""

    def __init__(self, text: str, functions: Functions, facts: Mapping[str, FactSpec]) -> None:
        tree = parse(text)
        self._tree, self._functions = tree, functions
        self.unit = self.label = self.fact = ""  # of the value
        self._limits: list[tuple[str, Expression]] = []
        if not (
            isinstance(tree, ast.Compare) and len(tree.ops) <= 2 and all(type(op) in _RELATIONS for op in tree.ops)
        ):
            return
        sides = [Expression(side, functions) for side in (tree.left, *tree.comparators)]
        relations = [_RELATIONS[type(op)] for op in tree.ops]
        self._value = sides[-2]
        self._limits.append((relations[-1], sides[-1]))
        if len(sides) == 3:
            self._limits.append((_REVERSED[relations[0]], sides[0]))
        if self._value.fact in facts:
            self.fact, self.label = self._value.fact, facts[self._value.fact].label
        self.unit = next((facts[side.fact].unit for side in (self._value, *sides) if side.fact in facts), "")

    @cached_property
    def whole(self) -> Expression:
        return Expression(self._tree, self._functions)

    @property
    def lacks_unit(self) -> bool:
        """Numbers are compared, but no side is a plain fact that could lend them its unit."""
        return bool(self._limits) and not self._value.fact and not any(limit.fact for _, limit in self._limits)

    def limits(self, read: Reader) -> list[tuple[str, float]]:
        """Each limit with its relation; they may be known where the value is not."""
        return [(relation, limit.evaluate(read)) for relation, limit in self._limits]

    def measure(self, read: Reader) -> Measure:
        if not self._limits:
            met = self.whole.evaluate(read)
            if not isinstance(met, bool):
                raise TypeError("the requirement is neither true nor false")
            return Measure(met)
        value = self._value.evaluate(read)
        measures = [_measure(value, relation, limit.evaluate(read)) for relation, limit in self._limits]
        return min(measures, key=lambda measure: (measure.met, abs(value - measure.limit)))


def _measure(value: float, relation: str, limit: float) -> Measure:
    if not (math.isfinite(value) and math.isfinite(limit)):
        raise ArithmeticError("the comparison has no finite value")
    if math.isclose(value, limit, rel_tol=TOLERANCE, abs_tol=TOLERANCE):
        return Measure(relation in "≤≥", limit, limit, relation)
    return Measure(value > limit if relation in ">≥" else value < limit, value, limit, relation)
