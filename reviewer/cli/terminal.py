"""The standard streams, on any console or pipe."""

import io
import os
import sys
from pathlib import Path


def prepare_streams() -> None:
    """Pipes and files get UTF-8 whatever the code page; a terminal gets what it can show."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # closed, as under pythonw; the exit status and the report still count
            setattr(sys, name, Path(os.devnull).open("w"))  # noqa: SIM115 - for the whole run
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")


def drop_unwritable_output() -> None:
    """Or Python would try to write it once more as it leaves, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def wants_colour() -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not sys.stdout.isatty():
        return False
    # The old Windows console prints escape codes as they are.
    return os.name != "nt" or any(name in os.environ for name in ("WT_SESSION", "TERM", "TERM_PROGRAM"))
