// Keeps the view up to date, and sends edits one after the other.

const RETRY_MS = 300;

/** The document that is asked for, the revision that is shown, and how many edits are on their way. */
export const connection = { id: "", revision: "", pending: 0 };

let loading = new AbortController();
let edits = Promise.resolve();

/** Edits that wait in line build on each other, and never on a change from outside that the user has not seen. */
let base = "";

/** @type {(view: PageView) => void} */
let show = () => {};

/** @param {(view: PageView) => void} onView @param {(isLost: boolean) => void} onContact */
export async function follow(onView, onContact) {
  show = onView;
  let isLost = false;
  for (;;) {
    try {
      await untilNeeded();
      await load(!isLost);
      isLost = false;
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") continue;
      if (!(error instanceof TypeError)) reportError(error);
      isLost = true;
    }

    onContact(isLost);
    if (isLost) await new Promise(resolve => setTimeout(resolve, RETRY_MS));
  }
}

/** A browser has six connections to one server, so the studio's hidden tabs give theirs up. */
async function untilNeeded() {
  while (connection.pending > 0) await edits;
  if (document.hidden && connection.id) {
    await new Promise(resolve => document.addEventListener("visibilitychange", resolve, { once: true }));
  }
}

document.addEventListener("visibilitychange", () => connection.id && connection.pending === 0 && loading.abort());

/** @param {string} id */
export function open(id) {
  connection.id = id;
  connection.revision = "";
  if (connection.pending === 0) loading.abort();
}

/** @param {boolean} waits Whether to wait for a change. */
async function load(waits) {
  loading.abort();
  loading = new AbortController();
  const query = new URLSearchParams({ id: connection.id, shown: connection.revision });
  const answer = await fetch(`view?${query}${waits ? "&wait" : ""}`, { signal: loading.signal });
  if (!answer.ok) throw new TypeError(answer.statusText);
  if (answer.status === 204) return;
  const view = /** @type {PageView} */ (await answer.json());
  if (query.get("id") !== connection.id) return;
  connection.id = view.id;
  connection.revision = answer.headers.get("Revision") ?? "";
  show(view);
}

/** @param {"edit" | "check" | "barred"} name @param {EditRequest} request @param {string} revision @param {AbortSignal} [signal] */
export async function post(name, request, revision = connection.revision, signal) {
  const body = JSON.stringify({ ...request, id: connection.id, revision });
  const answer = await fetch(name, { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
  if (!answer.ok) throw new Error(await answer.text());
  return answer.json();
}

/**
 * Makes an edit, and shows the view after it.
 * @param {() => EditRequest} request Is called when its turn has come, so that it can take the item that an earlier edit has added.
 * @param {(result: EditResult, request: EditRequest) => void} onResult
 */
export function send(request, onResult) {
  if (connection.pending++ === 0) base = connection.revision;
  loading.abort();
  edits = edits.then(async () => {
    const made = request();
    const result = await exchange(made);
    connection.pending--;
    onResult(result, made);
  }).catch(reportError);
  return edits;
}

/** @param {EditRequest} request @returns {Promise<EditResult>} */
async function exchange(request) {
  try {
    const result = /** @type {EditResult} */ (await post("edit", request, base));
    base = result.revision ?? base;
    connection.id = result.id ?? connection.id;
    await load(false);
    return result;
  } catch (error) {
    const message = error instanceof TypeError ? "Sitdown does not answer. Look at the terminal." : String(error);
    return { message, isRefused: true, offer: null, item: null, id: null, revision: null };
  }
}
