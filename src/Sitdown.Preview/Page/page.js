// The page of the studio and of the preview. It shows each view that the server sends.

import { button, byId, enable, html, keepingFocus, onClick } from "./dom.js";
import { cancelGesture } from "./gesture.js";
import { download, editPlan, pressInPlan, showPlan } from "./plan.js";
import { drawOverlays, edit, pressInRoom, showRoom } from "./room.js";
import { connection, follow, open } from "./server.js";
import { onFit, showPictures } from "./stage.js";
import { say } from "./status.js";

/** @type {PageView | undefined} */
let shown;
let isLost = false;

const idInAddress = () => new URLSearchParams(location.hash.slice(1)).get("open") ?? "";

/** @param {string} id */
const addressOf = id => `#${new URLSearchParams({ open: id })}`;

/** @param {PageView} view */
function show(view) {
  const isOther = view.id !== shown?.id;
  if (cancelGesture()) say("The file has changed meanwhile, so the drag has ended.", { isRefused: true });
  else if (connection.pending === 0) say("");
  shown = view;
  document.title = view.id ? `${view.title} · Sitdown` : view.title;
  byId("title").textContent = view.title;
  if (view.id && view.id !== idInAddress()) history.replaceState(null, "", addressOf(view.id));
  byId("history-tools").hidden = !view.plan && !view.pictures[0]?.floor?.isEditable && !view.canUndo && !view.canRedo;
  enable("undo", view.canUndo);
  enable("redo", view.canRedo);
  keepingFocus(() => {
    showDocuments(view);
    byId("room-tools").hidden = !view.pictures[0]?.floor?.isEditable;
    byId("plan-tools").hidden = !view.plan;
    showPictures(view, isOther);
    showRoom(view, isOther);
    showPlan(view);
  });
  showNotice();
}

/** @param {PageView} view */
function showDocuments({ id, documents }) {
  byId("documents").hidden = documents.length === 0 || (documents.length === 1 && documents[0].id === id);
  byId("documents").replaceChildren(...documents.map(each => {
    const detail = each.isPlan ? `Plan${each.file === each.name ? "" : ` in ${each.file}`}` : each.file === each.name ? "Room file" : each.file;
    const link = html("a", { href: addressOf(each.id), "data-key": `document ${each.id}` }, each.name, html("small", {}, detail));
    if (each.id === id) link.setAttribute("aria-current", "page");
    return link;
  }));
}

function showNotice() {
  const hasNoPicture = shown?.pictures.length === 0 && shown.problems.length > 0;
  const undrawn = hasNoPicture ? "This cannot be drawn until its error is mended." : "";
  const text = isLost ? "Sitdown has stopped, so this picture may be out of date. Look at the terminal." : shown?.notice ?? undrawn;
  if (byId("notice").firstChild?.textContent === text) return;
  byId("notice").replaceChildren(...(text ? [text] : []));
  if (!isLost && shown?.plan && shown.notice) {
    byId("notice").append(button("Download my plan", () => download("plan")), button("Discard my changes", () => editPlan({ action: "Discard" })));
  }
}

/** @param {"Undo" | "Redo"} action */
const step = action => (shown?.plan ? editPlan({ action }) : edit({ action }));

/** Tells whether the key was taken. @param {KeyboardEvent} event */
function press(event) {
  if (!shown || /** @type {Element} */ (event.target).closest("input, select, dialog, [popover]")) return false;
  if (document.body.classList.contains("dragging")) return event.key === "Escape" && cancelGesture();
  const key = (event.ctrlKey || event.metaKey) && !byId("history-tools").hidden ? event.key.toLowerCase() : "";
  if (key !== "z" && key !== "y") return shown.plan ? pressInPlan(event) : pressInRoom(event);
  step(key === "y" || event.shiftKey ? "Redo" : "Undo");
  return true;
}

addEventListener("keydown", event => press(event) && event.preventDefault());
addEventListener("hashchange", () => open(idInAddress()));
onClick("undo", () => step("Undo"));
onClick("redo", () => step("Redo"));
onFit(() => {
  cancelGesture();
  drawOverlays();
});
open(idInAddress());
follow(show, lost => {
  isLost = lost;
  showNotice();
});
