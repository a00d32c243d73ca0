// The Walls view: drawing and dragging the outline, doors, windows, obstacles and zones.

import { svg, words } from "./dom.js";
import { drop, edit } from "./editing.js";
import { frame, pixels, toScreen } from "./frame.js";
import { dimension, dimensions, ghost, handle, shape } from "./handles.js";
import * as draw from "./outline.js";
import { distance, dot, middle, minus, plus, stepped, tidy } from "./outline.js";
import { state, update } from "./store.js";

const reach = () => 9 / frame.scale;
export const setOutline = (outline) => ({ action: "set_outline", outline });
export const fixture = (room, kind, id) => room[`${kind}s`].find((each) => each.id === id);

export function handles({ room }) {
  const band = (start, end) => {
    const { outward } = draw.nearestWall(room.outline, middle(start, end)).wall;
    const [inner, outer] = [-7 / frame.scale, Math.max(0.14, 14 / frame.scale) + 3 / frame.scale];
    const side = (by) => [start, end].map((point) => plus(point, outward, by));
    return { points: pixels([...side(inner), ...side(outer).reverse()]) };
  };
  const each = (kinds, place) =>
    kinds.map((kind) => room[`${kind}s`].map((one) => handle("polygon", kind, one.id, words(one.id), place(one))));
  return [
    each(["zone", "obstacle"], ({ outline }) => ({ points: pixels(outline) })),
    draw
      .walls(room.outline)
      .map(({ index, start, end }) => handle("polygon", "wall", index, `wall ${index + 1}`, band(start, end))),
    each(["window", "door"], ({ from, to }) => band(from, to)),
    room.outline.map(toScreen).map(([cx, cy], k) => handle("circle", "corner", k, `corner ${k + 1}`, { cx, cy, r: 6 })),
  ];
}

/** The edit that moves what is selected by a vector. With a `step` it snaps, and is shown as a ghost. */
export function moved({ room }, { kind, id }, by, step) {
  const { outline } = room;
  if (kind === "corner" || kind === "wall") {
    const corners = kind === "corner" ? movedCorner(outline, id, by, step) : movedWall(outline, id, by, step);
    if (step) ghost(shape(corners), dimensions(corners));
    return setOutline(corners);
  }
  const thing = fixture(room, kind, id);
  if (thing.outline) {
    const shift = step ? by.map((n) => stepped(n, step)) : by;
    const corners = thing.outline.map((corner) => tidy(plus(corner, shift)));
    if (step) ghost(shape(corners));
    return { action: "set_area", kind, id, outline: corners };
  }
  const at = plus(middle(thing.from, thing.to), by);
  if (step) showOpening(outline, at, distance(thing.from, thing.to));
  return { action: "change_opening", id, at };
}

function movedCorner(outline, index, by, step) {
  const point = plus(outline[index], by);
  const corner = step ? draw.snapped(point, outline.toSpliced(index, 1), reach(), step) : tidy(point);
  return draw.withoutRepeats(outline.with(index, corner));
}

function movedWall(outline, index, by, step) {
  const { start, outward } = draw.walls(outline)[index];
  const push = dot(by, outward);
  if (!step) return draw.pushed(outline, index, push);
  const level = dot(start, outward);
  const inLine = outline.map((corner) => dot(corner, outward) - level).find((each) => Math.abs(each - push) < reach());
  return draw.pushed(outline, index, inLine ?? stepped(level + push, step) - level);
}

/** With its distance to each end of the wall. */
function showOpening(outline, at, width) {
  const { wall, offset } = draw.nearestWall(outline, at);
  const near = Math.max(0, Math.min(wall.length - width, stepped(offset - width / 2, 0.05)));
  const stops = [0, near, near + width, wall.length].map((each) => plus(wall.start, wall.along, each));
  const spans = [0, 1, 2].map((k) => dimension(stops[k], stops[k + 1], wall.outward));
  ghost(svg("polyline", { class: "opening", points: pixels(stops.slice(1, 3)) }), spans);
}

export function removal({ room }, { kind, id }) {
  if (kind === "corner") return setOutline(room.outline.toSpliced(id, 1));
  return kind !== "wall" && { action: "remove_fixture", id };
}

export function splitAt(point) {
  const { wall, offset, foot } = draw.nearestWall(state.view.room.outline, point);
  if (distance(foot, point) < 0.2 + reach())
    edit(({ room }) => setOutline(draw.split(room.outline, wall.index, offset)));
}

export async function addOpening(kind, at) {
  if (!(await edit({ action: "add_opening", kind, at }))) return;
  update({ selected: { kind, id: state.view.room[`${kind}s`].at(-1).id } });
}

let corners = [];

export function useTool(tool) {
  corners = [];
  ghost();
  if (tool === "draw") frame.moved = false;
  update({ tool, selected: null });
}

export function finishDrawing() {
  const outline = draw.withoutRepeats(corners);
  if (outline.length < 3) return;
  // With its south-west at (0, 0), as people write a room.
  const least = [0, 1].map((axis) => Math.min(...outline.map((corner) => corner[axis])));
  useTool("select");
  edit(setOutline(outline.map((corner) => tidy(minus(corner, least)))));
}

const opening = (kind) => ({
  hint: `Click a wall to put a ${kind} there.`,
  hover: (point) => showOpening(state.view.room.outline, point, state.options.widths[kind]),
  release(point) {
    useTool("select");
    addOpening(kind, point);
  },
});

function area(kind, hint) {
  const box = (...ends) =>
    draw.rectangle(...ends.map((end) => draw.snapped(end, state.view.room.outline, reach(), 0.05)));
  return {
    hint,
    hover: (point, start) => start && ghost(shape(box(start, point)), dimensions(box(start, point))),
    release(point, start) {
      if (!start || distance(start, point) < reach()) return;
      useTool("select");
      drop({ action: "set_area", kind, outline: box(start, point) });
    },
  };
}

const nextCorner = (point) => draw.snapped(point, corners, reach(), 0.1);

/** What each tool does as the pointer moves, and when it is released. `start` is where it was pressed, if it was. */
export const tools = {
  draw: {
    hint: "Click each corner of the new outline, then the first one again. Esc gives up.",
    hover(point) {
      const line = [...corners, nextCorner(point)];
      const dots = line.map(toScreen).map(([cx, cy]) => svg("circle", { class: "shape", cx, cy, r: 4 }));
      const lengths = draw
        .walls(line)
        .slice(0, -1)
        .map((wall) => dimension(wall.start, wall.end, wall.outward, 12));
      ghost(shape(line, "polyline"), dots, lengths);
    },
    release(point) {
      if (corners.length > 2 && distance(point, corners[0]) < 1.5 * reach()) return finishDrawing();
      corners.push(nextCorner(point));
      this.hover(point);
    },
  },
  door: opening("door"),
  window: opening("window"),
  obstacle: area("obstacle", "Drag out a box for something fixed, such as a column."),
  zone: area("zone", "Drag out a part of the floor for rules to name."),
};
