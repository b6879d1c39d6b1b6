// A double click or a held key must act only once, even if the first press puts another button in the same place.

const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 20;

/** Ignores a held Enter, and in the open view, the second half of a double click or tap. */
export function ignoreRepeatedPresses(root: ShadowRoot): void {
  let lastTap: PointerEvent | undefined;
  let isSecondTap = false;

  // Safari does not count taps in a click's `detail`.
  const countTap = (tap: PointerEvent) => {
    const isSoon = lastTap && tap.timeStamp - lastTap.timeStamp < DOUBLE_TAP_MS;
    const isNear = lastTap && Math.hypot(tap.screenX - lastTap.screenX, tap.screenY - lastTap.screenY) < DOUBLE_TAP_PX;
    isSecondTap = Boolean(tap.pointerType === 'touch' && isSoon && isNear);
    lastTap = tap;
  };
  const ignoreSecondClick = (click: MouseEvent) => {
    const isSecond = click.detail > 1 || (click.detail === 1 && isSecondTap);
    const button = (click.target as Element).closest('.panel button');
    if (!isSecond || !root.contains(button)) return;
    click.preventDefault();
    click.stopPropagation();
  };
  const ignoreHeldEnter = (key: KeyboardEvent) => {
    const target = key.target as Element;
    if (key.repeat && key.key === 'Enter' && root.contains(target) && !target.matches('textarea')) key.preventDefault();
  };

  root.addEventListener('pointerdown', (event) => countTap(event as PointerEvent), true);
  root.addEventListener('click', (event) => ignoreSecondClick(event as MouseEvent), true);
  root.addEventListener('keydown', (event) => ignoreHeldEnter(event as KeyboardEvent), true);
}
