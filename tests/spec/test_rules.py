import pytest

from layoutcp.rules.base import RULE_KINDS
from layoutcp.spec import load_spec, parse_spec
from tests.spec.helpers import ROOM, Homemade, assert_round_trips, refusal

pytestmark = pytest.mark.usefixtures("homemade")

FURNISHED = ROOM + "furniture: [sofa, table, desk, {id: My Pods, category: chair, count: 2}]\nrules:\n"


def rule(keys, rest=""):
    return parse_spec(f"{FURNISHED}- {{rule: homemade, {keys}}}\n{rest}").own_rules[0]


def test_a_registered_kind_is_read_and_written_from_its_fields():
    spec = parse_spec(
        FURNISHED + "- {rule: Homemade, item: sofa, gap: 90 cm, limit: 2, span: [1, 2 ft], rows: 3, share: 25%, "
        "strict: yes, side: Left, sides: [front, back], each: 2, inner: {rule: homemade, item: desk}, "
        "options: [{rule: homemade, item: couch, each: all}], weight: 2, when: desk, unless: piano}"
    )
    (named,) = spec.own_rules
    assert named.rule == Homemade(
        item=("sofa",),
        gap=0.9,
        limit=2,
        span=(1, 0.6096),
        rows=3,
        share=0.25,
        strict=True,
        side="left",
        sides=("front", "back"),
        each=2,
        inner=Homemade(item=("desk",)),
        options=(Homemade(item=("sofa",), each="all"),),
    )
    assert (named.weight, named.when, named.unless, named.where.line) == (2, ("desk",), ("piano",), 7)
    assert_round_trips(spec)


@pytest.mark.parametrize(
    ("typed", "ids"),
    [
        ("Couch", ["sofa"]),
        ("table", ["dining_table"]),
        ("my pods", ["My Pods_1", "My Pods_2"]),
        ("my_pods_2", ["My Pods_2"]),
        ("[seats, -chairs]", ["sofa"]),
        ("[-seat]", ["dining_table", "desk"]),
        ("[sofa, piano]", ["sofa"]),
        ("Windows", ["window_1"]),
        ("the door", ["door_1"]),
        ("2", ["wall_2"]),
        ("Wall 2", ["wall_2"]),
        ("north wall", ["wall_3"]),
    ],
)
def test_selectors(typed, ids):
    target = rule(f"item: desk, target: {typed}").rule.target
    assert [thing.id for thing in parse_spec(FURNISHED).cast.targets(target)] == ids


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("item: sofaa", "Did you mean 'sofa'"),
        ("item: [sofa, dsk]", "Did you mean 'desk'"),
        ("item: piano", "names nothing in this room"),
        ("item: desk, target: wall 9", "names nothing in this room"),
        ("item: []", "empty"),
        ("target: desk", "needs `item`"),
        ("item: desk, gapp: 1", "Did you mean 'gap'"),
        ("item: desk, gap: -1", "zero or more"),
        ("item: desk, rows: 0", "rows must be 1 or more"),
        ("item: desk, weight: -1", "at least 0"),
        ("item: desk, inner: {rule: homemade, item: piano}", "names nothing"),
        ("item: desk, inner: {rule: homemade, item: desk, weight: 1}", "outer one"),
        ("item: desk, inner: {rule: homemad}", "Did you mean 'homemade'"),
    ],
)
def test_refusals(keys, words):
    error = refusal(f"{FURNISHED}- {{rule: homemade, {keys}}}")
    assert error.line == 7 and words in error.cause


def test_a_kind_may_object_to_what_it_is_given():
    error = refusal(FURNISHED + "- {rule: near, item: window, target: desk}")
    assert error.line == 7 and "must name furniture" in error.cause


def test_a_guard_or_suggestions_excuse_what_is_absent():
    assert rule("item: piano, when: piano").rule.item == ("piano",)
    assert rule("item: Upright Piano", "suggest: true").rule.item == ("piano",)
    data = {"room": {"size": [4, 3]}, "furniture": "bed", "rules": {"rule": "homemade", "item": "desk"}}
    assert load_spec(data, suggest=True).suggest
    assert "names nothing" in refusal("room: {size: [4, 3]}\nrules: [{rule: homemade, item: bed, target: door}]").cause


def test_names_are_made_up_and_unique():
    line = "- {rule: homemade, item: couch, target: windows%s}\n"
    spec = parse_spec(FURNISHED + line % "" + line % ", name: homemade_sofa_window_2" + line % "")
    assert [named.name.removeprefix("homemade_sofa_window") for named in spec.own_rules] == ["", "_2", "_3"]
    assert "first used on line 7" in refusal(FURNISHED + line % ", name: a" + line % ", name: A").cause


@pytest.mark.parametrize("kind", [kind for kind in RULE_KINDS.values() if kind.example], ids=lambda kind: kind.kind)
def test_every_built_in_example_round_trips(kind):
    spec = parse_spec(f"{ROOM}packs:\n- name: examples\n  rules:\n  - {kind.example.removeprefix('- ')}")
    assert isinstance(spec.packs[0].rules[0].rule, kind)
    assert_round_trips(spec)
