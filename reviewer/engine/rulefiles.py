"""Reads one YAML rule file into rules and declarations, with the line of every mistake."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from reviewer.engine.conditions import When
from reviewer.engine.declarations import FactSpec
from reviewer.engine.errors import Mistake, RulesError, nearest
from reviewer.engine.plaintext import NotTextError, text_of
from reviewer.engine.rules import KINDS, Placement, Rule

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_Model = TypeVar("_Model", bound=BaseModel)
LARGEST_FILE = 2_000_000  # bytes
DEEPEST = 20
MOST_NODES = 300_000  # with aliases expanded


class _Sections(BaseModel):
    model_config = ConfigDict(extra="forbid")

    subject: str = ""
    when: When = {}  # holds for every rule of the file
    inputs: dict[str, FactSpec] = {}
    facts: dict[str, FactSpec] = {}
    rules: list[dict[str, Any]] = []


class Document(NamedTuple):
    """A YAML file's content, and its nodes for finding lines."""

    file: str
    content: Any
    root: yaml.Node | None

    def line(self, *location: str | int) -> int:
        """The line of this key, or of the nearest one around it."""
        node, line = self.root, 1
        for step in location:
            if isinstance(node, yaml.MappingNode) and (
                pair := next((p for p in node.value if p[0].value == step), None)
            ):
                node, line = pair[1], pair[0].start_mark.line + 1
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
                node, line = node.value[step], node.value[step].start_mark.line + 1
        return line

    def validate(self, model: type[_Model], content: Any, *location: str | int) -> _Model:
        try:
            return model.model_validate(content)
        except ValidationError as error:
            raise RulesError(self._mistakes(error, model, location)) from None

    def _mistakes(
        self, error: ValidationError, model: type[BaseModel], location: Sequence[str | int]
    ) -> Iterator[Mistake]:
        for item in error.errors():
            key = ".".join(map(str, item["loc"]))
            message = item["msg"].removeprefix("Value error, ")
            if item["type"] == "extra_forbidden":
                message = (
                    f"unknown key{nearest(key, [field.alias or name for name, field in model.model_fields.items()])}"
                )
            yield Mistake(self.file, self.line(*location, *item["loc"]), f"{key}: {message}" if key else message)


class RuleFile(NamedTuple):
    document: Document
    subject: str
    when: When
    facts: list[tuple[FactSpec, int]]  # with their lines
    rules: list[tuple[Rule, int]]  # with their positions in the file


def _text(path: Path) -> str:
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise RulesError([Mistake(str(path), None, f"larger than {LARGEST_FILE // 1_000_000} MB; split it")])
        return text_of(path.read_bytes())
    except OSError as error:
        raise RulesError([Mistake(str(path), None, f"cannot be read: {error.strerror}")]) from None
    except NotTextError as error:
        raise RulesError([Mistake(str(path), error.line, str(error))]) from None


def read_document(path: Path) -> Document:
    file, data = str(path), _text(path).encode()
    try:
        _check_shape(data, file)
        loader = _Loader(data)
        root = loader.get_single_node()
        return Document(file, loader.construct_document(root) if root else {}, root)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise RulesError([Mistake(file, line, f"not valid YAML: {error.problem}")]) from None
    except yaml.YAMLError as error:
        line = data.count(b"\n", 0, getattr(error, "position", 0)) + 1
        raise RulesError(
            [Mistake(file, line, "has a character that YAML does not allow; type the line again")]
        ) from None
    except ValueError as error:
        raise RulesError(
            [Mistake(file, None, f"has a value that cannot be read ({error}); put it in quotes")]
        ) from None


class _Open:
    """A mapping or list that is being read."""

    def __init__(self, anchor: str | None, nodes_before: int, is_mapping: bool) -> None:
        self.anchor, self.nodes_before, self.is_mapping = anchor, nodes_before, is_mapping
        self.members = 0
        self.keys: set[str] = set()


def _check_shape(data: bytes, file: str) -> None:
    """Refuses repeated keys, which YAML drops silently, and what would exhaust the stack or the memory."""
    stack: list[_Open] = []
    sizes: dict[str | None, int] = {}
    nodes = 0
    for event in yaml.parse(data, _Loader):
        problem = ""
        if isinstance(event, yaml.CollectionEndEvent):
            closed = stack.pop()
            sizes[closed.anchor] = nodes - closed.nodes_before
        elif isinstance(event, yaml.NodeEvent):
            if stack:
                holder = stack[-1]
                if holder.is_mapping and holder.members % 2 == 0 and isinstance(event, yaml.ScalarEvent):
                    problem = f"'{event.value}' is given twice" if event.value in holder.keys else ""
                    holder.keys.add(event.value)
                holder.members += 1
            if isinstance(event, yaml.AliasEvent):
                is_circular = any(holder.anchor == event.anchor for holder in stack)
                nodes += MOST_NODES if is_circular else sizes.get(event.anchor, 1)
            elif isinstance(event, yaml.CollectionStartEvent):
                stack.append(_Open(event.anchor, nodes, isinstance(event, yaml.MappingStartEvent)))
            nodes += 1
            if len(stack) > DEEPEST or nodes > MOST_NODES:
                problem = "nested too deeply, or its aliases expand too far"
        if problem:
            raise RulesError([Mistake(file, event.start_mark.line + 1 if event.start_mark else None, problem)])


def read_rule_file(path: Path, default_subject: str, mistakes: list[Mistake]) -> RuleFile:
    """A faulty rule is added to `mistakes` and left out; a faulty file raises."""
    document = read_document(path)
    sections = document.validate(_Sections, document.content or {})
    subject = sections.subject or default_subject
    facts = [
        (
            spec.model_copy(update={"name": name, "key": spec.key or (name if section == "inputs" else "")}),
            document.line(section, name),
        )
        for section, specs in (("inputs", sections.inputs), ("facts", sections.facts))
        for name, spec in specs.items()
    ]
    rules = []
    for index, content in enumerate(sections.rules):
        line = document.line("rules", index)
        kinds = [kind for key, kind in KINDS.items() if key in content]
        if len(kinds) != 1 or "placement" in content:
            mistakes.append(Mistake(document.file, line, f"a rule has exactly one of the keys {', '.join(KINDS)}"))
            continue
        try:
            rule: Rule = document.validate(kinds[0], content, "rules", index)
        except RulesError as error:
            mistakes += error.mistakes
            continue
        rule.placement = Placement(subject=subject, file=document.file, line=line)
        rules.append((rule, index))
    return RuleFile(document, subject, sections.when, facts, rules)
