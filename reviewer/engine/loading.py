"""Loads rule files into a checked rule base, or reports all their mistakes at once."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import yaml

from reviewer.engine.compiler import Compiler
from reviewer.engine.declarations import FactSpec
from reviewer.engine.errors import Mistake, RulesError, nearest
from reviewer.engine.rulebase import RuleBase
from reviewer.engine.rulefiles import Document, RuleFile, read_rule_file
from reviewer.engine.rules import Derivation, Rule
from reviewer.engine.staging import in_stages
from reviewer.engine.vetting import Vocabulary, vet


def load_rules(paths: Iterable[Path], vocabulary: Vocabulary, home: Path | None = None) -> RuleBase:
    """`home` is the folder of the built-in rules."""
    mistakes: list[Mistake] = []
    files: list[RuleFile] = []
    unreadable: list[Mistake] = []
    for path in paths:
        try:
            files.append(read_rule_file(path, vocabulary.subject, mistakes))
        except RulesError as error:
            unreadable += error.mistakes
    if unreadable:  # its declarations are lost, so whatever else was found would mislead
        raise RulesError(unreadable + mistakes)

    facts = _declarations(files, vocabulary, mistakes)
    compilers = {subject: Compiler(specs, vocabulary.tables, vocabulary.functions) for subject, specs in facts.items()}
    for file in files:
        for rule, index in file.rules:
            for part, message in vet(rule, file.when, compilers[file.subject], vocabulary):
                mistakes.append(Mistake(file.document.file, _line(file.document, index, part), f"{rule.id}: {message}"))
    rules = [rule for file in files for rule, _ in file.rules]
    mistakes += _id_mistakes(rules)
    if mistakes:
        raise RulesError(mistakes)

    ordered = [rule for subject in facts for rule in in_stages([r for r in rules if r.placement.subject == subject])]
    used = {rule.table for rule in rules if isinstance(rule, Derivation)}
    tables = {name: text for name, text in vocabulary.tables.items() if name in used}
    return RuleBase.of(facts, ordered, tables, home)


def _declarations(
    files: list[RuleFile], vocabulary: Vocabulary, mistakes: list[Mistake]
) -> dict[str, dict[str, FactSpec]]:
    facts = {subject: dict(specs) for subject, specs in vocabulary.facts.items()}
    for file in files:
        declared = facts.setdefault(file.subject, {})
        for spec, line in file.facts:
            if spec.name in declared:
                mistakes.append(Mistake(file.document.file, line, f"the fact '{spec.name}' is already declared"))
            elif not _default_fits(spec):
                mistakes.append(Mistake(file.document.file, line, f"the default of '{spec.name}' is not of its type"))
            declared.setdefault(spec.name, spec)
    return facts


def _default_fits(spec: FactSpec) -> bool:
    kind = {bool: "boolean", float: "number", str: "text"}.get(type(spec.default))
    return spec.default is None or (kind == spec.type and (not spec.choices or spec.default in spec.choices))


def _id_mistakes(rules: list[Rule]) -> Iterator[Mistake]:
    places: dict[str, str] = {}
    replaceable = {rule.id for rule in rules if not isinstance(rule, Derivation)}
    for rule in rules:
        file, line = rule.placement.file, rule.placement.line
        if rule.id in places:
            yield Mistake(file, line, f"the id '{rule.id}' is already used in {places[rule.id]}")
        places[rule.id] = file
        for other in [] if isinstance(rule, Derivation) else rule.replaces:
            if other not in replaceable or other == rule.id:
                yield Mistake(file, line, f"{rule.id}: there is no other check '{other}'{nearest(other, replaceable)}")


def _line(document: Document, index: int, part: str) -> int:
    """The line within a rule of `part`, which is one of its keys or one of its texts."""
    assert document.root is not None
    pending = [next(rules for key, rules in document.root.value if key.value == "rules").value[index]]
    while pending:
        node = pending.pop(0)
        if isinstance(node, yaml.ScalarNode):
            if node.value == part:
                return int(node.start_mark.line) + 1
        else:
            pending += (
                [item for pair in node.value for item in pair] if isinstance(node, yaml.MappingNode) else node.value
            )
    return document.line("rules", index)
