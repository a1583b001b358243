"""What makes a shaft or a pair unusable."""

from collections.abc import Iterator, Mapping

from reviewer.assessment.arrangement.ids import pair_id, part_id, shaft_id
from reviewer.assessment.subjects import find_listed
from reviewer.catalog.bearings import Catalog, DesignationError
from reviewer.inputs.errors import Problem, quoted
from reviewer.inputs.models import Design, Entry

Fault = tuple[Entry, str, str]  # the entry, its key and the message

_ANY_LOAD = {"type", "at", "angle", "factor", "factor_name"}
_DRIVE = _ANY_LOAD | {"power", "torque", "pitch_diameter"}
_GEAR = _DRIVE | {"pressure_angle", "mesh_angle", "role"}
# A key that its type does not read would leave a force out without a word.
_LOAD_KEYS = {
    "force": _ANY_LOAD | {"radial", "axial"},
    "weight": _ANY_LOAD | {"mass"},
    "belt": _DRIVE,
    "chain": _DRIVE,
    "spur_gear": _GEAR,
    "helical_gear": _GEAR | {"helix_angle", "axial", "thrust_direction"},
    "bevel_gear": _GEAR | {"cone_angle", "spiral_angle", "axial", "thrust_direction"},
}


def arrangement_problems(design: Design, catalog: Catalog) -> Iterator[Problem]:
    return (entry.problem(name, message) for entry, name, message in _faults(design, catalog))


def _faults(design: Design, catalog: Catalog) -> Iterator[Fault]:
    bearings = {entry.id: entry for entry in design.bearings}
    yield from _id_faults(design)
    yield from _membership_faults(design, bearings)
    for shaft in design.shafts:
        supports = [s for s in shaft.lists.get("supports", []) if s.get("bearing") in bearings]
        if supports and len(supports) == len(shaft.lists["supports"]):
            thrust = [_is_thrust_bearing(bearings[s.get("bearing")], catalog) for s in supports]
            if None not in thrust:
                yield from _support_faults(shaft, [s for s, only in zip(supports, thrust, strict=True) if not only])
        for support in supports:
            yield from _stated_twice(shaft, bearings[support.get("bearing")])
        for load in shaft.lists.get("loads", []):
            yield from _load_faults(load)
        yield from _shaft_faults(shaft)
    for pair in design.pairs:
        yield from _pair_faults(pair, bearings)


def _id_faults(design: Design) -> Iterator[Fault]:
    named = [(pair, pair_id(pair)) for pair in design.pairs]
    for place, shaft in enumerate(design.shafts):
        name = shaft_id(shaft, place)
        named.append((shaft, name))
        for word in ("load", "support"):
            named += [(shaft, part_id(name, word, n)) for n in range(len(shaft.lists.get(f"{word}s", [])))]
    owners = {entry.id: entry for entry in design.bearings}
    reported = set()
    for entry, name in named:
        other = owners.setdefault(name, entry)
        # Twins within one list are reported by the reader.
        twins = entry.id == other.id and entry.path.partition("[")[0] == other.path.partition("[")[0]
        if name and other is not entry and not twins and entry.path not in reported:
            reported.add(entry.path)
            yield entry, "id", f"The id {quoted(name)} is already used by {other.path}; give each its own."


def _membership_faults(design: Design, bearings: Mapping[str, Entry]) -> Iterator[Fault]:
    uses = [(s, "bearing", s.get("bearing")) for shaft in design.shafts for s in shaft.lists.get("supports", [])]
    uses += [(pair, "bearings", name) for pair in design.pairs for name in pair.get("bearings") or ()]
    first: dict[str, Entry] = {}
    listed = ", ".join(map(quoted, list(bearings)[:8])) + ", ..." * (len(bearings) > 8)
    for entry, key, name in uses:
        if name is None:
            continue
        if name not in bearings:
            yield entry, key, f"No bearing has the id {quoted(name)}. The bearings are {listed}."
        elif name in first:
            advice = "A bearing stands in one place; opposed bearings on a shaft need only the shaft's `arrangement`."
            yield entry, key, f"The bearing {quoted(name)} is already used by {first[name].path}. {advice}"
        first.setdefault(name, entry)


def _is_thrust_bearing(bearing: Entry, catalog: Catalog) -> bool | None:
    """None for an unknown designation, which is reported with the bearing."""
    try:
        listed = find_listed(bearing, catalog)
    except DesignationError:
        return None
    return str(listed.type if listed else bearing.get("type")).startswith("thrust_")


