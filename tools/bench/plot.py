"""Cost against time, a panel for each case, as SVG."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from layoutcp.formats.drawing.svg import document, escaped
from tools.bench.measures import Case

_COLOURS = {"layoutcp": "#0072b2", "CP-SAT's defaults": "#009e73", "annealing": "#d55e00"}
_INK, _GRID = "#333333", "#e2e2e2"
_PANEL, _PLOT = (450, 270), (370, 190)
_LEFT, _TOP, _LEGEND = 60, 34, 36
_COSTS = (0, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000)


class _Series(NamedTuple):
    method: str
    points: Sequence[tuple[float, int]]
    until: float


def cost_against_time(cases: Sequence[Case]) -> str:
    parts = [
        f'<circle cx="{_LEFT + 170 * k}" cy="20" r="5" fill="{colour}"/>{_text(_LEFT + 170 * k + 11, 25, method)}'
        for k, (method, colour) in enumerate(_COLOURS.items())
    ]
    for index, case in enumerate(cases):
        corner = _LEFT + index % 2 * _PANEL[0], _LEGEND + _TOP + index // 2 * _PANEL[1]
        parts += [f'<g transform="translate{corner}">', *_panel(case), "</g>"]
    size = 2 * _PANEL[0], _LEGEND + math.ceil(len(cases) / 2) * _PANEL[1]
    return document(size, "Cost of the best verified layout against CPU time", "\n".join(parts))


def _panel(case: Case) -> Iterator[str]:
    """Both axes are logarithmic; that of the cost is shifted so that it starts at zero."""
    until = max(case.annealed.seconds, case.ours.first, case.untuned.first)
    series = [
        _Series("annealing", case.annealed.trace, case.annealed.seconds),
        _Series("CP-SAT's defaults", case.untuned.arrivals[:1], until),
        _Series("layoutcp", case.ours.arrivals[:1], until),
    ]
    points = [point for each in series for point in each.points] or [(until, 0)]
    first, last = math.floor(math.log10(min(points)[0])), math.floor(math.log10(until)) + 1
    dearest = max(cost for _, cost in points)
    top = next((cost for cost in _COSTS if cost > dearest), dearest)
    width, height = _PLOT

    def x(seconds: float) -> float:
        return round(width * (math.log10(seconds) - first) / (last - first), 1)

    def y(cost: float) -> float:
        return round(height * (1 - math.log1p(cost / 3) / math.log1p(top / 3)), 1)

    failed = "".join(f"; {each.method} found no valid layout" for each in series if not each.points)
    yield _text(0, -12, f"{case.name}, {len(case.ours.spec.pieces)} pieces{failed}", 'font-weight="bold"')
    yield _text(-height / 2, -44, "cost", 'text-anchor="middle" transform="rotate(-90)"')
    yield _text(width / 2, height + 35, "CPU seconds", 'text-anchor="middle"')
    for seconds in (10.0**power for power in range(first, last + 1)):
        yield f'<path d="M{x(seconds)} 0V{height}" stroke="{_GRID}"/>'
        yield _text(x(seconds), height + 19, f"{seconds:g}", 'text-anchor="middle"')
    for cost in (cost for cost in _COSTS if cost <= top):
        yield f'<path d="M0 {y(cost)}H{width}" stroke="{_GRID}"/>'
        yield _text(-7, y(cost) + 4, str(cost), 'text-anchor="end"')
    for each in series:
        if each.points:
            colour, (began, cost), (ended, least) = _COLOURS[each.method], each.points[0], each.points[-1]
            steps = "".join(f"H{x(seconds)}V{y(cost)}" for seconds, cost in each.points[1:])
            # Dashes let lines of equal cost show through each other.
            dashes = ' stroke-dasharray="3 5"' * (each.method == "layoutcp")
            path = f"M{x(began)} {y(cost)}{steps}H{x(each.until)}"
            yield f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="2"{dashes}/>'
            yield f'<circle cx="{x(ended)}" cy="{y(least)}" r="5" fill="{colour}"/>'


def _text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x}" y="{y}" font-size="14" fill="{_INK}" {attributes}>{escaped(words)}</text>'
