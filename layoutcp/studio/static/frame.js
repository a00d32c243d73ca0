// Where the room lies on the canvas.

import { byId } from "./dom.js";

/** The room's (0, 0) is at pixel (x, y). The frame follows the room's size until it is `moved` by hand. */
export const frame = { scale: 120, x: 0, y: 0, moved: false };

export const toScreen = ([x, y]) => [frame.x + x * frame.scale, frame.y - y * frame.scale];

export function toRoom({ clientX, clientY }) {
  const { left, top } = byId("canvas").getBoundingClientRect();
  return [(clientX - left - frame.x) / frame.scale, (frame.y - clientY + top) / frame.scale];
}

export const pixels = (points) => points.map((point) => toScreen(point).map((n) => n.toFixed(1))).join(" ");

/** `spare` is further room on each side, in metres. */
export function fit(outline, spare = 0) {
  const { clientWidth: width, clientHeight: height } = byId("stage");
  const [xs, ys] = [0, 1].map((axis) => outline.map((point) => point[axis]));
  const [west, east, south, north] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const margins = 2 * (spare + 0.14);
  const scale = Math.min((width - 96) / (east - west + margins), (height - 84) / (north - south + margins));
  frame.scale = Math.max(1, Math.min(220, Math.round(scale)));
  frame.x = Math.round((width - (east + west) * frame.scale) / 2);
  frame.y = Math.round((height + (north + south) * frame.scale) / 2);
}

export function zoom(factor, [x, y] = [byId("stage").clientWidth / 2, byId("stage").clientHeight / 2]) {
  const scale = Math.max(1, Math.min(1000, frame.scale * factor));
  const by = scale / frame.scale;
  Object.assign(frame, { scale, x: x + (frame.x - x) * by, y: y + (frame.y - y) * by, moved: true });
}
