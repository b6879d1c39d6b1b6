// Lists the parts of a pasted form that the builder keeps but cannot edit, so that the user knows they are there.
import { pathTo, tagsIn, type Tag } from '../../markup/tree.ts';
import { controlOf, controlsIn, isHiddenFromVisitors, typeOf } from './field.ts';

const FIELD_SETTINGS = ['validate-on', 'layout', 'message', 'novalidate', 'no-draft'];
const CONTROL_SETTINGS = ['disabled', 'readonly', 'data-validation'];

const quotedName = ({ attributes }: Tag): string => `“${attributes.name ?? 'no name'}”`;

/** The controls in hidden sections, which the builder does not make into fields. */
export const hiddenControlsIn = (design: Tag): Tag[] =>
  controlsIn(design).filter((control) => {
    const path = pathTo(design, control);
    return path.some(isHiddenFromVisitors) && !path.some(({ name }) => name === 'val-field');
  });

export function unlistedIn(design: Tag): string[] {
  const hiddenValues = tagsIn(design).filter((each) => each.name === 'input' && typeOf(each) === 'hidden');
  return [
    ...new Set(hiddenControlsIn(design).map((control) => `the field ${quotedName(control)}, in a hidden section`)),
    ...hiddenValues.map((input) => `the hidden value ${quotedName(input)}`),
  ];
}

export function otherSettingsOf(field: Tag): string[] {
  const written = ({ attributes }: Tag, names: string[]) =>
    names
      .filter((name) => name in attributes)
      .map((name) => (attributes[name] ? `${name}="${attributes[name]}"` : name));
  // A total is always read-only.
  const isPartOfKind = (setting: string) => setting === 'readonly' && 'compute' in field.attributes;
  const settings = [...written(field, FIELD_SETTINGS), ...written(controlOf(field), CONTROL_SETTINGS)];
  return settings.filter((setting) => !isPartOfKind(setting));
}
