"""The rules, the catalogue and the engines, loaded once and used for any number of designs."""

import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from reviewer.assessment.evidence.citing import Citing
from reviewer.assessment.functions import find_function
from reviewer.assessment.knowledge import load_knowledge
from reviewer.assessment.validation import design_check
from reviewer.calc import OutOfRange
from reviewer.catalog import columns
from reviewer.catalog.bearings import Catalog
from reviewer.engine.chaining import Engine
from reviewer.inputs.reader import DesignReader
from reviewer.paths import folders


class Setup(NamedTuple):
    """All that a process needs to know to build the same expert."""

    rules: tuple[Path, ...] = ()  # a company's folders
    catalogs: tuple[Path, ...] = ()
    matcher: str = ""

    @classmethod
    def of(cls, rules: Iterable[Path | str] = (), catalogs: Iterable[Path | str] = ()) -> "Setup":
        plain = os.environ.get("BEARING_REVIEW_MATCHER") == "plain"
        return cls(folders(rules), folders(catalogs), "plain" if plain else "")


class Expert:
    def __init__(self, setup: Setup) -> None:
        """Raises RulesError or CatalogError for a fault in a company's folders."""
        self.setup = setup
        self.knowledge = load_knowledge(setup.rules)
        columns.remember(self.knowledge.columns)
        self.catalog = Catalog(setup.catalogs)
        self.citing = Citing(self.knowledge.sources)
        self.facts = self.knowledge.base.facts
        self.result_names = {kind: [s.name for s in specs.values() if s.result] for kind, specs in self.facts.items()}
        self.check = design_check(self.facts["bearing"], self.catalog)
        self.reader = DesignReader(self.facts, self.check)
        self._engines: dict[str, Engine] = {}

    def engine(self, subject: str) -> Engine:
        if subject not in self._engines:
            self._engines[subject] = Engine(self.knowledge.base, subject, find_function, OutOfRange, self.setup.matcher)
        return self._engines[subject]


@lru_cache(maxsize=4)
def expert_for(setup: Setup) -> Expert:
    return Expert(setup)
