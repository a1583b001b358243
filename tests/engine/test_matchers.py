"""durable-rules and the plain matcher must agree on any conditions and any facts."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reviewer.engine import conditions
from reviewer.engine.matching import Matcher

pytest.importorskip("durable_rules_engine", reason="durable-rules is not installed on this Python")

NUMBERS = st.sampled_from([0.0, 1.0, -1.0, 0.1, 3.0, 2.9999999999999996, 1e-05, 1e16, 58.0, -1e-300]) | st.floats(
    -1e9, 1e9
)
TEXTS = st.sampled_from(["a", "9", "10", "µ", "\\u00b5", 'q"uote', "true", "costarring", "liquid"])
KINDS = {"n0": NUMBERS, "n1": NUMBERS, "id": NUMBERS, "t0": TEXTS, "sid": TEXTS, "b0": st.booleans()}


@st.composite
def a_test(draw):
    fact = draw(st.sampled_from(list(KINDS)))
    operator = draw(st.sampled_from(["is", "not", "known", *(conditions.BOUNDS if KINDS[fact] is NUMBERS else ())]))
    most = 3 if operator in ("is", "not") else 1
    operands = st.booleans() if operator == "known" else KINDS[fact]
    return conditions.Test(fact, operator, tuple(draw(st.lists(operands, min_size=1, max_size=most, unique=True))))


@settings(derandomize=True, deadline=None, max_examples=150)
@given(
    st.lists(st.lists(a_test(), max_size=4).map(tuple), min_size=1, max_size=30),
    st.lists(st.fixed_dictionaries({}, optional=KINDS), min_size=1, max_size=10),
)
def test_both_matchers_fire_the_same_rules(patterns, subjects):
    stage = {}
    for position, pattern in enumerate(patterns):
        stage.setdefault(pattern, []).append(position)
    durable, plain = Matcher([list(stage.items())], "durable-rules"), Matcher([list(stage.items())], "plain")
    assert durable.name == "durable-rules"
    for values in subjects:
        holding = {place for place, pattern in enumerate(patterns) if conditions.holds(pattern, values)}
        assert durable.match(0, values) == plain.match(0, values) == holding


def test_hundreds_of_rules_may_hold_at_once_from_many_threads():
    stage = {(conditions.Test("n", "above", (float(limit),)),): [limit] for limit in range(300)}
    matcher = Matcher([list(stage.items())], "durable-rules")
    with ThreadPoolExecutor(8) as pool:
        fired = list(pool.map(lambda n: matcher.match(0, {"n": n - 0.5}), range(301)))
    assert fired == [set(range(n)) for n in range(301)]


def test_the_largest_conditions_that_load_stay_within_the_engines_limits():
    names = [f"f{number}" for number in range(32 * conditions.MOST_TESTS)]
    wide = [tuple(conditions.Test(name, "above", (0.0,)) for name in names[at::32]) for at in range(32)]
    many = [
        (conditions.Test(f"c{at}", "is", tuple(map(float, range(conditions.MOST_COMBINATIONS)))),) for at in range(32)
    ]
    matcher = Matcher([[(pattern, [place]) for place, pattern in enumerate(wide + many)]], "durable-rules")
    values = dict.fromkeys(names[1:], 1.0) | {"c5": 399.0, "c6": 400.0, "c31": 0.0}
    assert matcher.match(0, values) == {*range(1, 32), 37, 63}
    # Only after its first questions is a batch compiled whole.
    for at in range(1, 5):
        changed = values | {names[at]: 0.0, "c5": float(at)}
        assert matcher.match(0, changed) == {*range(1, 32), 37, 63} - {at}
