"""What is wrong with a design that only the catalogue, or another of its entries, can show."""

from collections.abc import Callable, Iterator, Mapping

from reviewer.assessment.subjects import find_listed, find_part, part_keys
from reviewer.catalog.bearings import Catalog, CatalogBearing, DesignationError
from reviewer.engine.declarations import FactSpec
from reviewer.inputs.errors import Problem
from reviewer.inputs.models import Design, Entry

_DUTY_LOADS = ("radial", "axial", "moment")


def design_check(specs: Mapping[str, FactSpec], catalog: Catalog) -> Callable[[Design], Iterator[Problem]]:
    parts = {spec.of: spec.key for spec in specs.values() if spec.of and spec.type == "text"}  # the key of each type

    def problems(design: Design) -> Iterator[Problem]:
        for entry in design.bearings:
            yield from _bearing_problems(entry, specs, parts, catalog)
            yield from _duty_problems(entry)
        if design.shafts or design.pairs:
            from reviewer.assessment.arrangement.problems import arrangement_problems

            yield from arrangement_problems(design, catalog)

    return problems


def _bearing_problems(
    entry: Entry, specs: Mapping[str, FactSpec], parts: Mapping[str, str], catalog: Catalog
) -> Iterator[Problem]:
    bearing: CatalogBearing | None = None
    if entry.get("designation"):
        try:
            bearing = find_listed(entry, catalog)
        except DesignationError as error:
            yield entry.problem(error.key, str(error))
    elif not entry.get("type") and not entry.rejected & {"designation", "type"}:
        yield entry.problem(
            "designation", "Say which bearing this is: give `designation`, or `type`, `size` and `ratings`."
        )

    kind = bearing.type if bearing else entry.get("type")
    if bearing and entry.get("type") not in (None, kind):
        yield entry.problem("type", f"{bearing.designation} is of the type {kind}. Remove `type`, or the designation.")
    if kind in parts:
        message = (
            f"This is a mating part, not a bearing. Name it under `{parts[kind]}` of the bearing that it goes with."
        )
        yield entry.problem("designation" if bearing else "type", message)
    for spec in part_keys(entry, specs):
        try:
            part = find_part(entry, spec, catalog, bearing)
        except DesignationError as error:
            yield entry.problem(spec.name, str(error))
            continue
        if part.type != spec.of:
            yield entry.problem(
                spec.name, f"{part.designation} is of the type {part.type}; give one of the type {spec.of}."
            )

    bore = entry.get("bore") or (bearing and bearing.bore)
    outside = entry.get("outer_diameter") or (bearing and bearing.outer_diameter)
    if bore and outside and bore >= outside and entry.stated.keys() & {"bore", "outer_diameter"}:
        yield entry.problem("bore", "The bore size.d must be smaller than the outside diameter size.D.")


def _duty_problems(entry: Entry) -> Iterator[Problem]:
    """A figure left out of one step must not pass for zero."""
    steps = entry.lists.get("duty", [])
    has_speeds = any("speed" in step.stated for step in steps)
    has_loads = any(name in step.stated for step in steps for name in _DUTY_LOADS)
    # A speed that the steps leave no place for would be dropped without a word.
    unused = ["oscillation.swing", "oscillation.frequency"] if has_speeds else []
    unused += ["speed"] if has_speeds and all("speed" in step.stated for step in steps) else []
    for name in unused:
        if name in entry.stated and not entry.stated[name].inherited:
            yield entry.problem(name, "The steps of `duty` give the speeds, so this would not be used. Remove it.")
    for step in steps:
        if step.rejected:
            continue
        if has_speeds and "speed" not in step.stated and "speed" not in entry.stated:
            yield step.problem("speed", "Other steps have a speed and this one has none. Give it; 0 for standstill.")
        if has_loads and step.get("speed") != 0 and not any(name in step.stated for name in _DUTY_LOADS):
            yield step.problem("radial", "This step has no load. Give it; 0 if there is none.")
