// A repeat with no rows has no field to stand for it in the values, where it must be an empty list.
import { nest, type Values } from '../../../core/names.ts';
import type { LiveForm } from '../../form/live-form.ts';
import { entriesOf } from '../../form/values.ts';

const NOT_SENT = ':is([show-if],[data-show-if])[hidden],fieldset:disabled';

/** As of the last scan. */
const emptyRepeats = new WeakMap<LiveForm, [name: string, repeat: Element][]>();

const emptyListsOf = (live: LiveForm): [string, unknown][] =>
  (emptyRepeats.get(live) ?? []).flatMap(([name, repeat]) => (repeat.closest(NOT_SENT) ? [] : [[name, []]]));

export const valuesWithEmptyLists = (live: LiveForm): Values =>
  nest([...entriesOf(live.fields), ...emptyListsOf(live)]);

/** Wraps each way to the values, so that a form without repeats carries none of this. */
export function listEmptyRepeats(live: LiveForm, nameOf: (repeat: Element) => string): void {
  const { host, graph } = live;
  const look = (): void => {
    const found = live.region.querySelectorAll('[data-val-rows]:not(:has(>[data-val-row]))');
    emptyRepeats.set(
      live,
      [...found].map((repeat) => [nameOf(repeat), repeat]),
    );
  };
  look();
  live.hooks.scan.add(look);
  const valuesForRules = graph.values.bind(graph);
  graph.values = (read, watcher) => valuesForRules((fields) => [...read(fields), ...emptyListsOf(live)], watcher);
  if (!host) return;

  const inherited = Object.getPrototypeOf(host) as object;
  Object.defineProperty(host, 'values', {
    configurable: true,
    get: () => (live.checkAll(), valuesWithEmptyLists(live)),
    set: (values) => Reflect.set(inherited, 'values', values, host),
  });
  live.signal.addEventListener('abort', () => Reflect.deleteProperty(host, 'values'));
  live.listen('val-submit', ({ target, detail }) => target === host && (detail.values = valuesWithEmptyLists(live)));
}
