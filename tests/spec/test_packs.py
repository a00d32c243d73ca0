import pickle

import pytest

from layoutcp.errors import SpecError
from layoutcp.spec import Stock, load_spec, parse_spec, shipped_packs
from layoutcp.spec.packs import shipped_pack_warnings
from tests.spec.helpers import assert_round_trips, refusal

pytestmark = pytest.mark.usefixtures("homemade")

BEDROOM = "room: {type: bedroom, size: [4, 3]}\nfurniture: [bed, desk]\n"


def by_name(spec):
    return {rule.name: rule for rule in spec.rules}


def bedroom_names():
    pack = shipped_packs()["bedroom"]
    return [rule.name for rule in pack.rules if rule.name not in pack.adjust]


def test_the_shipped_packs_name_only_things_that_can_exist():
    assert shipped_pack_warnings() == ()


def test_a_room_is_under_the_pack_of_its_type():
    rules = by_name(parse_spec(BEDROOM))
    assert set(bedroom_names()) <= set(rules)
    assert all(rule.scale == "pack" and rule.pack for rule in rules.values())


def test_adjusting():
    first, second, third, *_ = bedroom_names()
    spec = parse_spec(f"{BEDROOM}adjust: {{{first}: off, {second}: hard, {third.upper()}: 7}}")
    rules = by_name(spec)
    assert first not in rules
    assert (rules[second].hard, rules[third].weight, rules[third].scale) == (True, 7, "pack")
    assert f"Did you mean {first!r}" in refusal(f"{BEDROOM}adjust: {{{first}q: 2}}").cause
    assert_round_trips(spec)


def test_extending_a_shipped_pack(write):
    first, second, third, *_ = bedroom_names()
    write("packs/base.yaml", f"extends: bedroom\nadjust: {{{first}: 3, {second}: 3}}")
    write(
        "packs/mine.yaml",
        f"units: cm\nextends: base.yaml\nrules: [{{name: {second}, rule: homemade, item: bed, gap: 30, weight: 1}}]",
    )
    spec = load_spec(write("room.yaml", BEDROOM + "packs: [packs/mine.yaml]"))
    rules = by_name(spec)
    assert len(rules) == len(spec.rules) == len(parse_spec(BEDROOM).rules)
    assert (rules[first].weight, rules[first].scale, rules[third].scale) == (3, "pack", "pack")
    assert (rules[second].weight, rules[second].scale, rules[second].pack) == (1, "user", "mine")
    assert rules[second].rule.gap == 0.3
    assert_round_trips(spec)
    assert pickle.loads(pickle.dumps(spec)) == spec


def test_the_spec_has_the_last_word(write):
    extra = write("extra.yaml", "- {name: calm, rule: homemade, item: bed}\n- {rule: homemade, item: bed}")
    spec = parse_spec(BEDROOM + "rules: [{name: calm, rule: homemade, item: desk}, {rule: homemade, item: bed}]")
    rules = by_name(load_spec(spec, rules=[extra]))
    assert (rules["calm"].rule.item, rules["calm"].pack) == (("desk",), None)
    assert (rules["homemade_bed"].pack, rules["extra_homemade_bed"].pack) == (None, "extra")


def test_a_pack_may_name_what_is_absent_but_a_typo_is_warned_of(write):
    extra = write("extra.yaml", "- {rule: homemade, item: piano}\n- {rule: homemade, item: wardobe}")
    spec = load_spec(write("room.yaml", BEDROOM), rules=[extra])
    assert by_name(spec)["extra_homemade_piano"].subjects(spec.cast) == []
    (warning,) = spec.warnings
    assert "extra.yaml:2" in warning and "Did you mean 'wardrobe'" in warning


def test_a_pack_defines_a_room_type(write):
    write(
        "studio.yaml",
        "room_type: Art Studio\nfurniture:\n- {category: easels, count: [1, 6], every: 4, size: Large}\n"
        "- {category: stool, per: easel, size: [0.3, 0.3, 0.6]}",
    )
    spec = load_spec(write("room.yaml", "room: {type: art studio, size: [4, 3]}\npacks: studio"))
    assert spec.room.types == ("art_studio",)
    assert spec.packs[0].furniture == (
        Stock("easel", 1, 6, every=4, size="large"),
        Stock("stool", per="easel", size=(0.3, 0.3, 0.6)),
    )
    assert_round_trips(spec)


def test_a_users_pack_takes_the_place_of_a_shipped_type():
    assert bedroom_names()[-1] not in by_name(parse_spec(BEDROOM + "packs: [{room_type: bedroom}]"))


def test_a_packs_walkway_yields_to_the_specs():
    wide = BEDROOM + "packs: [{walkway: 0.9}, {walkway: 0.8}]\n"
    assert parse_spec(BEDROOM).options.walkway is None
    assert parse_spec(wide).options.walkway == 0.9
    assert parse_spec(wide + "solve: {walkway: 0.7}").options.walkway == 0.7


def test_bad_packs(write):
    room = write("room.yaml", BEDROOM)
    write("b.yaml", "extends: a.yaml")
    with pytest.raises(SpecError, match=r"b\.yaml:1: .* a\.yaml -> b\.yaml -> a\.yaml"):
        load_spec(room, rules=[write("a.yaml", "extends: b.yaml")])
    with pytest.raises(SpecError, match="Upgrade"):
        load_spec(room, rules=[write("new.yaml", "version: 2")])
    with pytest.raises(SpecError, match="cannot be read here"):
        load_spec(room, rules=[write("fine.yaml", "rules: []")], allow_files=False)
    assert "Did you mean 'bedroom'" in refusal(BEDROOM + "packs: [bedrom]").cause
