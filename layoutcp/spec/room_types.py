"""Room types, and what people call them."""

import re
from collections.abc import Collection

from layoutcp.errors import unknown_name
from layoutcp.scene.catalog import plain_name
from layoutcp.spec import values
from layoutcp.spec.document import Node

ROOM_TYPES = {
    "bedroom": ("bed_room", "master_bedroom", "guest_room", "guest_bedroom"),
    "living_room": ("living", "livingroom", "lounge", "sitting_room", "family_room"),
    "dining_room": ("dining", "diningroom"),
    "study": ("home_office", "study_room"),
    "office": ("open_office", "open_plan_office"),
    "conference_room": ("conference", "meeting_room", "boardroom"),
    "gym": ("home_gym", "fitness_room"),
    "dining_hall": ("canteen", "cafeteria", "refectory"),
    "classroom": ("class_room", "schoolroom"),
}
_SPELLINGS = {spelling: name for name, others in ROOM_TYPES.items() for spelling in (name, f"{name}s", *others)}


def usual_spelling(written: str) -> str:
    return _SPELLINGS.get(plain_name(written), plain_name(written))


def read_room_types(node: Node, from_packs: Collection[str]) -> tuple[str, ...]:
    """A type, a list of them, or `living/dining`."""
    known = {*ROOM_TYPES, *from_packs}
    types = []
    for word in values.words(node):
        written = values.text(word)
        for part in [written] if plain_name(written) in known else re.split(r"[/+&]| and ", written):
            if usual_spelling(part) not in known:
                refusal = unknown_name("room type", plain_name(part), known)
                raise word.error(f"{refusal.cause} A pack can define another, or leave `type` out.")
            types.append(usual_spelling(part))
    return tuple(dict.fromkeys(types))
