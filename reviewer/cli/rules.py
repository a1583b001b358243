"""bearing-review rules"""

import argparse
import sys
from pathlib import Path

from reviewer.assessment.explaining import explain_rules
from reviewer.cli.options import add_knowledge_options, expert_of
from reviewer.diagnosis.listing import diagnosis_rules
from reviewer.engine.errors import nearest
from reviewer.engine.examples import example_faults
from reviewer.report.terminal.rules import rule_list, rule_text
from reviewer.report.text import plain


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rule", nargs="?", metavar="RULE", help="the id of a rule to explain, or a topic to list")
    parser.add_argument("--format", choices=["text", "json"], default="text")
    parser.add_argument("--test", metavar="DIR", help="run the examples of the rules in this folder")
    add_knowledge_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.test:
        return _test(arguments)
    rules = explain_rules(expert_of(arguments).knowledge) + diagnosis_rules()
    wanted = (arguments.rule or "").lower()
    one = [rule for rule in rules if rule.id == wanted]
    chosen = one or [rule for rule in rules if wanted in ("", rule.topic)]
    if not chosen:
        names = {name for rule in rules for name in (rule.id, rule.topic)}
        print(f"There is no rule or topic '{plain(wanted)}'{nearest(wanted, names) or '.'}", file=sys.stderr)
        return 2
    if arguments.format == "json":
        lines = [rule.model_dump_json() for rule in chosen]
    else:
        lines = list(rule_text(one[0]) if one else rule_list(chosen))
    print("\n".join(lines))
    return 0


def _test(arguments: argparse.Namespace) -> int:
    arguments.rules.append(arguments.test)
    expert = expert_of(arguments)
    folder = Path(arguments.test).resolve()
    own = (rule for rule in expert.knowledge.base.rules if rule.placement.file)
    rules = [rule for rule in own if folder in Path(rule.placement.file).resolve().parents]
    failed = 0
    for rule in rules:
        faults = list(example_faults(rule, expert.engine(rule.placement.subject)))
        failed += bool(faults)
        for fault in faults:
            print(plain(f"{rule.placement.file}:{rule.placement.line}: {rule.id}: {fault}"))
    print(f"{len(rules) - failed} passed, {failed} failed")
    return 1 if failed else 0
