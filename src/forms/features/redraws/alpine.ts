// Alpine's morph, which Livewire uses, fires no event. So its functions are wrapped, once a page.

type Morph = (from: Node, ...rest: unknown[]) => unknown;

/** Called with the node that is about to be morphed. It may return a function to call afterwards. */
export type MorphListener = (from: Node) => (() => void) | undefined;

const listeners = new Set<MorphListener>();
const wrappers = new WeakSet<Morph>();

function wrap(morph: Morph, takesMarker: boolean): Morph {
  const wrapper: Morph = (from, ...rest) => {
    const changing = takesMarker ? (from.parentNode ?? from) : from;
    const finishers = [...listeners].map((listener) => listener(changing));
    try {
      return morph(from, ...rest);
    } finally {
      for (const finish of finishers) finish?.();
    }
  };
  wrappers.add(wrapper);
  return wrapper;
}

/** It is safe to repeat, since the plugin may come later than the form. */
export function wrapAlpineMorph(): void {
  const alpine = Reflect.get(window, 'Alpine') as Record<string, Morph | undefined> | undefined;
  for (const name of ['morph', 'morphBetween']) {
    const morph = alpine?.[name];
    if (morph && !wrappers.has(morph)) alpine[name] = wrap(morph, name === 'morphBetween');
  }
}

export function onAlpineMorph(listener: MorphListener, signal: AbortSignal): void {
  listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}
