"""From a case to a job for the solver: the furniture, a hint, and soft rules that keep each module in its place."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from layoutcp.choose.needs import Needs
from layoutcp.choose.repertoire import role
from layoutcp.priors.costs import Costs, RuleCost
from layoutcp.scene import Piece, Placement, Scene
from layoutcp.solver.problem import Task
from layoutcp.spec.brief import Spec
from layoutcp.vary.cases.casting import Casting, Director, Played
from layoutcp.vary.cases.following import Follows
from layoutcp.vary.cases.overlay import Overlay
from layoutcp.vary.many import Job

TERM = "case"
# A pack's essentials weigh 80 points and more, and a user's preference 1,000. A case stays under the essentials,
# unless the user accepted it for this very room.
_NEAR, _ROUGHLY = 0.4, 1.0  # metres
_LEAST, _MOST, _PER_SQUARE_METRE = 8, 60, 30
_ACCEPTED_ANCHOR, _ACCEPTED_PART, _ACCEPTED_WITHIN = 320, 130, 0.15
_MOST_FOLLOWED, _MOST_ALIKE = 8, 3  # a piece that a rule names can no longer swap places with its like
_LEFT_OUT_MAIN, _LEFT_OUT_ESSENTIAL, _LEFT_OUT_ANCHOR, _LEFT_OUT_PART, _LEFT_OUT_ACCEPTED = 260, 90, 40, 14, 500
_BROKEN_SET = 300


@dataclass(frozen=True)
class Adaptation:
    job: Job
    hint: Scene
    followed: tuple[Placement, ...]
    """The places that rules ask for."""

    def likeness(self, scene: Scene) -> float:
        """The share of the followed pieces' floor area that a layout has in about its place."""
        rules = (Follows(item=(place.id,), place=place, within=_ROUGHLY) for place in self.followed)
        held = sum(rule.place.piece.area for rule in rules if rule.place.id in scene and rule.measure(scene, ()).holds)
        return held / sum(place.piece.area for place in self.followed) if self.followed else 0.0


def adapt(overlay: Overlay, casting: Casting, director: Director) -> Adaptation:
    asked = director.spec
    added = tuple(piece for group in casting.suggestions for piece in group)
    spec = replace(asked, pieces=(*asked.pieces, *added), suggest=bool(added))
    hint = Scene(spec.room, tuple(place for each in casting.modules for place in _places(overlay, each)))
    anchors = [hint[player.id] for each in casting.modules if (player := each.players[0]) and not player.pinned]
    if overlay.same_room:
        followed = [place for place in hint.placements if not place.piece.pinned]
        rules = [_accepted(place, place in anchors) for place in followed]
    else:
        followed = _leading(anchors, spec)
        rules = [rule for place in followed for rule in _preferred(place)]
    absence = {
        piece.id: _LEFT_OUT_ACCEPTED if overlay.same_room else _worth(piece, group, director)
        for group in casting.suggestions
        for piece in group
    }
    costs = Costs(rules=(*rules, *_sets(casting.suggestions)), absence=absence, hint=hint)
    return Adaptation(Job(spec, costs), hint, tuple(followed))


def _places(overlay: Overlay, cast: Played) -> Iterator[Placement]:
    module, players = cast.module, cast.players
    ids = {member.id: player.id for member, player in zip(module.members, players, strict=True) if player}
    if not ids:
        return
    anchor = overlay.anchor(module.anchor, players[0] or module.anchor.piece)
    for member, player in zip(module.members, players, strict=True):
        if player and player.position is not None and player.rotation is not None:
            place = Placement(player, *player.position, player.rotation, player.elevation or 0.0, player.support)
        elif player:
            place = anchor if member is module.anchor else overlay.part(anchor, member, player)
            place = replace(place, support=ids.get(member.support or ""))
        else:
            continue
        anchor = place if member is module.anchor else anchor
        yield place


def _leading(anchors: Sequence[Placement], spec: Spec) -> list[Placement]:
    """The largest that stand by themselves. The solver keeps an accessory with its parent."""
    accessories, alike = Task(spec).parents, Counter(piece.category for piece in spec.pieces)
    free = [
        place
        for place in anchors
        if place.stands_on_floor and place.id not in accessories and alike[place.piece.category] <= _MOST_ALIKE
    ]
    return sorted(free, key=lambda place: -place.piece.area)[:_MOST_FOLLOWED]


def _preferred(place: Placement) -> Iterator[RuleCost]:
    points = min(_LEAST + _PER_SQUARE_METRE * place.piece.area, _MOST)
    for within, share in ((_ROUGHLY, 0.8), (_NEAR, 0.2)):
        yield RuleCost(TERM, Follows(item=(place.id,), place=place, within=within), 2 * round(share * points / 2))


def _accepted(place: Placement, is_anchor: bool) -> RuleCost:
    rule = Follows(item=(place.id,), place=place, within=_ACCEPTED_WITHIN, exactly=True)
    return RuleCost(TERM, rule, _ACCEPTED_ANCHOR if is_anchor else _ACCEPTED_PART)


def _worth(piece: Piece, group: Sequence[Piece], director: Director) -> int:
    if role(piece) in (each.main for each in director.types):
        return _LEFT_OUT_MAIN
    if role(piece) in director.essentials:
        return _LEFT_OUT_ESSENTIAL
    return _LEFT_OUT_ANCHOR if piece is group[0] and "accent" not in piece.tags else _LEFT_OUT_PART


def _sets(groups: Sequence[Sequence[Piece]]) -> Iterator[RuleCost]:
    """No table without a seat, and no stand without its screen."""
    for anchor, *parts in groups:
        tag = "seat" if "table" in anchor.tags else "screen" if anchor.kind == "tv_stand" else None
        if others := tuple(dict.fromkeys(part.category for part in parts if tag in part.tags)):
            yield RuleCost("sets", Needs(item=(anchor.category,), other=others), _BROKEN_SET)
