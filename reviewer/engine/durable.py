"""The one adapter to durable-rules.

Outside a narrow subset its C engine gives wrong answers without an error, or kills the process;
docs/architecture.md lists the traps. So: one flat `$and` a rule, no joins, no arithmetic, no `$or`,
generated property names, one fact asserted at a time, and a sentinel before any state is deleted.
"""

import os
import threading
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import durable_rules_engine as native

from reviewer.engine.conditions import Operand, Pattern, Test
from reviewer.engine.declarations import Value

_Slot = tuple[str, tuple[Operand, ...]]  # a fact, and the list of values that it is tested against, if any

_GROUP_SIZE = 48  # the engine allows 64 sibling tests to pass for one fact
_MOST_SLOTS = 100  # in a group: each takes up to two of a fact's 252 properties
_FACTS_PER_STATE = 64  # a state's memory is freed only when it is deleted
_OPERATORS = {"not": "$neq", "above": "$gt", "at_least": "$gte", "below": "$lt", "up_to": "$lte"}

# The C code is not safe under threads.
_lock = threading.RLock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release)


def durable(patterns: Sequence[Pattern]) -> Callable[[Mapping[str, Value]], Sequence[int]]:
    """Compiles a batch of patterns. The result gives the places of those that hold for a subject's values."""
    return _Ruleset(patterns).match


def _slot(test: Test) -> _Slot:
    """The engine's `$or` fires once for each true branch, so a list of values is a property of its own."""
    return test.fact, test.operands if test.operator == "is" and len(test.operands) > 1 else ()


class _Ruleset:
    """Texts and booleans reach the engine as code numbers, which sidesteps its coercions and escaping.

    Each fact `k` comes with `p`, 1 if it is known. An unknown fact's value is a number that no rule names.
    A list is a `p` alone, 1 if the fact's value is in it.
    """

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._numbers: dict[_Slot, int] = {}
        self._codes: dict[str, dict[Operand, int]] = {}
        self._groups: list[set[_Slot]] = []  # what each tests
        self._asserted = 0
        rules = ['"sentinel":{"all":[{"m":{"g":0}}]}']
        size = _GROUP_SIZE
        for place, pattern in enumerate(patterns):
            slots = set(map(_slot, pattern))
            if size == _GROUP_SIZE or len(self._groups[-1] | slots) > _MOST_SLOTS:
                self._groups.append(set())
                size = 0
            self._groups[-1] |= slots
            size += 1
            tests = dict.fromkeys(part for test in pattern for part in self._encode(test))
            joined = ",".join([f'{{"g":{len(self._groups)}}}', *tests])
            rules.append(f'"r{place}":{{"all":[{{"m":{{"$and":[{joined}]}}}}]}}')
        with _lock:
            self._handle = native.create_ruleset("rules", f"{{{','.join(rules)}}}")
            self._assert('{"id":0,"g":0}')
        weakref.finalize(self, _release, self._handle).atexit = False

    def _encode(self, test: Test) -> Iterator[str]:
        slot = _slot(test)
        number = self._numbers.setdefault(slot, len(self._numbers))
        if slot[1] or test.operator == "known":
            yield f'{{"p{number}":{int(bool(slot[1] or test.operands[0]))}}}'
            return
        if test.operator not in ("is", "not"):
            yield f'{{"p{number}":1}}'
        for operand in test.operands:
            if isinstance(operand, float):
                value = _float(operand)
            else:
                codes = self._codes.setdefault(test.fact, {})
                value = str(codes.setdefault(operand, len(codes) + 1))
            comparison = f'{{"k{number}":{value}}}'
            yield comparison if test.operator == "is" else f'{{"{_OPERATORS[test.operator]}":{comparison}}}'

    def match(self, values: Mapping[str, Value]) -> list[int]:
        names = []
        with _lock:
            for group, slots in enumerate(self._groups, start=1):
                if self._asserted >= _FACTS_PER_STATE:
                    self._start_afresh()
                self._asserted += 1
                members = "".join([self._property(slot, values.get(slot[0])) for slot in slots])
                names += self._assert(f'{{"id":{self._asserted},"g":{group}{members}}}')
        return [int(name[1:]) for name in names]

    def _property(self, slot: _Slot, value: Any) -> str:
        number, (fact, listed) = self._numbers[slot], slot
        if listed:
            return f',"p{number}":{int(value in listed)}'
        if value is None:
            return f',"p{number}":0,"k{number}":1.0e+301'
        code = _float(value) if isinstance(value, float) else self._codes.get(fact, {}).get(value, 0)
        return f',"p{number}":1,"k{number}":{code}'

    def _assert(self, fact: str) -> list[str]:
        result, offset = native.assert_fact(self._handle, fact)
        if result not in (0, 1):  # matched, or matched nothing
            raise RuntimeError(f"durable-rules refused a fact with code {result}")
        names = []
        first = native.start_action_for_state(self._handle, offset) if result == 0 else None
        message = first and first[1]
        while message:
            names.append(message.split('"', 2)[1])  # {"rule": the matched fact}
            message = native.complete_and_start_action(self._handle, offset)
        return names

    def _start_afresh(self) -> None:
        native.delete_state(self._handle, "0")
        self._assert('{"id":0,"g":0}')
        self._asserted = 0


def _release(handle: int) -> None:
    with _lock:
        native.delete_state(handle, "0")
        native.delete_ruleset(handle)


def _float(value: float) -> str:
    """The engine cannot read 1e-05 as Python writes it."""
    text = repr(value)
    return text if "." in text else text.replace("e", ".0e")
