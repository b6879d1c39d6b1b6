// What runs in the page, before the page's own scripts. It knows no library: it only looks at what is on the screen.

/**
 * Defines `window.probe`. A "screen" is a list of `{ selector, text, count }`. It is shown when each selector matches
 * `count` visible elements (or at least one, without `count`), whose text or value matches the pattern `text`.
 */
export function installProbe() {
  const shifts = [];
  const eventTimings = [];
  const inputs = [];
  const afterFrame = [];
  let onInput;

  const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });
  const visible = (selector) => [...document.querySelectorAll(selector)].filter(isVisible);

  function holds({ selector, text = '', count }) {
    const found = visible(selector).filter((element) => new RegExp(text).test(element.value ?? element.textContent));
    return count === undefined ? found.length > 0 : found.length === count;
  }

  function endFrame() {
    const time = performance.now();
    for (const resolve of afterFrame.splice(0)) resolve(time);
  }

  /** Gives the time at which the main thread has finished the next frame: its scripts, style, layout and paint. */
  const nextPaint = () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        afterFrame.push(resolve);
        scheduler.postTask(endFrame, { priority: 'user-blocking' });
      });
    });

  async function paintOf(screen) {
    const deadline = performance.now() + 45_000;
    for (;;) {
      const time = await nextPaint();
      const missing = screen.filter((part) => !holds(part));
      if (missing.length === 0) return time;
      if (time > deadline) throw new Error(`The page never showed ${JSON.stringify(missing)}`);
    }
  }

  function describe({ node, previousRect: from, currentRect: to }) {
    const element = node instanceof Element ? node : node?.parentElement;
    const box = ({ x, y, width, height }) => `${[x, y].map(Math.round)} ${[width, height].map(Math.round).join('×')}`;
    const tag = element ? `${element.outerHTML.split('>')[0].slice(0, 70)}>` : 'generated or removed content';
    return `${tag} from ${box(from)} to ${box(to)}`;
  }

  new PerformanceObserver((list) => {
    for (const { startTime, value, sources } of list.getEntries()) shifts.push({ startTime, value, sources });
  }).observe({ type: 'layout-shift' });

  new PerformanceObserver((list) => {
    eventTimings.push(...list.getEntries().filter(({ interactionId }) => interactionId > 0));
  }).observe({ type: 'event', durationThreshold: 16 });

  function timeInput({ type, timeStamp }) {
    // An input can overtake the task that ends a frame. Its handlers must not count as part of that frame.
    endFrame();
    inputs.push({ type, start: timeStamp, painted: nextPaint() });
    onInput?.();
  }
  for (const type of ['keydown', 'keyup', 'pointerdown', 'pointerup']) addEventListener(type, timeInput, true);

  window.probe = {
    paintOf,
    isShown: (screen) => screen.every(holds),
    shifts: () => shifts.map((shift) => ({ ...shift, sources: shift.sources.map(describe) })),

    /** Clicks once, as soon as the form looks ready, and waits for the answer. A click that is lost is an error. */
    async clickWhenReady({ form, ready, click, answer }) {
      const [painted, looksReady] = await Promise.all([paintOf(form), paintOf(ready)]);
      visible(click)[0].click();
      return { painted, looksReady, works: await paintOf(answer) };
    },

    /** Scrolls to an element, and gives its middle once it has stopped moving. */
    async middleOf(selector) {
      await paintOf([{ selector }]);
      for (let last; ; await nextPaint()) {
        const [element] = visible(selector);
        element.scrollIntoView({ block: 'center', behavior: 'instant' });
        const { x, y, width, height } = element.getBoundingClientRect();
        if (last === `${x},${y}`) return { x: x + width / 2, y: y + height / 2 };
        last = `${x},${y}`;
      }
    },

    /** Starts a step. From its first input on, every frame is checked for `screen`. */
    expect(screen) {
      inputs.length = 0;
      this.shown = new Promise((resolve) => (onInput = resolve)).then(() => paintOf(screen));
    },

    /** The step's slowest input, and how long its result took after the last input before it. */
    async timesOfStep() {
      const shownAt = await this.shown;
      const toPaint = await Promise.all(inputs.map(async ({ start, painted }) => (await painted) - start));
      const timings = eventTimings.filter(({ startTime }) => startTime >= inputs[0].start);
      // A key acts when it goes down, and a click when the button comes up.
      const acting = inputs.filter(({ type }) => type === 'keydown' || type === 'pointerup');
      const cause = acting.findLast(({ start }) => start < shownAt) ?? inputs[0];
      return {
        toPaint: Math.max(...toPaint),
        eventTiming: Math.max(0, ...timings.map(({ duration }) => duration)),
        toResult: shownAt - cause.start,
      };
    },
  };
}
