// Pets that let clicks through get no pointer events, so they are found by where the pointer is.
import type { Field } from './field.ts';
import type { Sprite } from './sprite.ts';

/** The page's controls. A press on one goes to it, even when a pet stands in front of it. */
const CONTROLS = `a[href], button, input, select, textarea, label, summary, dialog, audio, video,
  [contenteditable], [draggable=true], [onclick], [tabindex]:not([tabindex="-1"])`;

/** The pet that a press or a click passed through, unless it landed on one of the page's controls. */
export function spriteBehind(field: Field, event: MouseEvent): Sprite | undefined {
  if (!field.passesClicks) return undefined;
  const isOnControl = event.composedPath().some((target) => target instanceof Element && target.matches(CONTROLS));
  return isOnControl ? undefined : field.spriteAtPoint(field.pointerPosition(event));
}

/** Opens the popup of a pet that lets clicks through, on a hover or a tap. */
export function listenThroughPets(field: Field, signal: AbortSignal): void {
  const onPointerMove = (event: PointerEvent) => {
    if (!field.passesClicks || field.toys.isInUse) return;
    field.popup.pointerMoved(event, field.spriteAtPoint(field.pointerPosition(event)));
  };
  const onClick = (event: MouseEvent) => {
    const sprite = spriteBehind(field, event);
    if (sprite) field.activate(sprite);
  };
  document.addEventListener('pointermove', onPointerMove, { signal });
  document.addEventListener('click', onClick, { signal });
  document.documentElement.addEventListener('pointerleave', () => field.popup.pointerLeft(), { signal });
}
