"""A script as a plan that plays by itself: SMIL, which browsers run even in an <img>, and no JavaScript.

A viewer that does not animate shows the route, with its stops numbered.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from layoutcp.formats.drawing import svg
from layoutcp.formats.drawing.compose import MARGIN, natural_scale
from layoutcp.formats.drawing.strokes import FAINT, PAPER, Text
from layoutcp.formats.plan import plan_svg
from layoutcp.scene import Point, Scene
from layoutcp.vary.activities.acting import Step
from layoutcp.vary.activities.floor import bearing, length

_COLOUR, _HEAD, _THING = "#c8452d", "#4a2c22", "#f2c14e"
_BAND = 52  # dots of paper above the plan, for the words and the clock
_DOCUMENT = r'viewBox="0 0 (\S+) (\S+)".*?</title>(.*)</svg>'
_TURNING = 0.25  # seconds
_ON_FOOT = ("enter", "walk", "leave")

# Seen from above, in metres, facing up the y axis.
_TORSO = f'<ellipse rx="0.23" ry="0.13"/><circle cy="0.02" r="0.1" fill="{_HEAD}"/>'
_FIGURES = {
    "stand": f'<path d="M-0.07 0.11L0 0.24L0.07 0.11Z"/>{_TORSO}',
    "sit": f'<rect x="-0.16" width="0.15" height="0.4" rx="0.07"/><rect x="0.01" width="0.15" height="0.4" rx="0.07"/>'
    f"{_TORSO}",
    "lie": '<rect x="-0.16" y="-0.1" width="0.15" height="0.92" rx="0.07"/>'
    '<rect x="0.01" y="-0.1" width="0.15" height="0.92" rx="0.07"/>'
    f'<rect x="-0.22" y="-0.6" width="0.44" height="0.66" rx="0.12"/><circle cy="-0.71" r="0.11" fill="{_HEAD}"/>',
}


def animated_plan(scene: Scene, steps: Sequence[Step], walkway: float, caption: str) -> str:
    clock = _Clock(steps)
    overlay = _route(steps, 1 / natural_scale(scene.room)) + _person(clock, walkway)
    # The band joins the plan's own document: a nested <svg> would have a clock of its own to pause and to set.
    [(width, height, plan)] = re.findall(_DOCUMENT, plan_svg(scene, caption, overlay=overlay), re.DOTALL)
    body = f'{_band(clock, float(width))}\n<g transform="translate(0 {_BAND})">{plan}</g>'
    return svg.document((float(width), float(height) + _BAND), caption, body)


class _Clock:
    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps, self.seconds = steps, steps[-1].end
        self.loop = f'dur="{self.seconds:g}s" repeatCount="indefinite"'

    def keys(self, frames: Iterable[tuple[float, str]]) -> str:
        times, values = zip(*frames, strict=True)
        shares = ";".join(f"{min(time / self.seconds, 1):.6f}" for time in times)
        return f'keyTimes="{shares}" values="{";".join(values)}" {self.loop}'

    def transform(self, kind: str, frames: Iterable[tuple[float, str]]) -> str:
        return f'<animateTransform attributeName="transform" type="{kind}" {self.keys(frames)}/>'

    def during(self, shown: Callable[[Step], bool], markup: str, name: str) -> str:
        """Markup that is there only in some steps."""
        frames = [(next(run).start, "inline" if on else "none") for on, run in groupby(self.steps, shown)]
        switch = f'<animate attributeName="display" calcMode="discrete" {self.keys(frames)}/>' if frames[1:] else ""
        return f'<g class="{name}" display="{frames[0][1]}">{switch}{markup}</g>'


def _person(clock: _Clock, walkway: float) -> str:
    places = [(time, _pair(point)) for step in clock.steps for time, point in _passing(step)]
    turns = [(time, svg.number(angle, 1)) for time, angle in _turns(clock.steps)]
    disc = f'<circle r="{svg.number(walkway / 2)}" fill-opacity="0.18" stroke="none"/>'
    thing = f'<rect x="-0.12" y="0.14" width="0.24" height="0.17" rx="0.02" fill="{_THING}" stroke="{_HEAD}"/>'
    parts = [
        clock.during(lambda step: step.action == "walk", disc, "disc"),
        *(
            clock.during(lambda step, pose=pose: step.pose == pose, figure, pose)  # type: ignore[misc]
            for pose, figure in _FIGURES.items()
        ),
        clock.during(lambda step: step.carrying is not None, thing, "carried"),
    ]
    return (
        f'<g class="person" transform="translate({places[0][1]})" fill="{_COLOUR}" stroke="{PAPER}" '
        f'stroke-width="0.012">{clock.transform("translate", places)}'
        f'<g transform="rotate({turns[0][1]})">{clock.transform("rotate", turns)}{"".join(parts)}</g></g>'
    )


def _passing(step: Step) -> Iterator[tuple[float, Point]]:
    """When the person is at each point of a step's path."""
    walked, whole = 0.0, length(step.path)
    yield step.start, step.path[0]
    for here, there in pairwise(step.path[:-1]):
        walked += math.dist(here, there)
        yield step.start + (step.end - step.start) * walked / (whole or 1), there
    yield step.end, step.path[-1]


