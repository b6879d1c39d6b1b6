// Keeps the frame as tall as its content, and makes room for a field's popup, such as a calendar.
const MOST_POPUP_ROOM = 480;
const POPUP_MARGIN = 24;

const popups = new Set<HTMLElement>();

const contentHeight = (): number => document.body.getBoundingClientRect().height;

/** `unseen` px more are laid out below, without moving the page. */
function setHeight(height: number, unseen = 0): void {
  if (!frameElement) return;
  const { style } = frameElement as HTMLElement;
  style.height = `${Math.ceil(height) + unseen}px`;
  style.marginBottom = `${-unseen}px`;
}

function heightFor(popup: HTMLElement): number {
  const { height, bottom } = popup.getBoundingClientRect();
  // A dialog moves to stay within the frame, while a list stays under its field.
  return popup.matches(':modal') ? height + 2 * POPUP_MARGIN : bottom + POPUP_MARGIN;
}

function fit(): void {
  const needed = Math.max(contentHeight(), ...[...popups].map(heightFor));
  setHeight(Math.min(needed, contentHeight() + MOST_POPUP_ROOM));
}

// This waits two frames, since a popup is placed in the first.
const fitSoon = () => requestAnimationFrame(() => requestAnimationFrame(fit));

const sizes = new ResizeObserver(fitSoon);
sizes.observe(document.body);

/** A popup is placed by the room that it finds, so it gets plenty at first. What it leaves is then taken back. */
function makeRoom(event: Event): void {
  if ((event as ToggleEvent).newState !== 'open') return;
  const popup = event.target as HTMLElement;
  popups.add(popup);
  sizes.observe(popup);
  setHeight(contentHeight(), MOST_POPUP_ROOM);
  fitSoon();
}

// `beforetoggle` does not leave a shadow root, so each root in a form is listened to as the reader comes to it.
function listenAlong(event: Event): void {
  if (!(event.target as Element).closest?.('val-form, val-field')) return;
  for (const node of event.composedPath()) node.addEventListener('beforetoggle', makeRoom, true);
}

for (const type of ['pointerdown', 'focusin', 'click']) addEventListener(type, listenAlong, true);
