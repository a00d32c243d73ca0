// The Room tab.

import {
  byId,
  checkbox,
  field,
  html,
  lengthField,
  named,
  numberInput,
  plural,
  redraw,
  select,
  sentence,
  words,
} from "./dom.js";
import { edit } from "./editing.js";
import { rectangle } from "./outline.js";
import { state, watch } from "./store.js";
import { setOutline } from "./walls.js";

export const set = (key) => (value) => edit({ action: "set", key, value });

watch(() => {
  const { view, refusals } = state;
  if (!view) return;
  const { name, room, settings } = view;
  redraw(byId("room-panel"), [name, room, settings, refusals], () => [
    field(
      "Name",
      html("input", { value: name, "data-key": "name", onchange: (e) => set("name")(e.target.value || null) }),
    ),
    field("Type", typeChoice(room)),
    sizeFields(room.outline),
    lengthField("Ceiling", room.height, set("height")),
    html(
      "p",
      { class: "hint" },
      `${room.area} m², ${plural(room.doors.length, "door")}, ${plural(room.windows.length, "window")}`,
    ),
    html("h2", {}, "Solving"),
    field("Layouts", numberInput("Layouts", settings.layouts, set("layouts"), { min: 1, step: 1 })),
    field("Seed", numberInput("Seed", settings.seed, set("seed"), { min: 0, step: 1 })),
    lengthField("Walkway", settings.walkway, set("walkway"), { placeholder: "auto" }),
    html("h2", {}, "Further rule packs"),
    Object.entries(state.options.packs).map(([pack, description]) => {
      const others = settings.packs.filter((each) => each !== pack);
      const toggle = (on) => set("packs")(on ? [...others, pack] : others);
      const box = checkbox(sentence(words(pack)), settings.packs.includes(pack), toggle);
      return [box, html("p", { class: "hint under-check" }, description)];
    }),
  ]);
});

function typeChoice({ type, taken_as: inferred }) {
  const given = type.join(",");
  const guess = given || !inferred.length ? "infer it" : `infer it (${words(inferred.join(" and "))})`;
  const types = named([...new Set([...state.options.room_types, given])].filter(Boolean));
  const choose = (value) => set("type")(value.includes(",") ? value.split(",") : value || null);
  return select("Type", [["", guess], ...types], given, choose);
}

function sizeFields(outline) {
  const [southWest, , northEast] = outline;
  if (JSON.stringify(outline) !== JSON.stringify(rectangle(southWest, northEast))) return null;
  return ["Width", "Depth"].map((label, axis) =>
    lengthField(label, northEast[axis] - southWest[axis], (metres) =>
      edit(({ room }) => setOutline(rectangle(southWest, room.outline[2].with(axis, southWest[axis] + metres)))),
    ),
  );
}
