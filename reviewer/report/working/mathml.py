"""Sets a formula in MathML, with symbols or with its numbers put in."""

import ast
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from markupsafe import escape

from reviewer.engine import figures
from reviewer.engine.expressions import dotted
from reviewer.report.working.formulas import at_step, is_series, is_sum, names, without_noughts

_LOGIC, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(6)  # how tightly each binds
_SIGNS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "−", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠",
    ast.In: "∈", ast.NotIn: "∉", ast.And: "and", ast.Or: "or",
}  # fmt: skip
_FUNCTIONS = {"head": "first", "log10": "log", "atan": "arctan"}
_TAG = re.compile("<[^>]*>")
_Set = tuple[str, int]  # markup, and how tightly it binds; only a sum or a product may be several elements


def math(*parts: str) -> str:
    return f"<math>{''.join(parts)}</math>"


@lru_cache(maxsize=1024)
def breadth(markup: str) -> int:
    """Roughly, in characters; a fraction counts for both its parts."""
    return len(_TAG.sub("", markup))


@lru_cache(maxsize=32)
def operator(sign: str) -> str:
    return _word(sign) if sign.isalpha() else f"<mo>{escape(sign)}</mo>"


@lru_cache(maxsize=1024)
def symbol(text: str) -> str:
    """C_0 is C with the subscript 0; further parts, as in F_r_max, join the subscript."""
    pieces = re.split("([·/])", text)
    if len(pieces) > 1:
        return _fenced("".join(f"<mo>{piece}</mo>" if piece in ("·", "/") else symbol(piece) for piece in pieces))
    base, _, rest = text.partition("_")
    letters = base.rstrip("′")
    head = f"<mi>{escape(letters)}</mi>"
    if primes := base[len(letters) :]:
        head = _row(head, f"<mtext>{primes.replace('′′′', '‴').replace('′′', '″')}</mtext>")
    return f"<msub>{head}<mtext>{escape(rest.replace('_', ','))}</mtext></msub>" if rest else head


def result(text: str) -> str:
    return f"<mn class=result>{escape(text)}</mn>"


