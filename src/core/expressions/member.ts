import type { FieldGraph } from '../field-graph.ts';
import type { FieldSpec } from '../markup/field-spec.ts';
import { walk, type Markup } from '../markup/markup.ts';
import type { Peer, Scope } from '../scope.ts';

/** A field as expressions see it, in the browser and on the server. */
export interface Member extends Peer, Pick<Scope, 'locale' | 'timeZone' | 'setting'> {
  /** The `<val-field>`, or the first bare control. */
  readonly element: Markup;
  readonly controls: readonly Markup[];
}

/** Finds a form's fields by name. */
export type Finder<Field, Watcher = never> = Pick<FieldGraph<Field, Watcher>, 'find' | 'under'>;

export const offersChoices = ({ type }: FieldSpec): boolean => /^(?:select|radio|checkbox)$/.test(type);

/** A select's options, or else the controls. */
export function choicesOf({ spec, controls }: Member): readonly Markup[] {
  if (spec.type !== 'select') return controls;
  const options: Markup[] = [];
  walk(controls[0]!, (element) => void (element.localName === 'option' && options.push(element)));
  return options;
}

/** What an option, a radio button or a checkbox posts. */
export const postedBy = (choice: Markup): string =>
  choice.getAttribute('value') ??
  (choice.localName === 'option' ? (choice.textContent ?? '').replace(/[ \t\n\f\r]+/g, ' ').trim() : 'on');
