import sys
import tempfile

import pytest

from reviewer.assessment import cache
from reviewer.engine.rulebase import RuleBase
from reviewer.engine.rules import Note

NOTE = Note(id="oil-it", topic="t", title="T", note="Oil it.", sources=[{"catalog": "book", "at": "p. 1"}])


class Thing(cache.WithRules):
    size: int


def cached(size):
    """The size that comes back tells which call built it."""
    return cache.cached("k", Thing, lambda: Thing(size=size, base=RuleBase.of({}, [NOTE], {}, None)))


def test_what_was_built_is_read_back(tmp_path, monkeypatch):
    monkeypatch.setenv("BEARING_REVIEW_CACHE", str(tmp_path))
    assert [(thing.size, thing.base.rules) for thing in map(cached, (1, 2))] == [(1, [NOTE]), (1, [NOTE])]


@pytest.mark.parametrize(
    "damage",
    [
        lambda _: b"",
        lambda _: b"import os",
        lambda _: b"0\n",
        lambda data: data[:-9],
        lambda d: d.replace(b"Oil", b"Dry"),
    ],
    ids=["empty", "code", "only a checksum", "cut short", "a rule changed"],
)
def test_a_damaged_cache_is_built_again(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("BEARING_REVIEW_CACHE", str(tmp_path))
    cached(1)
    (file,) = tmp_path.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert [cached(2).size, cached(3).size] == [2, 2]


def test_what_the_wheel_brings_along_needs_no_cache_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("BEARING_REVIEW_CACHE", str(tmp_path / "wheel"))
    cached(1)
    monkeypatch.setattr(cache, "CHECKED", tmp_path / "wheel")
    monkeypatch.setenv("BEARING_REVIEW_CACHE", str(tmp_path / "home"))
    assert cached(2).size == 1
    assert not (tmp_path / "home").exists()


def test_a_home_that_cannot_be_written_costs_only_time(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("BEARING_REVIEW_CACHE", str(tmp_path / "file" / "cache"))
    assert cached(4).size == 4


@pytest.mark.skipif(sys.platform != "linux", reason="it sets Linux's cache folder")
def test_the_temporary_folder_stands_in_for_the_home_only_while_it_is_private(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.delenv("BEARING_REVIEW_CACHE", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert [cached(1).size, cached(2).size] == [1, 1]
    next(tmp_path.glob("bearing-reviewer-*")).chmod(0o777)
    assert cached(3).size == 3
