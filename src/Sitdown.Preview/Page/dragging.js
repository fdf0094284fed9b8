// Drags or turns an item of a measured room, and shows on the way what the checks would say.

import { rounded, svg } from "./dom.js";
import { marksOf, severitiesOf } from "./faults.js";
import { followPointer } from "./gesture.js";
import { distancesOf, extentOf, line } from "./rulers.js";
import { post } from "./server.js";
import { snap } from "./snapping.js";
import { say } from "./status.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const TURN_STEP = 15;

export class Drag {
  /** @type {EditRequest | null} */
  request = null;
  isChecking = false;
  isOver = false;

  /**
   * @param {Sheet} sheet @param {FloorView} floor @param {ItemView} item
   * @param {(request: EditRequest | null) => void} done Takes the edit, or null if there is none to make.
   */
  constructor(sheet, floor, item, done) {
    this.sheet = sheet;
    this.floor = floor;
    this.item = item;
    this.done = done;
    this.ghost = svg("path", { class: "ghost", d: item.shape });
    this.verdict = svg("g");
    this.measures = svg("g");
  }

  /** @param {PointerEvent} press */
  move(press) {
    const start = this.sheet.pointOf(press);
    this.follow(press, event => {
      const way = this.sheet.pointOf(event).map((at, axis) => at - start[axis]);
      if (event.shiftKey) way[Math.abs(way[0]) > Math.abs(way[1]) ? 1 : 0] = 0;
      const x = snap(this.sheet, this.floor, this.item, 0, way[0], event.altKey);
      const y = snap(this.sheet, this.floor, this.item, 1, way[1], event.altKey);
      this.ghost.setAttribute("transform", `translate(${x.by} ${y.by})`);
      this.measure(this.item.bounds.map((edge, side) => edge + (side % 2 === 0 ? x.by : y.by)), x.guide, y.guide);
      const [dx, dy] = [x.by, -y.by].map(meters => rounded(meters / this.floor.metersPerUnit, 6));
      return dx === 0 && dy === 0 ? null : { action: "Move", item: this.item.index, dx, dy };
    });
  }

  /** @param {PointerEvent} press @param {number[]} pose */
  turn(press, [x, y, angle]) {
    /** @param {PointerEvent} event */
    const bearing = event => {
      const point = this.sheet.pointOf(event);
      return (Math.atan2(point[1] - y, point[0] - x) * 180) / Math.PI;
    };
    const start = bearing(press);
    this.follow(press, event => {
      const step = event.altKey ? 1 : TURN_STEP;
      const value = Math.round((angle + bearing(event) - start) / step) * step - angle;
      this.ghost.setAttribute("transform", `rotate(${value} ${x} ${y})`);
      return value % 360 === 0 ? null : { action: "Turn", item: this.item.index, value };
    });
  }

  /** @param {PointerEvent} press @param {(event: PointerEvent) => EditRequest | null} step */
  follow(press, step) {
    let isDropped = false;
    followPointer(press, {
      move: event => {
        if (!this.ghost.isConnected) this.lift();
        const request = step(event);
        if (JSON.stringify(request) === JSON.stringify(this.request)) return;
        this.request = request;
        this.check();
      },
      drop: () => (isDropped = true),
      end: () => {
        this.isOver = true;
        if (this.ghost.isConnected) this.done(isDropped ? this.request : null);
      },
    });
  }

  lift() {
    const shapes = this.sheet.shapes();
    shapes.append(this.ghost, this.verdict);
    this.sheet.overlay.querySelectorAll(".resting").forEach(part => part.remove());
    this.sheet.overlay.querySelectorAll(".item").forEach(item => item.classList.remove("Error", "Warning"));
    this.sheet.overlay.querySelector(`[data-item="${this.item.index}"]`)?.classList.add("lifted");
    this.sheet.overlay.append(shapes, this.measures);
    this.sheet.notes.replaceChildren();
  }

  /** @param {number[]} bounds @param {number | null} guideX @param {number | null} guideY */
  measure(bounds, guideX, guideY) {
    const { sheet, floor } = this;
    const [left, back, right, front] = floor.bounds;
    this.measures.replaceChildren(extentOf(sheet, floor, bounds), distancesOf(sheet, floor, bounds));
    if (guideX !== null) this.measures.append(line("guide", sheet.toPixels(guideX, back), sheet.toPixels(guideX, front)));
    if (guideY !== null) this.measures.append(line("guide", sheet.toPixels(left, guideY), sheet.toPixels(right, guideY)));
  }

  /** One question is on its way at a time, and the next is about where the item is by then. */
  async check() {
    if (this.isChecking) return;
    this.isChecking = true;
    const asked = this.request;
    const answer = await post("check", asked ?? { action: "Move", item: this.item.index }).catch(() => null);
    this.isChecking = false;
    if (this.isOver || !answer) return;
    if (asked !== this.request) this.check();
    this.judge(answer);
  }

  /** @param {LiveCheck} check */
  judge({ item, problems, summary }) {
    const own = problems.filter(problem => problem.severity !== "Info" && problem.items.includes(this.item.index));
    const severities = severitiesOf(problems);
    this.ghost.setAttribute("class", `ghost ${item ? severities.get(item.index) ?? "" : "refused"}`);
    this.verdict.replaceChildren(...problems.map(marksOf), svg("path", { class: "landing", d: item?.shape ?? "" }));
    for (const other of this.sheet.overlay.querySelectorAll(".item:not(.lifted)")) {
      other.setAttribute("class", `item ${severities.get(Number(other.getAttribute("data-item"))) ?? ""}`);
    }

    const complaint = own.length > 0 ? ` · ${own[0].id}: ${own[0].message.split(";")[0]}` : "";
    say(summary + complaint, { isRefused: !item || own.length > 0 });
  }
}
