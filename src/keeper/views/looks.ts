import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { named, type Config } from '../core/config.ts';
import { BUILT_IN_MOTIONS } from '../core/motions.ts';
import type { Pet, Size } from '../core/save.ts';
import { capitalised } from '../core/wording.ts';
import { STAND_IN } from '../field/look.ts';
import { sizeOn } from '../field/sprite.ts';
import { formOf, valuesOf, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { emptyNote, petChooser } from './pieces.ts';

const SIDES = ['width', 'height'] as const;
const [SMALLEST, LARGEST] = [16, 2000];

const motionsIn = (config: Config) => [...new Set([...BUILT_IN_MOTIONS, ...config.motions.keys()])];

/** What the form shows for a pet as it is now. An empty motion stands for the pet's own moves. */
function draftOf(pet: Pet, config: Config): Values {
  const species = named(config.species, pet.species);
  const { width = '', height = '' } = pet.size ?? species ?? {};
  const listed = motionsIn(config).includes(pet.motion);
  const own = !listed && /^[^a-z]+$/i.test(pet.motion.replace(/\de[+-]?\d/gi, ''));
  const motion = listed ? pet.motion : own ? '' : (species?.motion ?? 'wander');
  return {
    width: String(width),
    height: String(height),
    motion,
    moves: own ? pet.motion : '40 -20 300  40 20 300  0 0 600',
  };
}

const sizeIn = (draft: Values): Size =>
  Object.fromEntries(SIDES.filter((side) => draft[side]?.trim()).map((side) => [side, Number(draft[side])]));

const motionIn = ({ motion, moves = '' }: Values) => motion || moves;

export function looksView(panel: Panel): () => TemplateResult {
  const { say, keeper } = panel;
  let petId = '';
  let draft: Values = {};
  const edit = (values: Values) => {
    draft = { ...draft, ...values };
    keeper.update();
  };
  const send = async (values: Values) => {
    if (await panel.run({ type: 'restyle', id: petId, size: sizeIn(values), motion: motionIn(values) }))
      panel.tell(say('saved'));
  };
  const recentOf = (size: Size) => {
    const words = SIDES.filter((side) => size[side]).map((side) => say(`size.${side}`, { size: size[side]! }));
    const fill = () => edit({ width: String(size.width ?? ''), height: String(size.height ?? '') });
    return html`<button class="button" type="button" @click=${fill}>${words.join(', ') || say('size.natural')}</button>`;
  };

  return () => {
    const { pet, state } = panel;
    const { config } = keeper;
    if (!pet) return emptyNote(panel, say('noPets'));
    if (pet.id !== petId) [petId, draft] = [pet.id, draftOf(pet, config)];
    const size = sizeIn(draft);
    const usable = Object.values(size).every((side) => side >= SMALLEST && side <= LARGEST);
    const shown = { ...pet, unnamed: false, size: usable ? size : pet.size, motion: motionIn(draft) };
    const look = keeper.gallery.look(pet.species, config) ?? STAND_IN;
    const sides = SIDES.map(
      (side) =>
        html`<val-field rules="number:${SMALLEST},${LARGEST}"><label>${say(`looks.${side}`)}
          <input name=${side} placeholder=${say('looks.auto', { size: Math.round(sizeOn(keeper.field.scene, shown, look)[side]) })} inputmode="decimal" autocomplete="off" aria-describedby="sizes" .value=${live(draft[side]!)}></label></val-field>`,
    );
    const motions = motionsIn(config).map(
      (name) =>
        html`<option value=${name} ?selected=${name === draft.motion}>${capitalised(panel.titleOf('motion', name))}</option>`,
    );
    const fields = html`<div class="fields">${sides}<label>${say('looks.motion')}
        <select name="motion">${motions}<option value="" ?selected=${!draft.motion}>${say('looks.own')}</option></select></label></div>
      <p id="sizes" class="soft hint">${say('looks.hint')}</p>
      ${draft.motion ? nothing : html`<val-field><label>${say('looks.moves')}<textarea name="moves" rows="2" dir="ltr" required .value=${live(draft.moves!)}></textarea></label></val-field>`}
      ${state.sizes.length ? html`<div class="buttons" role="group" aria-labelledby="recent"><span id="recent" class="soft">${say('looks.recent')}</span>${state.sizes.map(recentOf)}</div>` : nothing}
      <div class="buttons"><button class="button main">${say('save')}</button></div>`;
    return html`<div class="together">${petChooser(panel)}<div class="columns">
      <div class="preview" role="img" aria-label=${say('looks.preview', { name: pet.name })}>${panel.portrait.preview(shown)}</div>
      <div class="wide" @input=${(event: Event) => edit(valuesOf((event.target as HTMLInputElement).form!))}>${keyed(petId, formOf(fields, send))}</div></div></div>`;
  };
}
