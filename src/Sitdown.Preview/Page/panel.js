// The side panel: what is chosen, its numbers and its source, and the list of problems.

import { button, byId, html } from "./dom.js";
import { placeOf } from "./faults.js";

// In characters.
const MOST_CONTEXT = 160;
const MOST_SOURCE = 1200;

/** The item whose numbers the fields hold. */
let owner = "";

/** @param {PageView} view @param {string | null} name @param {SourceView | null} source */
export function showChoice(view, name, source) {
  const text = source && view.files?.[source.file];
  byId("choice").hidden = !name;
  byId("choice-name").textContent = name ?? "Item";
  byId("source-place").textContent = source ? placeOf(source) : "";
  byId("source").replaceChildren(...(source && text ? excerpt(text, source) : []));
}

/** The span, with the rest of its lines and one more on each side. @param {string} text @param {SourceView} source */
function excerpt(text, { start, end }) {
  const before = text.slice(Math.max(0, start - MOST_CONTEXT), start).split("\n").slice(-2).join("\n");
  const after = text.slice(end, end + MOST_CONTEXT).split("\n").slice(0, 2).join("\n");
  const marked = end - start > MOST_SOURCE ? `${text.slice(start, start + MOST_SOURCE)}…` : text.slice(start, end);
  return [before.replace(/^\s*\n/, ""), html("mark", {}, marked), after.trimEnd()];
}

/** A field that is being typed into keeps its text. @param {ItemView | undefined} item @param {(request: EditRequest) => void} edit */
export function showNumbers(item, edit) {
  const numbers = Object.entries(item?.numbers ?? {});
  const key = `${item?.index} ${numbers.map(([name]) => name)}`;
  if (key !== owner) {
    owner = key;
    byId("numbers").replaceChildren(...numbers.map(([name]) => fieldFor(item?.index ?? 0, name, edit)));
  }

  byId("numbers").querySelectorAll("input").forEach((input, index) => {
    const isTyped = input === document.activeElement && input.value !== input.dataset.known;
    if (!isTyped) input.value = input.dataset.known = String(numbers[index][1] ?? "");
  });
}

/** @param {number} item @param {string} name @param {(request: EditRequest) => void} edit */
function fieldFor(item, name, edit) {
  const input = html("input", { inputmode: "decimal", placeholder: "auto", autocomplete: "off" });
  input.addEventListener("change", () => {
    const value = input.value.trim() === "" ? null : Number(input.value.replace(",", "."));
    const isNumber = value === null || Number.isFinite(value);
    input.setCustomValidity(isNumber ? "" : "Type a number, such as 1.5, or nothing for the default.");
    if (!input.reportValidity()) return;
    input.dataset.known = input.value;
    edit({ action: "Set", item, name, value });
  });
  return html("label", {}, name, input);
}

/** @param {ProblemView[]} problems @param {(problem: ProblemView) => void} choose @param {((problem: ProblemView) => void) | null} mend */
export function showProblems(problems, choose, mend) {
  byId("verdict").textContent = verdictOf(problems);
  byId("problems").replaceChildren(...problems.map((problem, index) => {
    const text = button("", () => choose(problem), { class: "problem", "data-key": `problem ${index}` });
    text.append(html("b", {}, problem.id), ` ${problem.message}`, html("small", {}, problem.source ? placeOf(problem.source) : ""));
    const entry = html("li", { class: problem.severity }, text);
    if (mend && problem.hasFreePlace) entry.append(button("Move it there", () => mend(problem), { class: "mend" }));
    return entry;
  }));
}

/** @param {ProblemView[]} problems */
function verdictOf(problems) {
  const counts = Object.entries({ Error: "error", Warning: "warning", Info: "note" }).map(([severity, noun]) => {
    const count = problems.filter(problem => problem.severity === severity).length;
    return count === 0 ? "" : `${count} ${noun}${count === 1 ? "" : "s"}`;
  });
  return counts.filter(Boolean).join(", ") || "No problems";
}
