// Tells a visitor who has come Back which answers are gone: files, and those with `autocomplete="off"`.
import { supplyMessages } from '../../../core/registry.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { Notice, textOf } from '../shared/notice.ts';
import english from './english.ts';

supplyMessages('en', english);

const labelOf = ({ definition }: FieldController): string => definition.label || definition.name;

/** The notice goes once every field has been filled again, or the form is submitted or reset. */
export function tellOfLostAnswers(form: FormController, fields: FieldController[]): void {
  const notice = new Notice(form);
  const list = new Intl.ListFormat(form.locale).format(new Set(fields.map(labelOf)));
  const phrase = { key: 'ui.back.notKept', params: { fields: list } };
  notice.show('draft', phrase);
  form.announce(() => textOf(phrase, form.locale));

  const hide = (): void => form.painter.afterPress(() => notice.hide());
  form.listen('change', () => fields.every(({ isDirty }) => isDirty) && hide());
  form.listen('reset', ({ target }) => target === form.element && hide());
  form.host!.addEventListener('val-submit', hide, { signal: form.signal });
}
