import { Preview } from '../preview.ts';
import { setup, type SiteForm } from './designs.ts';

/** What is tried in the preview must not come back as a draft on the site. */
function withoutDraft(html: string): string {
  const { body } = new DOMParser().parseFromString(`<div class="fieldkeeper-form">${html}</div>`, 'text/html');
  for (const host of body.querySelectorAll('val-form')) host.removeAttribute('draft');
  return body.innerHTML;
}

function stopSending(page: Document): void {
  page.addEventListener('val-submit', (event) => {
    event.preventDefault();
    const text = wp.i18n.__('The answers are valid. Nothing is sent from the editor.', 'fieldkeeper');
    wp.data.dispatch('core/notices').createNotice('success', text, { type: 'snackbar', id: text });
  });
}

export const FormPreview = ({ form, isSelected }: { form: SiteForm; isSelected: boolean }): WpElement =>
  wp.element.createElement(Preview, {
    /* translators: %s: a form's title. */
    title: wp.i18n.sprintf(wp.i18n.__('Preview of the form “%s”', 'fieldkeeper'), form.title),
    html: withoutDraft(form.html),
    script: setup.formsScript,
    isInteractive: isSelected,
    onLoad: stopSending,
  });
