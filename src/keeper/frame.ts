// The templates of what a keeper always shows: the messages, the totals and the toolbar.
import { html, nothing, type TemplateResult } from 'lit';
import * as icons from './art/icons.ts';
import { renderDrawing } from './field/pictures.ts';
import type { Keeper } from './keeper.ts';
import { VIEWS, type View } from './labels.ts';
import type { Notice } from './notifications.ts';

const VIEW_ICONS = {
  shop: icons.shop,
  ledger: icons.ledger,
  inventory: icons.inventory,
  play: icons.play,
  looks: icons.looks,
  backgrounds: icons.backgrounds,
  options: icons.options,
};

const opensView = (keeper: Keeper, view: View) => (event: Event) =>
  keeper.open(view, event.currentTarget as HTMLElement);

function renderNotice(keeper: Keeper, kind: string, { text, offersCode }: Notice): TemplateResult {
  const { host, notifications, say } = keeper;
  const dismiss = (event: MouseEvent) => {
    notifications.dismiss(kind);
    // The button is about to go. Scroll to the new focus only for a keyboard user, whose click has no `detail`.
    host.renderRoot.querySelector<HTMLElement>('.pause')!.focus({ preventScroll: event.detail > 0 });
  };
  const codeButton = html`<button class="link" @click=${opensView(keeper, 'options')}>${say('getCode')}</button>`;
  return html`<p class="notice" part="notice">
    <span>${text}</span>
    ${offersCode && keeper.allowsCodes && keeper.playable ? codeButton : nothing}
    <button class="round" aria-label=${say('dismiss')} @click=${dismiss}>${renderDrawing(icons.close)}</button>
  </p>`;
}

/** Mistakes in the config, pictures that failed, and notices. */
export function renderMessages(keeper: Keeper): TemplateResult {
  const { setup, gallery, notifications } = keeper;
  const diagnostics = [...setup.problems, ...[...gallery.failures].map((address) => keeper.noPictureMessage(address))];
  return html`<div class="messages">
    ${diagnostics.map((text) => html`<p class="pet-diagnostic" part="diagnostic">${text}</p>`)}
    <div role="status">${[...notifications.notices].map(([kind, notice]) => renderNotice(keeper, kind, notice))}</div>
  </div>`;
}

/** The visitor's money and score. */
export function renderTotals({ host, state, config, say }: Keeper): TemplateResult {
  return html`<p class="purse">
    <span class="chip"><span class="coin"></span>${say('money')} <b>${host.money}</b></span>
    ${config.scoring ? html`<span class="chip">${say('score')} <b>${host.score}</b></span>` : nothing}
    ${state?.options.holiday ? html`<span class="chip">${say('holiday')}</span>` : nothing}
  </p>`;
}

/** The toolbar, and the open view below it. */
export function renderToolbar(keeper: Keeper): TemplateResult {
  const { host, menu, panel, say } = keeper;
  const views = VIEWS.filter((view) => view !== 'backgrounds' || !host.lockBackground);
  const buttons = views.map(
    (view) =>
      html`<button aria-current=${panel?.view === view} @click=${opensView(keeper, view)}>${renderDrawing(VIEW_ICONS[view])}<span>${say(view)}</span></button>`,
  );
  return html`<div class="desk" ?hidden=${host.roam && !menu.open}>
    ${host.roam ? renderTotals(keeper) : nothing}
    <div class="toolbar" part="toolbar" role="group" aria-label=${say('menu')}>${buttons}</div>
    ${panel?.render()}
  </div>`;
}
