"""Reduces a rule's expression to the formula that this design used.

Branches that were not taken go, a function gives way to its equation, and factors of one and terms of nought drop out.
"""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from reviewer.assessment.functions import find_function
from reviewer.assessment.results import Method, Step
from reviewer.engine.builtins import CONSTANTS
from reviewer.engine.errors import MissingError, MistakeError
from reviewer.engine.expressions import Expression, dotted, parse

_UNKNOWN = (MissingError, MistakeError, ArithmeticError, ValueError, TypeError, LookupError)
_GUARD = 1e-6  # max(x, 1e-6) only keeps a rule from dividing by nought
_LEAVES = (ast.Name, ast.Constant, ast.Attribute)


class Reducer:
    """`stand_in` gives what to write for a fact: itself, the fact that it merely repeats, or a plain 0 or 1."""

    def __init__(
        self, steps: Mapping[str, Step], methods: Mapping[str, Method], stand_in: Callable[[str], ast.expr]
    ) -> None:
        self._steps = steps
        self._methods = methods
        self._stand_in = stand_in

    def requirement(self, text: str) -> ast.expr:
        return self._reduce(parse(text), stepwise=False, inline=False)

    def formula(self, step: Step) -> ast.expr | None:
        """Only a formula that gives the value which the review used is shown: a function may cap its result."""
        stepwise = step.how == "each step"
        tree = self._choose(parse(step.formula), stepwise)
        part = step.part
        if part is not None and isinstance(tree, ast.Tuple | ast.List):
            tree, part = tree.elts[part], None
        for inline in (True, False) if any(map(self._equation, _calls(tree))) else (False,):
            reduced = self._reduce(tree, stepwise, inline)
            if part is not None and isinstance(reduced, ast.Tuple):
                reduced = reduced.elts[part]
            elif isinstance(reduced, ast.Call) and dotted(reduced.func) in self._methods:
                return reduced  # it is only described in words
            if not (inline and branches(reduced) > 1) and same(self.value(reduced, stepwise), step.value):
                return reduced
        return None

    def value(self, node: ast.expr, stepwise: bool = False) -> Any:
        """None if it cannot be worked out. Stepwise, it is a tuple with the value in each step of the duty."""
        if isinstance(node, ast.Constant):
            return node.value
        if name := dotted(node):
            return self._steps[name].value if name in self._steps else CONSTANTS.get(name)
        if isinstance(node, ast.Call) and dotted(node.func) == "known" and all(map(dotted, node.args)):
            return all(name in self._steps for name in names(node))
        try:
            expression = _compiled(self._summed(node))
            if stepwise:
                return tuple(expression.evaluate(self._reader(index)) for index in range(self.length(node)))
            try:
                return expression.evaluate(self._reader(None))
            except TypeError:  # a series of one step stands in for a number
                return expression.evaluate(self._reader(0)) if self.length(node) == 1 else None
        except _UNKNOWN:
            return None

    def length(self, node: ast.expr) -> int:
        values = (self._steps[name].value for name in names(node) if name in self._steps)
        return max((len(value) for value in values if is_series(value) and isinstance(value, tuple)), default=1)

    def _reader(self, index: int | None) -> Callable[[str], Any]:
        def read(name: str) -> Any:
            if name not in self._steps:
                raise MissingError(name)
            return at_step(self._steps[name].value, index)

        return read

    def _summed(self, node: ast.expr) -> ast.expr:
        """In an equation, sum() takes a term that is worked out for each step."""
        if is_sum(node) and isinstance(node, ast.Call):
            terms = self.value(node.args[0], stepwise=True)
            return ast.Constant(math.fsum(terms) if isinstance(terms, tuple) else float(terms))
        return _mapped(node, self._summed) if any(map(is_sum, _calls(node))) else node

    def _choose(self, node: ast.expr, stepwise: bool) -> ast.expr:
        """The branch that was taken, where all steps took the same."""
        match node:
            case ast.IfExp(test, body, otherwise):
                outcome = self.value(test, stepwise)
                taken = set(outcome) if isinstance(outcome, tuple) else {outcome}
                if taken in ({True}, {False}):
                    return self._choose(body if True in taken else otherwise, stepwise)
            case ast.Call(ast.Name("either"), choices):
                known = (choice for choice in choices[:-1] if self.value(choice, stepwise) is not None)
                return self._choose(next(known, choices[-1]), stepwise)
        return node

    def _equation(self, node: ast.AST) -> Method | None:
        method = self._methods.get(dotted(node.func) or "") if isinstance(node, ast.Call) else None
        return method if method and method.equation else None

    def _reduce(self, node: ast.expr, stepwise: bool, inline: bool) -> ast.expr:
        node = self._choose(node, stepwise)
        if name := dotted(node):
            return self._stand_in(name) if name in self._steps else ast.Name(name)
        if isinstance(node, ast.Constant):
            return node
        if isinstance(node, ast.Call) and node.args and not stepwise and self._passes_on(node):
            return self._reduce(node.args[0], stepwise, inline)
        node = _mapped(node, lambda child: self._reduce(child, stepwise, inline))
        if inline and isinstance(node, ast.Call) and (method := self._equation(node)):
            with suppress(MistakeError):
                arguments = dict(zip(method.parameters, node.args, strict=False))
                return self._substituted(parse(method.equation), arguments, stepwise)
        return _tidied(node)

    def _substituted(self, node: ast.expr, arguments: Mapping[str, ast.expr], stepwise: bool) -> ast.expr:
        if isinstance(node, ast.Name):
            return arguments.get(node.id, node)
        node = _mapped(node, lambda child: self._substituted(child, arguments, stepwise))
        return _tidied(self._choose(node, stepwise))

    def _passes_on(self, call: ast.Call) -> bool:
        """Whether it gives back its first argument, as the mean or the largest of a duty of one step does."""
        function, first = dotted(call.func) or "", call.args[0]
        if function not in self._methods and not (function in ("min", "max", "sum") and len(call.args) == 1):
            return False
        series = self.value(first)
        if not is_series(series) or (len(series) > 1 and function not in self._methods):
            return False
        return same(series, self.value(call))


