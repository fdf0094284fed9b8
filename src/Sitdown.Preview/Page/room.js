// Shows the items and the faults of rooms, and edits a measured one.

import { arrows, byId, enable, focusKey, onClick, rounded, svg } from "./dom.js";
import { Drag } from "./dragging.js";
import { marksOf, severitiesOf, showNotes } from "./faults.js";
import { showChoice, showNumbers, showProblems } from "./panel.js";
import { extentOf, line, rulersOf } from "./rulers.js";
import { connection, send } from "./server.js";
import { sheets } from "./stage.js";
import { say } from "./status.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {{ picture: number, item: number }} Choice */

// In metres, degrees and pixels.
const KEY_STEP = 0.1;
const LONG_KEY_STEP = 0.5;
const KEY_TURN = 15;
const FRAME_MARGIN = 5;
const HANDLE_DISTANCE = 22;
const REACHES = [0, 5, 10, 16];

/** @type {PageView} */
let view;

/** @type {Choice | null} */
let chosen = null;

/** A problem that was chosen in the list shows its own source. @type {ProblemView | null} */
let chosenProblem = null;

/** The focus chooses an item, but not when it only returns to a button that was made anew. */
let isDrawing = false;

const chosenItem = () => view.pictures[chosen?.picture ?? 0]?.items.find(item => item.index === chosen?.item);
const editableFloor = () => (!view.plan && view.pictures[0]?.floor?.isEditable ? view.pictures[0].floor : null);

/** @param {PageView} next @param {boolean} isOther Whether it is another document. */
export function showRoom(next, isOther) {
  chosen = isOther ? null : sameItemIn(next);
  view = next;
  const first = view.problems.find(problem => problem.severity === "Error" && problem.source && problem.items.length === 0);
  chosenProblem = chosen && chosenItem() ? null : first ?? null;
  byId("room-help").hidden = !editableFloor();
  byId("grid-help").hidden = !view.files || view.pictures.length === 0 || !!editableFloor();
  if (view.plan) return showChoice(view, null, null);
  showProblems(view.problems, chooseProblem, editableFloor() && (problem => edit({ action: "Free", item: problem.items[0] })));
  drawOverlays();
}

/** A save may put other items before the chosen one, which then has another index but the same text. @param {PageView} next */
function sameItemIn(next) {
  const old = chosen && chosenItem();
  if (!chosen || !old?.source || connection.pending > 0) return chosen;
  /** @param {PageView} within @param {ItemView} item */
  const textOf = (within, { source }) => source && within.files?.[source.file].slice(source.start, source.end);
  const alike = next.pictures[0]?.items.filter(item => textOf(next, item) === textOf(view, old)) ?? [];
  return alike.length === 1 ? { picture: 0, item: alike[0].index } : chosen;
}

export function drawOverlays() {
  if (!view || view.plan) return;
  const focused = /** @type {HTMLElement | null} */ (document.activeElement)?.dataset;
  isDrawing = true;
  sheets.forEach(drawOverlay);
  if (focused?.item) focusKey(chosen ? keyOf(chosen.picture, chosen.item) : focused.key ?? "");
  isDrawing = false;
  showSelection();
}

/** Smaller items lie on top, so that each can be reached. @param {Sheet} sheet */
function drawOverlay(sheet) {
  const { floor, items } = sheet.picture;
  const problems = view.pictures.length > 0 ? view.problems.filter(problem => problem.picture === sheet.index) : [];
  const severities = severitiesOf(problems);
  const buttons = sheet.shapes();
  for (const item of [...items].sort(byLayer)) {
    const attributes = { role: "button", tabindex: 0, "aria-label": item.name, "data-item": item.index, "data-key": keyOf(sheet.index, item.index) };
    buttons.append(svg("path", { ...attributes, class: `item ${severities.get(item.index) ?? ""}`, d: item.shape }));
  }

  const drawn = problems.filter(problem => problem.severity !== "Info").map(problem => ({ problem, marks: marksOf(problem) }));
  const faults = sheet.shapes();
  faults.classList.add("resting");
  faults.append(...drawn.map(each => each.marks));
  sheet.overlay.replaceChildren(...(floor ? [rulersOf(sheet, floor)] : []), buttons, faults);
  sheet.overlay.classList.toggle("editable", !!floor?.isEditable);
  sheet.overlay.setAttribute("aria-label", "Items");
  sheet.paper.onpointerdown = event => view.plan || press(sheet, event);
  showNotes(sheet, drawn);
}

