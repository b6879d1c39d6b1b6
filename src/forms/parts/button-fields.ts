// A button's `validates`: the only fields that it checks.
import type { Mistake } from '../../core/mistakes.ts';
import type { LiveForm } from '../form/live-form.ts';
import { explainLater } from './explain-later.ts';

const namesOn = (button: Element | null): string[] | undefined =>
  button
    ?.getAttribute('validates')
    ?.split(/[\s,]+/)
    .filter(Boolean);

/** A misspelt name would check nothing, and let anything through without a word. */
const mistakesOn = (live: LiveForm, button: Element): Mistake[] =>
  namesOn(button)!
    .filter((name) => !live.graph.under(name)[0])
    .map((wrong) => ({
      text: `“validates” names the field “${wrong}”, which this form does not have.`,
      wrong,
      choices: live.fields.map(({ spec }) => spec.name),
      early: true,
    }));

export function attach(live: LiveForm): void {
  live.fieldsFor = (submitter) => {
    const named = namesOn(submitter)?.flatMap((name) => live.graph.under(name));
    return named && live.fields.filter((field) => named.includes(field));
  };

  const examine = (): void => {
    for (const button of live.region.querySelectorAll('[validates]'))
      explainLater(live, button, 'validates', mistakesOn(live, button));
  };
  live.hooks.scan.add(() => live.loader.afterLoading(examine));
  live.loader.afterLoading(examine);
}
