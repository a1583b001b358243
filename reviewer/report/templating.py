"""The Jinja2 environment that every report and web page is rendered with."""

import re
from functools import cache
from pathlib import Path

import jinja2
from jinja2 import BaseLoader, ChoiceLoader, Environment, FileSystemLoader, ModuleLoader, StrictUndefined
from markupsafe import Markup

from reviewer.assessment.cache import digest_of
from reviewer.paths import COMPILED, TEMPLATES

_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)


@cache
def stylesheet(name: str = "style.css") -> Markup:
    text = _COMMENT.sub("", (TEMPLATES / name).read_text("utf-8"))
    return Markup("\n".join(filter(None, map(str.strip, text.splitlines()))))


@cache
def environment() -> Environment:
    """Compiled templates come only from the package, like its other code. A bytecode cache would run what it loads."""
    compiled = COMPILED / _edition()
    return _environment(ModuleLoader(compiled)) if compiled.is_dir() else _environment()


def compile_review(folder: Path) -> None:
    _environment().compile_templates(
        folder / _edition(), filter_func=_of_review().__contains__, zip=None, ignore_errors=False
    )


def _of_review() -> list[str]:
    return ["base.html", "report.html", *sorted(f"review/{path.name}" for path in TEMPLATES.glob("review/*.html"))]


def _edition() -> str:
    """Compiled templates hold for one version of Jinja2, of the settings below, and of their own text."""
    return f"{jinja2.__version__}-{digest_of([__file__, *(TEMPLATES / name for name in _of_review())])}"


def _environment(*preferred: BaseLoader) -> Environment:
    """Everything is escaped, and an unknown name is an error."""
    made = Environment(
        loader=ChoiceLoader([*preferred, FileSystemLoader(TEMPLATES, encoding="utf-8")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,  # folding constants costs more at the start than it saves in rendering
    )
    made.globals["stylesheet"] = stylesheet
    return made


def render(template: str, /, **context: object) -> str:
    return environment().get_template(template).render(context)
