// A server names an error after its own model, as `User.FirstName`, where the form has `first_name`.
import { isIndex, pathOf } from '../names.ts';

const normalizedStepsOf = (name: string): string[] =>
  pathOf(name).map((step) => step.toLowerCase().replace(/[-_]/g, ''));

const endsWith = (steps: string[], end: string[]): boolean =>
  end.length <= steps.length && end.every((step, index) => step === steps[steps.length - end.length + index]);

/** The fields that an error's name means, when none has that very name. There are none if it could mean several. */
export function fieldsMeantBy<Field extends { name: string }>(name: string, fields: readonly Field[]): Field[] {
  const wanted = normalizedStepsOf(name);
  // `tags.0` is about one of the choices in `tags[]`.
  if (wanted.length > 1 && isIndex(wanted.at(-1)!)) wanted.pop();
  const named = fields.filter((field) => field.name).map((field) => ({ field, steps: normalizedStepsOf(field.name) }));
  // A leading step, such as `User`, may be dropped only if it is no row index and no group of the form.
  const isWrapper = (step: string): boolean => !isIndex(step) && !named.some(({ steps }) => steps[0] === step);
  const tests = [
    (steps: string[]) => steps.length === wanted.length && endsWith(steps, wanted),
    (steps: string[]) => endsWith(wanted, steps) && wanted.slice(0, -steps.length).every(isWrapper),
    (steps: string[]) => endsWith(steps, wanted),
  ];
  for (const test of tests) {
    const found = named.filter(({ steps }) => test(steps)).map(({ field }) => field);
    if (found.length > 0) return found.every((field) => field.name === found[0]!.name) ? found : [];
  }
  return [];
}
