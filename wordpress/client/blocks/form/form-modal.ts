import { openBuilderModal } from '../builder-modal.ts';
import { FormSaver, INBOX, setup, type SiteForm } from './designs.ts';

/** Fires `save` for any form, since several blocks may show the same one. */
export const formSaves = new EventTarget();

interface FormModalOptions {
  /** The form to change. Without one, a new form is made. */
  form?: SiteForm;
  /** What a new form starts from. */
  markup?: string;
  hint?: string;
  onSave?(form: SiteForm): void;
}

function announce(warnings: string[]): void {
  const { createNotice } = wp.data.dispatch('core/notices');
  createNotice('success', wp.i18n.__('Form saved.', 'fieldkeeper'), { type: 'snackbar' });
  for (const warning of warnings) createNotice('warning', warning, { id: warning });
}

export function openFormModal({ form, markup, hint, onSave }: FormModalOptions): void {
  const saver = new FormSaver(form);
  let saved: SiteForm | undefined;
  openBuilderModal({
    title: form ? wp.i18n.__('Edit form', 'fieldkeeper') : wp.i18n.__('New form', 'fieldkeeper'),
    tag: 'val-builder',
    script: setup.builderScript,
    value: form?.editing?.markup ?? markup ?? '',
    attributes: { inbox: INBOX, 'inbox-only': '' },
    name: { label: wp.i18n.__('Name of the form', 'fieldkeeper'), value: form?.title ?? '' },
    hint: form ? wp.i18n.__('Saving changes this form at once, on every page that shows it.', 'fieldkeeper') : hint,
    saveLabel: wp.i18n.__('Save form', 'fieldkeeper'),
    async save(work) {
      const result = await saver.save({ title: work.name, markup: work.markup });
      if ('mistakes' in result) return result.mistakes;
      announce(result.warnings);
      formSaves.dispatchEvent(new Event('save'));
      saved = result.form;
    },
    onClose: () => saved && onSave?.(saved),
  });
}
