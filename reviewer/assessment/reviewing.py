"""A design in, its review out."""

from collections.abc import Collection
from typing import NamedTuple

from reviewer.assessment.arrangement.wiring import arrange, gather_lives
from reviewer.assessment.audit import NAMING, audit_facts
from reviewer.assessment.evidence.basis import basis_of
from reviewer.assessment.evidence.tracing import assumptions, result_values, trace_of
from reviewer.assessment.expert import Expert
from reviewer.assessment.findings import FLAGGED, finding_of
from reviewer.assessment.results import STATUS_ORDER, Basis, BearingResult, Finding, Review, SubjectResult, verdict_of
from reviewer.assessment.settings import apply_settings, described
from reviewer.assessment.subjects import Subject, bearing_subject
from reviewer.assessment.waivers import stale, waive
from reviewer.engine.chaining import Run
from reviewer.engine.facts import Fact
from reviewer.inputs.models import Design
from reviewer.version import __version__


class Assessed(NamedTuple):
    """One subject after its rules have run."""

    subject: Subject
    run: Run
    findings: list[Finding]
    assumptions: list[str]


def review_design(design: Design, expert: Expert, *, traced: bool = True, fixes: bool = True) -> Review:
    """Without `traced` it is quicker, and the result is enough for anything but the HTML report."""
    assessed = assess_design(design, expert)
    if any(finding.status in FLAGGED for item in assessed for finding in item.findings):
        from reviewer.assessment.search.fixes import advise  # it reviews again, and a sound design need not load it

        advise(design, assessed, expert, fixes=fixes)
    if design.unread_columns:  # said once, with the first bearing
        unread = {"unread_columns": Fact(", ".join(design.unread_columns), "stated")}
        assessed[0].findings.extend(_audit(assessed[0].subject, unread, expert))
    topics = {topic: place for place, topic in enumerate(expert.knowledge.topics)}
    findings = [f for item in assessed for f in sorted(item.findings, key=lambda f: (topics[f.topic], f.rule))]
    findings.sort(key=lambda finding: STATUS_ORDER.index(finding.status))
    results = [_result(item, expert) for item in assessed if item.subject.kind in ("bearing", "shaft", "pair")]
    traces = {item.subject.id: trace_of(item.subject, item.run, expert.citing) for item in assessed if traced}
    runs = {item.subject.id: item.run for item in assessed if item.subject.kind == "bearing"}
    return Review(
        name=design.name,
        input=design.source,
        verdict=verdict_of(finding.status for finding in findings),
        engine=expert.engine("bearing").matcher.name,
        version=__version__,
        rule_set=expert.knowledge.digest,
        bearings=[result for result in results if isinstance(result, BearingResult)],
        shafts=[result for result in results if not isinstance(result, BearingResult)],
        findings=findings,
        assumptions=[*described(expert.knowledge.settings), *_merged_assumptions(assessed)],
        traces=traces,
        basis=basis_of(design, runs, traces, expert) if traced else Basis(),
    )


def assess_design(design: Design, expert: Expert, waived_elsewhere: Collection[str] = ()) -> list[Assessed]:
    """The bearings in the design's order; then each shaft with its loads and supports, and the pairs.

    `waived_elsewhere` are the rules that are waived in the rest of the design, when this is only a part of it.
    """
    bearings = [bearing_subject(entry, expert.facts["bearing"], expert.catalog) for entry in design.bearings]
    groups = arrange(design, bearings, expert) if design.shafts or design.pairs else []
    assessed = [assess(subject, expert) for subject in bearings]
    memories = {item.subject.id: item.run.memory for item in assessed}
    wholes = [[item] for item in assessed]
    for group in groups:
        gather_lives(group, memories)
        wholes.append([assess(subject, expert) for subject in (group.whole, *group.parts)])
    _apply_waivers(wholes, waived_elsewhere, expert)
    return [item for items in wholes for item in items]


def _apply_waivers(wholes: list[list[Assessed]], elsewhere: Collection[str], expert: Expert) -> None:
    """Each list is a subject, then its parts: a shaft's waivers serve its loads and supports too."""
    matched = [waive((f for item in items for f in item.findings), items[0].subject.entry) for items in wholes]
    in_design = set(elsewhere).union(*matched)
    for (owner, *_), own in zip(wholes, matched, strict=True):
        if unmatched := stale(owner.subject.entry, own, in_design):
            rules = ", ".join(dict.fromkeys(waiver.get("rule") for waiver in unmatched))
            for finding in _audit(owner.subject, {"stale_waivers": Fact(rules, "stated")}, expert):
                finding.line = unmatched[0].line or finding.line
                owner.findings.append(finding)


def assess(subject: Subject, expert: Expert) -> Assessed:
    engine = expert.engine(subject.kind)
    run = engine.run(subject.given, subject.gaps)
    memory = run.memory
    findings = [finding_of(outcome, subject, memory, expert.citing) for outcome in run.outcomes]
    findings = apply_settings(findings, run.outcomes, expert.knowledge.settings)
    judged = memory.ancestors(name for outcome in run.outcomes if outcome.measure for name in outcome.reads)
    others = (name for outcome in run.outcomes if not outcome.measure for name in outcome.reads)
    used = memory.ancestors([*others, *sorted(subject.exported), *expert.result_names[subject.kind]], judged)
    # A figure that only waits for another one is not ignored; the finding that needs the other says so.
    consulted = [name for name in subject.entry.stated if name in used or name in NAMING or run.consulted(name)]
    findings += _audit(subject, audit_facts(subject, memory, {*consulted, *subject.exported}, judged), expert)
    return Assessed(subject, run, findings, list(assumptions(used, memory, engine.compiler)))


def _audit(subject: Subject, facts: dict[str, Fact], expert: Expert) -> list[Finding]:
    if not facts:
        return []
    audit = expert.engine("audit").run(facts)
    findings = [finding_of(outcome, subject, audit.memory, expert.citing) for outcome in audit.outcomes]
    row = subject.listed.get("designation")
    for finding, outcome in zip(findings, audit.outcomes, strict=True):
        if row and any(facts[name].origin == "listed" for name in outcome.reads):
            finding.sources.insert(0, expert.citing.catalogue_table(row))
    return apply_settings(findings, audit.outcomes, expert.knowledge.settings)


def _result(item: Assessed, expert: Expert) -> SubjectResult:
    subject = item.subject
    values = result_values(item.run.memory, expert.result_names[subject.kind])
    if subject.kind != "bearing":
        return SubjectResult(id=subject.id, values=values)
    row = subject.listed.get("designation")
    kind = str(subject.given["type"].value)
    return BearingResult(
        id=subject.id,
        maker=subject.maker or None,
        designation=row.designation if row else subject.entry.get("designation"),
        type=kind,
        values=values,
    )


def _merged_assumptions(assessed: list[Assessed]) -> list[str]:
    """Each once, with the subjects that it concerns unless it concerns every bearing."""
    subjects: dict[str, dict[str, None]] = {}
    for item in assessed:
        for text in item.assumptions:
            subjects.setdefault(text, {})[item.subject.id] = None
    bearings = {item.subject.id for item in assessed if item.subject.kind == "bearing"}
    return [text if ids.keys() == bearings else f"{', '.join(ids)}: {text}" for text, ids in subjects.items()]
