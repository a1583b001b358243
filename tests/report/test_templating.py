import shutil

import pytest
from designs import CUP, review

from reviewer.paths import TEMPLATES
from reviewer.report import templating
from reviewer.report.html import render_report


@pytest.fixture
def templates(tmp_path, monkeypatch):
    monkeypatch.setattr(templating, "TEMPLATES", shutil.copytree(TEMPLATES, tmp_path / "templates"))
    monkeypatch.setattr(templating, "COMPILED", tmp_path / "compiled")
    yield tmp_path / "templates"
    templating.environment.cache_clear()


def page():
    templating.environment.cache_clear()
    return render_report(review(CUP))


def test_compiled_templates_give_the_same_page_until_one_is_edited(templates):
    from_source = page()
    templating.compile_review(templating.COMPILED)
    assert page() == from_source
    assert templating.environment().get_template("review/body.html").filename.endswith(".py")
    with (templates / "review" / "body.html").open("a", encoding="utf-8") as file:
        file.write("<p>Our own footer</p>")
    assert "Our own footer" in page()
