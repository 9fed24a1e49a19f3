"""A confirmation answers one doubt about one thing."""

import re

import pytest

import railcalc
from railcalc.engine.commands.common import to_json
from support import case, cli, errors, own_standard, reasons, run, standard, vehicle, write
from support.everywhere import assert_sweep_agrees

pytestmark = pytest.mark.quick

WHOLE_LIST = {"confirm": {"axle.profile": "A step between two seats"}}
SHARP = {"axle.profile.gs.radius": "1.5 mm", "axle.profile.m2.radius": "1.5 mm"}
POSTS = """
    axes: {post: {from: posts}}
    inputs:
      F: {from: load, unit: kN, usual: 1..100}
      A: {from: area, unit: mm^2, usual: 10..9000}
      h: {from: posts.*.height, unit: m}
    checks: {strong: {require: 'F / A <= unit("900 MPa")'}}
    doubts:
      is_short: {require: h <= unit("3 m"), keys: [posts], message: The post is tall}
      is_loaded: {require: F / A >= unit("1 MPa"), keys: [load, area], message: The stress is low}
      is_stout: {require: A <= unit("5000 mm^2"), keys: [area], message: The post is stout}
"""


def locomotive(values):
    return railcalc.evaluate(standard("gost-33783"), vehicle("plain-motor-bearings", values))


def keys_asked_for(result):
    return re.findall(r"confirm: \{(.+?): REASON\}", reasons(result))


def posts(confirm=(), load="50 kN", area="100 mm^2", heights=(1, 1)):
    rows = [{"name": f"p{number}", "height": f"{height} m"} for number, height in enumerate(heights, 1)]
    data = {"load": load, "area": area, "posts": rows, "confirm": dict.fromkeys(confirm, "It is meant so")}
    return railcalc.Case.from_dict(data)


def test_a_confirmation_of_a_whole_list_lifts_one_doubt_and_prints_it():
    result = locomotive(WHOLE_LIST)
    (notice,) = result.noticed("confirmed")
    assert result.verdict == "pass"
    assert all(each in notice.message for each in ("ordinary fillets", "(axle.profile.ls.radius) = 5 mm", "two seats"))


def test_it_lifts_none_of_several_and_the_message_gives_their_keys():
    result = locomotive(WHOLE_LIST | SHARP)
    assert (result.verdict, keys_asked_for(result)) == ("inconclusive", ["axle.profile.ls.radius", *SHARP])
    assert "confirmation of axle.profile does not cover this" in reasons(result)
    both = {"confirm": WHOLE_LIST["confirm"] | dict.fromkeys(SHARP, "Tested")}
    assert locomotive(both | SHARP).verdict == "pass"


@pytest.mark.parametrize(
    ("design", "keys"),
    [
        ({"heights": (4, 1)}, ["posts (is_short at p1)"]),
        ({"heights": (4, 5)}, ["posts (is_short at p1)", "posts (is_short at p2)"]),
        ({"load": "2 kN", "area": "6000 mm^2"}, ["load", "area (is_stout)"]),
        ({"load": "0.05 kN"}, ["load", "load"]),
    ],
)
def test_the_keys_of_the_messages_are_enough_and_each_is_needed(design, keys):
    path = own_standard(POSTS)
    assert sorted(keys_asked_for(railcalc.evaluate(path, posts(**design)))) == sorted(keys)
    assert railcalc.evaluate(path, posts(keys, **design)).verdict == "pass"
    for left_out in keys:
        assert railcalc.evaluate(path, posts(set(keys) - {left_out}, **design)).verdict == "inconclusive"


def test_the_confirmation_of_a_size_does_not_reach_a_doubt_about_another_key():
    path = own_standard(POSTS.replace('A <= unit("5000 mm^2")', "A > 0"))
    result = railcalc.evaluate(path, posts(["area"], load="5 kN", area="9500 mm^2"))
    assert (result.verdict, keys_asked_for(result)) == ("inconclusive", ["load"])


def test_a_sweep_counts_the_doubts_of_each_variant():
    verdicts = assert_sweep_agrees(
        own_standard(POSTS), posts(["posts"], heights=(4, 1)), "posts.p2.height", ["1 m", "5 m"]
    )
    assert verdicts == ["pass", "inconclusive"]


def test_one_confirmation_does_not_answer_a_doubt_in_each_of_two_standards():
    both = [own_standard(POSTS), own_standard(POSTS.replace("is_short", "is_low"), "other")]
    tall = posts(["posts"], heights=(4, 1))
    assessment = railcalc.check(tall, both)
    assert assessment.verdict == "inconclusive"
    assert list(railcalc.sweep(tall, {"load": ["50 kN", "60 kN"]}, both).verdict) == ["inconclusive"] * 2
    write("record.json", to_json(railcalc.to_record(assessment)))
    assert cli("verify", "record.json").code == 0
    keys = [key for result in assessment.results for key in keys_asked_for(result)]
    assert railcalc.check(posts(keys, heights=(4, 1)), both).verdict == "pass"
    # The same doubt of a shared module is one doubt.
    assert railcalc.check(tall, [both[0], own_standard(POSTS, "twin")]).verdict == "pass"


@pytest.mark.parametrize(
    "reason",
    [
        "TODO",
        "todo: ask the supplier",
        "-",
        "?",
        "n/a",
        "T.B.D.",
        "xxx",
        "x",
        "ok",
        "1",
        "to be confirmed",
        "not known",
        "no reason given",
        "n/a yet",
        "нет",
    ],
)
def test_a_placeholder_is_no_reason(reason):
    (found,) = errors(run, "en-13103", "coach-axle", {"brake.force": "5 kN", "confirm": {"brake.force": reason}})
    assert "needs a reason" in found.message and found.key == "confirm.brake.force"


@pytest.mark.parametrize("reason", ["Weighed", "No brake in service", "Zváženo", "Взвешено", "Report 12"])
def test_a_short_reason_is_one(reason):
    design = case("coach-axle", {"brake.force": "5 kN", "confirm": {"brake.force": reason}})
    assert railcalc.evaluate(standard("en-13103"), design).verdict == "pass"
