import json

import pytest
from designs import CUP, MACHINED, changed, review

import reviewer
from reviewer.assessment.reviewing import assess_design
from reviewer.assessment.search.limits import Limits, Span
from reviewer.assessment.search.probing import Probe
from reviewer.assessment.search.screening import Screen
from reviewer.assessment.search.selection import open_reader, select
from reviewer.cli import main
from reviewer.engine.rules import Check

BLANK = changed(CUP, {"maker": None, "designation": None})
NEAR = Limits(outer_diameter=Span(high=28), width=Span(13, 20))


def selected(expert, bearing, limits=None, document=None, **options):
    document = document or {"bearings": [{"id": "b", **bearing}]}
    return select(open_reader(expert).from_document(document, "test"), "b", expert, limits, **options)


def names(selection):
    return [(choice.maker, choice.designation) for choice in selection.choices]


def test_every_choice_passes_with_its_fits(expert):
    selection = selected(expert, CUP, NEAR, most=None)
    assert selection.complete and {"IKO", "JTEKT"} == {choice.maker for choice in selection.choices}
    assert len(selection.choices) + sum(obstacle.count for obstacle in selection.obstacles) == selection.candidates
    for choice in selection.choices:
        result = review(CUP, choice.set, fixes=False)
        assert (result.verdict, result.bearings[0].designation) == ("pass", choice.designation)
        assert choice.bore == 20 and choice.outer_diameter <= 28 and 13 <= choice.width <= 20
    choices = {choice.designation: choice for choice in selection.choices}
    assert choices["TLA 2020 Z"].set == {}
    assert choices["TA 2020 Z"].fits == {"shaft.tolerance": "h6", "housing.tolerance": "J7"}
    assert "TLA 2012 Z" not in choices
    smallest = choices["TLA 2016 Z"].smallest_margin
    life = (reviewer.find_bearing("TLA 2016 Z").dynamic_rating / 1500) ** (10 / 3) * 1e6 / 72000
    assert (smallest.topic, smallest.margin) == ("life", pytest.approx(life / 10000 - 1))


def on_shaft():
    bearing = changed(MACHINED, {"load": None, "speed": None})
    supports = [{"bearing": "b", "at": "0 mm"}, {"bearing": "c", "at": "100 mm"}]
    loads = [{"type": "force", "at": "40 mm", "radial": "4 kN"}]
    return {
        "bearings": [{"id": "b", **bearing}, {"id": "c", **bearing}],
        "shafts": [{"speed": "1200 rpm", "supports": supports, "loads": loads}],
    }


@pytest.mark.parametrize(
    ("document", "limits"),
    [(None, NEAR), (on_shaft(), Limits(outer_diameter=Span(32, 37), width=Span(16, 17)))],
)
def test_the_screen_drops_no_bearing_that_a_review_would_pass(expert, monkeypatch, document, limits):
    screened = selected(expert, CUP, limits, document, most=None)
    monkeypatch.setattr(Screen, "objection", lambda screen, substitute: None)
    assert screened.choices and screened.obstacles
    assert screened.choices == selected(expert, CUP, limits, document, most=None).choices


@pytest.mark.parametrize(
    "bearing",
    [CUP, changed(CUP, {"shaft.hardness": "45 HRC", "housing.tolerance": "H7"}), changed(MACHINED, {"speed": None})],
)
def test_a_probe_finds_what_a_review_finds(expert, bearing):
    (item,) = assess_design(expert.reader.from_document({"bearings": [bearing]}, "test"), expert)
    engine = expert.engine("bearing")
    probe = Probe(engine, item.subject.given, item.subject.gaps)
    rules = (rule for rule in expert.knowledge.base.rules if rule.placement.subject == "bearing")
    probed = (probe.outcome(rule) for rule in rules if isinstance(rule, Check))
    found, wanted = (
        {o.rule.id: (o.status, o.measure) for o in outcomes if o and isinstance(o.rule, Check) and o.status != "note"}
        for outcomes in (probed, item.run.outcomes)
    )
    assert found == wanted


