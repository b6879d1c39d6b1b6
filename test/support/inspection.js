// What axe cannot see on a whole page: sideways scrolling, controls that vanish in forced colours, and the way of Tab.

/** Runs in the page. */
export async function faultsOfLayout() {
  // Popups and fields move in answer to a resize, a frame later.
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? within(each.shadowRoot) : [])]);
  const shown = within(document).filter((each) => each.checkVisibility({ opacityProperty: true }));
  const tagOf = (element) => element.cloneNode().outerHTML;
  const { scrollWidth, clientWidth } = document.documentElement;
  const faults = scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide`] : [];

  // Only the built files show whether the styles of shadow roots have come through the build.
  for (const field of shown.filter((each) => each.matches('val-field')))
    if (getComputedStyle(field).display === 'inline') faults.push(`${tagOf(field)} has lost its styles`);
  for (const popup of shown.filter((each) => each.matches(':popover-open, dialog'))) {
    const { left, right } = popup.getBoundingClientRect();
    if (left < 0 || right > clientWidth) faults.push(`${tagOf(popup)} is off the screen`);
  }
  if (!matchMedia('(forced-colors: active)').matches) return faults;
  const boxes = 'select, textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file], [readonly])';
  for (const box of shown.filter((each) => each.matches(boxes)))
    if (!parseFloat(getComputedStyle(box).borderBottomWidth)) faults.push(`${tagOf(box)} has no edge`);
  return faults;
}

const focusOn = (page) =>
  page.evaluateHandle(() => {
    let focused = document.activeElement;
    while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    return focused;
  });

/** Runs in the page. Gives nothing once the focus has left it, or has come round. */
function noteFocus(focused, stops) {
  if (focused === document.body || (stops.size > 1 && focused === [...stops][0])) return;
  stops.add(focused);
  const ringed = [focused, focused.parentElement, focused.nextElementSibling].some(
    (each) => each && getComputedStyle(each).outlineStyle !== 'none',
  );
  return ringed ? [] : [`${focused.cloneNode().outerHTML} has no focus ring`];
}

const MOST_STOPS = 300;

/** Presses Tab through the whole page. Each stop must show the focus, and none may keep it. */
export async function faultsOfTabbing(page) {
  const stops = await page.evaluateHandle(() => new Set());
  const faults = [];
  for (let count = 0; count < MOST_STOPS; count++) {
    await page.keyboard.press('Tab');
    const found = await (await focusOn(page)).evaluate(noteFocus, stops);
    if (!found) return count ? faults : ['Tab reaches nothing'];
    faults.push(...found);
  }
  return ['Tab never leaves the page'];
}

/** Presses Tab until a control whose name starts with `name` has the focus, in a shadow root or not. */
export async function tabTo(page, name) {
  const isNamed = (focused, start) =>
    !focused.matches('body, a') &&
    (focused.ariaLabel ?? focused.labels?.[0]?.textContent ?? focused.textContent).trim().startsWith(start);
  for (let count = 0; count < MOST_STOPS; count++) {
    if (await (await focusOn(page)).evaluate(isNamed, name)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reached “${name}”.`);
}
