import { html, nothing, type TemplateResult } from 'lit/html.js';
import { keyed } from 'lit/directives/keyed.js';
import { CARE_ACTIONS } from '../core/config.ts';
import type { Pet } from '../core/save.ts';
import { needsOf } from '../core/simulation.ts';
import { factsOf, localeOf } from '../field/facts.ts';
import { drawn } from '../field/pictures.ts';
import { CARE_MARKS } from '../field/sprite.ts';
import { give, itemCard } from './dragging.ts';
import { formOf, nameField, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { emptyNote, heldItems, petChooser } from './pieces.ts';

function namingOf(panel: Panel, { id, name: suggestion }: Pet): unknown {
  const send = async ({ name = '' }: Values) => {
    if (!(await panel.run({ type: 'rename', id, name }))) return;
    panel.tell(panel.say('play.named', { name: panel.pet!.name }));
    panel.root.querySelector<HTMLElement>('.care button')?.focus();
  };
  const button = html`<button class="button main">${panel.say('play.name')}</button>`;
  return keyed(id, formOf([nameField(panel, suggestion, panel.say('play.meet')), button], send, 'inline'));
}

function careOf(panel: Panel, pet: Pet): TemplateResult[] {
  const { say, keeper } = panel;
  const needs = needsOf(pet, keeper.config);
  return CARE_ACTIONS.map(
    (action) =>
      html`<button class="card" @click=${() => panel.run({ type: 'care', id: pet.id, action })}>
        <span class="picture">${action === 'brush' ? keeper.gallery.item({ name: 'brush' }) : drawn(CARE_MARKS[action])}</span><b>${say(`action.${action}`)}</b>
        ${needs.includes(action) ? html`<span class="badge bad">${say('play.needed')}</span>` : nothing}</button>`,
  );
}

export const playView = (panel: Panel) => (): TemplateResult => {
  const { say, pet, keeper, message } = panel;
  if (!pet) return emptyNote(panel, say('noPets'));
  const things = heldItems(panel)
    .filter(([item]) => item.type !== 'decor')
    .map(([item, count]) => itemCard(panel, item, count, () => give(panel, item, pet.id)));
  const atRisk = keeper.allowsCodes && !keeper.host.store && !keeper.host.storeUrl && !pet.unnamed;
  return html`<div class="together">${petChooser(panel)}<div class="columns">${panel.portrait.closeUp(pet)}
      <div class="facts"><h3 class="name">${pet.name}</h3>${factsOf(pet, keeper.config, localeOf(keeper.host))}</div>
      <div class="wide together">${pet.unnamed ? namingOf(panel, pet) : html`<p class="speech">${(!message.bad && message.text) || say('play.prompt', { name: pet.name })}</p>`}
        <div class="cards care">${careOf(panel, pet)}</div>
        ${things.length ? html`<div class="cards small">${things}</div>` : nothing}</div></div></div>
    ${atRisk ? html`<p class="soft hint">${say('play.keep')} <button class="link" @click=${() => panel.open('options')}>${say('getCode')}</button></p>` : nothing}`;
};
