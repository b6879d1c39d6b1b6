import { html, type TemplateResult } from 'lit';
import { capitalised } from '../../../keeper/core/wording.ts';
import { itemsOf, priceOf } from '../design/read.ts';
import { step } from '../../widgets/controls.ts';
import { numberBox } from '../../widgets/number-box.ts';
import { numberOf, type Bench } from './bench.ts';

export function pricesStep(bench: Bench): TemplateResult {
  const { work } = bench;
  const boxes = itemsOf(work).map(({ name, price }) =>
    numberBox(capitalised(name), priceOf(work, name, price), (next) =>
      bench.edit(() => (work.itemPrices[name] = next)),
    ),
  );
  return step(
    'prices',
    'Set the prices',
    html`<div class="line">
        ${numberOf(bench, 'Money to start with', work, 'startMoney')}${numberOf(bench, 'Allowance each day', work, 'allowance')}
      </div>
      <details>
        <summary>Prices of food, toys and decorations</summary>
        <div class="prices">${boxes}</div>
      </details>`,
  );
}
