"""Whose word a finding rests on. The bearing's own maker rules; what another maker says is borrowed."""

from collections.abc import Mapping, Sequence

from reviewer.assessment.knowledge import Publication
from reviewer.assessment.results import Source
from reviewer.catalog.records import CatalogBearing
from reviewer.engine.facts import Memory
from reviewer.engine.rules import Check, Rule


class Citing:
    def __init__(self, publications: Mapping[str, Publication]) -> None:
        self._publications = publications
        works = reversed([*publications.values()])  # of a maker's catalogues, the first counts
        self._catalogues = {work.maker: work.title for work in works if work.kind == "catalogue"}
        self._cited: dict[tuple[str, str], tuple[Source, ...]] = {}

    def sources(self, rule: Rule, maker: str) -> Sequence[Source]:
        """Other makers are left out where the bearing's own says the same."""
        maker = maker if maker in self._catalogues else ""
        if (rule.id, maker) not in self._cited:
            cited = [(self._publications[citation.catalog], citation.at) for citation in rule.sources]
            has_own = any(maker and work.maker == maker for work, _ in cited)
            self._cited[rule.id, maker] = tuple(
                Source(maker=work.maker, title=work.title, at=at, borrowed=not has_own and _is_foreign(work, maker))
                for work, at in cited
                if not has_own or work.maker in ("", maker)
            )
        return self._cited[rule.id, maker]

    def binds(self, rule: Rule, maker: str) -> bool:
        """Whether a limit may fail this maker's bearing: another maker's limit warns at most."""
        works = [self._publications[citation.catalog] for citation in rule.sources]
        return any(work.kind in ("standard", "method", "company") or (maker and work.maker == maker) for work in works)

    def catalogue_table(self, row: CatalogBearing) -> Source:
        title = self._catalogues.get(row.maker, "Own catalogue")
        return Source(maker=row.maker, title=title, at=str(row.facts.get("source", "")))


def _is_foreign(work: Publication, maker: str) -> bool:
    return work.kind in ("catalogue", "guide") or (work.kind == "standard" and bool(maker))


def authority(rule: Rule, memory: Memory) -> Rule:
    """The rule whose sources a finding cites: a check that serves all makers cites the one that gave its limit."""
    for name in rule.sources_from if isinstance(rule, Check) else ():
        if (fact := memory.facts.get(name)) and fact.rule:
            return fact.rule
    return rule