def _turns(steps: Sequence[Step]) -> Iterator[tuple[float, float]]:
    """The way that the person faces over time, turning the short way round at the start of each leg."""
    angle = steps[0].rotation
    yield 0.0, angle
    for step in steps:
        legs = list(pairwise(_passing(step))) if step.action in _ON_FOOT and length(step.path) else []
        spans = [(start, end, bearing(a, b)) for (start, a), (end, b) in legs if a != b]
        for start, end, wanted in spans or [(step.start, step.end, step.rotation)]:
            yield start, angle
            angle += (wanted - angle + 180) % 360 - 180
            yield min(end, start + (_TURNING if spans else 3 * _TURNING)), angle
    yield steps[-1].end, angle


def _route(steps: Sequence[Step], dot: float) -> str:
    walks = [step.path for step in steps if step.action in _ON_FOOT]
    data = "".join("M" + "L".join(map(_pair, path)) for path in walks)
    line = (
        f'<path class="route" d="{data}" fill="none" stroke="{_COLOUR}" stroke-opacity="0.6" stroke-linecap="round" '
        f'stroke-width="{svg.number(2 * dot)}" stroke-dasharray="0 {svg.number(5 * dot)}"/>'
    )
    stops: dict[Point, list[str]] = {}
    for number, step in enumerate((step for step in steps if step.action == "walk"), 1):
        here = next((stop for stop in stops if math.dist(stop, step.path[-1]) < 20 * dot), step.path[-1])
        stops.setdefault(here, []).append(str(number))
    return line + "".join(_badge(at, ", ".join(numbers), dot) for at, numbers in stops.items())


def _badge(at: Point, words: str, dot: float) -> str:
    half = 5 + 2.6 * len(words)
    return (
        f'<g transform="translate({_pair(at)}) scale({svg.number(dot, 6)} {svg.number(-dot, 6)})">'
        f'<rect x="{-half:g}" y="-8" width="{2 * half:g}" height="16" rx="8" fill="{PAPER}" stroke="{_COLOUR}"/>'
        f"{svg.text_markup(Text(words, (0, 0), 11, colour=_COLOUR, bold=True), (0, 0))}</g>"
    )


def _band(clock: _Clock, width: float) -> str:
    lines = (
        clock.during(
            lambda step, text=text: step.text == text,  # type: ignore[misc]
            svg.text_markup(Text(text, (0, 0), 18, anchor="start", bold=True), (MARGIN, 26)),
            "words",
        )
        for text in dict.fromkeys(step.text for step in clock.steps)
    )
    bar, full = f'<rect x="{MARGIN:g}" y="44" height="3"', f"{width - 2 * MARGIN:g}"
    return (
        f'{"".join(lines)}{bar} width="{full}" fill="{FAINT}" fill-opacity="0.25"/>'
        f'{bar} width="0" fill="{_COLOUR}"><animate attributeName="width" from="0" to="{full}" {clock.loop}/></rect>'
    )


def _pair(point: Point) -> str:
    return f"{svg.number(point[0], 3)} {svg.number(point[1], 3)}"
