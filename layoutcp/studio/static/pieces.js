// The Plan view: taking hold of furniture.

import { svg, words } from "./dom.js";
import { edit } from "./editing.js";
import { frame, pixels, toScreen } from "./frame.js";
import { culprits, ghost, handle, shape } from "./handles.js";
import { distance, minus, plus, stepped, tidy } from "./outline.js";
import { state, update } from "./store.js";

const PIN = "M0 7V1M-4 1h8l-1.6-2.4v-3.4l1-1.2h-6.8l1 1.2v3.4z";

export const piece = ({ items }, id) => items.find((item) => item.id === id);

export function handles({ items, room }) {
  const top = (item) => item.elevation + item.size[2];
  const blamed = room.doors.filter((door) => culprits().some(({ name }) => name === door.id));
  return [
    items
      .toSorted((a, b) => top(a) - top(b))
      .map((item) => handle("polygon", "piece", item.id, words(item.id), { points: pixels(item.footprint) })),
    items.filter((item) => item.pinned).map(pinBadge),
    blamed.map(({ from, to }) => svg("polyline", { class: "blamed", points: pixels([from, to]) })),
  ];
}

/** In a corner, clear of the piece's label. */
function pinBadge({ footprint: [corner], position }) {
  const inset = Math.min(0.3, 16 / frame.scale / distance(corner, position));
  const transform = `translate(${toScreen(plus(corner, minus(position, corner), inset))}) scale(0.85)`;
  return svg("g", { class: "pin", transform }, svg("circle", { r: 11 }), svg("path", { d: PIN }));
}

/** The edit that moves a piece by a vector, and so pins it. With a `step` it snaps, and is shown as a ghost. */
export function moved(view, { id }, by, step) {
  const { position, footprint } = piece(view, id);
  const shift = step ? by.map((n) => stepped(n, step)) : by;
  if (step) ghost(shape(footprint.map((corner) => plus(corner, shift))));
  return { action: "pin_piece", id, position: tidy(plus(position, shift)), snap: step > 0.01 };
}

export const removal = (_, { id }) => ({ action: "remove_piece", id });

export const turn = (id, degrees) =>
  edit((view) => ({ action: "pin_piece", id, rotation: piece(view, id).rotation + degrees, snap: true }));

export const togglePin = (id) => edit((view) => ({ action: piece(view, id).pinned ? "unpin_piece" : "pin_piece", id }));

/** The piece may get a new id, but keeps its place in the list. */
export async function replace(id, category) {
  const index = state.view.items.findIndex((item) => item.id === id);
  if (!(await edit({ action: "replace_piece", id, category }))) return;
  update({ selected: { kind: "piece", id: state.view.items[index]?.id } });
}
