// The rulers round a measured room, and the distances of a dragged item from the walls. All is drawn in pixels.

import { rounded, svg } from "./dom.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const OFFSET = 14;
const LEAST_LABEL_DISTANCE = 36;
const LEAST_TICK_DISTANCE = 6;

/** @param {string} name @param {number[]} from @param {number[]} to */
export const line = (name, from, to) => svg("path", { class: name, d: `M${from.join(" ")}L${to.join(" ")}` });

/** @param {Sheet} sheet @param {FloorView} floor */
export function rulersOf(sheet, floor) {
  const [left, top, right, bottom] = sheet.boxOf(floor.bounds);
  const perUnit = Math.abs(sheet.scale) * floor.metersPerUnit;
  const labelStep = [1, 2, 5, 10, 20, 50, 100, 200].find(step => step * perUnit >= LEAST_LABEL_DISTANCE) ?? 500;
  const parts = [10, 5, 2].find(count => (labelStep * perUnit) / count >= LEAST_TICK_DISTANCE) ?? 1;
  const group = svg("g", { "aria-hidden": "true" }, svg("text", { x: left - OFFSET - 14, y: top - OFFSET - 14 }, floor.unit));
  let path = `M${left} ${top - OFFSET}H${right}M${left - OFFSET} ${top}V${bottom}`;
  for (const { at, label } of ticks(floor.bounds[0], floor.bounds[2])) {
    const [x] = sheet.toPixels(at, 0);
    path += `M${x} ${top - OFFSET}v${label ? -7 : -3}`;
    if (label) group.append(svg("text", { x, y: top - OFFSET - 14 }, label));
  }

  for (const { at, label } of ticks(floor.front - floor.bounds[3], floor.front - floor.bounds[1])) {
    const [, y] = sheet.toPixels(0, floor.front - at);
    path += `M${left - OFFSET} ${y}h${label ? -7 : -3}`;
    if (label) group.append(svg("text", { x: left - OFFSET - 16, y }, label));
  }

  group.append(svg("path", { class: "ruler", d: path }));
  return group;

  /** @param {number} from @param {number} to In metres. */
  function* ticks(from, to) {
    const step = (labelStep * floor.metersPerUnit) / parts;
    for (let count = Math.ceil(from / step - 1e-6); count * step <= to + 1e-6; count++) {
      yield { at: count * step, label: count % parts === 0 ? String((count / parts) * labelStep + 0) : "" };
    }
  }
}

/** Marks on both rulers how far an item reaches. @param {Sheet} sheet @param {FloorView} floor @param {number[]} bounds */
export function extentOf(sheet, floor, bounds) {
  const room = sheet.boxOf(floor.bounds);
  const [left, top, right, bottom] = sheet.boxOf(bounds);
  const x = room[0] - OFFSET + 2;
  const y = room[1] - OFFSET + 2;
  return svg("g", {}, line("extent", [left, y], [right, y]), line("extent", [x, top], [x, bottom]));
}

/** @param {Sheet} sheet @param {FloorView} floor @param {number[]} bounds */
export function distancesOf(sheet, floor, bounds) {
  const group = svg("g", { "aria-hidden": "true" });
  const middle = [(bounds[0] + bounds[2]) / 2, (bounds[1] + bounds[3]) / 2];
  bounds.forEach((edge, side) => {
    const wall = floor.bounds[side];
    const meters = side < 2 ? edge - wall : wall - edge;
    if (meters * Math.abs(sheet.scale) < 2) return;
    const [from, to] = [edge, wall].map(at => (side % 2 === 0 ? sheet.toPixels(at, middle[1]) : sheet.toPixels(middle[0], at)));
    const text = `${rounded(meters / floor.metersPerUnit, 2)} ${floor.unit}`;
    group.append(line("distance", from, to), svg("text", { class: "length", x: (from[0] + to[0]) / 2, y: (from[1] + to[1]) / 2 }, text));
  });
  return group;
}
