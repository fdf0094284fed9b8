// Follows one press of the pointer until it is let go, or Escape is pressed.

// In pixels. A hand that moves less has clicked.
const SLACK = 4;

/** @type {AbortController | null} */
let current = null;

/** Ends the gesture that is going on, and tells whether there was one. */
export function cancelGesture() {
  const wasDragging = document.body.classList.contains("dragging");
  current?.abort();
  return wasDragging;
}

/**
 * @param {PointerEvent} press
 * @param {{ move(event: PointerEvent): void, drop(event: PointerEvent): void, click?(): void, end(): void }} handlers
 */
export function followPointer(press, handlers) {
  cancelGesture();
  const gesture = (current = new AbortController());
  const options = { signal: gesture.signal };
  let hasMoved = false;
  gesture.signal.addEventListener("abort", () => {
    document.body.classList.remove("dragging");
    handlers.end();
  });
  addEventListener("pointercancel", () => gesture.abort(), options);
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", finish, options);

  /** @param {PointerEvent} event */
  function move(event) {
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= SLACK;
    document.body.classList.toggle("dragging", hasMoved);
    if (hasMoved) handlers.move(event);
  }

  /** @param {PointerEvent} event */
  function finish(event) {
    if (hasMoved) handlers.drop(event);
    else handlers.click?.();
    gesture.abort();
  }
}
