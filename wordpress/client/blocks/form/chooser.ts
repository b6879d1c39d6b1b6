import { listForms, setup, type BriefForm } from './designs.ts';
import { openFormModal } from './form-modal.ts';
import { useLoaded } from './use-loaded.ts';

const { createElement: h, useState } = wp.element;
const { Button, Placeholder, SelectControl, Spinner } = wp.components;

interface ChoiceProps {
  slug: string;
  choose(slug: string): void;
}

/** Forms that share a title are told apart by their slugs. */
function optionsFor(forms: BriefForm[]): { value: string; label: string }[] {
  const isShared = (title: string): boolean => forms.filter((form) => form.title === title).length > 1;
  return forms.map(({ slug, title }) => ({ value: slug, label: isShared(title) ? `${title} (${slug})` : title }));
}

function menu(forms: BriefForm[], { slug, choose }: ChoiceProps): WpElement {
  const isListed = forms.some((form) => form.slug === slug);
  const prompt = { value: '', label: wp.i18n.__('Choose a form', 'fieldkeeper') };
  return h(SelectControl, {
    label: wp.i18n.__('Form to show', 'fieldkeeper'),
    value: isListed ? slug : '',
    options: [prompt, ...optionsFor(forms)],
    onChange: choose,
  });
}

function newFormButton(choose: ChoiceProps['choose']): WpElement | false {
  const onClick = (): void => openFormModal({ onSave: ({ slug }) => choose(slug) });
  return setup.mayEditForms && h(Button, { variant: 'secondary', onClick }, wp.i18n.__('New form', 'fieldkeeper'));
}

export const retryButton = (onClick: () => void): WpElement =>
  h(Button, { variant: 'secondary', onClick }, wp.i18n.__('Try again', 'fieldkeeper'));

export const placeholder = (instructions: string | undefined, ...children: unknown[]): WpElement =>
  h(Placeholder, { icon: 'feedback', label: wp.i18n.__('Form', 'fieldkeeper'), instructions }, ...children);

function instructionsFor(forms: BriefForm[]): string {
  if (setup.mayEditForms) {
    return forms.length > 0
      ? wp.i18n.__('Show one of the site’s forms, or make a new one.', 'fieldkeeper')
      : wp.i18n.__('The site has no forms yet.', 'fieldkeeper');
  }
  return forms.length > 0
    ? wp.i18n.__('Show one of the site’s forms.', 'fieldkeeper')
    : wp.i18n.__('The site has no forms yet. Ask an editor or an administrator to make one.', 'fieldkeeper');
}

/** In the sidebar, where a choice applies at once. */
export function SidebarChooser(props: ChoiceProps): WpElement {
  const { value: forms, failure, reload } = useLoaded('', listForms);
  if (failure) return h('p', null, failure, ' ', retryButton(reload));
  return h('div', null, forms ? menu(forms, props) : h(Spinner), newFormButton(props.choose));
}

/**
 * Shown in the block while it has no form. A choice needs the button, or an arrow key in the menu would pick a form at
 * once.
 */
export function Chooser({ problem, choose }: { problem?: string; choose: ChoiceProps['choose'] }): WpElement {
  const { value: forms, failure, reload } = useLoaded('', listForms);
  const [picked, setPicked] = useState('');
  if (failure) return placeholder(failure, retryButton(reload));
  if (!forms) return placeholder(problem, h(Spinner));

  const hasForms = forms.length > 0;
  const useButton = { variant: 'primary', disabled: !picked, onClick: () => choose(picked) };
  return placeholder(
    [problem, instructionsFor(forms)].filter(Boolean).join(' '),
    h(
      'div',
      { className: 'fieldkeeper-chooser' },
      hasForms && menu(forms, { slug: picked, choose: setPicked }),
      hasForms && h(Button, useButton, wp.i18n.__('Use this form', 'fieldkeeper')),
      newFormButton(choose),
    ),
  );
}
