"""The work of `check`: paths to designs, and each design to all that is printed or written of it."""

import os
import sys
from collections.abc import Generator, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from reviewer.assessment.expert import Setup, expert_for
from reviewer.assessment.reviewing import review_design
from reviewer.inputs import limits
from reviewer.inputs.decoding import read_bytes
from reviewer.inputs.errors import InputError, refusal
from reviewer.inputs.reader import DesignReader, Piece, WholeFile
from reviewer.report.fleet.index import Entry, refusal_entry, review_entry
from reviewer.report.fleet.streams import Part, Stream
from reviewer.report.text import plain

_WORTH_A_POOL = 24  # fewer designs are done before the workers are ready


class Task(NamedTuple):
    path: str
    piece: Piece


class Done(NamedTuple):
    entry: Entry
    part: Part
    page: bytes | None = None
    complaint: str = ""  # for standard error; it makes the exit status 2


class Job(NamedTuple):
    """All that a worker needs to know; it can be pickled."""

    setup: Setup
    stream: Stream
    fixes: bool
    pages: bool

    def do(self, task: Task) -> Done:
        expert, units = expert_for(self.setup), self.stream.style.units
        try:
            design = expert.reader.parse(task.piece)
            review = review_design(design, expert, traced=self.pages or units != "si", fixes=self.fixes)
            done = Done(review_entry(review), self.stream.review(review, task.path))
        except InputError as error:
            return self._refused(error, task)
        except Exception as error:
            return self._failed(task, _own_fault(error))
        if not self.pages:
            return done
        from reviewer.report.html import render_report  # Jinja2 is slow to import

        try:
            return done._replace(page=render_report(review, units=units).encode("utf-8", errors="replace"))
        except Exception as error:
            return done._replace(complaint=plain(f"{review.input}: the report was not written: {_own_fault(error)}"))

    def lost(self, task: Task) -> Done:
        return self._failed(task, "its process was killed or crashed, perhaps for want of memory. Check it again alone")

    def _failed(self, task: Task, reason: str) -> Done:
        line = None if isinstance(task.piece, WholeFile | InputError) else task.piece.rows[0].line
        return self._refused(refusal(task.piece.source, f"the design was not reviewed: {reason}", line), task)

    def _refused(self, error: InputError, task: Task) -> Done:
        error = InputError(_shown(error.source), error.problems)
        lines = (plain(str(InputError(error.source, [problem]))) for problem in error.problems)
        return Done(refusal_entry(error), self.stream.refusal(error, task.path), complaint="\n".join(lines))


def tasks_of(files: Iterable[str | InputError], reader: DesignReader) -> Iterator[Task]:
    """A file is read only when its turn comes."""
    for path in files:
        if isinstance(path, InputError):
            yield Task(path.source, path)
            continue
        name = "<stdin>" if path == "-" else path
        try:
            data = _standard_input() if path == "-" else read_bytes(path)
            yield from (Task(name, piece) for piece in reader.split(data, _shown(name), Path(path).suffix))
        except InputError as error:
            yield Task(name, error)
        except Exception as error:
            yield Task(name, refusal(name, f"the file was not read: {_own_fault(error)}"))


def outcomes(job: Job, tasks: Iterator[Task], jobs: int) -> Generator[Done, None, None]:
    """In the order of the tasks. With `jobs` 0, a long batch gets a process for each processor."""
    enough = 2 if jobs else _WORTH_A_POOL
    jobs = jobs or _processors()
    first = list(islice(tasks, enough if jobs > 1 else 0))
    if len(first) < enough:
        yield from map(job.do, chain(first, tasks))
    else:
        from reviewer.assessment.batches import in_order  # multiprocessing is slow to import

        yield from in_order(job.do, chain(first, tasks), jobs, job.lost)


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _standard_input() -> bytes:
    if sys.stdin is None:
        raise refusal("<stdin>", "standard input is closed; name a file")
    return sys.stdin.buffer.read(limits.FILE_BYTES + 1)


def _shown(path: str) -> str:
    """A file's name need not be valid Unicode, but every output must be."""
    return path.encode("utf-8", errors="replace").decode()


def _own_fault(error: Exception) -> str:
    return f"bearing-review has a fault ({type(error).__name__}: {_shown(str(error)[:200])}). Please report it"