/** Items of about one size keep the order of the source, which is that of the Tab key. @param {ItemView} one @param {ItemView} other */
function byLayer(one, other) {
  /** @param {ItemView} item */
  const layerOf = ({ bounds }) => Math.max(0, Math.floor(Math.log((bounds[2] - bounds[0]) * (bounds[3] - bounds[1])) / Math.log(4)));
  return layerOf(other) - layerOf(one);
}

/** @param {number} picture @param {number} item */
const keyOf = (picture, item) => `item ${picture} ${item}`;

function showSelection() {
  const item = chosenItem();
  const key = chosen && keyOf(chosen.picture, chosen.item);
  document.querySelectorAll(".item").forEach(each => each.setAttribute("aria-pressed", String(each.getAttribute("data-key") === key)));
  document.querySelector(".selection")?.remove();
  if (chosen && item) sheets[chosen.picture].overlay.append(frameOf(sheets[chosen.picture], item));
  const source = chosenProblem?.source ?? item?.source ?? null;
  showChoice(view, item?.name ?? (source && chosenProblem?.id) ?? null, source);
  showNumbers(item, edit);
  enable("turn", !!item?.pose);
  enable("copy", !!item);
  enable("split", !!item?.canSplit);
  enable("delete", !!item);
}

/** @param {Sheet} sheet @param {ItemView} item */
function frameOf(sheet, item) {
  const [left, top, right, bottom] = sheet.boxOf(item.bounds).map((edge, side) => edge + (side < 2 ? -FRAME_MARGIN : FRAME_MARGIN));
  const frame = svg("rect", { class: "frame", x: left, y: top, width: right - left, height: bottom - top });
  const group = svg("g", { class: "selection resting" }, frame);
  const floor = sheet.picture.floor;
  if (floor) group.append(extentOf(sheet, floor, item.bounds));
  if (floor?.isEditable && item.pose) {
    const [cx, cy] = [(left + right) / 2, top - HANDLE_DISTANCE];
    group.append(line("frame", [cx, top], [cx, cy]), svg("circle", { class: "handle", cx, cy, r: 7 }, svg("title", {}, "Drag to turn")));
  }

  return group;
}

/** @param {Choice | null} next @param {ProblemView | null} problem */
function choose(next, problem = null) {
  chosen = next;
  chosenProblem = problem;
  showSelection();
}

