// Edits a saved plan. The seats of its pictures are the buttons.

import { arrows, byId, enable, filled, focusKey, html, onClick } from "./dom.js";
import { severitiesOf } from "./faults.js";
import { followPointer } from "./gesture.js";
import { showProblems } from "./panel.js";
import { connection, post, send } from "./server.js";
import { sheets } from "./stage.js";
import { ask, say } from "./status.js";

/** @typedef {{ element: SVGGElement, address: SeatAddress, person: number }} Seat A person of -1 is nobody of the roster. */

// Each seat is judged by itself, so the nearest come first, and few at a time.
const SEATS_PER_QUESTION = 40;

// In pixels.
const FURTHEST_REACH = 40;

/** @type {Seat[]} */
let seats = [];

/** @type {PlanView | null} */
let plan = null;

/** The seat whose person has been picked up. @type {Seat | null} */
let held = null;
let judging = new AbortController();

/** @param {SeatAddress} address */
const keyOf = ({ room, label }) => `seat ${room} ${label}`;

/** @param {PageView} view */
export function showPlan(view) {
  putBack();
  plan = view.plan;
  seats = [];
  byId("plan-help").hidden = !plan;
  if (!plan) return;
  const people = new Map(plan.people.map(({ room, seat }, index) => [keyOf({ room, label: seat }), index]));
  const severities = severitiesOf(view.problems.filter(problem => problem.severity === "Error"));
  for (const sheet of sheets) {
    for (const element of /** @type {NodeListOf<SVGGElement>} */ (sheet.holder.querySelectorAll("[data-seat]"))) {
      const address = { room: sheet.index, label: element.dataset.seat ?? "" };
      const person = people.get(keyOf(address)) ?? -1;
      const name = plan.people[person]?.name ?? element.dataset.name ?? ("blocked" in element.dataset ? "Blocked" : "Free");
      const kind = `seat ${person < 0 ? "" : "taken"} ${severities.get(person) ?? ""}`;
      const caption = `${name}, seat ${address.label}`;
      filled(element, { role: "button", tabindex: 0, class: kind, "aria-label": caption, "data-key": keyOf(address) });
      element.querySelector("title")?.replaceChildren(caption);
      seats.push({ element, address, person });
    }
  }

  showProblems(view.problems, pointOut, null);
  enable("save", !plan.isSaved);
  byId("save").textContent = plan.isSaved ? "Saved" : "Save";
}

/** A wish may be about everyone, so its people are marked only on request. @param {ProblemView} problem */
function pointOut(problem) {
  seats.forEach(seat => seat.element.classList.toggle("Warning", problem.severity === "Warning" && problem.items.includes(seat.person)));
  seats.find(seat => seat.person === problem.items[0])?.element.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** @param {EditRequest} request */
export function editPlan(request) {
  send(() => request, async result => {
    if (!result.offer) return say(result.message, result);
    const revision = connection.revision;
    say("");
    if ((await ask(result.message, result.offer)) && revision === connection.revision) editPlan({ ...request, force: true });
  });
}

/** @param {Seat} seat */
function pickUp(seat) {
  putBack();
  held = seat;
  seat.element.setAttribute("aria-pressed", "true");
  say(`Choose a seat for ${plan?.people[seat.person].name}`);
  fadeBarred(seat, (judging = new AbortController()).signal).catch(() => {});
}

function putBack() {
  judging.abort();
  held?.element.removeAttribute("aria-pressed");
  held = null;
  for (const { element } of seats) {
    element.classList.remove("barred", "target");
    element.removeAttribute("aria-description");
  }
}

/** @param {Seat} seat */
function putDown(seat) {
  const from = held;
  putBack();
  if (!from || from === seat) return say("");
  focusKey(keyOf(seat.address));
  editPlan({ action: "Seat", item: from.person, seats: [seat.address] });
}

/** @param {Seat} from @param {AbortSignal} signal */
async function fadeBarred(from, signal) {
  const start = middleOf(from);
  const distances = new Map(seats.map(seat => [seat, Math.hypot(...middleOf(seat).map((at, axis) => at - start[axis]))]));
  const open = seats.filter(seat => seat !== from).sort((one, other) => (distances.get(one) ?? 0) - (distances.get(other) ?? 0));
  while (open.length > 0) {
    const asked = open.splice(0, SEATS_PER_QUESTION);
    const request = /** @type {EditRequest} */ ({ action: "Seat", item: from.person, seats: asked.map(seat => seat.address) });
    const barred = new Set(/** @type {SeatAddress[]} */ (await post("barred", request, connection.revision, signal)).map(keyOf));
    for (const { element } of asked.filter(seat => !signal.aborted && barred.has(keyOf(seat.address)))) {
      element.classList.add("barred");
      element.setAttribute("aria-description", "Would break a rule, or is not free");
    }
  }
}

/** The middle of its chair or its cell. @param {Seat} seat */
function middleOf({ element }) {
  const box = (element.querySelector(":scope > rect:last-of-type") ?? element).getBoundingClientRect();
  return [box.left + box.width / 2, box.top + box.height / 2];
}

/** The pointer may also be on the desk before a chair, as far off as the seat is wide. @param {MouseEvent} event */
function seatAt({ clientX: x, clientY: y }) {
  const top = document.elementFromPoint(x, y);
  const hit = seats.find(seat => seat.element.contains(top));
  if (hit || !top?.closest(".paper")) return hit;
  const ways = seats.map(seat => {
    const { left, top, right, bottom, width, height } = seat.element.getBoundingClientRect();
    return { seat, reach: Math.min(width, height), way: Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom)) };
  });
  const nearest = ways.sort((one, other) => one.way - other.way)[0];
  return nearest?.way < Math.min(nearest?.reach, FURTHEST_REACH) ? nearest.seat : undefined;
}

