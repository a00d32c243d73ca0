// The Activity view: the server's animated plan, with a button to pause it and a slider for the time.

import { latestOnly, post } from "./api.js";
import { button, byId, html, parseSvg, sentence } from "./dom.js";
import { asked } from "./editing.js";
import { state, watch } from "./store.js";

const panel = byId("activity");
let loaded = null;

watch(() => {
  panel.hidden = state.ui.mode !== "activity";
  if (!panel.hidden) {
    if (state.view && !state.error) load();
  } else if (loaded) {
    loaded = null;
    panel.replaceChildren();
  }
});

const load = latestOnly(async () => {
  const wanted = JSON.stringify([state.view.room, state.view.items, state.view.walkway]);
  if (loaded === wanted) return;
  loaded = wanted;
  const note = (text) => html("p", { class: "hint" }, sentence(text));
  try {
    const { svg, script } = await post("activity", asked());
    play(parseSvg(svg), script, script.warnings.map(note));
  } catch (error) {
    panel.replaceChildren(note(error.message));
  }
});

function play(plan, { seconds }, notes) {
  const oninput = () => plan.setCurrentTime(slider.valueAsNumber);
  const slider = html("input", { type: "range", max: seconds, step: 0.1, value: 0, "aria-label": "Time", oninput });
  const toggle = button("Pause", () => {
    const wasPaused = plan.animationsPaused();
    plan[wasPaused ? "unpauseAnimations" : "pauseAnimations"]();
    toggle.textContent = wasPaused ? "Pause" : "Play";
  });
  panel.replaceChildren(plan, ...notes, html("div", { class: "row" }, toggle, slider));
  plan.setCurrentTime(0);
  if (matchMedia("(prefers-reduced-motion)").matches) toggle.click();
  const clock = setInterval(() => {
    if (plan.isConnected) slider.value = plan.getCurrentTime() % seconds;
    else clearInterval(clock);
  }, 200);
}
