"""Expressions in rules: a whitelisted subset of Python's syntax over facts and named functions.

Company rules are loaded too, so nothing here may reach an attribute, loop, or build a huge value.
"""

import ast
import keyword
import math
import operator
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from reviewer.engine.builtins import BUILTINS, CONSTANTS
from reviewer.engine.errors import MissingError, MistakeError

Reader = Callable[[str], Any]  # gives a fact's value, or raises MissingError
Functions = Callable[[str], Callable[..., Any] | None]  # finds a function such as life.basic_life
_Part = Callable[[Reader], Any]

LONGEST = 2000
_DEEPEST = 201  # evaluation is recursive
_TOO_DEEP = "the expression is too deeply nested; derive its parts as facts"
_ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv, ast.Pow: math.pow,
}  # fmt: skip
_SIGNS: dict[type, Callable[[Any], Any]] = {ast.USub: operator.neg, ast.UAdd: operator.pos, ast.Not: operator.not_}
_RELATIONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge, ast.Eq: operator.eq,
    ast.NotEq: operator.ne, ast.In: lambda item, items: item in items, ast.NotIn: lambda item, items: item not in items,
}  # fmt: skip


def dotted(node: ast.expr) -> str | None:
    """The name that a node spells, such as shaft.hardness; None if it is anything else."""
    rest = ""
    while type(node) is ast.Attribute:
        rest = f".{node.attr}{rest}"
        node = node.value
    return node.id + rest if type(node) is ast.Name else None


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    """The tree is shared between callers, so none may change it."""
    if len(text) > LONGEST:
        raise MistakeError(f"an expression may be {LONGEST} characters long; derive its parts as facts")
    if text.isidentifier() and text.isascii() and not keyword.iskeyword(text):  # half of them; spare the parser
        return ast.Name(text, ast.Load())
    try:
        return ast.parse(f"({text}\n)", mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise MistakeError(
            f"cannot read the expression '{text}': {getattr(error, 'msg', 'too deeply nested')}"
        ) from None


class Expression:
    """A checked expression. Call `evaluate` with a reader of facts.

    It is put together from the functions below, so a rule's text never runs as code.
    """

    def __init__(self, tree: ast.expr, functions: Functions) -> None:
        name = dotted(tree) or ""
        self.fact = "" if name in CONSTANTS else name  # if the expression is just that fact
        self.reads: dict[str, None] = {}
        self.always_reads: dict[str, None] = {}  # whichever branches are taken
        self._functions = functions
        try:
            self.evaluate = self._part(tree, True, 0)
        except RecursionError:
            raise MistakeError(_TOO_DEEP) from None

    def _part(self, node: ast.expr, always: bool, depth: int) -> _Part:
        if (depth := depth + 1) > _DEEPEST:
            raise MistakeError(_TOO_DEEP)
        if (name := dotted(node)) is not None:
            return self._fact(name, always)
        if isinstance(node, ast.Constant):
            if isinstance(node.value, bool | str):
                return _constant(node.value)
            if isinstance(node.value, int | float) and abs(node.value) < 1e300:
                return _constant(float(node.value))
        elif isinstance(node, ast.BinOp) and (work := _ARITHMETIC.get(type(node.op))):
            return _arithmetic(work, self._part(node.left, always, depth), self._part(node.right, always, depth))
        elif isinstance(node, ast.Call) and not node.keywords and (name := dotted(node.func)) is not None:
            return self._call(name, node.args, always, depth)
        elif isinstance(node, ast.Compare) and all(type(op) in _RELATIONS for op in node.ops):
            sides = [self._part(side, always, depth) for side in (node.left, *node.comparators)]
            return _compared([_RELATIONS[type(op)] for op in node.ops], sides)
        elif isinstance(node, ast.IfExp):
            body, test = self._part(node.body, False, depth), self._part(node.test, always, depth)
            return _chosen(test, body, self._part(node.orelse, False, depth))
        elif isinstance(node, ast.BoolOp):
            parts = [self._part(value, always and not index, depth) for index, value in enumerate(node.values)]
            return _first_that_is(isinstance(node.op, ast.Or), parts)
        elif isinstance(node, ast.UnaryOp) and (sign := _SIGNS.get(type(node.op))):
            return _called(sign, [self._part(node.operand, always, depth)])
        elif isinstance(node, ast.Tuple | ast.List):
            return _called(lambda *items: items, [self._part(item, always, depth) for item in node.elts])
        raise MistakeError(f"'{ast.unparse(node)}' is not allowed in an expression")

    def _fact(self, name: str, always: bool) -> _Part:
        if name in CONSTANTS:
            return _constant(CONSTANTS[name])
        self.reads[name] = None
        if always:
            self.always_reads[name] = None
        return lambda read: read(name)

    def _call(self, name: str, arguments: list[ast.expr], always: bool, depth: int) -> _Part:
        if name in _LAZY and arguments:
            return _LAZY[name]([self._part(argument, False, depth) for argument in arguments])
        function = BUILTINS.get(name) or self._functions(name)
        if function is None:
            raise MistakeError(f"unknown function '{name}'")
        return _called(function, [self._part(argument, always, depth) for argument in arguments])


def _constant(value: object) -> _Part:
    return lambda _: value


def _arithmetic(work: Callable[[Any, Any], Any], left: _Part, right: _Part) -> _Part:
    # The unary plus refuses texts and lists, which could otherwise be multiplied up.
    return lambda read: work(+left(read), +right(read))


def _called(function: Callable[..., Any], arguments: Sequence[_Part]) -> _Part:
    # Most calls have one or two arguments, and gathering them in a list would double their time.
    if len(arguments) == 1:
        (only,) = arguments
        return lambda read: function(only(read))
    if len(arguments) == 2:
        first, second = arguments
        return lambda read: function(first(read), second(read))
    return lambda read: function(*[argument(read) for argument in arguments])


def _chosen(test: _Part, body: _Part, otherwise: _Part) -> _Part:
    return lambda read: body(read) if test(read) else otherwise(read)


def _compared(relations: Sequence[Callable[[Any, Any], Any]], sides: Sequence[_Part]) -> _Part:
    if len(relations) == 1:
        return _called(relations[0], sides)
    first, rest = sides[0], list(zip(relations, sides[1:], strict=True))

    def compare(read: Reader) -> bool:
        left = first(read)
        for holds, side in rest:
            right = side(read)
            if not holds(left, right):
                return False
            left = right
        return True

    return compare


def _first_that_is(wanted: bool, parts: Sequence[_Part]) -> _Part:
    """Python's `or` (True) and `and` (False): the part that settles it, or else the last."""

    def first(read: Reader) -> Any:
        for part in parts:
            if bool(value := part(read)) is wanted:
                break
        return value

    return first


def _known(parts: Sequence[_Part]) -> _Part:
    def known(read: Reader) -> bool:
        try:
            for part in parts:
                part(read)
        except MissingError:
            return False
        return True

    return known


def _either(parts: Sequence[_Part]) -> _Part:
    """The first that is known. If none is, it is the first that gets asked for."""

    def either(read: Reader) -> Any:
        missing: tuple[str, ...] = ()
        for part in parts:
            try:
                return part(read)
            except MissingError as error:
                missing = missing or error.args
        raise MissingError(*missing)

    return either


_LAZY: dict[str, Callable[[Sequence[_Part]], _Part]] = {"known": _known, "either": _either}
