// The scrolling area with the pictures. Its sheets stay across updates, and so does its scroll position.

import { byId, onClick } from "./dom.js";
import { Sheet } from "./sheet.js";

const ZOOM_STEP = 1.4;
const MOST_ZOOM = 16;

// A pack may have hundreds of pages, so later ones are drawn as they come near.
const PAINTED_AT_ONCE = 4;

const stage = byId("stage");

/** @type {Sheet[]} */
export const sheets = [];

let zoom = 1;
let afterFit = () => {};

const nearby = new IntersectionObserver(
  entries => entries.forEach(entry => entry.isIntersecting && sheets.find(sheet => sheet.element === entry.target)?.paint()),
  { root: stage, rootMargin: "100%" },
);

/** @param {() => void} action Is called when the pictures have another size. */
export function onFit(action) {
  afterFit = action;
}

/** @param {PageView} view @param {boolean} isOther Whether it is another document than before. */
export function showPictures(view, isOther) {
  const keepsLast = view.pictures.length === 0 && !isOther;
  stage.classList.toggle("outdated", keepsLast);
  if (keepsLast) return;
  if (isOther) zoom = 1;
  nearby.disconnect();
  sheets.splice(isOther ? 0 : view.pictures.length).forEach(sheet => sheet.element.remove());
  view.pictures.forEach((picture, index) => {
    const sheet = (sheets[index] ??= new Sheet(index, picture));
    sheet.picture = picture;
    if (!sheet.element.isConnected) stage.append(sheet.element);
    if (index < PAINTED_AT_ONCE || view.plan) sheet.paint();
    else nearby.observe(sheet.element);
  });
  fit();
}

function fit() {
  const style = getComputedStyle(stage);
  const width = stage.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  const height = stage.offsetHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);
  sheets.forEach(sheet => sheet.fit(width, height, zoom, sheets.length > 1));
}

/** The point under the pointer, or the middle, stays where it is. @param {number} next @param {WheelEvent} [pointer] */
function zoomTo(next, pointer) {
  const frame = stage.getBoundingClientRect();
  const x = pointer?.clientX ?? frame.left + frame.width / 2;
  const y = pointer?.clientY ?? frame.top + frame.height / 2;
  const canvas = sheets.find(sheet => sheet.canvas.getBoundingClientRect().bottom > y)?.canvas ?? sheets.at(-1)?.canvas;
  if (!canvas) return;
  const before = canvas.getBoundingClientRect();
  zoom = Math.max(1 / ZOOM_STEP, Math.min(MOST_ZOOM, next));
  fit();
  const after = canvas.getBoundingClientRect();
  const growth = after.width / before.width;
  stage.scrollBy(after.left + growth * (x - before.left) - x, after.top + growth * (y - before.top) - y);
  afterFit();
}

onClick("zoom-in", () => zoomTo(zoom * ZOOM_STEP));
onClick("zoom-out", () => zoomTo(zoom / ZOOM_STEP));
onClick("zoom-fit", () => zoomTo(1));
stage.addEventListener("wheel", event => {
  if (!event.ctrlKey) return;
  event.preventDefault();
  zoomTo(zoom * ZOOM_STEP ** (-event.deltaY / 120), event);
}, { passive: false });
new ResizeObserver(() => {
  fit();
  afterFit();
}).observe(stage, { box: "border-box" });
