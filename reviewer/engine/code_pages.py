"""Tells which code page a file that is not UTF-8 was saved in.

A design is nearly all ASCII, with perhaps one degree sign: too little for a statistical detector. So each of the usual
Windows code pages is tried, and the one that gives the fewest odd characters is taken.
"""

import re
from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
_REST_OF_LINE = re.compile(rb"[\x80-\xff][^\r\n]{0,1000}")
_WESTERN_IN_ASCII = re.compile(r"(?<![^\x00-\x7f])[°µμ²·±×À-ÿ](?=[A-Za-z0-9/ ])")
_TEMPERATURE = re.compile(r"[0-9 (\[](?:°[CF]|℃)")
_SIGNS = "°µ²³¹·±×º–—‘’“”„«»…•€£§©®™¼½¾´№¿ª\xa0\xad"
_HALF_WIDTH = re.compile(r"(?:[ｳｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ|[ｱ-ﾝ])(?:[ｳｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ|[ｧ-ﾝ]){2,}")  # a word in katakana
_HANDICAPS = {"cp949": 0.5, "cp950": 0.15}  # rarer GBK characters read as common ones in these
_LEAST_HANGUL = 6  # different syllables; fewer are as likely to be Chinese


class _Run(NamedTuple):
    """Characters beyond ASCII, side by side."""

    text: str
    touching: int  # how many of its two neighbours are ASCII letters


def is_mostly_utf8(data: bytes) -> bool:
    """Chinese and Japanese code pages make valid UTF-8 by chance, but hardly ever of Western letters and signs."""
    text = data[:200_000].decode("utf-8", "replace")
    return 0 < len(_WESTERN_IN_ASCII.findall(text)) >= text.count("\ufffd")


def likeliest_text(data: bytes) -> str:
    """Empty if no code page reads it. The detector is asked only when none of the usual ones fits."""
    # A long table is judged by its first lines that are not ASCII, each from the character before.
    found = islice(_REST_OF_LINE.finditer(data), 500)
    sample = b"\n".join(data[max(line.start() - 1, 0) : line.end()] for line in found)
    texts = {encoding: sample.decode(encoding, "ignore") for encoding in _CODE_PAGES if _decoded(data, encoding)}
    # Each East Asian code page has a degree sign of its own, and most designs state a temperature.
    telling = {encoding: text for encoding, text in texts.items() if _TEMPERATURE.search(text)}
    texts = telling or texts
    if "cp949" in texts and _is_plainly_korean(_runs(texts["cp949"])):
        return data.decode("cp949")
    oddness = {encoding: _oddness(text, encoding) for encoding, text in texts.items()}
    best = min(oddness, key=oddness.__getitem__, default="")
    if not telling and oddness.get(best, 1) > 0.5 and (detected := _detected(data)):
        return detected
    return data.decode(best) if best else ""


def _decoded(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return ""


def _oddness(text: str, encoding: str) -> float:
    """The share of the characters beyond ASCII that are not usual in that code page."""
    usual = [_CODE_PAGES[encoding](char, run) for run in _runs(text) for char in run.text]
    return usual.count(False) / max(1, len(usual)) + _HANDICAPS.get(encoding, 0)


def _detected(data: bytes) -> str:
    from charset_normalizer import from_bytes

    best = from_bytes(data[:100_000].rpartition(b"\n")[0] or data[:100_000]).best()
    return _decoded(data, best.encoding) if best else ""


def _runs(text: str) -> list[_Run]:
    return [
        _Run(run[0][:200], text[run.start() - 1 : run.start()].isalpha() + text[run.end() : run.end() + 1].isalpha())
        for run in islice(_BEYOND_ASCII.finditer(text), 500)
    ]


def _usual_western(char: str, run: _Run) -> bool:
    if char in _SIGNS:  # within a word, some are Polish letters
        return len(run.text) <= 3 and not (char in "³¹¼¾£¿" and run.touching == 2)
    is_letter = "À" <= char <= "ÿ" or (char in "œŒšŠžŽ" and not run.text.strip("œŒšŠžŽáéí"))
    return is_letter and len(run.text.strip("\xa0")) <= (3 if run.touching else 1)


def _usual_central_european(char: str, run: _Run) -> bool:
    return len(run.text) <= 3 and (char in _SIGNS or ("À" <= char <= "ž" and bool(run.touching)))


def _usual_cyrillic(char: str, run: _Run) -> bool:
    word = run.text.strip(_SIGNS)
    is_word = not run.touching and (word.islower() or word.istitle() or word.isupper())
    return char in _SIGNS or (is_word and ("А" <= char <= "я" or char in "ёіїє"))


def _usual_chinese(char: str, run: _Run) -> bool:
    code = char.encode("gb18030")
    is_common = len(code) == 2 and code[1] >= 0xA1 and (0xA1 <= code[0] <= 0xA6 or 0xB0 <= code[0] <= 0xD7)
    return is_common or char in "–℉≦≧㎜㎏"


def _usual_traditional_chinese(char: str, run: _Run) -> bool:
    return 0xA1 <= char.encode("cp950", "replace")[0] <= 0xC6


def _usual_japanese(char: str, run: _Run) -> bool:
    code = char.encode("cp932", "replace")
    if len(code) == 1:
        return any(char in word for word in _HALF_WIDTH.findall(run.text))
    return code[0] <= 0x98  # signs, kana and the common kanji


def _usual_korean(char: str, run: _Run) -> bool:
    code = char.encode("cp949", "replace")
    return len(code) == 2 and code[1] >= 0xA1 and (code[0] in (0xA1, 0xA3, 0xA5, 0xA7) or 0xB0 <= code[0] <= 0xC8)


def _is_plainly_korean(runs: list[_Run]) -> bool:
    """All Korean is usual Chinese too. But Chinese read as Korean soon gives a hanja, or a syllable that is rare."""
    if not all(_usual_korean(char, run) for run in runs for char in run.text):
        return False
    syllables = {ord(char) - ord("가") for run in runs for char in run.text if "가" <= char <= "힣"}
    return len(syllables) >= _LEAST_HANGUL and sum(map(_is_rare_syllable, syllables)) <= len(syllables) // 10


def _is_rare_syllable(number: int) -> bool:
    """One with a doubled first consonant, a rare vowel or a rare last consonant, by their numbers in Unicode."""
    first, vowel, last = number // 588, number // 28 % 21, number % 28
    return first in (1, 4, 8, 10, 13) or vowel in (3, 10, 15) or last not in (0, 1, 4, 8, 16, 17, 21)


# Where two read equally well, the earlier is taken.
_CODE_PAGES: dict[str, Callable[[str, _Run], bool]] = {
    "cp1252": _usual_western,
    "gb18030": _usual_chinese,
    "cp932": _usual_japanese,
    "cp1251": _usual_cyrillic,
    "cp1250": _usual_central_european,
    "cp949": _usual_korean,
    "cp950": _usual_traditional_chinese,
}
