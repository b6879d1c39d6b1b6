// What both blocks show for choosing a keeper.
import { attributeFor, keeperNamed, loadKeepers, type SiteKeepers } from './site-keepers.ts';

const { createElement } = wp.element;

export interface KeeperChoiceProps {
  keepers: SiteKeepers;
  name: string;
  onChange(name: string): void;
}

export function KeeperMenu({ keepers, name, onChange }: KeeperChoiceProps): WpElement {
  const chosen = keeperNamed(keepers, name);
  const options = (keepers.all ?? []).map((keeper) => ({ value: attributeFor(keeper), label: keeper.title }));
  const prompt = { value: name, label: wp.i18n.__('Choose a keeper', 'fieldkeeper'), disabled: true };
  return createElement(wp.components.SelectControl, {
    label: wp.i18n.__('Keeper', 'fieldkeeper'),
    value: chosen ? attributeFor(chosen) : name,
    options: chosen ? options : [prompt, ...options],
    onChange,
  });
}

/** Stands in for the preview while the block has no keeper. */
export function NoKeeper(props: KeeperChoiceProps): WpElement {
  const { Button, Placeholder, Spinner } = wp.components;
  const { all, failure } = props.keepers;
  const placeholder = (instructions: string | undefined, content: WpElement) =>
    createElement(Placeholder, { icon: 'pets', label: wp.i18n.__('Pet keeper', 'fieldkeeper'), instructions }, content);
  if (all) {
    const missing = wp.i18n.__(
      'This keeper is not published, or is in the Trash. Visitors see nothing here.',
      'fieldkeeper',
    );
    return placeholder(missing, createElement(KeeperMenu, props));
  }
  const retry = createElement(
    Button,
    { variant: 'secondary', onClick: loadKeepers },
    wp.i18n.__('Try again', 'fieldkeeper'),
  );
  return placeholder(failure, failure ? retry : createElement(Spinner));
}
