// A roaming keeper's frame has `position: fixed`. An ancestor with a transform, a filter or the like becomes its
// containing block in place of the window. The frame then moves to the top layer, where ancestors do not affect it.

/** With any value but `none`, each of these makes an element the containing block of fixed boxes. */
const CONTAINING_PROPERTIES = [
  'transform',
  'translate',
  'rotate',
  'scale',
  'perspective',
  'filter',
  'backdrop-filter',
  'offset-path',
];

function containsFixedBoxes(element: Element): boolean {
  const style = getComputedStyle(element);
  return (
    CONTAINING_PROPERTIES.some((property) => !['', 'none'].includes(style.getPropertyValue(property))) ||
    /transform|translate|rotate|scale|perspective|filter/.test(style.willChange) ||
    /layout|paint|strict|content/.test(style.contain) ||
    style.contentVisibility === 'auto' ||
    style.transformStyle === 'preserve-3d'
  );
}

/** The element that this one is drawn inside, across slots and shadow roots. */
const wrapperOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;

function hasContainingAncestor(frame: Element): boolean {
  for (let wrapper = wrapperOf(frame); wrapper; wrapper = wrapperOf(wrapper)) {
    if (containsFixedBoxes(wrapper)) return true;
  }
  return false;
}

function moveToTopLayer(frame: HTMLElement): void {
  // WebKit goes on fitting the frame to its wrapper, unless it is laid out once without it.
  frame.hidden = true;
  frame.getBoundingClientRect();
  frame.showPopover();
  frame.hidden = false;
}

/** Keeps a roaming frame in the top layer only while an ancestor contains it, because `z-index` does nothing there. */
export function escapeWrappers(frame: HTMLElement, isRoaming: () => boolean, signal: AbortSignal): void {
  const update = () => {
    if (signal.aborted) return;
    const needsTopLayer = isRoaming() && hasContainingAncestor(frame);
    frame.popover = needsTopLayer ? 'manual' : null;
    if (needsTopLayer && !frame.matches(':popover-open')) moveToTopLayer(frame);
  };
  update();
  // The frame's size changes when an ancestor starts to contain it.
  // An observer must not resize what it observes, so wait for the next animation frame.
  const observer = new ResizeObserver(() => requestAnimationFrame(update));
  observer.observe(frame);
  signal.addEventListener('abort', () => observer.disconnect());
}
