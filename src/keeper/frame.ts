// What a keeper always shows: messages, the field, and the toolbar.
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { backgrounds, close, inventory, ledger, looks, menu, options, pause, play, resume, shop } from './art/icons.ts';
import { isOnField } from './core/save.ts';
import { drawn } from './field/pictures.ts';
import type { Notice } from './herald.ts';
import { VIEWS, type Keeper } from './keeper.ts';

const ICONS = { shop, ledger, inventory, play, looks, backgrounds, options };

function noticeOf(keeper: Keeper, kind: string, { text, offersCode }: Notice): TemplateResult {
  const { say } = keeper;
  const getCode = (event: Event) => keeper.open('options', event.currentTarget as HTMLElement);
  const dismiss = (event: MouseEvent) => {
    keeper.herald.notices.delete(kind);
    // The page follows the focus for a key, and stays still under a pointer.
    keeper.host.renderRoot.querySelector<HTMLElement>('.pause')!.focus({ preventScroll: !!event.detail });
    keeper.update();
  };
  return html`<p class="notice" part="notice"><span>${text}</span>
    ${offersCode && keeper.allowsCodes && keeper.playable ? html`<button class="link" @click=${getCode}>${say('getCode')}</button>` : nothing}
    <button class="round" aria-label=${say('dismiss')} @click=${dismiss}>${drawn(close)}</button></p>`;
}

function purseOf({ host, state, config, say }: Keeper): TemplateResult {
  return html`<p class="purse"><span class="chip"><span class="coin"></span>${say('money')} <b>${host.money}</b></span>
    ${config.scoring ? html`<span class="chip">${say('score')} <b>${host.score}</b></span>` : nothing}
    ${state?.options.holiday ? html`<span class="chip">${say('holiday')}</span>` : nothing}</p>`;
}

function toolbarOf(keeper: Keeper): TemplateResult {
  const { host, panel, say } = keeper;
  const buttons = VIEWS.filter((view) => view !== 'backgrounds' || !host.lockBackground).map(
    (view) =>
      html`<button aria-current=${panel?.view === view} @click=${(event: Event) => keeper.open(view, event.currentTarget as HTMLElement)}>${drawn(ICONS[view])}<span>${say(view)}</span></button>`,
  );
  return html`<div class="desk" ?hidden=${host.roam && !keeper.menuOpen}>${host.roam ? purseOf(keeper) : nothing}
    <div class="toolbar" part="toolbar" role="group" aria-label=${say('menu')}>${buttons}</div>${panel?.render()}</div>`;
}

function cornerOf(keeper: Keeper): TemplateResult {
  const { host, field, say } = keeper;
  const label = say(field.paused ? 'resume' : 'pause');
  const toggleMenu = () => keeper.showMenu(!keeper.menuOpen);
  return html`<div class="corner">
    <button class="round pause" aria-label=${label} title=${label} @click=${() => field.hold('pause', !field.paused)}>${drawn(field.paused ? resume : pause)}</button>
    ${host.roam && keeper.playable ? html`<button class="round" aria-label=${say('menu')} aria-expanded=${keeper.menuOpen} @click=${toggleMenu}>${drawn(keeper.menuOpen ? close : menu)}</button>` : nothing}</div>`;
}

export function backgroundOf({ host, state, gallery, setup }: Keeper): unknown {
  if (!(state || setup.loaded)) return nothing;
  const usual = host.background || 'meadow';
  const choices = [(!host.lockBackground && state?.backgrounds.field) || usual, usual, 'meadow'];
  return gallery.background(choices.find((choice) => !gallery.failures.has(choice)) ?? '');
}

export function frameOf(keeper: Keeper): TemplateResult {
  const { host, state, field, setup, gallery, say } = keeper;
  const playing = keeper.playable && !!state;
  const pictures = [...gallery.failures].map(keeper.noPicture);
  const meet = (event: Event) => {
    const sprite = field.spriteAt(event);
    if (sprite && playing) void keeper.open('play', sprite.body, sprite.pet.id);
    // A finger cannot hover.
    else if (!sprite?.body.hasAttribute('aria-describedby')) field.popup.pin(sprite);
  };
  return html`<div class="frame ${host.roam ? 'roam' : ''}" role="group" aria-label=${say('keeper')}>
    <slot name="header"></slot>
    <div class="messages">${[...setup.problems, ...pictures].map((text) => html`<p class="pet-diagnostic" part="diagnostic">${text}</p>`)}
      <div role="status">${[...keeper.herald.notices].map(([kind, notice]) => noticeOf(keeper, kind, notice))}</div></div>
    <div class="stage">
      <div class="field" part="field"><div class="backdrop">${host.roam ? nothing : backgroundOf(keeper)}</div>
        <div class="ground"><div class="herd" @click=${meet}></div><div class="scenery"></div></div>
        ${setup.loaded && !host.roam && !state?.pets.some(isOnField) ? html`<slot name="empty"><p class="chip">${say('empty')}</p></slot>` : nothing}
      </div>
      ${playing && !host.roam ? purseOf(keeper) : nothing}${cornerOf(keeper)}${field.popup.element}
    </div>
    ${playing ? toolbarOf(keeper) : nothing}
    <slot name="footer"></slot>
  </div>`;
}
