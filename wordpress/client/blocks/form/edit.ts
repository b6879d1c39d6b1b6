// The form's block, as the editor shows it.
import { Chooser, placeholder, retryButton, SidebarChooser } from './chooser.ts';
import { findForm, type SiteForm } from './designs.ts';
import { openFormModal } from './form-modal.ts';
import { FormPreview } from './form-preview.ts';
import { useLoaded } from './use-loaded.ts';

const { createElement: h, Fragment } = wp.element;
const { BlockControls, InspectorControls, useBlockProps } = wp.blockEditor;
const { ExternalLink, Notice, PanelBody, Spinner, ToolbarButton, ToolbarGroup } = wp.components;

function toolbar(form: SiteForm, choose: (slug: string) => void): WpElement {
  const button = (words: string, onClick: () => void): WpElement => h(ToolbarButton, { onClick }, words);
  return h(
    BlockControls,
    null,
    h(
      ToolbarGroup,
      null,
      form.editing && button(wp.i18n.__('Edit form', 'fieldkeeper'), () => openFormModal({ form })),
      button(wp.i18n.__('Replace', 'fieldkeeper'), () => choose('')),
    ),
  );
}

function links({ editing, entriesScreen }: SiteForm): WpElement {
  const link = (href: string, words: string): WpElement => h('p', null, h(ExternalLink, { href }, words));
  return h(
    'div',
    { className: 'fieldkeeper-sidebar-links' },
    entriesScreen && link(entriesScreen, wp.i18n.__('Entries', 'fieldkeeper')),
    editing && link(editing.screen, wp.i18n.__('Mail, limits and revisions', 'fieldkeeper')),
  );
}

function browserOnlyPanel(rules: string[]): WpElement | false {
  return (
    rules.length > 0 &&
    h(
      PanelBody,
      { title: wp.i18n.__('Checked only in the browser', 'fieldkeeper') },
      h('p', null, wp.i18n.__('A visitor without JavaScript, or a robot, can get past these rules.', 'fieldkeeper')),
      h('ul', { className: 'fieldkeeper-rules' }, ...rules.map((rule) => h('li', null, rule))),
    )
  );
}

function sidebar(form: SiteForm, choose: (slug: string) => void, slug: string): WpElement {
  return h(
    InspectorControls,
    null,
    h(PanelBody, { title: wp.i18n.__('Form', 'fieldkeeper') }, h(SidebarChooser, { slug, choose }), links(form)),
    browserOnlyPanel(form.editing?.browserOnly ?? []),
  );
}

function unpublishedNotice(): WpElement {
  const text = wp.i18n.__('Visitors cannot see this form, as it is not published. Edit it and save it.', 'fieldkeeper');
  return h(Notice, { status: 'warning', isDismissible: false }, text);
}

function missingFormText(slug: string): string {
  /* translators: %s: a form's name, as in a shortcode. */
  return wp.i18n.sprintf(wp.i18n.__('There is no form “%s”. It may be in the Trash.', 'fieldkeeper'), slug);
}

export function FormEdit({ attributes, setAttributes, isSelected }: WpBlockProps<{ form: string }>): WpElement {
  const slug = attributes.form;
  const { value: form, failure, reload } = useLoaded(slug, async () => (slug ? findForm(slug) : null));
  const block = wp.element.useRef<HTMLElement | null>(null);
  // The sidebar stays while another form loads, so that its menu keeps the focus.
  const lastForm = wp.element.useRef(form);
  if (form !== undefined) lastForm.current = form;

  const choose = (chosen: string): void => setAttributes({ form: chosen });
  // The pressed button is about to be removed, so move the focus to the block.
  const chooseAndFocus = (chosen: string): void => {
    choose(chosen);
    setTimeout(() => block.current?.focus());
  };

  function content(): WpElement {
    if (failure) return placeholder(failure, retryButton(reload));
    if (form === undefined) return placeholder(undefined, h(Spinner));
    if (!form) return h(Chooser, { problem: slug && missingFormText(slug), choose: chooseAndFocus });
    return h(Fragment, null, !form.isPublished && unpublishedNotice(), h(FormPreview, { form, isSelected }));
  }

  return h(
    Fragment,
    null,
    form && toolbar(form, chooseAndFocus),
    lastForm.current && sidebar(lastForm.current, choose, form?.slug ?? slug),
    h('div', useBlockProps({ ref: block }), content()),
  );
}