/** @param {ProblemView} problem */
function chooseProblem(problem) {
  choose(problem.items.length > 0 ? { picture: problem.picture, item: problem.items[0] } : null, problem);
  document.querySelector(".item[aria-pressed=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  byId("choice").scrollIntoView({ block: "nearest" });
}

/** @param {Sheet} sheet @param {PointerEvent} event */
function press(sheet, event) {
  if (event.button !== 0) return;
  const isTurn = /** @type {Element} */ (event.target).matches(".handle");
  const button = isTurn ? null : buttonNear(event);
  if (!isTurn && !button) return choose(null);

  // A number that was typed is taken when its field loses the focus, and belongs to the item that was chosen then.
  event.preventDefault();
  button?.focus({ preventScroll: true });
  if (button) choose(choiceOf(button));
  const floor = editableFloor();
  const item = chosenItem();
  if (!floor || !item || connection.pending > 0) return;
  const drag = new Drag(sheet, floor, item, request => (request ? edit(request) : cancel()));
  if (!isTurn) drag.move(event);
  else if (item.pose) drag.turn(event, item.pose);
}

function cancel() {
  say("");
  drawOverlays();
}

/** A board is thin, and rows of seats are mostly gaps. @param {PointerEvent} event */
function buttonNear({ clientX, clientY }) {
  for (const reach of REACHES) {
    for (const [right, down] of /** @type {number[][]} */ (Object.values(arrows))) {
      const found = document.elementFromPoint(clientX + reach * right, clientY + reach * down);
      if (found instanceof SVGElement && found.dataset.item) return found;
    }
  }

  return null;
}

/** An edit that names no item is for the one that is chosen when its turn comes. @param {EditRequest} request */
export function edit(request) {
  send(() => ({ item: chosen?.item, ...request }), (result, made) => {
    // The user may have chosen another item by the time that a move is written.
    const keepsChoice = result.isRefused || ["Move", "Turn", "Set"].includes(made.action);
    if (!keepsChoice) chosen = result.item ? { picture: 0, item: result.item } : null;
    const revision = connection.revision;
    const take = () => (revision === connection.revision ? edit({ ...made, force: true }) : say("The room has changed. Repeat the edit."));
    say(result.message, { ...result, take });
    drawOverlays();
    const isNew = made.action === "Add" || made.action === "Copy";
    if (chosen && (isNew || made.force || made.action === "Free")) focusKey(keyOf(0, chosen.item));
    if (isNew) document.activeElement?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
}

/** Tells whether the key was for the room. @param {KeyboardEvent} event */
export function pressInRoom(event) {
  const floor = editableFloor();
  const target = /** @type {HTMLElement} */ (event.target);
  const isChoice = event.key === "Escape" || (!!target.dataset.item && (event.key === "Enter" || event.key === " "));
  if (isChoice) choose(event.key === "Escape" ? null : choiceOf(target));
  const request = floor && chosenItem() && !target.closest("aside, nav") ? requestFor(event, floor) : null;

  // A key that is held down must not run ahead of the picture.
  if (request && !(event.repeat && connection.pending > 1)) edit(request);
  return !!request || (isChoice && event.key !== "Escape");
}

/** @param {KeyboardEvent} event @param {FloorView} floor @returns {EditRequest | null} */
function requestFor(event, floor) {
  const key = event.key.toLowerCase();
  if (event.altKey) return null;
  if (event.ctrlKey || event.metaKey) return key === "d" ? { action: "Copy" } : null;
  if (key === "delete" || key === "backspace") return { action: "Delete" };
  if (key === "r") return { action: "Turn", value: event.shiftKey ? -KEY_TURN : KEY_TURN };
  const direction = arrows[event.key];
  const step = Math.sign(sheets[0].scale) * rounded((event.shiftKey ? LONG_KEY_STEP : KEY_STEP) / floor.metersPerUnit, 3);
  return direction ? { action: "Move", dx: direction[0] * step, dy: -direction[1] * step } : null;
}

/** @param {HTMLElement | SVGElement} button */
const choiceOf = button => ({ picture: sheets.findIndex(sheet => sheet.overlay.contains(button)), item: Number(button.dataset.item) });

byId("stage").addEventListener("focusin", event => {
  const target = /** @type {HTMLElement} */ (event.target);
  if (target.dataset.item && !isDrawing) choose(choiceOf(target));
});
onClick("turn", () => edit({ action: "Turn", value: 90 }));
onClick("copy", () => edit({ action: "Copy" }));
onClick("split", () => edit({ action: "Split" }));
onClick("delete", () => edit({ action: "Delete" }));
onClick("add", () => {
  const { left, bottom } = byId("add").getBoundingClientRect();
  byId("additions").style.inset = `${bottom + 4}px auto auto ${left}px`;
});
byId("additions").addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  byId("additions").hidePopover();
  edit({ action: "Add", name: target.value });
});
