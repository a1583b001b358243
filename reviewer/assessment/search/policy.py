"""knowledge/fixes.yaml: what may be changed, and which bearings can stand in for each other."""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import accumulate
from typing import NamedTuple

from reviewer.catalog.columns import read_yaml
from reviewer.paths import KNOWLEDGE


class Policy(NamedTuple):
    task: list[str]
    fitting: list[str]
    readings: list[str]
    seats: dict[str, dict[str, str]]
    demands: dict[str, list[str]]
    shaft_loads: list[str]
    kindred: list[list[str]]
    positions: list[dict[str, list[str]]]
    kept: dict[str, list[str | bool]]
    matched: list[str]
    matched_if_listed: list[str]
    features: list[str]

    def is_demand(self, name: str) -> bool:
        return any(name in names for names in self.demands.values())

    def kin(self, kind: str) -> list[str]:
        """The type itself, then those that can take its place."""
        return list(dict.fromkeys([kind, *(other for group in self.kindred if kind in group for other in group)]))


@cache
def policy() -> Policy:
    return Policy(**read_yaml(KNOWLEDGE / "fixes.yaml"))


def within(key: str, groups: Iterable[str]) -> bool:
    """Whether a dotted key is one of these, or lies below one."""
    return not _with_groups(key).isdisjoint(groups)


@lru_cache(maxsize=4096)
def _with_groups(key: str) -> frozenset[str]:
    return frozenset(accumulate(key.split("."), "{}.{}".format))
