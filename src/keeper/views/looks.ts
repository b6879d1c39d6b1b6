import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { decimalMarkAt } from '../../forms/page-language.ts';
import { changing } from '../changing-text.ts';
import { isSide, SIDE } from '../core/arranging.ts';
import { named, type Config } from '../core/config.ts';
import { BUILT_IN_MOTIONS } from '../core/motions.ts';
import { parseMoves } from '../core/moves.ts';
import type { Pet, Size } from '../core/save.ts';
import { capitalised } from '../core/wording.ts';
import { PLACEHOLDER } from '../field/look.ts';
import { sizeOn } from '../field/sprite.ts';
import { renderForm, valuesOf, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { emptyNote, petChooser } from './pieces.ts';

const SIDES = ['width', 'height'] as const;

const motionsIn = (config: Config) => [...new Set([...BUILT_IN_MOTIONS, ...config.motions.keys()])];

/** What the form shows for a pet's motion. An empty motion stands for the pet's own moves. */
function motionFields(pet: Pet, config: Config): Values {
  const moves = '40 -20 300  40 20 300  0 0 600';
  if (motionsIn(config).includes(pet.motion)) return { motion: pet.motion, moves };
  try {
    parseMoves(pet.motion);
    return { motion: '', moves: pet.motion };
  } catch {
    return { motion: named(config.species, pet.species)?.motion ?? 'wander', moves };
  }
}

const sizeFields = (size: Size, decimalMark: string): Values =>
  Object.fromEntries(
    SIDES.map((side) => [
      side,
      size[side]?.toLocaleString('en', { useGrouping: false }).replace('.', decimalMark) ?? '',
    ]),
  );

/** The size in the form. The fields read it, since they know how the page's language writes numbers. */
function sizeIn({ root }: Panel): Size {
  const amountOf = (side: string) => root.querySelector(`[name=${side}]`)?.closest('val-field')?.value;
  return Object.fromEntries(SIDES.map((side) => [side, amountOf(side)]).filter(([, px]) => typeof px === 'number'));
}

const motionIn = ({ motion, moves = '' }: Values) => motion || moves;

/** Says so if the field, or the site's `max-size`, shows the pet smaller than it was asked to be. */
function savedMessage({ say, keeper }: Panel, pet: Pet): string {
  const shown = sizeOn(keeper.field.scene, pet, keeper.gallery.look(pet.species, keeper.config) ?? PLACEHOLDER);
  const isCapped = SIDES.some((side) => (pet.size?.[side] ?? 0) > shown[side] + 0.5);
  const values = { name: pet.name, width: Math.round(shown.width), height: Math.round(shown.height) };
  return isCapped ? say('looks.capped', values) : say('saved');
}

export function looksView(panel: Panel): () => TemplateResult {
  const { say, keeper } = panel;
  let petId = '';
  let draft: Values = {};
  let size: Size = {};
  const fill = ({ width, height }: Size) => {
    size = { width, height };
    draft = { ...draft, ...sizeFields(size, decimalMarkAt(keeper.host)) };
  };
  const edit = ({ target }: Event) => {
    draft = { ...draft, ...valuesOf((target as HTMLInputElement).form!) };
    size = sizeIn(panel);
    panel.showMessage('');
  };
  const send = async (values: Values) => {
    if (await panel.run({ type: 'restyle', id: petId, size: sizeIn(panel), motion: motionIn(values) }))
      panel.showMessage(savedMessage(panel, panel.pet!));
  };
  const renderRecentSize = (recent: Size) => {
    const words = SIDES.filter((side) => recent[side]).map((side) => say(`size.${side}`, { size: recent[side]! }));
    const choose = () => {
      fill(recent);
      panel.showMessage('');
    };
    return html`<button class="button" type="button" @click=${choose}>${changing(words.join(', ') || say('size.natural'))}</button>`;
  };

  return () => {
    const { pet, state } = panel;
    const { config } = keeper;
    if (!pet) return emptyNote(panel, say('noPets'));
    if (pet.id !== petId) {
      petId = pet.id;
      draft = motionFields(pet, config);
      fill(pet.size ?? named(config.species, pet.species) ?? {});
    }
    const usable = SIDES.every((side) => isSide(size[side] ?? SIDE.min));
    const shown = { ...pet, unnamed: false, size: usable ? size : pet.size, motion: motionIn(draft) };
    const look = keeper.gallery.look(pet.species, config) ?? PLACEHOLDER;
    const sides = SIDES.map(
      (side) =>
        html`<val-field rules="number:${SIDE.min},${SIDE.max}"><label>${say(`looks.${side}`)}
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
      ${state.sizes.length > 0 ? html`<div class="buttons" role="group" aria-labelledby="recent"><span id="recent" class="soft">${say('looks.recent')}</span>${state.sizes.map(renderRecentSize)}</div>` : nothing}
      <div class="buttons"><button class="button main">${say('save')}</button></div>`;
    return html`<div class="together">${petChooser(panel)}<div class="columns">
      <div class="preview" role="img" aria-label=${say('looks.preview', { name: pet.name })}>${panel.portrait.preview(shown)}</div>
      <div class="wide" @input=${edit}>${keyed(petId, renderForm(fields, send))}</div></div></div>`;
  };
}
