"""A finding's chain as the lines of a calculation sheet: each formula in symbols, then in numbers, then its result."""

import ast
import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import count
from typing import Any, NamedTuple

from markupsafe import Markup

from reviewer.assessment.results import Finding, Review, Source, Step
from reviewer.engine.expressions import dotted
from reviewer.engine.phrases import lower_first
from reviewer.report.facts import Facts
from reviewer.report.units import Units, is_finish
from reviewer.report.words import short_citation
from reviewer.report.working import mathml
from reviewer.report.working.chains import WORKED_OUT, Chain, Chains, Key, Link
from reviewer.report.working.formulas import branches, is_figure, is_series, names

# Characters that lines may take when they are set a second time. After that, a chain refers to the first.
_REPEATS = 60_000
_FEW = 3  # bearings; the passed checks of a larger design always refer
# Breadths of a piece of a formula, in characters.
_SHORT = 26  # needs no break after it
_WIDE, _VERY_WIDE = 40, 120  # too wide for its column; for the page in ordinary type
_WIDEST_STEPWISE = 85
_MOST_STEPS = 5  # of a duty whose numbers are put into a formula
_SI = Units()
_EQUALS = mathml.operator("=")
_LOOK_UPS = {"table": "Table look-up", "interpolated": "Table look-up, interpolated,"}


class Line(NamedTuple):
    label: str
    math: Markup
    source: str
    remark: str = ""
    style: str = ""  # for a formula that needs the width of the page, or smaller type too
    anchor: str = ""  # by which later chains refer to it
    see: str = ""  # the anchor of the line that works it out


class Arrangement(NamedTuple):
    """From the drives of a shaft to the loads on its bearings."""

    parts: dict[str, list[Line]]  # for each load, the shaft and each support
    printed: bool  # a failure or warning rests on it


class Working:
    def __init__(self, review: Review, units: Units) -> None:
        self._chains = Chains(review)
        self._methods = review.basis.methods
        self._units = units
        self._is_large = len(review.bearings) > _FEW
        self._anchors: dict[Key, str] = {}
        self._repeats = 0
        self.sources: list[Source] = []  # of the lines set so far
        self._set: dict[tuple[object, ...], Line] = {}
        # The loads from a shaft or pair are worked out once, under it, however many findings rest on them.
        problems = (self._chains.of(finding) for finding in review.findings if finding.status != "pass")
        drawn_on = {subject for chain in problems if chain for subject, _ in chain.links}
        self.arrangements: dict[str, Arrangement] = {}
        for whole in review.shafts:
            facts = Facts(review, whole.id)
            behind = self._chains.behind(facts.texts("support_bearing") or facts.texts("bearings"))
            parts = {part: self._lines(part, self._chains.to(part, roots), False) for part, roots in behind.items()}
            if parts:
                self.arrangements[whole.id] = Arrangement(parts, not drawn_on.isdisjoint(parts))

    def lines(self, finding: Finding) -> list[Line]:
        chain = self._chains.of(finding)
        if chain is None:
            return []
        share = self._repeats > _REPEATS or (self._is_large and finding.status == "pass")
        return self._lines(finding.subject, chain, share, finding)

    def _lines(self, subject: str, chain: Chain, share: bool, finding: Finding | None = None) -> list[Line]:
        shared = {key for key in chain.links if key in self._anchors and (share or key[0] != subject)}
        links = _without_workings(chain, shared)
        symbols = _symbols(links, partial(self._chains.other_symbols, subject))
        lines = []
        for key, link in sorted(links.items(), key=lambda item: _place(subject, *item)):
            form = (key, key in shared, link.formula, len(link.cases), *map(symbols.get, (key, *link.needs)))
            if form not in self._set:
                self._set[form] = self._line(key, link, symbols, key in shared)
            line = self._set[form]
            if key[0] != subject:
                line = line._replace(label=f"{line.label} ({key[0]})")
            if key in shared:
                line = line._replace(see=self._anchors[key])
            elif key in self._anchors:
                self._repeats += len(line.math) + 200
            elif link.needs or (finding is None and key[0] == subject and link.step.origin in WORKED_OUT):
                line = line._replace(anchor=self._anchors.setdefault(key, f"w{len(self._anchors) + 1}"))
            lines.append(line)
        if finding and chain.requirement is not None:
            lines.append(self._judgement(finding, chain.requirement, symbols))
        return lines

    def _line(self, key: Key, link: Link, symbols: dict[Key, str], shared: bool) -> Line:
        step, formula = link.step, None if shared else link.formula
        pieces = [mathml.symbol(symbols[key])] if key in symbols else []
        stepwise = isinstance(step.value, tuple) and len(step.value) > 1
        for form in self._forms(formula, key[0], symbols, stepwise) if formula else ():
            pieces += [_EQUALS * bool(pieces) + form[0], *form[1:]]
        pieces.append(_EQUALS * bool(pieces) + mathml.result(self._result(step)))
        if shared:
            return Line(step.label, _joined(pieces), "")
        self.sources += step.sources
        breadth = max(map(mathml.breadth, pieces))
        style = "wide small-math" if breadth > _VERY_WIDE else "wide" if breadth > _WIDE else ""
        return Line(step.label, _joined(pieces), _source(step), self._how(link), style)

    def _forms(self, formula: ast.expr, subject: str, symbols: dict[Key, str], stepwise: bool) -> list[list[str]]:
        """The formula in symbols and in numbers, each where it says something new."""
        if self._is_opaque(formula):
            return []
        forms = []
        if any(self._chains.key(subject, name) in symbols for name in names(formula)):
            forms.append(self._typesetter(subject, symbols).pieces(formula))
        values = (self._value(subject, name)[0] for name in names(formula))
        too_many = any(is_series(value) and len(value) > _MOST_STEPS for value in values)
        if not (dotted(formula) or too_many or branches(formula)):
            numbers = self._typesetter(subject, None).pieces(formula)
            # With a list in place of each number it would not fit a page; the lists stand in the lines above.
            if not (stepwise and max(map(mathml.breadth, numbers)) > _WIDEST_STEPWISE):
                forms.append(numbers)
        return forms

    def _typesetter(self, subject: str, symbols: dict[Key, str] | None) -> mathml.Typesetter:
        value_of = partial(self._value, subject)
        return mathml.Typesetter(
            value_of, None if symbols is None else lambda name: symbols.get(self._chains.key(subject, name))
        )

    def _value(self, subject: str, name: str) -> tuple[Any, str]:
        step = self._chains.step(self._chains.key(subject, name))
        return (step.value, step.unit) if step else (None, "")

    def _is_opaque(self, formula: ast.expr | None) -> bool:
        """A function that has no closed form is described in words."""
        return isinstance(formula, ast.Call) and (dotted(formula.func) or "") in self._methods

    def _how(self, link: Link) -> str:
        step, formula = link.step, link.formula
        if isinstance(formula, ast.Call) and self._is_opaque(formula):
            function = dotted(formula.func) or ""
            given = self._cases(link.needs)
            if function.startswith("iso286.") and step.unit and function != "iso286.excess":
                return f"Table look-up for {given}." if given else "Table look-up."
            summary = self._methods[function].summary.replace("`", "")
            return f"{summary} From {given}." if given else summary
        given = self._cases(link.cases)
        if step.how in _LOOK_UPS:
            return f"{_LOOK_UPS[step.how]} for {given}." if given else "Table look-up."
        return f"For {given}." if given else ""

    def _cases(self, keys: list[Key]) -> str:
        steps = [step for key in dict.fromkeys(keys) if (step := self._chains.step(key))]
        colons = (":" * (not step.unit) for step in steps)
        return "; ".join(
            f"{lower_first(s.label)}{colon} {_shown(s, _SI)}" for s, colon in zip(steps, colons, strict=True)
        )

    def _result(self, step: Step) -> str:
        """The formulas hold for the catalogues' units, so a US figure stands beside the SI one."""
        si = _shown(step, _SI)
        wanted = _shown(step, self._units) if self._units.us else si
        return si if si.split()[:-1] == wanted.split()[:-1] else f"{si} ({wanted})"

    def _judgement(self, finding: Finding, requirement: ast.expr, symbols: dict[Key, str]) -> Line:
        pieces = self._typesetter(finding.subject, symbols).pieces(requirement)
        assert finding.value is not None and finding.limit is not None
        extra = max(1, _SI.digits_to_tell_apart(finding.value, finding.limit, finding.unit))
        value, limit = (_SI.quantity(x, finding.unit, extra=extra) for x in (finding.value, finding.limit))
        met = finding.status == "pass"
        relation = finding.relation if met else {"≥": "<", "≤": ">", ">": "≤", "<": "≥"}[finding.relation]
        outcome = f"{'Met' if met else 'Not met'}: {value} {relation} {limit}."
        return Line("Requirement", _joined(pieces), "", outcome)


