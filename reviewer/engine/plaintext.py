"""Bytes to text, in whichever encoding a file was saved. Designs, rules and catalogues are all read through it."""

import codecs

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),  # begins like UTF-16's, so it comes first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAVE_AS_UTF8 = "save it as UTF-8"


class NotTextError(ValueError):
    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def text_of(data: bytes) -> str:
    """With \\n for every kind of line end. Raises NotTextError."""
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            line = data[: error.start].decode(encoding, "replace").count("\n") + 1
            raise NotTextError(f"the file is not valid {encoding.upper()}; {_SAVE_AS_UTF8}", line) from None
        text = _unmarked_text(data, data.count(b"\n", 0, error.start) + 1)
    # DOS tools end a file with Ctrl-Z, and joined files have marks in the middle.
    text = text.rstrip("\x1a\x00").replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return text.replace("\r", "\n")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 5 and min(even, odd) < len(head) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _unmarked_text(data: bytes, line: int) -> str:
    """`line` is the first that is not UTF-8."""
    from reviewer.engine import code_pages

    if code_pages.is_mostly_utf8(data):
        message = f"this line has a byte that is not UTF-8, as the rest is; type it again and {_SAVE_AS_UTF8}"
        raise NotTextError(message, line)
    if text := code_pages.likeliest_text(data):
        return text
    raise NotTextError(f"this is not text in a known encoding; {_SAVE_AS_UTF8}", line)
