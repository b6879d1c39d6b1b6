import type { Mistake } from '../../core/mistakes.ts';
import type { LiveForm } from '../form/live-form.ts';

const explained = new WeakMap<Element, Map<string, string>>();

/** Shows the author's mistakes that `source` has found at `element`. The code for that is fetched only when there is one. */
export function explainLater(live: LiveForm, element: Element, source: string, mistakes: Mistake[]): void {
  const text = mistakes.map((mistake) => mistake.text).join();
  const before = explained.get(element) ?? new Map<string, string>();
  if (text === (before.get(source) ?? '')) return;
  explained.set(element, before.set(source, text));
  live.loader.hold(() =>
    import('./diagnostics.ts').then(({ explainAt }) => explainAt(live, element, source, mistakes)),
  );
}
