import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { changing } from '../changing-text.ts';
import { CARE_ACTIONS } from '../core/config.ts';
import type { Pet } from '../core/save.ts';
import { needsOf } from '../core/simulation.ts';
import { renderFacts } from '../field/facts.ts';
import { renderDrawing } from '../field/pictures.ts';
import { CARE_MARKS } from '../field/sprite.ts';
import { localeOf } from '../languages/index.ts';
import { useItem } from './dragging.ts';
import { renderForm, nameField, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { emptyNote, heldItems, petChooser, renderItemCards } from './pieces.ts';

function renderNameForm(panel: Panel, { id, name: suggestion }: Pet): unknown {
  const send = async ({ name = '' }: Values) => {
    if (!(await panel.run({ type: 'rename', id, name }))) return;
    panel.showMessage(panel.say('play.named', { name: panel.pet!.name }));
    panel.root.querySelector<HTMLElement>('.care button')?.focus();
  };
  const button = html`<button class="button main">${panel.say('play.name')}</button>`;
  return keyed(id, renderForm([nameField(panel, suggestion, panel.say('play.meet')), button], send, 'inline'));
}

function renderCareButtons(panel: Panel, pet: Pet): TemplateResult[] {
  const { say, keeper } = panel;
  const needs = needsOf(pet, keeper.config);
  return CARE_ACTIONS.map(
    (action) =>
      html`<button class="card" @click=${() => panel.run({ type: 'care', id: pet.id, action })}>
        <span class="picture">${action === 'brush' ? keeper.gallery.item({ name: 'brush' }) : renderDrawing(CARE_MARKS[action])}</span><b>${say(`action.${action}`)}</b>
        ${needs.includes(action) ? html`<span class="badge bad">${say('play.needed')}</span>` : nothing}</button>`,
  );
}

/** What the pet's last care did, or a prompt. */
function renderSpeech({ say, message }: Panel, pet: Pet): TemplateResult {
  const text = message.text && !message.isError ? message.text : say('play.prompt', { name: pet.name });
  return html`<p class="speech">${changing(text)}</p>`;
}

/** Suggests a save code to a visitor whose game is kept only in this browser. */
function renderBackupHint(panel: Panel, pet: Pet): unknown {
  const { say, keeper } = panel;
  const { store, storeUrl } = keeper.host;
  if (!keeper.allowsCodes || store || storeUrl || pet.unnamed) return nothing;
  return html`<p class="soft hint">${say('play.keep')} <button class="link" @click=${() => panel.open('options')}>${say('getCode')}</button></p>`;
}

export const playView = (panel: Panel) => (): TemplateResult => {
  const { say, pet, keeper } = panel;
  if (!pet) return emptyNote(panel, say('noPets'));
  const items = heldItems(panel).filter(([item]) => item.type !== 'decor');
  const cards = renderItemCards(panel, items, (item) => useItem(panel, item, pet.id));
  return html`<div class="together">
      ${petChooser(panel)}
      <div class="columns">
        ${panel.portrait.closeUp(pet)}
        <div class="facts"><h3 class="name">${changing(pet.name)}</h3>${renderFacts(pet, keeper.config, localeOf(keeper.host))}</div>
        <div class="wide together">
          ${pet.unnamed ? renderNameForm(panel, pet) : renderSpeech(panel, pet)}
          <div class="cards care">${renderCareButtons(panel, pet)}</div>
          ${items.length > 0 ? html`<div class="cards small">${cards}</div>` : nothing}
        </div>
      </div>
    </div>
    ${renderBackupHint(panel, pet)}`;
};
