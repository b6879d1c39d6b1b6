import { html, nothing } from 'lit';
import { factorsFor } from '../design/factors.ts';
import { isAmount, linesOf, setLines } from '../design/formula.ts';
import { clearRefusals } from '../design/refusals.ts';
import { set, type Tag } from '../../markup/tree.ts';
import { button, menu, removeButton, type Options } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import { asNumber, settingBox } from './setting-box.ts';
import type { Bench } from './work.ts';

/** Enough for nights × price × guests. A pasted line may have more. */
const MAX_FACTORS = 3;

function labelOfFactor(line: number, place: number): string {
  if (place === 0) return line === 0 ? 'Start with' : 'Plus';
  return place === 1 ? 'Times' : 'And times';
}

export function totalEditor(bench: Bench, field: Tag): unknown {
  const factors = factorsFor(bench.work.design, field);
  const lines = linesOf(field);
  const isKnown = (factor: string) => isAmount(factor) || factors.some(([known]) => known === factor);
  if (!lines?.flat().every(isKnown)) {
    const write = (formula: string) => bench.edit(() => set(field, { compute: formula || '0' }));
    return textBox('Formula', field.attributes.compute ?? '', write);
  }

  const restructure = (next: string[][]) =>
    bench.edit(() => {
      setLines(field, next);
      clearRefusals(field, 'compute');
    });
  const picker = (at: number, place: number) => {
    const factor = lines[at]![place] ?? '';
    const withFactor = (next: string) => lines.with(at, lines[at]!.toSpliced(place, 1, next).filter(Boolean));
    const none: Options = place > 0 ? [['', 'Nothing']] : [];
    const options: Options = [...none, ...factors, [isAmount(factor) ? factor : '1', 'A set amount']];
    const apply = (amount: string) => setLines(field, withFactor(amount));
    const amount = {
      owner: field,
      key: `compute ${at} ${place}`,
      label: 'Amount',
      value: factor,
      read: asNumber,
      apply,
    };
    return html`${menu(labelOfFactor(at, place), factor, options, (next) => restructure(withFactor(next)))}
      ${isAmount(factor) ? settingBox(bench, amount) : nothing}`;
  };
  const rows = lines.map((line, at) => {
    const places = line.length < MAX_FACTORS ? [...line.keys(), line.length] : [...line.keys()];
    const remove = () => {
      restructure(lines.toSpliced(at, 1));
      void bench.focus('#add-line');
    };
    return html`<div class="line" role="group" aria-label="Line ${at + 1}">
      ${places.map((place) => picker(at, place))} ${lines.length > 1 ? removeButton(`line ${at + 1}`, remove) : nothing}
    </div>`;
  });
  const add = () => restructure([...lines, [factors[0]?.[0] ?? '1']]);
  return html`<fieldset class="stack">
    <legend>What it adds up</legend>
    ${factors.length > 0 ? nothing : html`<p class="hint">Add a number, an amount of money, two dates or choices with prices, to use them here.</p>`}
    ${rows}
    <div>${button('Add a line', add, { icon: 'add', id: 'add-line' })}</div>
  </fieldset>`;
}
