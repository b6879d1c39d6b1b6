// A button's `validates`: the only fields that it checks.
import type { LiveForm } from '../form/live-form.ts';

const namesOn = (button: Element | null): string[] | undefined =>
  button
    ?.getAttribute('validates')
    ?.split(/[\s,]+/)
    .filter(Boolean);

export function attach(live: LiveForm): void {
  live.fieldsFor = (submitter) => {
    const named = namesOn(submitter)?.flatMap((name) => live.graph.under(name));
    return named && live.fields.filter((field) => named.includes(field));
  };

  // A misspelt name would check nothing, and let anything through without a word.
  let explained = false;
  const examine = (): void => {
    const mistakes = [...live.region.querySelectorAll('[validates]')].map((button) => ({
      button,
      unknown: namesOn(button)!.filter((name) => !live.graph.under(name)[0]),
    }));
    explained ||= mistakes.some(({ unknown }) => unknown[0]);
    if (!explained) return;
    void import('./diagnostics.ts').then(({ explainAt }) => {
      const choices = live.fields.map(({ spec }) => spec.name);
      for (const { button, unknown } of mistakes) {
        const text = (name: string) => `“validates” names the field “${name}”, which this form does not have.`;
        explainAt(
          live,
          button,
          'validates',
          unknown.map((wrong) => ({ text: text(wrong), wrong, choices, early: true })),
        );
      }
    });
  };
  live.hooks.scan.add(() => live.loader.afterLoading(examine));
  live.loader.afterLoading(examine);
}
