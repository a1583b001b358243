import re
import shutil
import textwrap
from pathlib import Path

import pytest
from designs import CUP, finding, review

from reviewer.assessment.knowledge import load_knowledge
from reviewer.cli import main
from reviewer.engine.errors import RulesError
from reviewer.paths import EXAMPLES

COMPANY = EXAMPLES / "company-rules"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(COMPANY, tmp_path / "ours")


def edit(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_a_company_rule_brings_its_own_key_and_source():
    found = finding(review(CUP, {"housing.wall_thickness": "0.2 in"}, rules=[COMPANY]), "works-cup-wall")
    assert (found.status, found.value, found.limit) == ("fail", pytest.approx(5.08), pytest.approx(5.2))
    assert [(source.title[:14], source.borrowed) for source in found.sources] == [("Works standard", False)]


def test_settings_change_a_severity_and_the_review_says_so():
    result = review(CUP, {"shaft.tolerance": "g6", "housing.roughness": "3.2 µm"}, rules=[COMPANY])
    assert (result.verdict, finding(result, "shaft-fit").status) == ("fail", "fail")
    switched_off = finding(result, "housing-seat-roughness")
    assert switched_off.status == "note"
    assert "switched off" in switched_off.message
    assert sum("company's settings" in text for text in result.assumptions) == 2


def test_a_setting_for_an_unknown_rule_is_refused_with_its_line(folder):
    edit(folder / "settings.yaml", "shaft-fit", "shaft-fits")
    with pytest.raises(RulesError, match=r"settings\.yaml:2: .*did you mean shaft-fit"):
        load_knowledge([folder])


def test_the_cache_notices_a_changed_rule_and_a_wrong_example_fails(folder, capsys):
    assert main(["rules", "--test", str(COMPANY)]) == 0
    assert capsys.readouterr().out == "2 passed, 0 failed\n"
    before = load_knowledge([folder]).digest
    edit(folder / "housings.yaml", "0.2 *", "0.3 *")
    assert load_knowledge([folder]).digest != before
    assert main(["rules", "--test", str(folder)]) == 1
    assert "housings.yaml:9: works-least-wall: " in capsys.readouterr().out


def test_the_tutorial_works_as_written(tmp_path, capsys):
    page = (Path(__file__).parents[2] / "docs" / "company-rules.md").read_text("utf-8")
    blocks = re.findall(r"```yaml\n(.*?)\n *```", page, re.DOTALL)
    for name, block in zip(["sources", "walls", "settings"], blocks, strict=True):
        (tmp_path / f"{name}.yaml").write_text(textwrap.dedent(block), "utf-8")
    assert main(["rules", "--test", str(tmp_path)]) == 0
    assert capsys.readouterr().out == "1 passed, 0 failed\n"


def test_the_examples_are_run_however_the_folder_was_named_before(folder, monkeypatch, capsys):
    monkeypatch.chdir(folder.parent)
    load_knowledge([Path(folder.name)])
    monkeypatch.chdir(COMPANY.parent)
    assert main(["rules", "--test", str(folder)]) == 0
    assert capsys.readouterr().out == "2 passed, 0 failed\n"


def test_a_damaged_table_that_no_rule_uses_does_no_harm(folder):
    (folder / "export.csv").write_bytes(b"\xef\xbb\xbfa,b\n\xff\x00\n")
    assert "works-cup-wall" in {rule.id for rule in load_knowledge([folder]).base.rules}
