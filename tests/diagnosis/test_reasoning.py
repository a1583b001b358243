import shutil

import pytest

import reviewer
from reviewer.assessment.expert import Setup
from reviewer.diagnosis.diagnosing import diagnose_failure, failure_engine
from reviewer.diagnosis.failures import failure_of
from reviewer.diagnosis.knowledge import DAMAGE, damage_knowledge
from reviewer.diagnosis.listing import diagnosis_rules
from reviewer.diagnosis.loading import load
from reviewer.engine.errors import RulesError
from reviewer.engine.examples import example_faults
from reviewer.paths import RULES


def diagnosed(*phrases):
    return reviewer.diagnose({"observations": list(phrases)})


def scores(*phrases):
    return {cause.id: cause.score for cause in diagnosed(*phrases).causes}


@pytest.mark.parametrize(
    ("phrases", "cause", "mode"),
    [
        (["marks at ball pitch", "grinding marks worn away"], "false_brinelling", "false_brinelling"),
        (["marks at ball pitch", "grinding marks still visible", "crash"], "static_overload", "overload_deformation"),
        (["dents at ball pitch", "fitted with a hammer"], "mounting_damage", "overload_deformation"),
        (["black stains at ball pitch"], "moisture_corrosion", "moisture_corrosion"),
        (["fluting", "inverter drive", "shipped by rail"], "electrical_erosion", "current_leakage"),
        (["fluting", "shipped by rail"], "false_brinelling", "false_brinelling"),
        (["outer ring scored on the outside diameter"], "loose_fit", "adhesive_wear"),
        (["outer raceway worn along one edge"], "misalignment", "abrasive_wear"),
    ],
)
def test_look_alikes_are_told_apart(phrases, cause, mode):
    diagnosis = diagnosed(*phrases)
    assert diagnosis.causes[0].id == cause
    assert [mode.id for mode in diagnosis.damage_modes] == [mode]


def test_the_chain_runs_from_signs_to_the_cause():
    chain = diagnosed("scattered dents").causes[0].chain
    assert [(step.stage, step.rule) for step in chain] == [
        ("sign", ""),
        ("mode", "mode-particle-indentation"),
        ("mechanism", "mechanism-particles-in-contact"),
        ("cause", "cause-contamination"),
    ]


WRECK = ["seized", "rollers blue", "cage broken", "flaking", "ran hot", "metal particles in the grease"]


def test_consequences_alone_are_thin_evidence_and_one_origin_outweighs_them():
    assert diagnosed(*WRECK).confidence == "thin"
    assert diagnosed(*WRECK, "ball track runs diagonally").causes[0].id == "misalignment"


def test_circumstances_alone_are_thin_evidence():
    assert diagnosed("inverter drive", "earthing brush worn out").confidence == "thin"


def test_what_was_looked_for_and_is_absent_counts_against():
    cause = next(c for c in diagnosed("washed down daily", "wet environment", "milky oil", "no rust").causes)
    assert [(item.sign, item.basis) for item in cause.against] == [("rust", ["no rust"])]
    assert cause.score < scores("washed down daily", "wet environment", "milky oil")[cause.id]


def test_saying_it_twice_adds_nothing():
    assert scores("rust on the rollers", "rusty raceways") == scores("rust on the rollers")


@pytest.mark.parametrize(
    ("phrase", "is_normal"),
    [("after 50000 h", True), ("after 50000 h, calculated life 200000 h", False), ("after 3 weeks", False)],
)
def test_time_in_service_is_judged_against_the_life(phrase, is_normal):
    assert (diagnosed("flaking", phrase).causes[0].id == "normal_fatigue") is is_normal


def test_a_figure_overrules_the_word_beside_it():
    assert "moisture_corrosion" not in scores("40 ppm water in the oil")
    assert next(iter(scores("4000 ppm water in the oil"))) == "moisture_corrosion"


def test_nothing_recognised_gives_no_cause_but_questions():
    diagnosis = diagnosed("the purchase order was late")
    assert (diagnosis.causes, diagnosis.confidence) == ([], "none")
    assert diagnosis.unrecognised == ["the purchase order was late"]
    assert diagnosis.questions


def test_the_first_question_separates_the_leading_causes_and_is_not_asked_twice():
    before = diagnosed("dents at roller pitch")
    question = before.questions[0]
    assert set(question.separates) & {cause.id for cause in before.causes[:2]}
    yes, no = (diagnosed("dents at roller pitch", answer) for answer in (question.yes, question.no))
    assert yes.causes[0].id != no.causes[0].id
    assert question.sign not in [later.sign for later in yes.questions + no.questions]


def test_a_plain_bearing_is_not_asked_about_rolling_elements():
    assert not [q.text for q in diagnosed("rod end", "liner worn").questions if "roll" in q.text]


def test_both_matchers_agree():
    failure = failure_of(
        {"observations": [*WRECK, "dents at ball pitch", "shipped by rail", "shaft 30 HRC", "no rust"]}
    )
    plain, usual = (diagnose_failure(failure, setup=Setup(matcher=name)).to_dict() for name in ("plain", ""))
    assert plain | {"engine": ""} == usual | {"engine": ""}


def test_each_rule_meets_its_own_examples():
    engine = failure_engine()
    rules = damage_knowledge().base.rules
    assert [(rule.id, fault) for rule in rules for fault in example_faults(rule, engine)] == []


def test_no_sign_is_out_of_reach_and_each_cause_has_a_chain():
    knowledge, makers = damage_knowledge(), failure_engine().makers
    assert [name for name, sign in knowledge.signs.items() if not sign.match and name not in makers] == []
    assert [cause for cause in knowledge.causes if f"cause.{cause}" not in makers] == []
    assert all(rule.sources for rule in diagnosis_rules())


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("signs/running.yaml", "match: [squeal]", "match: [squeel]", "unknown concept 'squeel'; did you mean squeal"),
        ("signs/running.yaml", "{inadequate_lubrication:", "{bad_luck:", "unknown cause 'bad_luck'"),
        ("words/marks.yaml", "  scallop: ", "  scallop: (a|(b|c)), ", "nested"),
    ],
)
def test_a_mistake_in_the_knowledge_is_named(tmp_path, file, old, new, message):
    folder = shutil.copytree(DAMAGE, tmp_path / "damage")
    (folder / file).write_text((folder / file).read_text("utf-8").replace(old, new, 1), "utf-8")
    with pytest.raises(RulesError, match=message):
        load(folder, RULES / "diagnosis")
