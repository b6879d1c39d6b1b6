// The fields that make a keeper, for a new one and for an edit.
import type { Context } from 'hono';
import { html } from 'hono/html';
import { mistakesIn, type Design, type Keeper } from '../../keepers/library.ts';
import { configInMarkup } from '../../keepers/markup.ts';
import { builderOrBox } from '../editor-switch.ts';
import { checkbox, field, postedFields, type Html } from '../layout.ts';

export interface Draft {
  markup: string;
  guests: boolean;
  dailyCarePay: string;
  markupErrors?: string[];
  capErrors?: string[];
}

export const hasErrors = ({ markupErrors = [], capErrors = [] }: Draft): boolean =>
  markupErrors.length + capErrors.length > 0;

export const draftOf = ({ markup, config }: Pick<Keeper, 'markup' | 'config'>): Draft => ({
  markup,
  guests: config.guests,
  dailyCarePay: String(config.dailyCarePay),
});

/** The design may be saved only if the draft has no errors. */
export async function postedDraft(c: Context): Promise<{ draft: Draft; design: Design }> {
  const { html: markup, dailyCarePay, ...posted } = await postedFields(c, 'html', 'guests', 'dailyCarePay');
  const guests = posted.guests !== '';
  const { input, problems } = configInMarkup(markup);
  const markupErrors = [...problems, ...mistakesIn(input)];
  const capErrors = mistakesIn({ dailyCarePay }).length > 0 ? ['Enter a number of coins, 0 or more.'] : [];
  return {
    draft: { markup, guests, dailyCarePay, markupErrors, capErrors },
    design: { source: 'admin', markup, input: { ...input, guests, dailyCarePay: Number.parseFloat(dailyCarePay) } },
  };
}

export function keeperEditor({ markup, guests, dailyCarePay, markupErrors, capErrors }: Draft): Html {
  const guestsHint = 'Visitors who are not signed in to your site can play under a nickname.';
  const capHint = 'The most coins that caring for pets earns one member in a day.';
  const boxHint = 'Paste a <pet-keeper> with its child tags.';
  const builder = html`<pet-builder no-snippet no-save-key value="${markup}"></pet-builder>`;
  const box = field({
    name: 'html',
    label: 'HTML',
    type: 'textarea',
    rows: 16,
    isCode: true,
    hint: boxHint,
    value: markup,
    errors: markupErrors,
  });
  return html`<fieldset class="card">
      <legend>Community</legend>
      ${checkbox({ name: 'guests', label: 'Let guests play', hint: guestsHint }, guests)}
      ${field({ name: 'dailyCarePay', label: 'Daily cap on care pay', hint: capHint, value: dailyCarePay, errors: capErrors })}
    </fieldset>
    ${builderOrBox(builder, box, 'keeper-editor.js')}`;
}
