// Draws problems into a picture: their marks, and a note beside each.

import { html, svg } from "./dom.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

// More would hide the room. The others show their id, and the list has them all.
const MOST_WHOLE_NOTES = 3;
const MOST_NOTES = 30;

// In pixels.
const NOTE_DISTANCES = [12, 36, 60];

let clips = 0;

/** @param {SourceView} source */
export const placeOf = source => `${source.file}, line ${source.line}`;

/** The worst severity of each item at fault. @param {ProblemView[]} problems In the order of their severity. */
export function severitiesOf(problems) {
  const faults = problems.filter(problem => problem.severity !== "Info").reverse();
  return new Map(faults.flatMap(problem => problem.items.map(item => [item, problem.severity])));
}

/** @param {ProblemView} problem */
export function marksOf(problem) {
  const group = svg("g", { class: problem.severity });
  for (const mark of problem.marks) {
    const path = svg("path", { class: mark.kind, d: mark.shape });
    if (mark.clip) {
      const id = `clip-${clips++}`;
      group.append(svg("clipPath", { id }, svg("path", { d: mark.clip, "clip-rule": "evenodd" })));
      path.setAttribute("clip-path", `url(#${id})`);
    }

    if (mark.kind === "Gap") group.append(svg("path", { class: "halo", d: mark.shape }));
    group.append(path);
  }

  return group;
}

/** @param {Sheet} sheet @param {{ problem: ProblemView, marks: SVGGElement }[]} drawn */
export function showNotes(sheet, drawn) {
  sheet.notes.replaceChildren();
  const obstacles = drawn.slice(0, MOST_NOTES).map(({ problem, marks }) => boxOf(sheet, problem, marks));
  const taken = obstacles.filter(box => box !== null);
  obstacles.forEach((box, index) => {
    if (!box) return;
    const note = noteOf(drawn[index].problem, sheet.notes.childElementCount < MOST_WHOLE_NOTES);
    sheet.notes.append(note);
    const place = placeBeside(sheet, box, note.offsetWidth, note.offsetHeight, taken);
    taken.push(place);
    note.style.left = `${place[0]}px`;
    note.style.top = `${place[1]}px`;
  });
}

/** @param {ProblemView} problem @param {boolean} isWhole */
function noteOf(problem, isWhole) {
  const note = html("div", { class: `note ${problem.severity}` }, html("b", {}, problem.id));
  if (isWhole) note.append(` ${problem.message}`, html("small", {}, problem.source ? placeOf(problem.source) : ""));
  return note;
}

/** The marks, or else the first item at fault. @param {Sheet} sheet @param {ProblemView} problem @param {SVGGElement} marks */
function boxOf(sheet, problem, marks) {
  const { x, y, width, height } = marks.getBBox();
  const item = sheet.picture.items.find(each => each.index === problem.items[0]);
  const bounds = problem.marks.length > 0 ? [x, y, x + width, y + height] : item?.bounds;
  return bounds ? sheet.boxOf(bounds) : null;
}

/**
 * Of the places on the four sides of a box, the one that covers the least of other faults and notes, and then of the furniture.
 * @param {Sheet} sheet @param {number[]} box @param {number} width @param {number} height @param {number[][]} taken
 */
function placeBeside(sheet, box, width, height, taken) {
  const [left, top, right, bottom] = box;
  const across = [(left + right - width) / 2, left, right - width];
  const down = [(top + bottom - height) / 2, top, bottom - height];
  const corners = NOTE_DISTANCES.flatMap(distance => [
    ...across.flatMap(x => [[x, bottom + distance], [x, top - height - distance]]),
    ...down.flatMap(y => [[right + distance, y], [left - width - distance, y]]),
  ]);
  const furniture = sheet.picture.items.map(item => sheet.boxOf(item.bounds));
  const places = corners.map(([x, y]) => {
    x = Math.max(0, Math.min(sheet.canvas.offsetWidth - width, x));
    y = Math.max(0, Math.min(sheet.canvas.offsetHeight - height, y));
    const place = [x, y, x + width, y + height];
    const distance = Math.hypot(Math.max(left - place[2], 0, x - right), Math.max(top - place[3], 0, y - bottom));
    return { place, cost: 20 * covered(place, taken) + covered(place, furniture) + 10 * distance };
  });
  return places.reduce((best, next) => (next.cost < best.cost ? next : best)).place;
}

/** @param {number[]} box @param {number[][]} others */
function covered(box, others) {
  /** @param {number[]} other @param {number} axis */
  const shared = (other, axis) => Math.max(0, Math.min(box[axis + 2], other[axis + 2]) - Math.max(box[axis], other[axis]));
  return others.reduce((sum, other) => sum + shared(other, 0) * shared(other, 1), 0);
}
