// Writes a form's entries as CSV, JSON or XLSX, a few at a time, so that any number of them fits in memory.
import { byColumn, type Answer } from '../../../src/core/records/answer.ts';
import { cellOf, csvLine } from '../../../src/core/records/csv.ts';
import type { Entry } from '../../../src/core/records/entry.ts';
import { wallTime } from '../forms/clock.ts';
import type { Form } from '../forms/library.ts';
import type { Services } from '../services.ts';
import { batchesOf, newestSerial, type Filter } from '../store/entries.ts';
import { Columns } from './columns.ts';
import { xlsxOf, type Cell } from './xlsx.ts';

/** Each call iterates over the same entries from the start. */
type Batches = () => AsyncGenerator<Entry[]>;

interface Table {
  headings: string[];
  rows: AsyncGenerator<Row[]>;
}

interface Row {
  /** In the form's time zone. */
  received: string;
  answers: (Answer | undefined)[];
  details: (string | number)[];
}

export const EXPORT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export type ExportFormat = keyof typeof EXPORT_TYPES;

async function tableOf({ forms }: Services, form: Form, batches: Batches): Promise<Table> {
  const columns = new Columns();
  for (const questions of await forms.questionsByVersion(form)) columns.add(questions);
  for await (const batch of batches()) for (const { answers } of batch) columns.add(answers);

  function rowOf({ id, saved, answers, folder, formVersion }: Entry): Row {
    const cells = byColumn(answers);
    const received = wallTime(saved, form.settings.timeZone);
    return { received, answers: columns.keys.map((key) => cells.get(key)), details: [folder, formVersion, id] };
  }
  async function* rows(): AsyncGenerator<Row[]> {
    for await (const batch of batches()) yield batch.map(rowOf);
  }
  return { headings: ['Received', ...columns.labels, 'Folder', 'Form version', 'Id'], rows: rows() };
}

async function* csvOf({ headings, rows }: Table): AsyncGenerator<Uint8Array> {
  const lineOf = ({ received, answers, details }: Row): string =>
    csvLine([received, ...answers.map(cellOf), ...details.map(String)]);
  // Without its byte order mark, a spreadsheet reads a CSV's accents wrongly.
  yield Buffer.from(`\ufeff${csvLine(headings)}`);
  for await (const batch of rows) yield Buffer.from(batch.map(lineOf).join(''));
}

async function* jsonOf(batches: Batches): AsyncGenerator<Uint8Array> {
  let before = '[\n';
  for await (const batch of batches()) {
    yield Buffer.from(before + batch.map((entry) => JSON.stringify(entry)).join(',\n'));
    before = ',\n';
  }
  yield Buffer.from(before === ',\n' ? '\n]\n' : '[]\n');
}

/** Spreadsheets get dates before 1901 wrong, so those stay text. */
const isDayInSheet = (value: unknown): value is string =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && Date.parse(value) >= Date.UTC(1901, 0);

/** Digits with a zero before them are a code, and stay text. */
function sheetCellOf(answer: Answer | undefined): Cell {
  const text = cellOf(answer);
  const value = answer?.value;
  // A real date field has an ISO value and a text in words. Where the two are equal, it is plain text that looks like a
  // date.
  if (value !== text && isDayInSheet(value)) return { day: value };
  return typeof value === 'number' && !/^0\d/.test(text) ? value : text;
}

async function* sheetRowsOf({ rows }: Table): AsyncGenerator<Cell[][]> {
  const cellsOf = ({ received, answers, details }: Row): Cell[] => [
    new Date(`${received.replace(' ', 'T')}Z`),
    ...answers.map(sheetCellOf),
    ...details,
  ];
  for await (const batch of rows) yield batch.map(cellsOf);
}

/** Entries that arrive meanwhile are left out, since they might need further columns. */
export async function exportEntries(
  services: Services,
  form: Form,
  filter: Filter,
  format: ExportFormat,
): Promise<AsyncGenerator<Uint8Array>> {
  const { db } = services.store;
  const newest = await newestSerial(db);
  const batches = (): AsyncGenerator<Entry[]> => batchesOf(db, filter, newest);
  if (format === 'json') return jsonOf(batches);
  const table = await tableOf(services, form, batches);
  return format === 'csv' ? csvOf(table) : xlsxOf(table.headings, sheetRowsOf(table));
}
