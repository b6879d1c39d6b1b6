import { has, typeOf, walk, type Markup } from './markup.ts';

export const isNativeControl = (element: Markup): boolean =>
  /^(?:input|select|textarea)$/.test(element.localName) && !/^(?:submit|reset|button|image)$/.test(typeOf(element));

export const isCheckable = (type: string): boolean => type === 'radio' || type === 'checkbox';

/** An element that is not defined yet, or is read on the server, gives itself away by its name. */
const isCustomControl = (element: Markup): boolean =>
  element.localName.includes('-') && (has(element, 'name') || 'formAssociated' in element.constructor);

/**
 * The controls that a `<val-field>` stands for: the first that it holds, and those like it.
 * So a group leaves out the text box of its "Other" choice, and a checkbox leaves out its hidden twin.
 */
export function controlsIn(host: Markup, skip?: (element: Markup) => boolean): Markup[] {
  const shown: Markup[] = [];
  let custom: Markup | undefined;
  let hidden: Markup | undefined;
  walk(host, (element) => {
    if (element.localName.startsWith('val-') || skip?.(element)) return false;
    if (!isNativeControl(element)) {
      if (isCustomControl(element)) custom ??= element;
      return true;
    }
    if (typeOf(element) === 'hidden') hidden ??= element;
    else shown.push(element);
    return false;
  });
  if (shown.length < 2) return shown[0] ? shown : [custom ?? hidden ?? []].flat();
  const familyOf = (type: string) => (isCheckable(type) || type === 'file' ? type : 'text');
  const family = familyOf(typeOf(shown[0]!));
  return shown.filter((control) => familyOf(typeOf(control)) === family);
}