def _support_faults(shaft: Entry, radial: list[Entry]) -> Iterator[Fault]:
    if len(radial) > 2:
        reason = "is statically indeterminate: how they share the load depends on its stiffness and their alignment"
        advice = "Work out the loads with a beam program and state them on the bearings, or use two supports."
        yield shaft, "supports", f"A shaft on three or more radial supports {reason}. {advice}"
    elif len(radial) < 2:
        advice = "For a single bearing, state its load on the bearing itself."
        yield shaft, "supports", f"A shaft needs two supports that carry radial load. {advice}"
    elif None not in (ats := [support.get("at") for support in radial]) and abs(ats[0] - ats[1]) < 0.001:
        yield radial[1], "at", "Both supports are at the same position. Give the middle of each bearing."
    for support in radial if shaft.get("arrangement") else ():
        for key in ("locating", "thrust_direction"):
            if support.get(key):
                yield (
                    support,
                    key,
                    "The shaft's `arrangement` says which bearing takes the thrust. Keep one of the two.",
                )


def _shaft_faults(shaft: Entry) -> Iterator[Fault]:
    for key in ("supports", "loads"):
        if shaft.lists.get(key) == []:
            yield shaft, key, f"The list is empty; give the shaft's {key}."
    for support in shaft.lists.get("supports", []):
        if support.get("locating") is False and support.get("thrust_direction"):
            yield support, "thrust_direction", "A bearing that does not locate takes no thrust. Keep one of the two."
    steps = shaft.lists.get("duty", [])
    if "speed" not in shaft.stated and any("speed" in step.stated for step in steps):
        for step in steps:
            if "speed" not in step.stated and not step.rejected:
                yield step, "speed", "Other steps have a speed and this one has none. Give it; 0 for standstill."


def _own(bearing: Entry, name: str) -> bool:
    """Whether the bearing itself states it. What it has from `common` gives way to its shaft or pair."""
    if name == "duty":
        return any(step.path.startswith(bearing.path) for step in bearing.lists.get("duty", []))
    return name in bearing.stated and not bearing.stated[name].inherited


def _stated_twice(shaft: Entry, bearing: Entry) -> Iterator[Fault]:
    for name in ("load.radial", "load.axial", "load.moment", "duty"):
        if _own(bearing, name):
            yield bearing, name, f"This bearing has its loads from {shaft.path}. Remove this, or state it on the shaft."
    if "speed" in shaft.stated or any("speed" in step.stated for step in shaft.lists.get("duty", [])):
        for name in ("speed", "oscillation.swing"):
            if _own(bearing, name) and (name != "speed" or abs(bearing.get(name) - (shaft.get(name) or 0)) > 1e-6):
                yield bearing, name, f"This bearing turns with {shaft.path}, which states another speed. Keep one."


def _load_faults(load: Entry) -> Iterator[Fault]:
    kind = load.get("type")
    built_in = set().union(*_LOAD_KEYS.values())
    for name in sorted(load.stated.keys() & built_in - _LOAD_KEYS.get(kind, built_in)):
        kinds = " or ".join(other for other, keys in _LOAD_KEYS.items() if name in keys)
        yield load, name, f"A {kind} has no {name}. Remove it, or state it in a load of the type {kinds}."


def _pair_faults(pair: Entry, bearings: Mapping[str, Entry]) -> Iterator[Fault]:
    names = pair.get("bearings")
    if names is None:
        return
    if len(names) != 2:
        yield pair, "bearings", "A pair has two bearings, such as [A, B]."
        return
    choice = " or ".join(map(quoted, names))
    if pair.get("carried_by") not in (None, *names):
        yield pair, "carried_by", f"This must be one of the pair: {choice}."
    elif pair.get("axial") and not pair.get("carried_by") and "carried_by" not in pair.rejected:
        yield pair, "carried_by", f"Say which bearing carries the axial force: {choice}."
    members = [bearings[name] for name in names if name in bearings]
    advice = f"This bearing has its axial load from {pair.path}. State the external force there, as `axial`."
    for bearing in members:
        if _own(bearing, "load.axial") and bearing.get("load.axial"):
            yield bearing, "load.axial", advice
        yield from ((step, "axial", advice) for step in bearing.lists.get("duty", []) if step.get("axial"))
    if len({tuple(step.get("share") for step in bearing.lists.get("duty", [])) for bearing in members}) > 1:
        yield pair, "bearings", "Each bearing loads the other, so both need the same steps in their duty cycles."
