// Writes down what a form's languages say and how they write numbers and dates, since PHP may have no Intl.
import {
  dateConventionOf,
  fallbacksOf,
  latinSeparatorsOf,
  numberWriterOf,
  separatorsIn,
  type NumberWriter,
} from '../../../src/core/conventions.ts';
import { exampleDate } from '../../../src/core/datatypes/date.ts';
import { calendarsOf, MONTHS } from '../../../src/core/datatypes/shared/calendar.ts';
import { weekdaysOf } from '../../../src/core/datatypes/shared/weekdays.ts';
import type { Catalogue } from '../../../src/core/messages.ts';
import type { FormModel } from '../../../src/core/model/form-model.ts';
import { separatorsOf } from '../../../src/core/numbers.ts';
import { registry } from '../../../src/core/registry.ts';
import { comparesDates } from './coverage.ts';
import type { Dates, FieldPlan, Language, NumberStyle, Vocabulary } from './design.ts';

/** The messages that any post may need. Each name covers its variants too. */
// prettier-ignore
const COMMON_MESSAGES = [
  'required', 'badInput', 'invalid', 'offered', 'repeated', 'trap', 'limit', 'maxLength', 'mask', 'number', 'date',
  'ui.summary', 'ui.line', 'ui.yes', 'ui.no',
];
const ROW_MESSAGES = ['ui.row', 'ui.row.named', 'ui.row.line'];

const FIGURES = ['integer', 'group', 'decimal', 'fraction'];

export function numberStyleOf(writer: NumberWriter): NumberStyle {
  const patternOf = (number: number): string =>
    writer
      .formatToParts(number)
      .map(({ type, value }) => (FIGURES.includes(type) ? '#' : value))
      .join('')
      .replace(/#+/, '#');
  const groupsOf = (number: number): string[] =>
    writer.formatToParts(number).flatMap(({ type, value }) => (type === 'integer' ? value : []));
  // A percentage is written a hundred times as large.
  const thousand = writer.resolvedOptions().style === 'percent' ? 10 : 1000;
  return {
    ...separatorsIn(writer),
    positive: patternOf(2),
    negative: patternOf(-2),
    groupsFrom: groupsOf(thousand).length > 1 ? 4 : 5,
    groupSize: [...(groupsOf(1e9).at(-2) ?? '000')].length,
  };
}

/** The sample's day and month must have one digit, to show whether they are padded. */
function datePatternOf(formatter: Intl.DateTimeFormat, month: number, namesMonth: boolean): string {
  const parts = formatter.formatToParts(Date.UTC(2023, month - 1, 4));
  return parts
    .map(({ type, value }) => {
      if (type === 'year') return '{y}';
      // A whole date has a plain space where its parts have a narrow one.
      if (type !== 'day' && (type !== 'month' || namesMonth)) return value.replaceAll('\u202f', ' ');
      return `{${type[0]!.repeat([...value].length)}}`;
    })
    .join('');
}

/** The plugin's PHP decomposes accented letters, but leaves Korean syllables composed. */
const withHangulComposed = (word: string): string => word.replace(/\p{sc=Hangul}+/gu, (run) => run.normalize());

function vocabularyOf(locale: string): Vocabulary {
  const words = [...calendarsOf(locale).at(-1)!.monthsByWord];
  const weekdays = new Map(weekdaysOf(locale).map((weekday) => [weekday.join(), weekday]));
  return {
    monthsByWord: Object.fromEntries(words.map(([word, months]) => [withHangulComposed(word), [...months]])),
    weekdays: [...weekdays.values()].map(([name, day]) => [withHangulComposed(name), day]),
  };
}

function datesOf(locale: string): Dates {
  const calendars = calendarsOf(locale);
  const gregorian = calendars.at(-1)!;
  const isGregorian = calendars.length === 1;
  const example = exampleDate(locale);
  const long = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC', calendar: 'gregory' });
  return {
    example,
    short: isGregorian && example !== '2025-12-31' ? datePatternOf(gregorian.formatter, 3, false) : undefined,
    long: MONTHS.map((month) => datePatternOf(long, month, true)),
    orders: dateConventionOf(locale).orders,
    vocabularies: [vocabularyOf(locale), vocabularyOf('en')],
  };
}

function messagesOf(language: string, names: Set<string>): Catalogue {
  const all = { ...registry.catalogues.get('en'), ...registry.catalogues.get(language) };
  return Object.fromEntries(Object.entries(all).filter(([key]) => names.has(key) || names.has(key.split('.')[0]!)));
}

export function languagesOf({ definition, fields }: FormModel, plans: FieldPlan[]): Record<string, Language> {
  const rules = plans.flatMap((plan) => plan.rules);
  const datatypes = plans.flatMap(({ datatype }) => datatype?.name ?? []);
  const names = new Set([...COMMON_MESSAGES, ...ROW_MESSAGES, ...datatypes, ...rules.map(({ name }) => name)]);
  const hasDates =
    datatypes.includes('date') ||
    rules.some(comparesDates) ||
    definition.fields.some(({ kind, type }) => kind === 'date' || type === 'date');

  function languageOf(locale: string): Language {
    const messageLanguage = fallbacksOf(locale).find((tag) => registry.catalogues.has(tag))!;
    return {
      messageLanguage,
      messages: messagesOf(messageLanguage, names),
      digits: [...numberWriterOf(locale, { useGrouping: false }).format(9876543210)].reverse(),
      separators: [separatorsOf(locale), latinSeparatorsOf(locale)],
      numberStyle: numberStyleOf(numberWriterOf(locale, { useGrouping: 'min2' })),
      dates: hasDates ? datesOf(locale) : undefined,
    };
  }
  const locales = new Set([definition.locale, ...fields.map(({ locale }) => locale)]);
  return Object.fromEntries([...locales].map((locale) => [locale, languageOf(locale)]));
}
