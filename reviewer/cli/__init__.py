"""The bearing-review command. Each subcommand is a module here, with `add_arguments` and `run`."""

import argparse
import atexit
import contextlib
import gc
import importlib
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from reviewer.catalog.errors import CatalogError
from reviewer.cli.terminal import drop_unwritable_output, prepare_streams
from reviewer.engine.errors import RulesError
from reviewer.version import __version__

COMMANDS = {
    "check": "review designs",
    "diagnose": "rank the root causes of a failure",
    "show": "show a bearing's catalogue data",
    "select": "list the catalogue bearings that pass the whole review in one position",
    "diff": "show what a revision mended, broke and changed",
    "rules": "list the rules, explain one, or test a company's",
    "new": "print a commented starter design",
    "schema": "print the JSON Schema of a design file, for editors",
    "serve": "start the web app for submitting, reviewing and approving designs",
    "users": "manage the accounts of the web app",
}
UNUSABLE = 2
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    prepare_streams()
    parser = argparse.ArgumentParser(
        prog="bearing-review",
        description="Reviews bearing designs against the IKO, JTEKT and SKF catalogues.",
        epilog="Exit status: 0 pass or warn, 1 fail, 2 the input could not be used, 3 incomplete.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    named = [name for name in words[:1] if name in COMMANDS]
    for name in named or COMMANDS:
        summary = COMMANDS[name]
        command = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
        )
        if named:  # only the command that runs is imported
            module = importlib.import_module(f"reviewer.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    arguments = parser.parse_args(words)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except (RulesError, CatalogError) as error:
        print(error, file=sys.stderr)
        return UNUSABLE
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
        return _INTERRUPTED
    except OSError as error:  # most often a full disk; the rest was never judged, so it is neither a pass nor a fail
        if not isinstance(error, BrokenPipeError):  # a reader such as `head` has only had enough
            print(f"Stopped: {error}. The output is not complete.", file=sys.stderr)
        drop_unwritable_output()
        return UNUSABLE
    return status


def run_command() -> NoReturn:
    """The program's entry. Start-up makes many lasting objects and no garbage; collecting costs a quarter of a run."""
    gc.set_threshold(500_000)
    gc.callbacks.append(lambda *_: gc.set_threshold(20_000))  # a run that gets so far is a long one, and makes garbage
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "true")  # or pydantic searches every installed package for one
    ended: list[int] = []
    if sys.argv[1:2] == ["check"]:
        atexit.register(_leave, ended)  # before any other handler, so that it runs last
    ended.append(main())
    gc.freeze()  # the interpreter need not search them on its way out
    sys.exit(ended[0])


def _leave(ended: list[int]) -> None:
    """Spares a finished `check`, which has closed its files, the freeing of each object in turn."""
    if ended:
        with contextlib.suppress(OSError):  # the usual way out reports that
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(ended[0])
