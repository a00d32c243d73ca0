// Under the canvas: what can be done with the selection, or a hint.

import { button, byId, field, html, lengthField, named, numberInput, redraw, select, sentence, words } from "./dom.js";
import { edit } from "./editing.js";
import * as draw from "./outline.js";
import * as pieces from "./pieces.js";
import { removeSelected } from "./stage.js";
import { state, update, watch } from "./store.js";
import { addOpening, fixture, setOutline, tools } from "./walls.js";

watch(() => {
  const { view, selected, tool, ui, refusals } = state;
  if (!view) return;
  const thing = selected && find(view, selected);
  if (selected && !thing) return update({ selected: null });
  const ids = view.items.map((item) => item.id);
  redraw(byId("inspector"), [selected, thing, ids, tool, ui.mode, refusals], () => {
    if (!thing) return html("p", { class: "hint" }, hint());
    const title = typeof selected.id === "number" ? `${selected.kind} ${selected.id + 1}` : words(selected.id);
    const remove = selected.kind !== "wall" && button("Delete", removeSelected, { title: "Delete" });
    return [html("strong", {}, sentence(title)), CONTROLS[selected.kind]?.(thing, selected), remove];
  });
});

function find(view, { kind, id }) {
  if (state.ui.mode !== (kind === "piece" ? "plan" : "walls")) return null;
  if (kind === "piece") return pieces.piece(view, id);
  if (kind === "wall") return draw.walls(view.room.outline)[id];
  return kind === "corner" ? view.room.outline[id] : fixture(view.room, kind, id);
}

function hint() {
  if (state.tool !== "select") return tools[state.tool].hint;
  return {
    walls: "Drag a wall or a corner. Double-click a wall to split it, then drag one half to make an L.",
    plan: state.view.items.length
      ? "Drag a piece to move and pin it, or select one to turn, swap or delete it."
      : "Choose furniture, then press Solve.",
    space: "Drag, or use the arrow keys, to look round. Scroll, or press + and −, to zoom.",
    activity: "Someone does all that this furniture allows, keeping to the walkways.",
  }[state.ui.mode];
}

const reshape = (change) => edit(({ room }) => setOutline(change(room.outline)));

function opening({ id, from, to }) {
  const change = (changes) => edit({ action: "change_opening", id, ...changes });
  return [lengthField("Width", draw.distance(from, to), (width) => change({ width })), change];
}

const CONTROLS = {
  wall: ({ index, length, start, end }) => [
    lengthField("Length", length, (metres) => reshape((outline) => draw.lengthened(outline, index, metres))),
    button("Split", () => reshape((outline) => draw.split(outline, index))),
    ["door", "window"].map((kind) => button(`Add ${kind}`, () => addOpening(kind, draw.middle(start, end)))),
  ],
  corner: (corner, { id }) =>
    ["x", "y"].map((name, axis) =>
      lengthField(name, corner[axis], (value) => reshape((outline) => outline.with(id, corner.with(axis, value)))),
    ),
  door(door) {
    const [width, change] = opening(door);
    const swing = select("Swing", named(state.options.swings), door.swing, (swing) => change({ swing }));
    return [width, field("Swing", swing), button("Flip hinge", () => change({ flip: true }))];
  },
  window(pane) {
    const [width, change] = opening(pane);
    return [width, lengthField("Sill", pane.sill, (sill) => change({ sill }))];
  },
  piece({ id, pinned, rotation }) {
    const others = state.view.items.filter((item) => item.id !== id).map((item) => [`=${item.id}`, words(item.id)]);
    const categories = named(state.options.categories.map((category) => category.name).sort());
    const swaps = [
      ["", "Swap…"],
      ["Change places with", others],
      ["Replace by", categories],
    ];
    const swap = (choice) =>
      choice.startsWith("=") ? edit({ action: "swap_pieces", id, other: choice.slice(1) }) : pieces.replace(id, choice);
    const turnTo = (degrees) => edit({ action: "pin_piece", id, rotation: degrees });
    return [
      button("Turn", () => pieces.turn(id, -90), { title: "R; Shift+R turns the other way" }),
      html("span", { class: "field" }, numberInput("Rotation", rotation, turnTo), html("small", {}, "°")),
      button(pinned ? "Unpin" : "Pin", () => pieces.togglePin(id), { title: "P", "data-key": "pin" }),
      select("Swap", swaps, "", swap),
    ];
  },
};
