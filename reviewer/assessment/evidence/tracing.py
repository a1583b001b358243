"""What a run says about its facts: the values to report, the assumptions made, and the chain behind each finding."""

from collections.abc import Iterator, Mapping
from typing import Literal

from reviewer.assessment.evidence.citing import Citing
from reviewer.assessment.results import Judgement, Quantity, Step, Trace
from reviewer.assessment.subjects import Subject
from reviewer.engine.chaining import Run
from reviewer.engine.compiler import Compiler
from reviewer.engine.declarations import FactSpec
from reviewer.engine.facts import Fact, Memory


def result_values(memory: Memory, names: list[str]) -> dict[str, Quantity]:
    values = memory.values
    return {
        name: Quantity(value=value, unit=memory.specs[name].unit)
        for name in names
        if isinstance(value := values.get(name), float)
    }


def assumptions(used: Mapping[str, Fact], memory: Memory, compiler: Compiler) -> Iterator[str]:
    for name, fact in used.items():
        if fact.origin == "assumed" and memory.specs[name].assumption:
            yield memory.specs[name].assumption
        elif fact.rule and fact.rule.assumes:
            yield compiler.wording(fact.rule.assumes).render(memory.read, gap="unknown")


def trace_of(subject: Subject, run: Run, citing: Citing) -> Trace:
    memory, maker = run.memory, subject.maker
    tables = {key: citing.catalogue_table(row) for key, row in subject.listed.items()}
    steps = {}
    for name, fact in memory.ancestors(list(memory.facts)).items():
        spec, stated = memory.specs[name], subject.entry.stated.get(name)
        sources = list(citing.sources(fact.rule, maker)) if fact.rule else []
        if fact.origin == "listed" and (table := tables.get(name.rpartition(".")[0] or "designation")):
            sources = [table]
        steps[name] = Step(
            label=spec.label,
            symbol=spec.symbol,
            value=fact.value,
            unit=spec.unit,
            origin=fact.origin,
            key=spec.key,
            text=stated.text if stated else "",
            line=stated and stated.line,
            rule=fact.rule.id if fact.rule else "",
            formula=fact.formula,
            part=fact.rule.derive.index(name) if fact.rule and len(fact.rule.derive) > 1 else None,
            how=_how(fact, spec),
            reads=list(fact.reads),
            scope=[read for read in fact.reads if read not in fact.rule.placement.reads] if fact.rule else [],
            links=list(fact.links),
            sources=sources,
        )
    judgements = {o.rule.id: Judgement(requirement=o.requirement, reads=list(o.reads)) for o in run.outcomes}
    return Trace(kind=subject.kind, steps=steps, judgements=judgements)


def _how(fact: Fact, spec: FactSpec) -> Literal["", "each step", "table", "interpolated"]:
    if fact.rule and fact.rule.table:
        return "interpolated" if fact.rule.interpolate else "table"
    return "each step" if fact.rule and spec.type == "series" and not fact.rule.whole else ""
