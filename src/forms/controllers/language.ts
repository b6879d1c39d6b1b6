// Keeps the meaning of answers when `lang` changes: it writes them anew, and has the post name their language.
import type { FieldDefinition } from '../../core/definition/definition.ts';
import { countryOf } from '../../core/datatypes/shared/country.ts';
import { localeOf } from '../../core/locale.ts';
import { getOrCreate } from '../../core/maps.ts';
import { rewrite } from '../../core/model/rewrite.ts';
import { addToNote, languageWord } from '../../core/post-note.ts';
import { langHolderOf, SERVED_LANG } from '../page-language.ts';
import type { FieldController } from './field-controller.ts';
import type { FormController } from './form-controller.ts';
import { isControlledByReact, replaceText } from './replace-text.ts';

/** By a field's element. It outlasts the controllers, which a form loses when it moves. */
const servedLocales = new WeakMap<Element, string | undefined>();

/** The locale that a server finds in the markup, as far as the page can know. */
function servedLocaleOf({ element, controls, definition }: FieldController): string | undefined {
  return getOrCreate(servedLocales, element, () => {
    if (langHolderOf(controls[0]) !== document.documentElement) return definition.locale;
    return SERVED_LANG === undefined ? undefined : localeOf(SERVED_LANG);
  });
}

/** The boxes of a split phone number have no room for a country code, so while they hold one they keep their country. */
export function withCountryKept(definition: FieldDefinition, field: FieldController): FieldDefinition {
  const { kind, datatype, locale } = definition;
  const before = field.definition?.locale ?? locale;
  if (before === locale || kind !== 'parts' || datatype?.toLowerCase() !== 'phone') return definition;
  const region = countryOf({ locale: before });
  const isKept = region !== countryOf({ locale }) && field.controls.some(({ value }) => value);
  return isKept ? { ...definition, locale: new Intl.Locale(locale, { region }).toString() } : definition;
}

export class LanguageFollower {
  readonly #form: FormController;
  /** Each field's locale when its markup was last read. */
  readonly #locales = new WeakMap<FieldController, string>();
  /** The form's first locale. A row that is added after a change has never had another, so its fields cannot tell. */
  #firstLocale: string | undefined;

  constructor(form: FormController) {
    this.#form = form;
    form.listen('formdata', ({ target, formData }) => {
      const words = target === form.element ? this.words : [];
      if (words.length > 0) addToNote(formData, words);
    });
  }

  /** What a post must say of its language. That is nothing while the form is in the one that it came in. */
  get words(): string[] {
    const { fields, locale } = this.#form;
    const hasChanged = fields.some((field) => field.definition.locale !== servedLocaleOf(field));
    if (!hasChanged && locale === (this.#firstLocale ?? locale)) return [];
    const others = fields.filter(({ name, definition }) => name && definition.locale !== locale);
    return [languageWord(locale), ...others.map(({ name, definition }) => languageWord(definition.locale, name))];
  }

  /** Call it when the markup has been read, while the model still has the value that it read in the old language. */
  fieldRead(field: FieldController): void {
    const { model, definition } = field;
    const before = this.#locales.get(field) ?? definition.locale;
    this.#locales.set(field, definition.locale);
    this.#firstLocale ??= this.#form.locale;
    servedLocaleOf(field);

    const control = field.controls[0]!;
    const hasUnreadText = model.reading.input.entries[0] !== control.value;
    if (before === definition.locale || hasUnreadText) return;
    const text = rewrite(model, before, definition.locale);
    if (text !== undefined) replaceText(field, text, isControlledByReact(control));
  }
}
