// The Furniture tab: the list, suggestions and the catalogue.

import { post } from "./api.js";
import { button, byId, checkbox, complain, html, parseSvg, redraw, select, sentence, words } from "./dom.js";
import { edit, settled } from "./editing.js";
import { culprits } from "./handles.js";
import { set } from "./room.js";
import { state, update, watch } from "./store.js";

const category = (name) => state.options.categories.find((each) => each.name === name);
const icon = (name) =>
  html("span", { class: "icon", "aria-hidden": true }, category(name) && parseSvg(category(name).icon));

watch(() => {
  const { view, refusals, suggestions } = state;
  if (!view) return;
  redraw(byId("lines"), [view.furniture, view.settings.suggest, culprits(), refusals], () => [
    html("ul", {}, view.furniture.map(line)),
    !view.furniture.length && html("p", { class: "hint" }, "Nothing yet. Pick from the catalogue, or ask for ideas."),
    view.furniture.some((each) => each.pinned) && button("Unpin all", () => edit({ action: "unpin_piece" })),
    checkbox("Let the solver add what suits", view.settings.suggest, set("suggest")),
  ]);
  redraw(byId("suggestions"), suggestions, suggestionList);
  redraw(byId("catalogue"), byId("search").value, catalogue);
});

byId("search").oninput = () => update();

function line({ ids, category: name, kind, least, size, label, pinned }, index) {
  const title = words(ids.length === 1 ? ids[0] : name);
  // By its place in the list, since a quick second click may come after the pieces were renumbered.
  const change = (changes) =>
    edit(({ furniture }) => ({
      action: "change_line",
      id: furniture[index].ids[0],
      ...changes(furniture[index].ids.length),
    }));
  const measures = ([width, depth]) => `${width.toFixed(2)} × ${depth.toFixed(2)}`;
  const labels = Object.entries(category(name)?.sizes ?? {}).map(([each, [w, d]]) => [
    each,
    `${measures([w, d])}${each === "usual" ? "" : `, ${each}`}`,
  ]);
  const sizes = label ? labels : [["", measures(size)], ...labels];
  return html(
    "li",
    { class: `line ${culprits().some((culprit) => ids.includes(culprit.name)) ? "culprit" : ""}` },
    icon(kind),
    html(
      "div",
      {},
      html("span", { class: "name" }, sentence(title), pinned && html("small", {}, " pinned")),
      select(`Size of ${title}`, sizes, label ?? "", (size) => change(() => ({ size }))),
    ),
    html(
      "div",
      { class: "stepper" },
      button("−", () => change((count) => ({ count: count - 1 })), {
        "aria-label": `One fewer ${words(name)}`,
        "data-key": `- ${index}`,
      }),
      least < ids.length ? `${least}–${ids.length}` : least,
      button("+", () => change((count) => ({ count: count + 1 })), {
        "aria-label": `One more ${words(name)}`,
        "data-key": `+ ${index}`,
      }),
    ),
  );
}

async function suggest() {
  await settled();
  await post("suggest", { spec: state.work.spec }).then((suggestions) => update({ suggestions }), complain);
}

function take(offers) {
  const rest = state.suggestions.filter((each) => !offers.some(({ category }) => category === each.category));
  update({ suggestions: rest.length ? rest : null });
  const series = Symbol();
  offers.forEach((offer) => edit({ action: "add_furniture", ...offer }, series));
}

function suggestionList() {
  const { suggestions } = state;
  const chip = (offer) =>
    button(`+ ${offer.count > 1 ? `${offer.count} × ` : ""}${words(offer.category)}`, () => take([offer]), {
      class: "chip",
    });
  return [
    button("Suggest furniture", suggest),
    suggestions?.length > 1 && button("Add all", () => take(suggestions), { class: "quiet" }),
    suggestions?.length === 0 && html("p", { class: "hint" }, "The room seems to have all that it needs."),
    suggestions && html("div", { class: "chips" }, suggestions.map(chip)),
  ];
}

function catalogue() {
  const query = words(byId("search").value.trim().toLowerCase());
  const found = state.options.categories.filter((each) =>
    [each.name, ...each.words].some((w) => words(w).includes(query)),
  );
  const tile = ({ name }) => {
    const onclick = () => edit({ action: "add_furniture", category: name });
    return html("button", { "aria-label": `Add ${words(name)}`, onclick }, icon(name), words(name));
  };
  const advice = "Nothing by that name. For a piece of your own, give it a size in the YAML.";
  return found.length ? found.map(tile) : html("p", { class: "hint" }, advice);
}
