"""The chain from a finding back to the user's inputs, without the steps that only pass a figure on."""

import ast
from collections import ChainMap
from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from reviewer.assessment.results import Finding, Review, Step
from reviewer.engine.expressions import dotted
from reviewer.report.working.formulas import Reducer, is_figure, names

Key = tuple[str, str]  # subject, fact
WORKED_OUT = ("derived", "linked")
_STAGES = {"shaft_load": 0, "support": 2}  # the shaft or pair itself comes between them


class Link(NamedTuple):
    """One line of a chain."""

    step: Step
    formula: ast.expr | None  # None for what is stated, listed, looked up or simply set
    needs: list[Key]  # the lines that it rests on
    cases: list[Key]  # what chose its table row or its case


class Chain(NamedTuple):
    links: dict[Key, Link]  # each after those that it needs
    roots: list[Key]  # what the requirement reads
    requirement: ast.expr | None  # where it compares numbers


class Chains:
    def __init__(self, review: Review) -> None:
        self._traces = review.traces
        self._results = {(item.id, name) for item in (*review.bearings, *review.shafts) for name in item.values}
        self._foreign: dict[str, Key] = {}  # facts of other subjects, by the name that stands for them in a formula
        self._foreign_steps: dict[str, Step] = {}
        self._reducers = {
            subject: Reducer(
                ChainMap(trace.steps, self._foreign_steps), review.basis.methods, partial(self._stand_in, subject)
            )
            for subject, trace in review.traces.items()
        }
        self._links: dict[Key, Link] = {}
        self._other_symbols: dict[tuple[str, Key], dict[str, None]] = {}
        self._chosen: dict[Key, bool] = {}
        self._stand_ins: dict[Key, ast.expr] = {}

    def step(self, key: Key) -> Step | None:
        trace = self._traces.get(key[0])
        return trace.steps.get(key[1]) if trace else None

    def key(self, subject: str, name: str) -> Key:
        """The fact that a name in one of this subject's formulas stands for."""
        return self._foreign.get(name) or (subject, name)

    def other_symbols(self, subject: str, key: Key) -> list[str]:
        """Those of the subject's facts that only repeat this one."""
        return list(self._other_symbols.get((subject, key), ()))

    def of(self, finding: Finding) -> Chain | None:
        subject = finding.subject
        judgement = self._traces[subject].judgements.get(finding.rule) if subject in self._traces else None
        if not judgement or not judgement.requirement:
            return None
        if finding.value is None:
            roots, requirement = self._sources((subject, name) for name in judgement.reads), None
        else:
            requirement = self._reducers[subject].requirement(judgement.requirement)
            roots = [self.key(subject, name) for name in names(requirement)]
        return self.to(subject, roots, requirement) if roots else None

    def to(self, subject: str, roots: list[Key], requirement: ast.expr | None = None) -> Chain:
        """It stays within the subject and an opposing bearing: what a shaft worked out is taken as given."""
        links: dict[Key, Link] = {}

        def gather(key: Key) -> None:
            if key not in links and self.step(key):
                link = self._link(key)
                if not self._is_near(subject, key[0]) or len(link.step.links) > 1:
                    link = Link(link.step, None, [], [])
                for needed in link.needs:
                    gather(needed)
                links[key] = link

        for key in roots:
            gather(key)
        return Chain(links, roots, requirement)

    def _is_near(self, subject: str, other: str) -> bool:
        return subject == other or self._traces[subject].kind == self._traces[other].kind == "bearing"

    def behind(self, bearings: Iterable[str]) -> dict[str, list[Key]]:
        """What other subjects worked out for these bearings, by subject, each after those that it draws on."""
        found: dict[Key, bool] = {}  # whether a line of another subject needs it

        def visit(key: Key, subject: str) -> None:
            if key not in found:
                for needed in self._link(key).needs:
                    visit(needed, key[0])
            found[key] = found.get(key, False) or key[0] != subject

        for bearing in bearings:
            steps = self._traces[bearing].steps if bearing in self._traces else {}
            for key in self._sources((bearing, name) for name in steps if steps[name].links and steps[name].unit):
                visit(key, bearing)
        subjects: dict[str, list[Key]] = {}
        for key, exported in found.items():
            if exported and self._link(key).step.origin == "derived" and self._traces[key[0]].kind != "bearing":
                subjects.setdefault(key[0], []).append(key)
        return dict(sorted(subjects.items(), key=lambda item: _STAGES.get(self._traces[item[0]].kind, 1)))

    def _link(self, key: Key) -> Link:
        if key not in self._links:
            self._links[key] = self._made(key)
        return self._links[key]

    def _made(self, key: Key) -> Link:
        subject, name = key
        step = self._traces[subject].steps[name]
        reads = [(subject, read) for read in step.reads if read not in step.scope]
        if step.formula:
            formula = self._reducers[subject].formula(step)
            if formula is None:
                return Link(step, None, self._sources(reads), reads)
            facts = [self.key(subject, fact) for fact in names(formula)]
            is_choice = isinstance(formula, ast.Compare | ast.BoolOp) or isinstance(step.value, bool)
            if not is_choice and (facts or isinstance(formula, ast.BinOp | ast.Call)):
                return Link(step, formula, facts, [])
            reads = reads or [(subject, read) for read in step.scope]
            # A figure that the rule sets for this kind of case. What decided the case is named, not followed.
            if not isinstance(step.value, str | bool):
                return Link(step, None, [], [read for read in reads if not self._is_figure(read)])
        return Link(step, None, self._sources([*reads, *filter(self.step, step.links)]), reads)

    def _sources(self, reads: Iterable[Key]) -> list[Key]:
        """Of the facts that chose a row or case, those with a line of their own: figures, and the user's choices."""
        standing = (self._origin(key) for key in reads if self._is_figure(key) or self._is_chosen(key))
        return [key for key in standing if key]

    def _origin(self, key: Key) -> Key | None:
        name = dotted(self._stand_in(*key))
        return self.key(key[0], name) if name else None

    def _is_figure(self, key: Key) -> bool:
        step = self.step(key)
        return bool(step and is_figure(step.value))

    def _is_chosen(self, key: Key) -> bool:
        """Whether it rests on something that the design states, beside the bearing itself."""
        if key not in self._chosen:
            step = self.step(key)
            self._chosen[key] = bool(step) and key[1] not in ("id", "designation", "maker", "motion")
            if step and self._chosen[key]:
                inherited = any(self._is_chosen((key[0], read)) for read in step.reads)
                self._chosen[key] = step.origin in ("stated", "linked") or inherited
        return self._chosen[key]

    def _stand_in(self, subject: str, name: str) -> ast.expr:
        if (subject, name) not in self._stand_ins:
            self._stand_ins[subject, name] = self._written_for(subject, name)
        return self._stand_ins[subject, name]

    def _written_for(self, subject: str, name: str) -> ast.expr:
        own = (subject, name)
        link = self._link(own)
        step = link.step
        is_set = link.formula is None and not link.needs and (step.formula or step.links)
        values = set(step.value) if isinstance(step.value, tuple) else {step.value}
        # Most of a shaft's forces are nil in one plane or the other.
        is_nil = values == {0} and step.unit in ("N", "N·m") and self._traces[subject].kind != "bearing"
        if self._is_figure(own) and (is_nil or (is_set and values in ({0}, {1}))):
            return ast.Constant(0 if values == {0} else 1)
        repeats = dotted(link.formula) if link.formula else len(step.links) == 1
        source = self.step(link.needs[0]) if repeats and len(link.needs) == 1 else None
        # P = Fr is worth its line: a checker looks for the equivalent load.
        if not source or (own in self._results and link.formula and step.symbol != source.symbol):
            return ast.Name(name)
        if step.symbol:
            self._other_symbols.setdefault((subject, link.needs[0]), {})[step.symbol] = None
        if link.needs[0][0] == subject:
            return ast.Name(link.needs[0][1])
        alias = repr(link.needs[0])
        self._foreign[alias], self._foreign_steps[alias] = link.needs[0], source
        return ast.Name(alias)
