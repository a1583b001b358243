"""Gathers the built-in and a company's rule files, with their tables and sources, into one rule base."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from reviewer.assessment import cache
from reviewer.assessment.functions import find_function
from reviewer.assessment.settings import Setting, load_settings
from reviewer.engine.errors import Mistake, RulesError
from reviewer.engine.plaintext import NotTextError, text_of
from reviewer.paths import KNOWLEDGE, RULES
from reviewer.version import __version__

_DIAGNOSIS = f"{RULES / 'diagnosis'}{os.sep}"  # another subject, with a loader of its own
_PACKAGE = Path(__file__).resolve().parent.parent


class Publication(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    kind: Literal["catalogue", "standard", "guide", "method", "company"] = "company"
    maker: str = ""
    title: str


class Knowledge(cache.WithRules):
    sources: dict[str, Publication]
    topics: dict[str, str]
    settings: dict[str, Setting]
    columns: dict[str, dict[str, Any]]  # of the catalogue, as declared
    digest: str


def load_knowledge(company_folders: Sequence[Path] = ()) -> Knowledge:
    """Raises RulesError. Checking the rules takes a second, so the outcome is cached until a file changes."""
    rule_files = [path for path in _files(RULES, ".yaml") if not path.startswith(_DIAGNOSIS)]
    tables = _files(KNOWLEDGE / "tables", ".csv")
    sources = [str(KNOWLEDGE / "sources.yaml")]
    settings: list[str] = []
    for folder in company_folders:
        found = _files(folder, ".yaml", ".yml")
        if not found:
            raise RulesError([Mistake(str(folder), None, "is no folder with rule files (*.yaml) in it")])
        for path in found:
            {"sources": sources, "settings": settings}.get(Path(path).stem.lower(), rule_files).append(path)
        tables += _files(folder, ".csv")
    columns = _files(KNOWLEDGE / "columns", ".yaml")
    digest = cache.digest_of([*rule_files, *tables, *sources, *settings, *columns, KNOWLEDGE / "topics.yaml"])
    # What loading makes of the files depends on the code too, and a company's rules keep the names of their files.
    code = cache.digest_of([*_files(_PACKAGE / "engine", ".py"), *_files(_PACKAGE / "calc", ".py"), __file__])
    key = repr((__version__, digest, code, [(str(folder), str(folder.resolve())) for folder in company_folders]))
    kinds = (rule_files, tables, sources, settings)
    return cache.cached(key, Knowledge, lambda: _load(digest, *([*map(Path, files)] for files in kinds)))


def _files(folder: Path, *suffixes: str) -> list[str]:
    """In and below the folder, in the same order on any system. Hidden files and folders are passed over."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        found += [
            parent + os.sep + name for name in sorted(names) if name.lower().endswith(suffixes) and name[0] != "."
        ]
    return found


def _table_text(path: Path) -> str:
    """A CSV file that no rule uses, or a bad byte in a comment, must not stop the rules from loading."""
    try:
        return text_of(path.read_bytes())
    except NotTextError:
        return path.read_text("utf-8-sig", errors="replace")


def _load(
    digest: str, rule_files: list[Path], table_files: list[Path], source_files: list[Path], settings_files: list[Path]
) -> Knowledge:
    from reviewer.catalog.columns import columns, declarations
    from reviewer.engine.loading import load_rules
    from reviewer.engine.rulefiles import read_document
    from reviewer.engine.vetting import Vocabulary

    sources: dict[str, Publication] = {}
    for document in map(read_document, source_files):
        if not isinstance(document.content, dict):
            raise RulesError([Mistake(document.file, 1, "list each source as `name: {title: ...}`")])
        for name, fields in document.content.items():
            if name in sources:
                raise RulesError([Mistake(document.file, document.line(name), f"the source '{name}' exists already")])
            sources[str(name)] = document.validate(Publication, fields, name)
    tables: dict[str, str] = {}
    for path in table_files:
        if path.stem in tables:
            raise RulesError([Mistake(str(path), None, f"a table named '{path.stem}' exists already; rename this one")])
        tables[path.stem] = _table_text(path)
    topics = read_document(KNOWLEDGE / "topics.yaml").content
    vocabulary = Vocabulary("bearing", find_function, sources, topics, {"bearing": columns()}, tables)
    base = load_rules(rule_files, vocabulary, RULES)
    settings = load_settings(settings_files, base.rules)
    return Knowledge(
        base=base, sources=sources, topics=topics, settings=settings, columns=declarations(), digest=digest
    )