class Typesetter:
    """`symbol_of` sets each fact as a symbol; without it, `value_of` gives the number to put in."""

    def __init__(
        self, value_of: Callable[[str], tuple[Any, str]], symbol_of: Callable[[str], str | None] | None = None
    ) -> None:
        self._value_of = value_of
        self._symbol_of = symbol_of
        self._index: int | None = None  # the step of the duty, inside a sum
        self._in_exponent = False

    def pieces(self, node: ast.expr) -> list[str]:
        """The terms of a sum, or the sides of a comparison. MathML does not wrap, but a row of pieces does."""
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
            # An empty element before the sign keeps it spaced as one between two terms.
            last = f"<mrow></mrow>{operator(_SIGNS[type(node.op)])}{self._operand(node.right, _PRODUCT)}"
            return [*self.pieces(node.left), last]
        if isinstance(node, ast.Compare):
            rest = zip(node.ops, node.comparators, strict=True)
            return [self.set(node.left), *(operator(_SIGNS[type(op)]) + self.set(other) for op, other in rest)]
        return [self.set(node)]

    def set(self, node: ast.expr) -> str:
        return self._set(node)[0]

    def _grouped(self, node: ast.expr) -> str:
        text, own = self._set(node)
        return _row(text) if own <= _PRODUCT else text

    def _exponent(self, node: ast.expr) -> str:
        was, self._in_exponent = self._in_exponent, True
        text = self._grouped(node)
        self._in_exponent = was
        return text

    def _operand(self, node: ast.expr, binding: int) -> str:
        text, own = self._set(node)
        return text if own >= binding else _fenced(text)

    def _set(self, node: ast.expr) -> _Set:
        if name := dotted(node):
            return self._fact(name)
        match node:
            case ast.Constant(value):
                return _constant(value)
            case ast.BinOp(left, ast.Div(), right) if self._in_exponent:  # a fraction would be too small to read
                binding = _SUM if isinstance(left, ast.UnaryOp) else _PRODUCT
                return f"{self._operand(left, binding)}<mo>/</mo>{self._operand(right, _POWER)}", binding
            case ast.BinOp(ast.BinOp(first, ast.Mult(), second), ast.Div(), right) if _has_fraction(first):
                return self._set(ast.BinOp(first, ast.Mult(), ast.BinOp(second, ast.Div(), right)))
            case ast.BinOp(left, ast.Div(), right):
                return f"<mfrac>{self._grouped(left)}{self._grouped(right)}</mfrac>", _FRACTION
            case ast.BinOp(ast.Constant(10), ast.Pow(), right) if _has_fraction(right):  # too deep for an exponent
                return _row("<mi>antilog</mi>", _fenced(self.set(right))), _POWER
            case ast.BinOp(left, ast.Pow(), right):
                return f"<msup>{self._operand(left, _ATOM)}{self._exponent(right)}</msup>", _POWER
            case ast.BinOp(ast.UnaryOp(ast.USub(), left), ast.Mult(), right):
                return self._set(ast.UnaryOp(ast.USub(), ast.BinOp(left, ast.Mult(), right)))
            case ast.BinOp(left, ast.Mult(), right):
                return f"{self._operand(left, _PRODUCT)}<mo>·</mo>{self._operand(right, _PRODUCT)}", _PRODUCT
            case ast.BinOp(left, sign, right):
                binding = _PRODUCT if isinstance(sign, ast.Sub) or self._is_negative(right) else _SUM
                return self._operand(left, _SUM) + operator(_SIGNS[type(sign)]) + self._operand(right, binding), _SUM
            case ast.UnaryOp(ast.Not(), operand):
                return _row(_word("not"), self._operand(operand, _SUM)), _LOGIC
            case ast.UnaryOp(sign, operand):
                return _row("<mo>−</mo>" * isinstance(sign, ast.USub), self._operand(operand, _PRODUCT)), _SUM
            case ast.Compare():
                return _row(*self.pieces(node)), _LOGIC
            case ast.BoolOp(word, values):
                return _row(operator(_SIGNS[type(word)]).join(self._operand(item, _SUM) for item in values)), _LOGIC
            case ast.IfExp(test, body, otherwise):
                cases = (self.set(body), _word("if") + self.set(test)), (self.set(otherwise), _word("otherwise"))
                rows = "".join(f"<mtr><mtd>{value}</mtd><mtd>{when}</mtd></mtr>" for value, when in cases)
                return _row("<mo>{</mo>", f"<mtable>{rows}</mtable>"), _SUM
            case ast.Tuple([only]) | ast.List([only]):
                return self._set(only)
            case ast.Tuple(items) | ast.List(items):
                return _listed(map(self.set, items)), _ATOM
            case ast.Call(function, arguments):
                return self._call(node, dotted(function) or "", arguments)
        raise ValueError(f"cannot set {ast.unparse(node)}")

    def _is_negative(self, node: ast.expr) -> bool:
        return self._set(node)[0].removeprefix("<mrow>").startswith(("<mn>−", "<mo>−"))

    def _fact(self, name: str) -> _Set:
        if name == "pi":
            return "<mi>π</mi>", _ATOM
        value, unit = self._value_of(name)
        if self._symbol_of and (text := self._symbol_of(name)):
            return symbol(text), _ATOM
        if value is None:
            return _word({"true": "yes", "false": "no"}.get(name, name)), _ATOM
        value = at_step(value, self._index)
        if isinstance(value, tuple):
            items = [_value(item, unit) for item in value]
            return items[0] if len(items) == 1 else (_listed(text for text, _ in items), _ATOM)
        return _value(value, unit)

    def _call(self, node: ast.expr, function: str, arguments: list[ast.expr]) -> _Set:
        if is_sum(node):
            return self._sum(arguments[0])
        match function, arguments:
            case "sqrt", [inside]:
                return f"<msqrt>{self.set(inside)}</msqrt>", _POWER
            case "hypot", _:
                squares = (f"<msup>{self._operand(term, _ATOM)}<mn>2</mn></msup>" for term in arguments)
                return f"<msqrt>{'<mo>+</mo>'.join(squares)}</msqrt>", _POWER
            case "abs", [inside]:
                return _fenced(self.set(inside), "||"), _ATOM
            case "exp", [inside]:
                return f'<msup><mi mathvariant="normal">e</mi>{self._exponent(inside)}</msup>', _POWER
        name = _FUNCTIONS.get(function) or function.rpartition(".")[2].replace("_", " ")
        inside_texts = [self.set(argument) for argument in arguments]
        fenced = len(arguments) == 1 and bool(dotted(arguments[0])) and inside_texts[0].startswith("<mrow><mo>(")
        return _row(f"<mi>{escape(name)}</mi>", inside_texts[0] if fenced else _listed(inside_texts)), _POWER

    def _sum(self, term: ast.expr) -> _Set:
        if self._symbol_of:
            return _row('<mo largeop="false">∑</mo>', self._operand(term, _PRODUCT)), _PRODUCT
        values = (self._value_of(name)[0] for name in names(term))
        terms = []
        for index in range(max((len(value) for value in values if is_series(value)), default=1)):
            self._index = index
            kept = without_noughts(term, self._is_nought)
            if not (isinstance(kept, ast.Constant) and kept.value == 0):
                terms.append((self._set(kept), self._operand(kept, _PRODUCT)))
        self._index = None
        if len(terms) == 1:
            return terms[0][0]
        return ("<mo>+</mo>".join(text for _, text in terms), _SUM) if terms else ("<mn>0</mn>", _ATOM)

    def _is_nought(self, name: str) -> bool:
        return bool(at_step(self._value_of(name)[0], self._index) == 0)


def _has_fraction(node: ast.expr) -> bool:
    return any(isinstance(part, ast.Div) for part in ast.walk(node))


def _value(value: object, unit: str) -> _Set:
    if isinstance(value, bool | str):
        return f"<mtext>{escape(figures.quantity(value).replace('_', ' '))}</mtext>", _ATOM
    assert isinstance(value, int | float)
    text = figures.number(value, unit, extra_digits=1) + "°" * (unit == "deg")
    return _number(text, value)


def _constant(value: object) -> _Set:
    """A rule's own numbers are set in full."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return _value(value, "")
    return _number(f"{value:.8g}".replace("-", "−", value < 0), value)


def _number(text: str, value: float) -> _Set:
    digits, _, exponent = text.replace("-", "−").partition("e")
    if exponent:
        power = f"<msup><mn>10</mn><mn>{int(exponent.replace('−', '-'))}</mn></msup>".replace("-", "−")
        return _row(f"<mn>{digits}</mn><mo>·</mo>", power), _SUM if value < 0 else _PRODUCT
    return f"<mn>{digits}</mn>", _SUM if value < 0 else _ATOM


def _word(text: str) -> str:
    return f"<mtext>\u00a0{escape(text)}\u00a0</mtext>"


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _fenced(text: str, fences: str = "()") -> str:
    return _row(f"<mo>{fences[0]}</mo>", text, f"<mo>{fences[1]}</mo>")


def _listed(items: Iterable[str]) -> str:
    return _fenced("<mo>;</mo>".join(items))
