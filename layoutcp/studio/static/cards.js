// The layouts of the last solve.

import { call } from "./api.js";
import { byId, html, plural, redraw } from "./dom.js";
import { choose } from "./solving.js";
import { state, watch } from "./store.js";

const MOST_KEPT = 300;
const pictures = new Map();
const wanted = new WeakMap();

const onSight = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) fillIn(target, wanted.get(target));
    if (isIntersecting || !target.isConnected) onSight.unobserve(target);
  }
});

/** A small plan, which the server draws once it is in sight. */
export function thumbnail(spec, layout = null) {
  const json = { spec, layout: layout && { items: layout.items }, follow_pins: false };
  const image = html("img", { class: "thumbnail", alt: "" });
  wanted.set(image, json);
  if (pictures.has(JSON.stringify(json))) fillIn(image, json);
  else onSight.observe(image);
  return image;
}

function fillIn(image, json) {
  const key = JSON.stringify(json);
  if (pictures.size > MOST_KEPT) pictures.clear();
  if (!pictures.has(key))
    pictures.set(
      key,
      call("thumbnail", { json }).then((response) => response.text()),
    );
  pictures.get(key).then(
    (plan) => (image.src = `data:image/svg+xml,${encodeURIComponent(plan)}`),
    () => pictures.delete(key),
  );
}

watch(() => {
  const { run, chosen, spec } = state.work;
  const { solving } = state.ui;
  byId("progress").textContent = progress(run, solving, spec);
  byId("layouts").className = run && run.spec !== spec ? "stale" : "";
  redraw(byId("cards"), [run?.layouts, chosen, solving], () => [
    run?.layouts.map((layout, index) => card(run.spec, layout, index)),
    solving && html("div", { class: "card waiting", "aria-hidden": true }),
  ]);
});

function progress(run, solving, spec) {
  if (solving) return `Solving… ${run?.status === "running" ? run.layouts.length : 0} found`;
  if (!run) return "Layouts appear here as they are found.";
  if (run.spec !== spec) return "The spec has changed since the last solve.";
  if (run.status === "infeasible") return "No layout exists.";
  if (!run.layouts.length) return "Stopped before a layout was found.";
  return `${plural(run.layouts.length, "layout")} in ${run.seconds.toFixed(1)} s`;
}

function card(spec, layout, index) {
  const { rank, status, cost } = layout;
  const attributes = {
    class: "card",
    "aria-label": `Layout ${rank}: ${status}, cost ${cost}`,
    "aria-pressed": index === state.work.chosen,
    "data-key": index,
    onclick: () => choose(index),
  };
  const caption = [html("strong", {}, rank), html("span", { class: status }, status), html("span", {}, `cost ${cost}`)];
  return html("button", attributes, thumbnail(spec, layout), html("span", { class: "caption" }, caption));
}
