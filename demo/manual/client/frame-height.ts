// Keeps the frame as tall as its content, and makes room for a popup such as a calendar.
const POPUP_ROOM = 480;
const POPUP_MARGIN = 24;

const frame = frameElement as HTMLElement | null;

function setHeight(height: number): void {
  frame?.style.setProperty('height', `${Math.ceil(height)}px`);
}

const openPopups = () => [...document.querySelectorAll(':popover-open')];

function fit(): void {
  const bottoms = openPopups().map((popup) => popup.getBoundingClientRect().bottom + POPUP_MARGIN);
  setHeight(Math.max(document.body.getBoundingClientRect().height, ...bottoms));
}

// A change of height during the observer's call would be reported as a loop.
const observer = new ResizeObserver(() => requestAnimationFrame(fit));
observer.observe(document.body);

// A popup is placed by the room that it finds, so it gets plenty at first. What it leaves is then taken back.
addEventListener(
  'beforetoggle',
  ({ newState }) => {
    if (newState === 'open') setHeight(document.body.offsetHeight + POPUP_ROOM);
  },
  true,
);
addEventListener('toggle', () => requestAnimationFrame(fit), true);
