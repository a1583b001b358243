"""Forward chaining: match a stage's conditions, run what matched, and go on with the new facts."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from reviewer.engine.compiler import Compiler
from reviewer.engine.deriving import derive
from reviewer.engine.expressions import Functions
from reviewer.engine.facts import Fact, Gap, Memory
from reviewer.engine.judging import Judge, Outcome
from reviewer.engine.matching import Matcher
from reviewer.engine.recall import Recall, Recalls, is_worth_keeping
from reviewer.engine.rulebase import Index, Makers, RuleBase
from reviewer.engine.rules import Derivation, FindingRule, Guard, Rule


class Run(NamedTuple):
    memory: Memory
    outcomes: list[Outcome]
    recalls: list[Recall]  # of the rules whose conditions held
    replaced: set[str]  # the ids of the rules that others stand in for

    @property
    def applied(self) -> list[Rule]:
        return [recall.rule for recall in self.recalls]

    def consulted(self, name: str) -> bool:
        """Whether a rule read this fact, or would have if nothing were missing."""
        return any(name in recall.names for recall in self.recalls)


class Engine:
    """The rules about one kind of subject. `out_of_range` is what `functions` raise outside their range."""

    def __init__(
        self,
        base: RuleBase,
        subject: str,
        functions: Functions,
        out_of_range: type[Exception],
        matcher: str = "",
    ) -> None:
        self.specs = base.facts.get(subject, {})
        self.compiler = Compiler(self.specs, base.tables, functions)
        self.out_of_range = out_of_range
        self._index = base.indexes.get(subject) or Index()
        self._rule = base.by_position
        self._recalls = Recalls(self._rule)
        self.makers = Makers(self._index, self._rule)
        self.matcher = Matcher(self._index.stages, matcher)
        self._defaults = {name: Fact(s.default, "assumed") for name, s in self.specs.items() if s.default is not None}

    @cached_property
    def replacing(self) -> dict[str, list[FindingRule]]:
        """For a rule's id, the rules that may stand in for it."""
        replacing: dict[str, list[FindingRule]] = {}
        for rule in map(self._rule.__getitem__, self._index.replacers):
            if not isinstance(rule, Derivation):
                for replaced in rule.replaces:
                    replacing.setdefault(replaced, []).append(rule)
        return replacing

    def memory(self, given: Mapping[str, Fact], gaps: Mapping[str, Gap] | None = None) -> Memory:
        return Memory(self.specs, self.makers, {**self._defaults, **given}, gaps or {})

    def needed_for(self, names: Iterable[str]) -> frozenset[int]:
        """The derivations that can lead to these facts, for a run that stops there."""
        pending, positions = list(names), set()
        while pending:
            for position in self._index.makers.get(pending.pop(), ()):
                if position not in positions:
                    positions.add(position)
                    placement = self._rule[position].placement
                    pending += [*placement.tested, *placement.reads]
        return frozenset(positions)

    def run(
        self, given: Mapping[str, Fact], gaps: Mapping[str, Gap] | None = None, only: frozenset[int] | None = None
    ) -> Run:
        """A given fact is never derived again. `gaps` are facts that should have been given, with the reason."""
        memory = self.memory(given, gaps)
        values, keeps = memory.values, is_worth_keeping(memory.values)
        outcomes: list[Outcome] = []
        applied: list[Recall] = []
        settled = {*values, *memory.gaps}
        for stage in range(self._stages_for(only)):
            matched = self.matcher.match(stage, values)
            recalls = [*map(self._recalls.__getitem__, sorted(matched if only is None else matched & only))]
            applied += recalls
            for recall in recalls:
                # A fallback runs last, and so finds its facts settled by any other derivation that applied.
                wanted = recall.derives
                if not settled.isdisjoint(wanted):
                    wanted = [name for name in wanted if name not in settled]
                if not wanted:
                    continue
                settled.update(wanted)
                key = tuple(map(values.get, recall.names)) if keeps and wanted is recall.derives else None
                if recalled := recall.results.get(key):
                    recall.hits += 1
                    for name, result in recalled:
                        if type(result) is Fact:
                            memory.add(name, result)
                        else:
                            memory.gaps[name] = result
                    continue
                try:
                    derive(recall.rule, wanted, memory, self.compiler, self.out_of_range)
                except Exception as error:
                    memory.gaps.update(dict.fromkeys(wanted, Gap(broken=True)))
                    outcomes.append(_error(recall.rule, error))
                else:
                    if key is not None and recall.has_room():
                        _keep(recall, key, memory)
        judged, replaced = self._judge([recall for recall in applied if not recall.derives], memory, keeps)
        return Run(memory, outcomes + judged, applied, replaced)

    def _stages_for(self, only: frozenset[int] | None) -> int:
        if only is None:
            return len(self._index.stages)
        return self._rule[max(only)].placement.stage + 1 if only else 0

    def _judge(self, recalls: list[Recall], memory: Memory, keeps: bool) -> tuple[list[Outcome], set[str]]:
        judge = Judge(memory, self.compiler, self.out_of_range)
        replaced: set[str] = set()
        outcomes: list[Outcome] = []
        for recall in recalls:
            key = tuple(map(memory.values.get, recall.names))
            if recalled := recall.results.get(key):
                recall.hits += 1
            else:
                gaps_met = judge.gaps_met
                recalled = _judged(recall.rule, judge)
                if keeps and judge.gaps_met == gaps_met and recall.has_room():
                    recall.results[key] = recalled
            replaces, outcome = recalled
            if replaces:
                replaced.update(replaces)
            if outcome:
                outcomes.append(outcome)
        return _without_repeats([outcome for outcome in outcomes if outcome.rule.id not in replaced]), replaced


def _keep(recall: Recall, key: Hashable, memory: Memory) -> None:
    results = [(name, memory.facts.get(name) or memory.gaps[name]) for name in recall.derives]
    if not any(type(result) is Gap for _, result in results):  # why a method does not reach may name other facts
        recall.results[key] = results


def _judged(rule: FindingRule, judge: Judge) -> tuple[Sequence[str], Outcome | None]:
    """The rules that it replaces here, and its outcome."""
    try:
        return (rule.replaces if rule.replaces and judge.applies(rule) else ()), judge.judge(rule)
    except Exception as error:
        return (), _error(rule, error)


def _without_repeats(outcomes: list[Outcome]) -> list[Outcome]:
    """Drops the guards of topics that were judged, and says each limit of a method once."""
    judged = {
        outcome.rule.topic
        for outcome in outcomes
        if outcome.rule.kind == "check" and (outcome.status != "note" or outcome.measure)
    }
    kept, said = [], set()
    for outcome in outcomes:
        if isinstance(outcome.rule, Guard) and outcome.rule.topic in judged:
            continue
        if not outcome.reasons or outcome.reasons not in said:
            kept.append(outcome)
            said.add(outcome.reasons)
    return kept


def _error(rule: Rule, error: Exception) -> Outcome:
    return Outcome(rule, "error", f"The rule could not be evaluated: {type(error).__name__}: {error}")