/** A click or Enter picks a person up, and the next puts them down. @param {Seat} seat */
function activate(seat) {
  if (held) putDown(seat);
  else if (seat.person >= 0) pickUp(seat);
}

/** @param {PointerEvent} press @param {Seat} seat */
function drag(press, seat) {
  const chip = html("div", { class: "carried", "aria-hidden": "true" }, plan?.people[seat.person]?.name ?? "");
  /** @type {Seat | undefined} */
  let target;
  followPointer(press, {
    click: () => activate(seat),
    move(event) {
      if (seat.person < 0) return;
      if (held !== seat) pickUp(seat);
      if (!chip.isConnected) byId("stage").append(chip);
      chip.style.left = `${event.clientX}px`;
      chip.style.top = `${event.clientY}px`;
      target?.element.classList.remove("target");
      target = seatAt(event);
      target?.element.classList.add("target");
    },
    drop: () => target && putDown(target),
    end() {
      if (chip.isConnected && held) putDown(held);
      chip.remove();
    },
  });
}

/** The nearest seat in a direction, where a step aside counts double. @param {Seat} from @param {number[]} direction */
function neighborOf(from, [right, down]) {
  const start = middleOf(from);
  const ways = seats.map(seat => {
    const [x, y] = middleOf(seat).map((at, axis) => at - start[axis]);
    return { seat, ahead: x * right + y * down, aside: Math.abs(x * down + y * right) };
  });
  return ways.filter(way => way.ahead > 2).sort((one, other) => one.ahead + 2 * one.aside - other.ahead - 2 * other.aside)[0]?.seat;
}

/** Tells whether the key was for the plan. @param {KeyboardEvent} event */
export function pressInPlan(event) {
  const seat = seats.find(each => each.element === event.target);
  const direction = arrows[event.key];
  if ((event.ctrlKey || event.metaKey) && event.key === "s") editPlan({ action: "Save" });
  else if (event.key === "Escape" && held) putDown(held);
  else if (seat && direction && !event.altKey) neighborOf(seat, direction)?.element.focus();
  else if (seat && (event.key === "Enter" || event.key === " ")) activate(seat);
  else return false;
  return true;
}

/** @param {string} name @param {Record<string, string>} more */
export async function download(name, more = {}) {
  const answer = await fetch(`${name}?${new URLSearchParams({ id: connection.id, ...more })}`).catch(() => null);
  if (!answer?.ok) return say((await answer?.text()) ?? "Sitdown does not answer. Look at the terminal.", { isRefused: true });
  const href = URL.createObjectURL(await answer.blob());
  const file = connection.id.replace(/^.*\//, "");
  html("a", { href, download: name === "pdf" ? file.replace(/\.json$/i, ".pdf") : file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  say("");
}

byId("stage").addEventListener("pointerdown", event => {
  const seat = plan && event.button === 0 && connection.pending === 0 ? seatAt(event) : undefined;
  if (seat) drag(event, seat);
});
onClick("save", () => editPlan({ action: "Save" }));
onClick("pdf", () => {
  say("Making the PDF…");
  download("pdf", { pages: /** @type {HTMLSelectElement} */ (byId("pages")).value });
});
addEventListener("beforeunload", event => plan && !plan.isSaved && event.preventDefault());
