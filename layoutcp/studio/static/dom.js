// Building elements. Children are nodes or text, so that nobody's names are ever taken for markup.

export const byId = (id) => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name.startsWith("aria-") || (value !== false && value != null)) element.setAttribute(name, value);
  }
  element.append(...nodes(children));
  return element;
}

const nodes = (children) => [children].flat(Infinity).filter((child) => child || child === 0);

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Only for what the server drew. */
export const parseSvg = (markup) => new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;

const drawn = new WeakMap();

/** Rebuilds an element's children if `data` has changed. Focus returns to the control with the same `data-key`. */
export function redraw(element, data, build) {
  const signature = JSON.stringify(data);
  if (drawn.get(element) === signature) return;
  drawn.set(element, signature);
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  const typing = focused?.matches("input[data-typing]") ? focused.value : null;
  element.replaceChildren(...nodes(build()));
  const heir = focused && element.querySelector(`[data-key="${CSS.escape(focused.dataset.key)}"]`);
  heir?.focus({ preventScroll: true });
  if (heir && typing !== null) heir.value = typing;
}

export const button = (label, onclick, attributes = {}) =>
  html("button", { "data-key": attributes["aria-label"] ?? label, onclick, ...attributes }, label);

/** `choices` are [value, text] pairs, or [group, pairs]. */
export function select(label, choices, value, choose) {
  const option = ([each, text]) =>
    Array.isArray(text)
      ? text.length > 0 && html("optgroup", { label: each }, text.map(option))
      : html("option", { value: each, selected: String(each) === String(value) }, text);
  const onchange = (event) => choose(event.target.value);
  return html("select", { "aria-label": label, "data-key": label, onchange }, choices.map(option));
}

/** An empty field gives null, and is only allowed where a `placeholder` says what that means. */
export function numberInput(label, value, enter, attributes = {}) {
  const shown = value == null ? "" : Number(value.toFixed(3));
  const oninput = ({ target }) => (target.dataset.typing = "");
  const onchange = ({ target }) => {
    delete target.dataset.typing;
    if (target.value !== "") enter(target.valueAsNumber);
    else if ("placeholder" in attributes) enter(null);
    else target.value = shown;
  };
  const named = { "aria-label": label, "data-key": label };
  return html("input", { type: "number", step: "any", value: shown, ...named, oninput, onchange, ...attributes });
}

export const field = (label, ...controls) => html("label", { class: "field" }, html("span", {}, label), controls);

export const lengthField = (label, value, enter, attributes) =>
  field(label, numberInput(label, value, enter, attributes), html("small", {}, "m"));

export function checkbox(label, checked, toggle, attributes = {}) {
  const onchange = (event) => toggle(event.target.checked);
  const box = html("input", { type: "checkbox", checked, "data-key": label, onchange });
  return html("label", { class: "check", ...attributes }, box, label);
}

export const words = (name) => name.replaceAll("_", " ");
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1).replaceAll("`", "");
export const named = (names) => names.map((name) => [name, words(name)]);
export const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function say(element, message) {
  element.textContent = message ?? "";
  element.hidden = !message;
}

let toastTimer;

export function toast(message, kind = "note") {
  const element = byId(byId("dialog").open ? "dialog-error" : "toast");
  say(element, sentence(message));
  element.className = kind;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => say(byId("toast"), null), 4000 + 40 * message.length);
}

export const complain = (error) => toast(error.message, "error");

export function showDialog(title, ...children) {
  byId("dialog-title").textContent = title;
  say(byId("dialog-error"), null);
  byId("dialog-body").replaceChildren(...nodes(children));
  if (!byId("dialog").open) byId("dialog").showModal();
  byId("dialog-body").querySelector("button")?.focus();
}
