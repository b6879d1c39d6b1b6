import { defineRule, type ValField, type ValForm } from 'fieldkeeper';

const RIGHT_TO_LEFT = /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm)$/;

const settings = document.querySelector<ValForm>('#settings')!;
const samples = document.querySelector<ValForm>('#samples')!;
const own = document.querySelector<ValField>('#own')!;

function localeFrom(tag: string): Intl.Locale | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length ? new Intl.Locale(tag) : undefined;
  } catch {
    return undefined;
  }
}

defineRule('languageTag', (tag) => !!localeFrom(tag) || 'Enter a language that this browser knows, like de or pt-BR');

settings.addEventListener('change', () => {
  const { lang, rules, datatype } = settings.values as Record<string, string>;
  const locale = localeFrom(lang!);
  Object.assign(own, { rules, datatype: datatype || null });
  if (!locale) return;
  samples.lang = locale.toString();
  samples.dir = RIGHT_TO_LEFT.test(locale.maximize().script ?? '') ? 'rtl' : 'ltr';
});

samples.addEventListener('val-check', ({ target, detail }) => {
  const field = target as ValField;
  const shown = detail.valid && field.text && !/password|file/.test(field.type);
  if (shown) field.dataset.value = JSON.stringify(field.value);
  else delete field.dataset.value;
});

document.addEventListener('val-submit', (event) => event.preventDefault());
