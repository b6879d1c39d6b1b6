// A misspelt name in a button's `validates` would check nothing, and let anything through without a word.
import type { LiveForm } from '../form/live-form.ts';

export function attach(live: LiveForm): void {
  let explained = false;
  const examine = (): void => {
    const mistakes = [...live.region.querySelectorAll('[validates]')].map((button) => ({
      button,
      unknown: button
        .getAttribute('validates')!
        .split(/[\s,]+/)
        .filter((name) => name && !live.graph.under(name)[0]),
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
