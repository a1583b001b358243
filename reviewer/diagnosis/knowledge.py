"""The damage knowledge as plain data, so that it can be cached. docs/damage-knowledge.md describes its files."""

from functools import cache, cached_property
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from reviewer.assessment.cache import WithRules, cached, digest_of
from reviewer.assessment.knowledge import Publication
from reviewer.assessment.results import Source
from reviewer.diagnosis.words import Lexicon
from reviewer.engine.rules import Citation, Derivation
from reviewer.inputs.spelling import fold
from reviewer.paths import KNOWLEDGE, RULES

SUBJECT = "failure"
DAMAGE = KNOWLEDGE / "damage"


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Sign(_Strict):
    label: str
    match: list[str] = []
    seen: dict[str, float] = {}  # points for each cause
    absent: dict[str, float] | None = None
    last_resort: bool = False  # only where no other sign rests on the same mark or pattern
    ask: str = ""
    not_for: list[str] = []  # kinds of bearing that are not asked
    drawing: str = ""
    consequence: bool = False  # it ends most failures, and says little about what began them


class Group(_Strict):
    first_only: bool = False  # the signs run from particular to general, and a clause gives one of them
    background: bool = False  # the kind of bearing or machine, which says nothing of the damage
    partial: bool = False  # tried only on a phrase that gave nothing else
    sources: list[Citation]
    signs: dict[str, Sign]


class Detail(_Strict):
    signs: list[str]
    say: str
    remedy: str = ""


class CauseSpec(_Strict):
    title: str
    share: float
    look_alikes: list[str] = []  # what it often turns out to be, where its signs mislead
    explanation: str
    remedies: list[str]
    details: list[Detail] = []
    sources: list[Citation]


class ModeSpec(_Strict):
    label: str
    clause: str
    looks: str
    drawing: str = ""


class Measurement(_Strict):
    quantity: str
    match: list[str] = []
    fact: str = ""


class Drawings(_Strict):
    captions: dict[str, str]
    look_alikes: list[list[str]]


class Weighing(_Strict):
    further_sign: float
    doubtful_sign: float
    unlisted_absence: float
    complete_chain: float
    base_rate: float
    thin_below: float
    close_within: float
    clear_from: tuple[float, float]


class DamageKnowledge(WithRules):
    lexicon: Lexicon
    groups: dict[str, Group]
    measurements: list[Measurement]
    causes: dict[str, CauseSpec]
    modes: dict[str, ModeSpec]
    drawings: Drawings
    weighing: Weighing
    sources: dict[str, Publication]

    @cached_property
    def signs(self) -> dict[str, Sign]:
        return {name: sign for group in self.groups.values() for name, sign in group.signs.items()}

    @cached_property
    def group_of(self) -> dict[str, str]:
        return {name: key for key, group in self.groups.items() for name in group.signs}

    @cached_property
    def terms(self) -> dict[str, str]:
        """The signs by their folded ids and labels."""
        return {fold(text): name for name, sign in self.signs.items() for text in (name, sign.label)}

    @cached_property
    def judged_by(self) -> dict[str, set[str]]:
        """For each fact, the facts that a rule decides from it, one way or the other."""
        judged: dict[str, set[str]] = {}
        for rule in self.base.rules:
            if isinstance(rule, Derivation) and rule.value:
                for name in rule.placement.reads:
                    judged.setdefault(name, set()).update(rule.derive)
        return judged

    def tells_of_damage(self, sign: str) -> bool:
        return not self.groups[self.group_of[sign]].background

    def points(self, sign: str, present: bool) -> dict[str, float]:
        """What a sign, or its absence, says for and against each cause."""
        spec = self.signs[sign]
        if present:
            return spec.seen
        if spec.absent is not None:
            return spec.absent
        return {cause: -self.weighing.unlisted_absence * points for cause, points in spec.seen.items() if points > 0}

    def cite(self, citations: list[Citation]) -> list[Source]:
        works = [(self.sources[citation.catalog], citation.at) for citation in citations]
        return [Source(maker=work.maker, title=work.title, at=at) for work, at in works]


@cache
def damage_knowledge() -> DamageKnowledge:
    """Raises RulesError. Checking takes a second, so the outcome is cached until a file changes."""
    package = Path(__file__).resolve().parent
    files = [*DAMAGE.rglob("*.yaml"), *(RULES / "diagnosis").glob("*.yaml"), *KNOWLEDGE.glob("*.yaml")]
    code = [*package.glob("*.py"), *(package.parent / "engine").glob("*.py")]
    return cached(repr((str(package), digest_of(sorted([*files, *code])))), DamageKnowledge, _load)


def _load() -> DamageKnowledge:
    from reviewer.diagnosis.loading import load

    return load(DAMAGE, RULES / "diagnosis")
