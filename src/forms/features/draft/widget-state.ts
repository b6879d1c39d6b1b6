// A widget's state beyond its control's value, such as a phone's country. A draft stores it as one more field, which
// older
// versions ignore. They may change the answer, so the state is stored with the answer that it belongs to.
import type { FieldController } from '../../controllers/field-controller.ts';
import type { Bridge } from '../widgets/bridges.ts';

export const stateNameOf = (name: string): string => `${name}#widget`;

export const bridgeOf = (field: FieldController): Bridge | undefined =>
  field.form.loader.get('widgets')?.bridgeOf(field);

/** What to store for `state`. An empty answer needs none. */
export function packState(entries: string[], state: string[] = []): string[] | undefined {
  return state.length > 0 && entries.some(Boolean) ? [entries.join(), ...state] : undefined;
}

export function unpackState(entries: string[], [answer, ...state]: string[] = []): string[] | undefined {
  return answer === entries.join() ? state : undefined;
}
