"""A design file's bytes and text, or the reason for refusing it."""

import re
from pathlib import Path

from reviewer.engine.plaintext import NotTextError, text_of
from reviewer.inputs import limits
from reviewer.inputs.errors import refusal

_BINARY = re.compile(r"[\x00-\x08\x0e-\x1f]")


def read_bytes(path: Path | str) -> bytes:
    """A file's content; raises InputError where it is missing, unreadable or too large."""
    source = str(path)
    try:
        if Path(path).is_dir():
            raise refusal(source, "this is a folder; name a file")
        with Path(path).open("rb") as file:
            # Asking for the whole limit at once would reserve that much memory for every small file.
            data = file.read(65536)
            if len(data) == 65536:
                data += file.read(limits.FILE_BYTES)
    except FileNotFoundError:
        raise refusal(source, "there is no such file") from None
    except (OSError, ValueError) as error:
        raise refusal(source, f"the file cannot be read: {getattr(error, 'strerror', None) or error}") from None
    check_size(data, source, limits.FILE_BYTES)
    return data


def check_size(data: bytes, source: str, limit: int) -> None:
    if len(data) > limit:
        raise refusal(source, f"the file is too large: the limit is {limit // limits.MEGABYTE} MB. Split it")


def decode(data: bytes, source: str) -> str:
    try:
        text = text_of(data)
    except NotTextError as error:
        raise refusal(source, str(error), error.line) from None
    if found := _BINARY.search(text):
        message = f"this is not a text file (it has the control character {ord(found[0]):#04x})"
        raise refusal(source, f"{message}; give YAML, JSON, CSV or xlsx", text.count("\n", 0, found.start()) + 1)
    return text
