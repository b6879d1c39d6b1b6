/** A press becomes a drag once the pointer has moved this far. */
const DRAG_PX = 6;
/** How long to listen for the click that ends a drag. A drag by finger ends with none. */
const CLICK_WAIT_MS = 1000;

/**
 * Follows a pointer that has gone down on a list row's handle, and marks the row that it is over with `data-drop`.
 * Firefox starts no native drag from a button, so this uses pointer events.
 */
export function dragRow(start: PointerEvent, drop: (to: number) => void): void {
  if (start.button) return;
  const handle = start.currentTarget as HTMLElement;
  const own = handle.closest('li')!;
  const rows = [...own.parentElement!.children] as HTMLElement[];
  const from = rows.indexOf(own);
  const dragging = new AbortController();
  const { signal } = dragging;
  let to: number | undefined;

  const mark = (place: number | undefined) => {
    delete rows[to ?? from]!.dataset.drop;
    to = place;
    own.classList.toggle('lifted', to !== undefined);
    if (to !== undefined && to !== from) rows[to]!.dataset.drop = to < from ? 'above' : 'below';
  };
  const follow = ({ clientY }: PointerEvent) => {
    if (to === undefined && Math.abs(clientY - start.clientY) < DRAG_PX) return;
    const over = rows.findLastIndex((row) => row.getBoundingClientRect().top <= clientY);
    mark(Math.max(over, 0));
  };
  const end = ({ type, timeStamp }: Event) => {
    const place = to;
    mark(undefined);
    dragging.abort();
    if (type !== 'pointerup' || place === undefined) return;
    // The click that ends a drag has the same timestamp, and must not open the row.
    const ignoreClick = (click: Event) => {
      if (click.timeStamp - timeStamp < 5) click.stopPropagation();
    };
    addEventListener('click', ignoreClick, { capture: true, once: true, signal: AbortSignal.timeout(CLICK_WAIT_MS) });
    if (place !== from) drop(place);
  };
  handle.setPointerCapture(start.pointerId);
  handle.addEventListener('pointermove', follow, { signal });
  for (const type of ['pointerup', 'pointercancel']) handle.addEventListener(type, end, { signal });
}
