// Tells what has happened, and asks before a rule is broken.

import { byId } from "./dom.js";

const SHOWN_MS = 8000;

let timer = 0;

/** @param {string} message @param {{ isRefused?: boolean, offer?: string | null, take?: () => void }} options */
export function say(message, { isRefused = false, offer = null, take } = {}) {
  const offerButton = byId("offer");
  if (document.activeElement === offerButton) byId("stage").focus({ preventScroll: true });
  byId("status").textContent = message;
  byId("toast").classList.toggle("refused", isRefused);
  offerButton.hidden = !offer;
  offerButton.textContent = offer;
  offerButton.onclick = take ?? null;
  clearTimeout(timer);
  if (message && !isRefused) timer = setTimeout(() => say(""), SHOWN_MS);
}

/** @param {string} question @param {string} yes The caption of the button that agrees. @returns {Promise<boolean>} */
export function ask(question, yes) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("question"));
  byId("question-text").textContent = question;
  byId("question-yes").textContent = yes;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }));
}
