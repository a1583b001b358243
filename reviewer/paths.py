"""Where the rules, knowledge and templates are: inside the wheel, or at the top of a checkout."""

from collections.abc import Iterable
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _DATA / "rules"
KNOWLEDGE = _DATA / "knowledge"
TEMPLATES = _DATA / "templates"
EXAMPLES = _DATA / "examples"
CHECKED = _PACKAGE / "_data" / "checked"  # only in the wheel: the built-in rules, checked when it was built
COMPILED = _PACKAGE / "_compiled"  # the review's templates, compiled when the package was built or installed


def folders(given: Iterable[Path | str]) -> tuple[Path, ...]:
    """A user's own folders, each once. A single path is one folder, not a list of letters."""
    return tuple(dict.fromkeys(map(Path, [given] if isinstance(given, str | Path) else given)))
