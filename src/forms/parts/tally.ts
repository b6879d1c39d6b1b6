// For the parts that show something of the form as a whole, without going through it on every key.
import { memberOf } from '../dom.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

/** Gives a function that has `draw` run once, after the work that is under way, without waking a scan. */
export function drawer(live: LiveForm, draw: () => void): () => void {
  let due = false;
  return () => {
    if (due) return;
    due = true;
    queueMicrotask(() => {
      due = false;
      if (!live.signal.aborted) live.quietly(draw);
    });
  };
}

/** The fields that `count`, kept current. `redraw` is called whenever they, or the markup, may have changed. */
export function tally(live: LiveForm, counts: (field: Field) => boolean, redraw: () => void): ReadonlySet<Field> {
  const counted = new Set<Field>();
  const see = (field: Field): void => {
    if (live.has(field) && counts(field)) counted.add(field);
    else counted.delete(field);
    redraw();
  };
  live.hooks.paint.add(see);
  live.hooks.drop.add(see);
  live.hooks.scan.add(redraw);
  live.quietly(() => live.fields.forEach(see));
  return counted;
}

/** Gives a function that lists the form's buttons of one type. In a page-wide form, only ours count. */
export function buttonsOf(live: LiveForm, type: RegExp): () => HTMLButtonElement[] {
  let buttons: HTMLButtonElement[] | undefined;
  const find = () =>
    live.form && !live.pageWide
      ? [...memberOf(live.form, 'elements'), ...live.region.querySelectorAll('[type=image]')]
      : [...live.region.querySelectorAll('button,input')];
  live.hooks.scan.add(() => (buttons = undefined));
  return () =>
    (buttons ??= (find() as HTMLButtonElement[]).filter((each) => each.form === live.form && type.test(each.type)));
}
