"""The columns of the bearing tables, as declared in knowledge/columns/."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from reviewer.catalog.errors import CatalogError
from reviewer.paths import KNOWLEDGE

if TYPE_CHECKING:
    from reviewer.engine.declarations import FactSpec

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_declared: dict[str, dict[str, Any]] = {}


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text("utf-8"), _LOADER)


def declarations() -> dict[str, dict[str, Any]]:
    """The declarations as written. A look-up uses these, to spare a cold start the import of pydantic."""
    if not _declared:
        remember(read_declarations(KNOWLEDGE / "columns"))
    return _declared


def remember(declared: dict[str, dict[str, Any]]) -> None:
    """The cached rules bring the declarations along, which spares parsing them."""
    _declared.update(declared)


def read_declarations(folder: Path) -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    places: dict[str, str] = {}
    for path in sorted(folder.glob("*.yaml")):
        loader = _LOADER(path.read_text("utf-8"))
        root = loader.get_single_node()
        # By node, since loading the whole file would keep the last of two equal names in silence.
        for key, value in root.value if root else ():
            name, line = key.value, key.start_mark.line + 1
            if name in found:
                raise CatalogError(path, line, name, f"already declared at {places[name]}. Keep one declaration.")
            found[name] = loader.construct_object(value, deep=True)
            places[name] = f"{path.name}:{line}"
    return found


@cache
def columns() -> "dict[str, FactSpec]":
    """Every fact that a table or a suffix can give."""
    from reviewer.engine.declarations import FactSpec

    return {name: FactSpec(name=name, **fields) for name, fields in declarations().items()}
