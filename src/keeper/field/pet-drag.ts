// Distinguishes a drag of a pet from a click on it, by mouse, pen or finger.
import type { Point } from '../core/path.ts';
import type { Field } from './field.ts';

/** A press becomes a drag once the pointer has moved this far. */
export const DRAG_PX = 8;

/** What is being dragged. Points are on the field. */
export interface Dragged {
  moveWith(pointer: Point): void;
  putDown(): Promise<void>;
  putBack(): void;
}

/** Keeps the click that ends a drag from opening Play, or from reaching the page. */
function ignoreNextClick(signal: AbortSignal): void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const stop = () => waiting.abort();
  const ignore = (event: Event) => {
    event.stopPropagation();
    event.preventDefault();
    stop();
  };
  window.addEventListener('click', ignore, options);
  // A drag by finger ends with no click.
  window.addEventListener('pointerdown', stop, options);
  window.addEventListener('keydown', stop, options);
  signal.addEventListener('abort', stop, { signal: waiting.signal });
}

/** Follows a press. If it becomes a drag, calls `lift`, which is async because it may have to load code. */
export function watchPress(
  field: Field,
  down: PointerEvent,
  lift: () => Promise<Dragged | undefined>,
  signal: AbortSignal,
): void {
  const pressed = new AbortController();
  const options = { capture: true, signal: pressed.signal };
  let lifting: Promise<Dragged | undefined> | undefined;
  let isCancelled = false;

  const onMove = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId || isCancelled) return;
    if (!lifting) {
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < DRAG_PX) return;
      // Without the capture, an iframe of the page would take the pointer's events.
      field.element.setPointerCapture(down.pointerId);
      lifting = lift();
    }
    const pointer = field.pointerPosition(event);
    void lifting.then((dragged) => dragged?.moveWith(pointer));
  };
  const cancel = () => {
    isCancelled = true;
    void lifting?.then((dragged) => dragged?.putBack());
  };
  const onEnd = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId) return;
    pressed.abort();
    if (!lifting) return;
    ignoreNextClick(signal);
    if (event.type === 'pointercancel') cancel();
    else if (!isCancelled) void lifting.then((dragged) => dragged?.putDown());
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !lifting) return;
    event.preventDefault();
    cancel();
  };

  // Chromium would take a quick drag for a fling, and the next tap for the end of that fling.
  const onTouchMove = (event: Event) => {
    if (lifting && event.cancelable) event.preventDefault();
  };

  window.addEventListener('touchmove', onTouchMove, { ...options, passive: false });
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onEnd, options);
  window.addEventListener('pointercancel', onEnd, options);
  window.addEventListener('keydown', onKeyDown, options);
  // A press that falls through a pet must not select or drag the page under it.
  for (const type of ['selectstart', 'dragstart'])
    window.addEventListener(type, (event) => event.preventDefault(), options);
  signal.addEventListener('abort', () => pressed.abort(), { signal: pressed.signal });
}
