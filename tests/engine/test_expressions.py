"""An expression means what it means in Python, which serves as the separate calculation."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reviewer.engine.errors import MissingError
from reviewer.engine.expressions import Expression, parse

FACTS = {"a": 2.0, "b": -0.5, "nought": 0.0, "yes": True, "wood": "oak", "loads": (1.0, 2.0)}
FORMS = [
    *(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!=", "and", "or")),
    "(-{})", "(not {})", "({} < {} <= {})", "({} if {} else {})", "({} in [{}, {}])", "({} not in ({},))",
    "({} or {} and {})", "max({}, {})", "min({}, {}, {})",
]  # fmt: skip
TEXTS = st.recursive(
    st.sampled_from(["a", "b", "nought", "yes", "3.0", "0.1", "absent"]),
    lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner, inner),
    max_leaves=20,
)


def evaluate(text):
    def read(name):
        if name not in FACTS:
            raise MissingError(name)
        return FACTS[name]

    return Expression(parse(text), {}.get).evaluate(read)


def outcome(work, *arguments):
    try:
        return work(*arguments)
    except (MissingError, NameError):
        return "missing"
    except ZeroDivisionError:
        return "undefined"


@settings(derandomize=True, deadline=None, max_examples=500)
@given(TEXTS)
def test_it_agrees_with_python_also_on_what_is_never_read(text):
    assert outcome(evaluate, text) == outcome(eval, text, dict(FACTS))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a ** (10 / 3)", math.pow(2, 10 / 3)),
        ("either(absent, absent + 1, b, a)", -0.5),
        ("known(a, nought)", True),
        ("known(a, absent)", False),
        ("wood in ['oak', 'pine'] and true", True),
        (" + ".join(["a"] * 200), 400),
    ],
)
def test_values(text, value):
    assert evaluate(text) == value


@pytest.mark.parametrize("text", ["wood * 1e9", "loads + loads", "count(loads) * [1]"])
def test_a_text_or_list_cannot_be_multiplied_up(text):
    with pytest.raises(TypeError, match="unary"):
        evaluate(text)
