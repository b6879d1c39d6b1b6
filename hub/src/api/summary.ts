// Adds up the entries in a form's inbox. The rows of a repeat count together.
import type { Answer, Question } from 'fieldkeeper/server';
import { getOrCreate } from '../../../src/core/maps.ts';
import type { Summary } from '../../../src/core/records/entry.ts';
import { wallTime } from '../forms/clock.ts';
import type { Form } from '../forms/library.ts';
import { inFirstRow } from '../forms/questions.ts';
import type { Services } from '../services.ts';
import { batchesOf, newestSerial } from '../store/entries.ts';

type Counts = Map<string, { value: string; label: string; count: number }>;

/** Compensated (Neumaier) summation: it tracks the rounding error, so that 100,000 prices still add up to the cent. */
class Sum {
  count = 0;
  #rounded = 0;
  #lost = 0;

  get value(): number {
    return Number((this.#rounded + this.#lost).toPrecision(15));
  }

  add(number: number): void {
    const [large, small] =
      Math.abs(this.#rounded) >= Math.abs(number) ? [this.#rounded, number] : [number, this.#rounded];
    this.#rounded = large + small;
    this.#lost += large - this.#rounded + small;
    this.count++;
  }
}

/** What has been answered to one question. */
interface Totals {
  label: string;
  counts: Counts;
  sum: Sum;
}

/** `questions` come from all versions, newest first, so the current labels and order win. */
function emptyTotals(questions: Question[]): Map<string, Totals> {
  const totalsByName = new Map<string, Totals>();
  for (const { name, label, choices = [] } of questions) {
    const { counts } = getOrCreate(totalsByName, name, () => ({ label, counts: new Map(), sum: new Sum() }));
    for (const choice of choices) if (!counts.has(choice.value)) counts.set(choice.value, { ...choice, count: 0 });
  }
  return totalsByName;
}

function addAnswer({ counts, sum }: Totals, { value }: Answer): void {
  if (typeof value === 'number') sum.add(value);
  for (const each of Array.isArray(value) ? value : [value]) {
    const choice = counts.get(String(each));
    if (choice) choice.count++;
  }
}

export async function summaryOf({ store: { db }, forms }: Services, form: Form): Promise<Summary> {
  const totalsByName = emptyTotals((await forms.questionsByVersion(form)).flat());
  const days = new Map<string, number>();
  let total = 0;
  for await (const batch of batchesOf(db, { form: form.id, folder: 'inbox' }, await newestSerial(db))) {
    total += batch.length;
    for (const { saved, answers } of batch) {
      const day = wallTime(saved, form.settings.timeZone).slice(0, 10);
      days.set(day, (days.get(day) ?? 0) + 1);
      for (const answer of answers) {
        const totals = totalsByName.get(answer.name) ?? totalsByName.get(inFirstRow(answer.name));
        if (totals) addAnswer(totals, answer);
      }
    }
  }

  const summary: Summary = { total, days: [], choices: [], numbers: [] };
  for (const day of [...days.keys()].sort()) summary.days.push({ day, count: days.get(day)! });
  for (const [name, { label, counts, sum }] of totalsByName) {
    const { count, value } = sum;
    if (counts.size > 0) summary.choices.push({ name, label, counts: [...counts.values()] });
    if (count > 0)
      summary.numbers.push({ name, label, count, sum: value, mean: Number((value / count).toPrecision(15)) });
  }
  return summary;
}
