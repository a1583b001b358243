"""Keeps checked rules as lines of JSON, in the wheel or the user's cache folder. They are data, validated when read."""

import contextlib
import hashlib
import os
import stat
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict

from reviewer.engine.errors import Mistake, RulesError
from reviewer.engine.rulebase import RuleBase
from reviewer.paths import CHECKED

_KEPT = 16


class WithRules(BaseModel):
    model_config = ConfigDict(defer_build=True)

    base: RuleBase


_Model = TypeVar("_Model", bound=WithRules)


def cached(key: str, model: type[_Model], build: Callable[[], _Model]) -> _Model:
    """A damaged or unwritable cache costs time and nothing else."""
    name = f"rules-{hashlib.sha256(key.encode()).hexdigest()[:32]}.jsonl"
    for folder in chain([CHECKED], _folders()):
        with contextlib.suppress(OSError, ValueError):
            return _read(folder / name, model)
    built = build()
    for folder in _folders():
        with contextlib.suppress(OSError, ValueError):
            _keep(folder / name, built)
            break
    return built


def digest_of(paths: Iterable[Path | str]) -> str:
    digest = hashlib.sha256()
    for path in paths:
        try:
            with open(path, "rb", buffering=0) as file:  # noqa: PTH123 - pathlib would double the time of hundreds
                content = file.read()
        except OSError as error:
            raise RulesError([Mistake(str(path), None, f"cannot be read: {error.strerror}")]) from None
        if b"\r" in content:  # a checkout on Windows has other line ends, and the same rules
            content = content.replace(b"\r\n", b"\n")
        digest.update(os.path.split(path)[1].encode(errors="replace") + b"\0" + content + b"\0")
    return digest.hexdigest()[:12]


def _read(path: Path, model: type[_Model]) -> _Model:
    """A checksum, the model, then a line for each rule: those are parsed later, when damage could not be mended."""
    with path.open("rb") as file:
        checksum, head, *rules = file
    if int(checksum) != _checksum([head, *rules]):
        raise ValueError("the cache is damaged")
    found = model.model_validate_json(head)
    found.base.written = rules
    return found


def _checksum(lines: Iterable[bytes]) -> int:
    checksum = 0
    for line in lines:
        checksum = zlib.crc32(line, checksum)
    return checksum


def _keep(path: Path, built: WithRules) -> None:
    lines = [line + b"\n" for line in (built.model_dump_json(exclude_defaults=True).encode(), *built.base.written)]
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    draft = path.with_suffix(f".{os.getpid()}.tmp")
    draft.write_bytes(b"".join([b"%d\n" % _checksum(lines), *lines]))
    draft.replace(path)
    for old in sorted(path.parent.glob("rules-*"), key=lambda file: file.stat().st_mtime)[:-_KEPT]:
        old.unlink()


def _folders() -> Iterator[Path]:
    if chosen := os.environ.get("BEARING_REVIEW_CACHE"):
        yield Path(chosen)
        return
    import platformdirs

    yield platformdirs.user_cache_path("bearing-reviewer", appauthor=False)
    if sys.platform != "win32":
        # For a read-only home, as in many containers. Anyone could have put other rules in a folder that is not ours.
        import tempfile

        with contextlib.suppress(OSError):
            folder = Path(tempfile.gettempdir(), f"bearing-reviewer-{os.getuid()}")
            folder.mkdir(mode=0o700, exist_ok=True)
            found = folder.lstat()
            if found.st_uid == os.getuid() and found.st_mode == stat.S_IFDIR | 0o700:
                yield folder