def _without_workings(chain: Chain, shared: set[Key]) -> dict[Key, Link]:
    """The lines that are left when the shared ones are given by their results alone."""
    kept = set(chain.roots)
    for key, link in reversed(chain.links.items()):
        if key in kept and key not in shared:
            kept.update(link.needs)
    return {key: link for key, link in chain.links.items() if key in kept}


def _symbols(links: dict[Key, Link], others: Callable[[Key], list[str]]) -> dict[Key, str]:
    """A figure that has no symbol gets one, and two figures never share one."""
    own = {key: link.step.symbol for key, link in links.items() if is_figure(link.step.value)}
    uses = Counter(own.values())
    spare = (f"u_{number}" for number in count(1))
    symbols: dict[Key, str] = {}
    for key, symbol in own.items():
        value = links[key].step.value
        if symbol and uses[symbol] > 1 and isinstance(value, tuple) and len(value) > 1:
            symbol += "_i"  # of each step, beside their mean
        elif not symbol or uses[symbol] > 1:
            free = (other for other in others(key) if not uses[other] and other not in symbols.values())
            symbol = next(free, symbol) or next(spare)
        while symbol in symbols.values():
            symbol = re.sub("^[^_]*", r"\g<0>′", symbol)
        symbols[key] = symbol
    return symbols


def _place(subject: str, key: Key, link: Link) -> bool:
    """What is given comes first."""
    return bool(link.needs) or (key[0] == subject and link.step.origin in WORKED_OUT)


def _joined(pieces: list[str]) -> Markup:
    runs, filled = [""], 0
    for piece in pieces:
        filled += mathml.breadth(piece)
        if runs[-1] and filled > _SHORT:
            runs.append("")
            filled = mathml.breadth(piece)
        runs[-1] += piece
    return Markup("<wbr>".join(map(mathml.math, runs)))


def _shown(step: Step, units: Units) -> str:
    finish = is_finish(step.label)
    text = units.quantity(step.value, step.unit, finish=finish, extra=int(units.name(step.unit, finish) != "in"))
    if isinstance(step.value, tuple):
        text = text.replace(" or ", ", ")
    return text.replace("_", " ") if text.islower() else text


def _source(step: Step) -> str:
    if step.origin == "stated":
        return "Stated" + (f" in line {step.line}" if step.line else "") + (f": {step.key}" if step.key else "")
    if step.origin == "assumed":
        return "Assumed"
    if step.origin == "linked":
        return f"From {', '.join(dict.fromkeys(subject for subject, _ in step.links)) or 'the arrangement'}"
    return "; ".join(map(short_citation, step.sources))
