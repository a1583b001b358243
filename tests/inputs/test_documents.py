import codecs

import pytest
import yaml

from reviewer.inputs import documents, limits
from reviewer.inputs.decoding import decode
from reviewer.inputs.documents import read_document
from reviewer.inputs.errors import InputError
from reviewer.inputs.tree import plain


@pytest.fixture(params=["default", "pure Python"], autouse=True)
def loader(request, monkeypatch):
    if request.param != "default":
        monkeypatch.setattr(documents, "_Loader", yaml.BaseLoader)
        monkeypatch.setattr(limits, "LIST_ENTRIES", 100)


def tree(text, suffix=""):
    return read_document(text.encode(), "case", suffix).root


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a: [30208, 0o17, 1e3, no, 2024-01-02, 1:30, ~, 'null']",
         {"a": ["30208", "0o17", "1e3", "no", "2024-01-02", "1:30", None, "null"]}),
        ("a: &x {b: 1, c: 2}\nd: {<<: *x, b: 3}", {"a": {"b": "1", "c": "2"}, "d": {"b": "3", "c": "2"}}),
        ("a: {é: 1,5 kN, c: 1,000,000 h,d: 1,2}", {"a": {"é": "1,5 kN", "c": "1,000,000 h", "d": "1,2"}}),
        ("a: [1,2]\nb: 1\n2: 3", {"a": ["1", "2"], "b": "1", "2": "3"}),
        ("a:\n\xa0\xa0b：1", {"a": {"b": "1"}}),
        ("```yaml\n---\na: 1\n---\n```\n", {"a": "1"}),
        ('// note\n{\n\t"a": [1.50, true, null, "\\ud83d\\ude00 \\" //"]}', {"a": ["1.50", "true", None, '😀 " //']}),
        ("{'a': 1,}", {"a": "1"}),
        ("a: !!python/name:os.sep b", {"a": "b"}),
    ],
)  # fmt: skip
def test_scalars_stay_text(text, expected):
    assert plain(tree(text)) == expected


@pytest.mark.parametrize("text", ["#\na:\n  b: 1\n  b: 2\n", '{\n"a": {\n"b": 1,\n"b": 2}}'])
def test_lines_and_keys_given_twice(text):
    document = read_document(text.encode(), "case")
    assert document.root.value["a"].line == 2
    assert document.problems == [("a.b", 4, "'b' is given twice, first on line 3; keep one")]


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))
REFUSALS = {
    "not tabs": ("a:\n\tb: 1\n", "", 2),
    "closed": ("a: 1\nb: {c: 1\nd: 2\n", "", 2),
    "second document": ("a: 1\n---\nb: 2\n", "", 3),
    "no complete &x": ("a: &x [*x]", "", 1),
    "'<<' takes": ("a: {<<: 3}", "", 1),
    "plain name": ("[a]: 1", "", 1),
    "not valid JSON": ('{"a": 1\n"b": 2}', ".json", 2),
    "too deep": ("a: " + "[" * 100_000, "", 1),
    "20 levels": ("[" * 100_000, ".json", 1),
    "aliases expanded": (ALIASES, "", 16),
    "list is too long": ("a: [" + "x, " * 20_001 + "]", "", 1),
    "too large": ("#" * (limits.DOCUMENT_BYTES + 1), "", None),
    "not a text file": ("a: 1\n\x00\x01", "", 2),
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_refusals_name_the_cause_and_the_line(cause):
    text, suffix, line = REFUSALS[cause]
    with pytest.raises(InputError, match=cause) as refused:
        tree(text, suffix)
    assert refused.value.problems[0].line == line


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("name: 输送机\nt: 60 ℃\n", name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "gbk")),
        *((text, "cp1252") for text in ("t: 60 °C", "Größe: 0,2 µm", "v: 68 mm²/s", "Ø20 h6", "a: Équipement à côté")),
        *((text, "gbk") for text in ("t: 60 °C", "t: 60℃", "r: 0.2 μm", "名称: 电机驱动端", "φ20 h6", "１２００")),
        *(
            (text, "shift_jis")
            for text in ("t: 60 °C", "t: 60℃", "r: 0.2 μm", "a: 搬送コンベヤ", "a: 軸受", "１２００", "a: 公開")
        ),
        *((text, "cp1252") for text in ("a: ¿Rodamiento nº 2?", "a: Manutenção", "a: cœur à 60 °C", "v: 3 mm³/s")),
        *((text, "cp1251") for text in ("a: Вал", "a: Опора вала №2\nt: 60 °C", "a: Підшипник")),
        *((text, "cp949") for text in ("a: 컨베이어 아이들러", "a: 롤러\nt: 60 °C\nv: 68 mm²/s")),
        ("a: 輸送機軸承\nt: 60 ℃", "cp950"),
        ("a: ﾍﾞｱﾘﾝｸﾞ\nr: 0.2 μm", "cp932"),
        ("h: 58–62 HRC\nt: 60 °C", "gbk"),
        ("a: Łożysko wału", "cp1250"),
    ],
)
def test_encodings(text, encoding):
    assert decode(text.encode(encoding), "case") == text


def test_line_ends():
    assert decode(codecs.BOM_UTF8 + b"a\r\nb\rc\r\r\nd\x1a", "case") == "a\nb\nc\nd"


def test_one_bad_byte_does_not_garble_a_utf8_file():
    with pytest.raises(InputError, match=r"case:2: .*not UTF-8"):
        decode("t: 60 °C\n".encode() + b"a: \xe9\n", "case")


@pytest.mark.parametrize("encoding", ["cp1252", "gbk", "cp932"])
def test_the_one_sign_at_the_end_of_a_long_file_settles_its_code_page(encoding):
    text = "a: 1\n" * 100_000 + "t: 60 °C\n"
    assert decode(text.encode(encoding), "case") == text