@lru_cache(maxsize=4096)
def names(node: ast.expr) -> tuple[str, ...]:
    """The facts in a formula, from left to right."""
    if name := dotted(node):
        return () if name in CONSTANTS else (name,)
    return sum(map(names, _operands(node)), ())


@lru_cache(maxsize=4096)
def _calls(node: ast.expr) -> tuple[ast.Call, ...]:
    inner = sum(map(_calls, _operands(node)), ())
    return (node, *inner) if isinstance(node, ast.Call) else inner


@lru_cache(maxsize=4096)
def branches(node: ast.expr) -> int:
    """The choices left in a formula, because the steps of a duty took different ones."""
    return isinstance(node, ast.IfExp) + sum(map(branches, _operands(node)))


@lru_cache(maxsize=1024)
def _compiled(node: ast.expr) -> Expression:
    return Expression(node, find_function)


def _operands(node: ast.expr) -> Sequence[ast.expr]:
    if isinstance(node, ast.BinOp):
        return node.left, node.right
    if isinstance(node, _LEAVES):
        return ()
    children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return [child for child in children if isinstance(child, ast.expr)]


def is_series(value: object) -> bool:
    return isinstance(value, tuple) and bool(value) and not isinstance(value[0], str)


def is_figure(value: object) -> bool:
    return isinstance(value, float) or is_series(value)


def without_noughts(node: ast.expr, is_nought: Callable[[str], bool]) -> ast.expr:
    if name := dotted(node):
        return ast.Constant(0) if is_nought(name) else node
    return _tidied(_mapped(node, lambda child: without_noughts(child, is_nought)))


def is_sum(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and dotted(node.func) == "sum" and isinstance(node.args[0], ast.BinOp | ast.Name)


def at_step(value: Any, index: int | None) -> Any:
    return value[index if len(value) > 1 else 0] if index is not None and is_series(value) else value


def same(one: Any, other: Any) -> bool:
    ones, others = (value if isinstance(value, tuple) else (value,) for value in (one, other))
    if len(ones) == 1 and is_series(others):
        ones *= len(others)
    return len(ones) == len(others) and all(
        math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-6)
        if isinstance(a, float | int) and isinstance(b, float)
        else a == b
        for a, b in zip(ones, others, strict=True)
    )


def _mapped(node: ast.expr, change: Callable[[ast.expr], ast.expr]) -> ast.expr:
    """A copy with each operand changed."""
    if isinstance(node, ast.BinOp):
        return ast.BinOp(change(node.left), node.op, change(node.right))
    if isinstance(node, ast.Call):
        return ast.Call(node.func, [*map(change, node.args)], node.keywords)
    if isinstance(node, _LEAVES):
        return node
    fields = dict(ast.iter_fields(node))
    for name, field in fields.items():
        if isinstance(field, list):
            fields[name] = [change(item) if isinstance(item, ast.expr) else item for item in field]
        elif isinstance(field, ast.expr):
            fields[name] = change(field)
    return type(node)(**fields)


def _tidied(node: ast.expr) -> ast.expr:
    if ast.Constant not in map(type, _operands(node)):
        return node
    match node:
        case ast.BinOp(kept, ast.Mult() | ast.Div() | ast.Pow(), ast.Constant(1)):
            return kept
        case ast.BinOp(kept, ast.Add() | ast.Sub(), ast.Constant(0)):
            return kept
        case ast.BinOp(ast.Constant(1), ast.Mult(), kept) | ast.BinOp(ast.Constant(0), ast.Add(), kept):
            return kept
        case ast.BinOp(ast.Constant(0), ast.Mult() | ast.Div() | ast.Pow()) | ast.BinOp(_, ast.Mult(), ast.Constant(0)):
            return ast.Constant(0)
        case ast.BinOp(ast.Constant(0), ast.Sub(), taken):
            return _tidied(ast.UnaryOp(ast.USub(), taken))
        case ast.BinOp(ast.Constant(top), ast.Div(), ast.Constant(bottom)) if top == bottom:
            return ast.Constant(1)
        case ast.Call(ast.Name("max" | "min"), [ast.Constant(0)] | [ast.Constant(0), ast.Constant(0)]):
            return ast.Constant(0)
        case ast.UnaryOp(ast.USub(), ast.Constant(0)) | ast.Call(ast.Name("sum" | "sin" | "tan"), [ast.Constant(0)]):
            return ast.Constant(0)
        case ast.Call(ast.Name("cos"), [ast.Constant(0)]):
            return ast.Constant(1)
        case ast.Call(ast.Name("max"), [kept, ast.Constant(float(tiny))]) if 0 < tiny <= _GUARD:
            return kept
        case ast.Call(ast.Name("hypot"), terms):
            left = [term for term in terms if not (isinstance(term, ast.Constant) and term.value == 0)]
            return ast.Call(node.func if left[1:] else ast.Name("abs"), left, []) if left else ast.Constant(0)
    return node
