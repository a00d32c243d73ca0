import math

import pytest

from layoutcp.errors import SpecError
from layoutcp.spec import load_catalog, load_spec, shipped_catalog
from tests.spec.helpers import ROOM, assert_round_trips

OWN = """\
units: cm
categories:
  chaise: {like: Couch, size: [160, 70], names: [fainting couch]}
  snug: {like: sectional}
  desk: {size: [100, 50, 70], names: [bench desk]}
  kiln: {size: [60, 60, 90], use: front, accessories: [{category: stools, spots: [{side: front, gap: 30}]}]}
"""


def test_every_everyday_name_means_one_shipped_category():
    catalog = shipped_catalog()
    assert all(catalog.find(name) is category for category in catalog for name in (category.name, *category.names))


def test_entries_add_and_override(write):
    catalog, shipped = load_catalog(write("own.yaml", OWN)), shipped_catalog()
    chaise, sofa = catalog.find("Fainting Couches"), shipped["sofa"]
    assert chaise.sizes == {"usual": (1.6, 0.7, sofa.sizes["usual"][2])}
    assert (chaise.like, chaise.tags, chaise.use, chaise.accessories) == ("sofa", sofa.tags, sofa.use, sofa.accessories)
    assert (catalog["snug"].like, catalog["snug"].shape) == ("sofa", "l_left")
    assert catalog["desk"].sizes == {**shipped["desk"].sizes, "usual": (1, 0.5, 0.7)}
    assert catalog.find("bench desk") is catalog.find("writing desk")
    assert (catalog["kiln"].accessories[0].category, catalog["kiln"].accessories[0].spots[0].gap) == ("stool", 0.3)


def test_a_catalogue_lies_beside_its_spec(write):
    write("flat/own.yaml", OWN)
    spec = load_spec(write("flat/room.yaml", ROOM + "catalog: own.yaml\nfurniture: [chaise, kiln, snug]"))
    assert [piece.kind for piece in spec.pieces] == ["sofa", "kiln", "sofa"]
    assert_round_trips(spec)


def test_only_my_assets(write):
    own = write("own.yaml", OWN + "only: true")
    spec = load_spec(write("room.yaml", ROOM + "furniture: [couch, corner sofa, desk]"), catalog=own)
    assert [piece.category for piece in spec.pieces] == ["chaise", "snug", "desk"]
    assert_round_trips(spec)
    with pytest.raises(SpecError, match="only: true"):
        load_spec(write("room.yaml", ROOM + "furniture: [{category: bed, size: [1, 2, 1]}]"), catalog=own)


@pytest.mark.parametrize(("up", "front"), [(up, s + axis) for up in "yz" for axis in "xyz" for s in "+-" if axis != up])
def test_the_turn_brings_a_meshs_front_to_ours(write, up, front):
    write("pod.obj", "")
    own = write(
        "own.yaml", f"categories: {{pod: {{size: [1, 1, 1], mesh: {{file: pod.obj, up: {up}, front: {front}}}}}}}"
    )
    x, y, z = (int(front[0] + "1") * (axis == front[1]) for axis in "xyz")
    heading = math.degrees(math.atan2(-z if up == "y" else y, x))
    assert (heading + load_catalog(own)["pod"].mesh.turn) % 360 == pytest.approx(90)


def test_a_mesh_gives_its_size(write):
    mesh = write("assets/pod.glb", "")
    own = write("assets/own.yaml", "categories:\n  pod: {like: sofa, mesh: {file: pod.glb, units: mm, front: +z}}")
    room = write("room.yaml", ROOM + "furniture: [pod]")
    spec = load_spec(room, catalog=own, mesh_size=lambda ref: (2000 * ref.scale, 1, 0.5))
    assert (spec.pieces[0].size, spec.pieces[0].mesh.path) == ((2, 1, 0.5), str(mesh))
    assert_round_trips(spec)


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ("pod: {mesh: gone.glb}", "'gone.glb' does not exist"),
        ("pod: {tags: [seat]}", "needs a `size`"),
        ("pod: {like: sofaa}", "Did you mean 'sofa'"),
        ("{a: {like: b}, b: {like: a}}", "a -> b -> a"),
    ],
)
def test_refusals(write, entries, words):
    with pytest.raises(SpecError, match=rf"own\.yaml:2: .*{words}"):
        load_catalog(write("own.yaml", f"categories:\n  {entries}"))
