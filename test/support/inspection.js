// What axe cannot see on a whole page: what is lost to zoom, forced colours or right to left, and the way of Tab.

/** Runs in the page, as do all that use `window.inspection`. */
function equip() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? within(each.shadowRoot) : [])]);
  const innermost = (focused) =>
    focused.shadowRoot?.activeElement ? innermost(focused.shadowRoot.activeElement) : focused;
  const anchorOf = (popup) =>
    popup.getRootNode().querySelector(`[popovertarget="${popup.id}"], [aria-describedby="${popup.id}"]`);
  const runsOff = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top < -1 || bottom > innerHeight + 1;
  };
  window.inspection = {
    shownElements: () =>
      within(document).filter((each) => each.checkVisibility({ opacityProperty: true, visibilityProperty: true })),
    focused: () => innermost(document.activeElement),
    tagOf: (element) => element.outerHTML.slice(0, 160),
    stops: [],
    // The sheet that a pet is placed on takes the pointer, but the field shows through it.
    overlays: within(document).filter((each) => each.matches('.placing')),
    popupFaults: () =>
      within(document)
        .filter((each) => each.matches(':popover-open, :modal, [role=tooltip]') && each.checkVisibility())
        // A popup goes along with a button that is scrolled away.
        .filter((popup) => runsOff(popup) && !(anchorOf(popup) && runsOff(anchorOf(popup))))
        .map((popup) => `${window.inspection.tagOf(popup)} runs off the top or bottom of the screen`),
  };
}

async function layoutFaults() {
  // One frame reports a resize, and popups and fields move in the next.
  for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
  const { popupFaults, shownElements, tagOf } = window.inspection;
  const shown = shownElements();
  const { scrollWidth, clientWidth } = document.documentElement;
  const faults = scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide`] : [];

  // Only the built files show whether the styles of shadow roots have come through the build.
  for (const field of shown.filter((each) => each.matches('val-field')))
    if (getComputedStyle(field).display === 'inline') faults.push(`${tagOf(field)} has lost its styles`);
  for (const popup of shown.filter((each) => each.matches(':popover-open, dialog, [role=tooltip]'))) {
    const { left, right } = popup.getBoundingClientRect();
    if (left < 0 || right > clientWidth) faults.push(`${tagOf(popup)} is off the screen`);
  }
  faults.push(...popupFaults());
  for (const label of shown.filter((each) => each.matches('val-field > label[slot]:dir(rtl)'))) {
    const words = new Range();
    words.selectNodeContents(label);
    if (label.getBoundingClientRect().right - words.getBoundingClientRect().right > label.offsetWidth / 4)
      faults.push(`${tagOf(label)} stands at the left, under its field's icon`);
  }
  const holdsCode = (each) => each.matches('input, textarea') && /^[/<]/.test(each.value);
  const isCode = (each) => each.matches('pre, textarea[spellcheck=false], figure > svg') || holdsCode(each);
  for (const code of shown.filter(isCode))
    if (getComputedStyle(code).direction === 'rtl') faults.push(`${tagOf(code)} is written backwards`);
  for (const bar of shown.filter(
    (each) => getComputedStyle(each).position === 'sticky' && each.offsetWidth > clientWidth / 2,
  ))
    if (bar.offsetHeight > innerHeight / 4) faults.push(`${tagOf(bar)} takes over a quarter of the screen`);
  if (!matchMedia('(forced-colors: active)').matches) return faults;
  const boxes = 'select, textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file], [readonly])';
  for (const box of shown.filter((each) => each.matches(boxes) && !each.ariaHidden))
    if (!parseFloat(getComputedStyle(box).borderBottomWidth)) faults.push(`${tagOf(box)} has no edge`);
  const looksOf = (element) =>
    ['borderWidth', 'outlineStyle', 'color'].map((name) => getComputedStyle(element)[name]).join();
  for (const pressed of shown.filter((each) => each.matches('[aria-pressed=true]'))) {
    const other = pressed.parentElement.querySelector('[aria-pressed=false]');
    if (other && looksOf(other) === looksOf(pressed)) faults.push(`${tagOf(pressed)} does not look pressed`);
  }
  return faults;
}

export async function faultsOfLayout(page) {
  await page.evaluate(equip);
  return page.evaluate(layoutFaults);
}

/** What is wrong with the stop that has the focus. Gives nothing once the focus has come round. */
async function stopFaults() {
  const { overlays, popupFaults, stops, tagOf } = window.inspection;
  const focused = window.inspection.focused();
  // A date's box has several stops, and the browser's own lie beyond the page's last.
  if (focused === document.body || (focused === stops.at(-1) && focused.type === 'date')) return [];
  if (stops.includes(focused)) return;
  stops.push(focused);
  const ringed = [focused, focused.parentElement, focused.nextElementSibling].some(
    (each) => each && getComputedStyle(each).outlineStyle !== 'none',
  );
  const covered = overlays.map((each) => each.getBoundingClientRect());
  const isSeenAt = (x, y) =>
    focused.contains(focused.getRootNode().elementFromPoint(x, y)) ||
    covered.some(({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom);
  const isSeenIn = ({ left, right, top, bottom }) => {
    const heights = [Math.max(top, 0) + 4, (top + bottom) / 2, Math.min(bottom, innerHeight) - 4];
    return heights.some((y) => isSeenAt((Math.max(left, 0) + Math.min(right, innerWidth)) / 2, y));
  };
  const isInSight = () => [...focused.getClientRects()].some(isSeenIn);
  // Menus and popups make way in the frames that follow the key.
  for (let frames = 0; frames < 3 && (!isInSight() || popupFaults().length); frames++)
    await new Promise(requestAnimationFrame);
  return [!ringed && 'has no focus ring', !isInSight() && 'is out of sight when it has the focus']
    .filter(Boolean)
    .map((fault) => `${tagOf(focused)} ${fault}`)
    .concat(popupFaults());
}

function missedControls() {
  const { shownElements, stops, tagOf } = window.inspection;
  const modal = document.querySelector(':modal');
  return shownElements()
    .filter((each) => each.matches('a[href], button, input:not([type=radio]), select, textarea, summary'))
    .filter((each) => each.tabIndex >= 0 && !each.matches(':disabled, [inert] *') && (modal?.contains(each) ?? true))
    .filter((each) => !stops.includes(each))
    .map((each) => `Tab never reaches ${tagOf(each)}`);
}

const MOST_STOPS = 300;

/** Presses Tab until the focus comes round. It must come to every control, and be seen at each. */
export async function faultsOfTabbing(page) {
  await page.evaluate(equip);
  const faults = [];
  for (let count = 0; count < MOST_STOPS; count++) {
    await page.keyboard.press('Tab');
    const found = await page.evaluate(stopFaults);
    if (!found) return [...faults, ...(await page.evaluate(missedControls))];
    faults.push(...found);
  }
  return ['Tab never comes round'];
}

function focusIsOn(name) {
  const focused = window.inspection.focused();
  const words = focused.ariaLabel ?? focused.labels?.[0]?.textContent ?? focused.textContent;
  return !focused.matches('body, a, [tabindex="-1"]') && words.trim().startsWith(name);
}

/** Presses Tab until a control whose name starts with `name` has the focus, in a shadow root or not. */
export async function tabTo(page, name) {
  await page.evaluate(equip);
  for (let count = 0; count < MOST_STOPS; count++) {
    if (await page.evaluate(focusIsOn, name)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reached “${name}”.`);
}
