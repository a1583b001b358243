import pytest

from reviewer.engine.errors import RulesError
from reviewer.engine.rulefiles import read_document

RULE = """
rules:
  - id: bend
    derive: moment
    when: {wood: oak}
    value: load * span
    SOURCES
    examples: [{expect: 0}]
"""


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("load * span", "lode * span", 5, "unknown fact 'lode'; did you mean load"),
        ("load * span", "beams.third(load)", 5, "unknown function"),
        ("load * span", "load *", 5, "cannot read"),
        ("load * span", "1 if wood == 'ok' else 2", 5, "wood is never 'ok'"),
        ("wood: oak", "wood: teak", 4, "wood is never 'teak'"),
        ("wood: oak", "load: heavy", 4, "cannot be tested"),
        ("wood: oak", "load: {above: 5, below: 2}", 4, "never hold"),
        ("derive: moment", "derive: momnet", 3, "did you mean moment"),
        ("value:", "vaule:", 5, "unknown key; did you mean value"),
        ("SOURCES", "sources: [{catalog: hearsay, at: x}]", 6, "unknown source"),
        ("SOURCES", "sources: []", 6, "at least 1"),
        ("examples: [{expect: 0}]", "value: 2", 7, "given twice"),
        ("examples: [{expect: 0}]", "title: T", 2, "at least one example"),
        ("load * span", "moment + 1", 2, "depend on each other"),
        ("{wood: oak}", "{wood: oak", 5, "not valid YAML"),
        ("load * span", "!!python/object/apply:os.getcwd []", 5, "not valid YAML"),
    ],
)
def test_a_mistake_is_reported_with_its_line(load, old, new, line, said):
    with pytest.raises(RulesError) as raised:
        load(RULE.replace(old, new))
    assert f"rules.yaml:{line}: " in str(raised.value)
    assert said in str(raised.value)


@pytest.mark.parametrize(
    "expression",
    [
        "__import__('os')",
        "load.__class__",
        "().__class__",
        "[x for x in loads]",
        "(lambda: 1)()",
        "loads[0]",
        "f'{load}'",
        "'%9999999999d' % 1",
        "(x := 1)",
        "max(*loads)",
        "max(loads, key=abs)",
        "1 << 99999999999",
        "1" + "0" * 400,
        "-" * 1500 + "1",
        "(" * 500 + "1" + ")" * 500,
    ],
)
def test_an_expression_cannot_run_code(load, expression):
    with pytest.raises(RulesError, match=r"rules\.yaml:5: "):
        load(RULE.replace("load * span", f'"{expression}"'))


@pytest.mark.parametrize(
    "text",
    [
        "rules: " + "[" * 100_000,
        "a: &a [*a]",
        "a0: &a0 [1, 1]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60)),
    ],
    ids=["deep", "circular", "doubling"],
)
def test_a_file_cannot_exhaust_the_machine(load, text):
    with pytest.raises(RulesError, match=r"nested too deeply|nesting depth"):
        load(text)


@pytest.mark.parametrize(
    ("first", "second", "clash"),
    [
        ("wood: oak", "wood: pine", False),
        ("wood: oak", "wet: true", True),
        ("wood: oak", "wood: {not: oak}", False),
        ("wood: {not: oak}", "wood: {not: pine}", True),
        ("load: {up_to: 5}", "load: {above: 5}", False),
        ("load: {up_to: 5}", "load: {at_least: 5}", True),
        ("load: {known: false}", "load: {above: 5}", False),
    ],
)
def test_two_derivations_of_one_fact_may_not_overlap(load, first, second, clash):
    rules = RULE.replace("wood: oak", first) + RULE.replace("wood: oak", second).replace("bend", "other").replace(
        "rules:", ""
    )
    if clash:
        with pytest.raises(RulesError, match="could both derive moment"):
            load(rules)
    else:
        assert len(load(rules).rules) == 2


def test_a_check_needs_an_example_on_each_side(load):
    with pytest.raises(RulesError, match="there is none for fail"):
        load("rules: [{id: a, WORDS, require: load <= 1, otherwise: fail, SOURCES, examples: {pass: {load: 1}}}]")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "gbk", "cp932"])
def test_a_file_may_be_saved_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "ours.yaml").write_bytes("id: a\r\nwhy: Above 60 °C\r\n".encode(encoding))
    document = read_document(tmp_path / "ours.yaml")
    assert (document.content["why"], document.line("why")) == ("Above 60 °C", 2)


@pytest.mark.parametrize("bad", [b"\xe9", b"\x7f"])
def test_a_bad_character_is_refused_with_its_line(tmp_path, bad):
    (tmp_path / "ours.yaml").write_bytes("id: a\nwhy: Above 60 °C\ntitle: ".encode() + bad)
    with pytest.raises(RulesError, match=r"ours\.yaml:3: .*type .* again"):
        read_document(tmp_path / "ours.yaml")


def test_derivations_too_many_to_compare_are_refused(load):
    rules = [f"{{id: r{n}, derive: moment, when: {{load: {n}}}, value: 1, SOURCES, EXAMPLES}}" for n in range(501)]
    with pytest.raises(RulesError, match="use a table"):
        load(f"rules: [{', '.join(rules)}]".replace("EXAMPLES", "examples: [{expect: 1}]"))