def test_a_position_needs_no_designation(expert):
    selection = selected(expert, {**BLANK, "size": {"d": "20 mm", "D": "26 mm"}}, Limits(makers=["IKO"]))
    assert ("IKO", "TLA 2020 Z") in names(selection)
    assert {(choice.bore, choice.maker) for choice in selection.choices} == {(20, "IKO")}
    assert review({**BLANK, "size": {"d": "20 mm", "D": "26 mm"}}, selection.choices[0].set).verdict == "pass"


def test_the_shaft_is_told_by_its_limits(expert):
    limits = {"shaft.tolerance": None, "shaft.diameter": {"min": "19.987 mm", "max": "20 mm"}}
    assert selected(expert, changed(BLANK, limits), most=1).limits["bore"] == [20, 20]


def test_a_list_that_is_cut_short_says_so(expert):
    selection = selected(expert, CUP, most=2)
    assert len(selection.choices) == 2 and not selection.complete and selection.examined < selection.candidates


def test_a_waiver_does_not_pass_another_bearing(expert):
    waiver = {"rule": "rating-life", "reason": "A trial rig", "by": "Design office"}
    assert ("IKO", "TLA 2012 Z") not in names(
        selected(expert, {**CUP, "waivers": [waiver]}, Limits(width=Span(12, 12)))
    )


def test_warnings_bar_a_bearing_unless_allowed(expert):
    rough = changed(CUP, {"shaft.roughness": "0.4 µm"})
    only = Limits(outer_diameter=Span(26, 26), width=Span(20, 20), makers=["IKO"])
    assert not selected(expert, rough, only).choices
    choice = selected(expert, rough, only, allow_warnings=True).choices[0]
    assert choice.verdict == "warn" and choice.warns


def run(tmp_path, bearings, *flags):
    path = tmp_path / "design.json"
    path.write_text(json.dumps({"bearings": bearings}), "utf-8")
    return main(["select", str(path), *flags])


def test_the_command_in_text_and_json(tmp_path, capsys):
    bearings = [{"id": "b", **BLANK}, {"id": "later", **BLANK}]
    flags = ["--bearing", "b", "--bore", "20", "--outer-diameter", "..1.03in", "--type", "drawn cup", "--limit", "3"]
    assert run(tmp_path, bearings, *flags) == 0
    text = capsys.readouterr().out
    assert "3 bearings pass as b" in text and "20 × 26 × " in text and "cut short" in text
    assert run(tmp_path, bearings, *flags, "--format", "json") == 0
    assert json.loads(capsys.readouterr().out)["limits"]["outer_diameter"] == [None, pytest.approx(26.162)]


def test_the_exit_status_tells_none_from_not_known(tmp_path, capsys):
    assert run(tmp_path, [changed(CUP, {"load.radial": "500 kN"})]) == 1
    assert run(tmp_path, [changed(CUP, {"temperature": None})]) == 3
    assert "until the design gives: temperature" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ([], "say which position"),
        (["--bearing", "idlr"], "idler"),
        (["--bearing", "idler", "--bore", "30..20"], "--bore"),
        (["--bearing", "idler", "--width", "3 kN"], "--width"),
        (["--bearing", "idler", "--width", "1..2..3"], "--width"),
        (["--bearing", "idler", "--type", "drawn_cap"], "drawn_cup"),
        (["--bearing", "idler", "--type", "inner_ring"], "--type"),
        (["--bearing", "idler", "--maker", "Nobody"], "IKO"),
        (["--bearing", "idler", "--limit", "-1"], "--limit"),
    ],
)
def test_bad_arguments_are_explained(tmp_path, capsys, flags, said):
    assert run(tmp_path, [{"id": "idler", **CUP}, {"id": "other", **CUP}], *flags, "--format", "json") == 2
    output = capsys.readouterr()
    assert said in output.err and json.loads(output.out)["verdict"] == "error"
