"""A rule's `when`: alternatives, each a list of tests on single facts that must all hold."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal, NamedTuple

from reviewer.engine.declarations import FactSpec, Value
from reviewer.engine.errors import MistakeError, nearest

Operand = bool | float | str
Operator = Literal["is", "not", "known", "above", "at_least", "below", "up_to"]
BOUNDS = ("above", "at_least", "below", "up_to")
# Of listed values; whether two conditions overlap is found by trying them.
MOST_COMBINATIONS = 400
MOST_TESTS = 80  # in one alternative; each value under `not` counts as one


class Test(NamedTuple):
    fact: str
    operator: Operator
    operands: tuple[Operand, ...]

    def holds(self, value: Any) -> bool:
        """`value` is None for a fact that is not known: only `not` and `known: false` hold then."""
        operator, operands = self.operator, self.operands
        if operator == "is":
            return value in operands
        if operator == "not":
            return value not in operands
        if operator == "known":
            return (value is not None) is operands[0]
        if value is None:
            return False
        if operator == "above":
            return bool(value > operands[0])
        if operator == "at_least":
            return bool(value >= operands[0])
        return bool(value < operands[0] if operator == "below" else value <= operands[0])


Pattern = tuple[Test, ...]
When = dict[str, Any] | list[dict[str, Any]]


def holds(pattern: Pattern, values: Mapping[str, Value]) -> bool:
    for test in pattern:  # noqa: SIM110 - the hot path; a generator would double its time
        if not test.holds(values.get(test.fact)):
            return False
    return True


def parse(whens: Iterable[When], facts: Mapping[str, FactSpec]) -> tuple[Pattern, ...]:
    """The alternatives under which all of `whens` hold."""
    patterns: list[Pattern] = [()]
    for when in whens:
        alternatives = [
            tuple(test for name, wanted in alternative.items() for test in _tests(name, wanted, facts))
            for alternative in (when if isinstance(when, list) else [when])
        ]
        patterns = [known + more for known in patterns for more in alternatives if can_overlap(known, more)]
        if len(patterns) > MOST_COMBINATIONS:
            break
    if not patterns:
        raise MistakeError("these conditions can never hold together")
    sizes = (math.prod(len(test.operands) for test in pattern if test.operator == "is") for pattern in patterns)
    if sum(sizes) > MOST_COMBINATIONS:
        raise MistakeError(f"the conditions make over {MOST_COMBINATIONS} combinations; derive a fact that groups them")
    if any(sum(len(test.operands) if test.operator == "not" else 1 for test in p) > MOST_TESTS for p in patterns):
        raise MistakeError(f"the conditions make over {MOST_TESTS} tests; derive a fact that groups them")
    return tuple(patterns)


def _tests(name: str, wanted: Any, facts: Mapping[str, FactSpec]) -> Iterator[Test]:
    if name not in facts:
        raise MistakeError(f"unknown fact '{name}'{nearest(name, facts)}")
    spec = facts[name]
    tests: dict[Any, Any] = wanted if isinstance(wanted, dict) else {"is": wanted}
    for operator, operand in tests.items():
        if operator == "known" and isinstance(operand, bool):
            yield Test(name, "known", (operand,))
        elif operator in ("is", "not") and operand != []:
            listed = operand if isinstance(operand, list) else [operand]
            yield Test(name, operator, tuple(dict.fromkeys(_typed(item, spec) for item in listed)))
        elif operator in BOUNDS and spec.type == "number":
            yield Test(name, operator, (_typed(operand, spec),))
        else:
            raise MistakeError(
                f"'{operator}' is no test for {name}; use not, known or, for a number, {', '.join(BOUNDS)}"
            )


def _typed(operand: Any, spec: FactSpec) -> Operand:
    is_flag = isinstance(operand, bool)
    if spec.type == "boolean" and is_flag:
        return bool(operand)
    if spec.type == "number" and isinstance(operand, int | float) and not is_flag and abs(operand) < 1e300:
        return float(operand)
    if spec.type == "text" and isinstance(operand, str | int) and not is_flag and operand != "":
        if spec.choices and str(operand) not in spec.choices:
            raise MistakeError(f"{spec.name} is never '{operand}'{nearest(str(operand), spec.choices)}")
        return str(operand)
    raise MistakeError(f"{spec.name} is a {spec.type} and cannot be tested against {operand!r}")


def can_overlap(first: Pattern, second: Pattern) -> bool:
    """Whether some subject could meet both patterns."""
    by_fact: dict[str, list[Test]] = {}
    for test in first + second:
        by_fact.setdefault(test.fact, []).append(test)
    return all(
        any(all(test.holds(value) for test in tests) for value in _witnesses(tests)) for tests in by_fact.values()
    )


def _witnesses(tests: list[Test]) -> Iterator[Any]:
    """One value from each region in which the tests could come out differently."""
    yield None
    named = [operand for test in tests if test.operator != "known" for operand in test.operands]
    yield from named
    for operand in named:
        if isinstance(operand, bool):
            yield not operand
        elif isinstance(operand, float):
            yield from (math.nextafter(operand, math.inf), math.nextafter(operand, -math.inf))
    if all(isinstance(operand, str) for operand in named):
        yield "\0 anything else"


def describe(patterns: Iterable[Pattern]) -> str:
    return "; or ".join(" and ".join(map(_describe, pattern)) or "always" for pattern in patterns)


def _describe(test: Test) -> str:
    if test.operator == "known":
        return f"{test.fact} is {'known' if test.operands[0] else 'not known'}"
    texts = (
        f"{item:g}" if isinstance(item, float) else str(item).lower() if isinstance(item, bool) else item
        for item in test.operands
    )
    verb = "is" if test.operator == "is" else f"is {test.operator.replace('_', ' ')}"
    return f"{test.fact} {verb} {' or '.join(texts)}"
