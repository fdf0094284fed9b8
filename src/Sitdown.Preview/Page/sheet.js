// One picture on the stage, with the layers that lie over it.

import { filled, html, svg } from "./dom.js";
import { isSameGroup, parse, patch } from "./patching.js";

// In pixels.
const RULER_MARGIN = 40;
const HEADING = 24;
const SMALLEST_ROOM = 240;

export class Sheet {
  heading = html("h2", { dir: "auto" });
  holder = html("div", { class: "picture" });
  overlay = svg("svg", { class: "overlay", role: "group" });
  notes = html("div", { class: "notes", "aria-hidden": "true" });
  canvas = html("div", { class: "canvas" }, this.holder, this.overlay, this.notes);
  paper = html("div", { class: "paper" }, this.canvas);
  element = html("div", { class: "sheet" }, this.heading, this.paper);

  /** Pixels to a point of the picture. */
  pixels = 1;

  /** The markup that the holder shows. */
  shown = "";

  /** @param {number} index @param {PictureView} picture */
  constructor(index, picture) {
    this.index = index;
    this.picture = picture;
  }

  /** Pixels to one length of its shapes. It is negative in a room that is seen from the back. */
  get scale() {
    return this.pixels * this.picture.placing[0];
  }

  /** A group in which shapes can be drawn as the server gives them. */
  shapes() {
    const [x, y] = this.toPixels(0, 0);
    return svg("g", { transform: `translate(${x} ${y}) scale(${this.scale})` });
  }

  /** @param {number} x @param {number} y */
  toPixels(x, y) {
    const [scale, left, top] = this.picture.placing;
    return [this.pixels * (scale * x + left), this.pixels * (scale * y + top)];
  }

  /** Left, top, right and bottom. @param {number[]} bounds */
  boxOf(bounds) {
    const [x1, y1] = this.toPixels(bounds[0], bounds[1]);
    const [x2, y2] = this.toPixels(bounds[2], bounds[3]);
    return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  }

  /** Where the pointer is among its shapes. @param {MouseEvent} event */
  pointOf(event) {
    const corner = this.canvas.getBoundingClientRect();
    const [x, y] = this.toPixels(0, 0);
    return [(event.clientX - corner.left - x) / this.scale, (event.clientY - corner.top - y) / this.scale];
  }

  /** @param {number} width @param {number} height The room on the stage. @param {number} zoom @param {boolean} hasHeading */
  fit(width, height, zoom, hasHeading) {
    const margin = this.picture.floor ? RULER_MARGIN : 0;
    const across = Math.max(SMALLEST_ROOM, width - 2 * margin);
    const down = Math.max(SMALLEST_ROOM, height - margin - (hasHeading ? HEADING : 0));
    this.pixels = zoom * Math.min(across / this.picture.width, down / this.picture.height);
    this.heading.hidden = !hasHeading;
    this.heading.textContent = this.picture.title || `Room ${this.index + 1}`;
    this.paper.style.padding = `${margin}px ${margin}px 0`;
    this.canvas.style.width = `${Math.floor(this.pixels * this.picture.width)}px`;
    this.canvas.style.height = `${Math.floor(this.pixels * this.picture.height)}px`;
  }

  /** Where there are items, their buttons speak for the picture. */
  paint() {
    this.holder.inert = this.picture.items.length > 0;
    const [old, next] = [this.shown, this.picture.svg];
    if (old === next) return;
    this.shown = next;
    let root = this.holder.firstElementChild;
    if (root && isSameGroup(old, next)) patch(root, old, next);
    else this.holder.replaceChildren((root = parse([next])[0]));
    filled(root, { role: "group", "aria-label": this.picture.title || "Chart" }).removeAttribute("style");
  }
}
