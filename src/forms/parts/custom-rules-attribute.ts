// `data-customrules`: hands the functions that it names to the rule that fieldkeeper/compat defines.
import { registry } from '../../core/registry.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

const RULE = 'customrules';

export function attach(live: LiveForm): void {
  const marked = () => live.fields.filter(({ controls }) => controls[0]!.hasAttribute('data-customrules'));
  const readAgain = () => live.rescan(marked());

  live.hooks.read.add((field) => {
    const names = registry.rules.has(RULE) && field.controls[0]!.dataset.customrules?.match(/[^\s,]+/g);
    if (!names) return;
    field.spec.rules = [...field.spec.rules, ...names.map((name) => ({ name: RULE, key: RULE, written: [name] }))];
    field.outdated = true;
  });

  const sized = new WeakSet<Field>();
  live.hooks.paint.add((field) => {
    const { feedback, verdict } = field;
    const ours = feedback.shown.some(({ rule }) => rule === RULE);
    if (ours) sized.add(field);
    if (sized.has(field)) feedback.own?.style.setProperty('width', ours ? `min(100%, ${verdict.meta.width}px)` : null);
  });

  registry.listeners.add(readAgain);
  live.signal.addEventListener('abort', () => registry.listeners.delete(readAgain));
  readAgain();
}
