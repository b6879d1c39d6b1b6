// The template of the field, and of all that lies over it.
import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import * as icons from '../art/icons.ts';
import { isOnField } from '../core/save.ts';
import { renderTotals } from '../frame.ts';
import type { Keeper } from '../keeper.ts';
import { renderDrawing } from './pictures.ts';
import { renderBackground, renderScenery } from './scenery.ts';

function renderField(keeper: Keeper): TemplateResult {
  const { host, state, field, setup, say } = keeper;
  const onClick = (event: Event) => field.activate(field.spriteAt(event));
  const classes = { calm: field.isStill, crowded: field.scene.crowded, 'has-hand': field.toys.offers('hand') };
  // Do not say that there are no pets if the game failed to load.
  const isUnknown = !state && (keeper.playable || keeper.notifications.notices.size > 0);
  const isEmpty = setup.loaded && !host.roam && !isUnknown && !state?.pets.some(isOnField);
  return html`<div class="field ${classMap(classes)}" part="field">
    <div class="backdrop">${host.roam ? nothing : renderBackground(keeper)}</div>
    <div class="ground">
      <div class="pets" @click=${onClick}>${field.renderPets()}</div>
      <div class="scenery">${renderScenery(keeper)}${field.toys.renderThings()}</div>
    </div>
    ${isEmpty ? html`<slot name="empty"><p class="chip">${say('empty')}</p></slot>` : nothing}
  </div>`;
}

function renderMenuButton({ menu, say }: Keeper): TemplateResult {
  const toggle = () => {
    menu.open = !menu.open;
  };
  const icon = renderDrawing(menu.open ? icons.close : icons.menu);
  return html`<button class="round" aria-label=${say('menu')} aria-expanded=${menu.open} @click=${toggle}>${icon}</button>`;
}

function renderPauseButton({ field, say }: Keeper): TemplateResult {
  const label = say(field.paused ? 'resume' : 'pause');
  const icon = renderDrawing(field.paused ? icons.resume : icons.pause);
  const togglePause = () => field.hold('pause', !field.paused);
  return html`<button class="round pause" aria-label=${label} title=${label} @click=${togglePause}>${icon}</button>`;
}

/** The pause button, unless reduced motion leaves nothing to pause, and a roaming keeper's menu button. */
function renderCornerButtons(keeper: Keeper): TemplateResult {
  const { host, field } = keeper;
  return html`<div class="corner">
    ${field.scene.reducedMotion ? nothing : renderPauseButton(keeper)}
    ${host.roam && keeper.playable ? renderMenuButton(keeper) : nothing}
  </div>`;
}

export function renderStage(keeper: Keeper): TemplateResult {
  const { host, field, panel, playing } = keeper;
  return html`<div class="stage ${field.passesClicks ? 'passes-clicks' : ''}">
    ${renderField(keeper)}
    ${panel?.renderOverlays()}
    ${playing && !host.roam ? renderTotals(keeper) : nothing}
    ${field.toys.render()}
    ${renderCornerButtons(keeper)}
    ${field.popup.render()}
  </div>`;
}
