// The templates of what a keeper always shows: the messages, the totals and the toolbar.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import * as icons from './art/icons.ts';
import { changing } from './changing-text.ts';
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

/** When a notice is dismissed, the first of these that the keeper has gets the focus. */
const FOCUS_AFTER_NOTICE = ['.corner button', '.desk :is(input, button)', '.pet'];

const opensView = (keeper: Keeper, view: View) => (event: Event) =>
  keeper.open(view, event.currentTarget as HTMLElement);

function renderNotice(keeper: Keeper, kind: string, { text, button }: Notice): TemplateResult {
  const { host, notifications, say } = keeper;
  const dismiss = (event: MouseEvent) => {
    notifications.dismiss(kind);
    // The button is about to go. Scroll to the new focus only for a keyboard user, whose click has no `detail`.
    const targets = FOCUS_AFTER_NOTICE.map((selector) => host.renderRoot.querySelector<HTMLElement>(selector));
    targets.find(Boolean)?.focus({ preventScroll: event.detail > 0 });
  };
  const press = (event: Event) => button!.press(event.currentTarget as HTMLElement);
  return html`<p class="notice" part="notice">
    <span>${changing(text)}</span>
    ${button ? html`<button class="link" @click=${press}>${changing(say(button.label))}</button>` : nothing}
    <button class="round" aria-label=${say('dismiss')} @click=${dismiss}>${renderDrawing(icons.close)}</button>
  </p>`;
}

/** Whether the config or the save still uses a picture. A built-in one is known by its name, and all items' by `items`. */
function isInUse({ host, config, state }: Keeper, address: string): boolean {
  const named = [...config.species, ...config.items, state?.backgrounds ?? {}].flatMap((each) => Object.values(each));
  return [...named, host.background, 'items'].includes(address);
}

/** Mistakes in the config, pictures that failed, and notices. */
export function renderMessages(keeper: Keeper): TemplateResult {
  const { setup, gallery, notifications } = keeper;
  const failures = [...gallery.failures].filter((address) => isInUse(keeper, address));
  const diagnostics = [
    ...setup.problems,
    ...(setup.game?.mistakes ?? []),
    ...failures.map((address) => keeper.noPictureMessage(address)),
  ];
  const notices = repeat(
    notifications.notices,
    ([kind]) => kind,
    ([kind, notice]) => renderNotice(keeper, kind, notice),
  );
  return html`<div class="messages">
    ${diagnostics.map((text) => html`<p class="pet-diagnostic" part="diagnostic">${changing(text)}</p>`)}
    <div role="status">${notices}</div>
  </div>`;
}

/** The visitor's money and score. */
export function renderTotals({ host, state, config, say }: Keeper): TemplateResult {
  return html`<p class="totals">
    <span class="chip"><span class="coin"></span>${say('money')} <b>${changing(host.money)}</b></span>
    ${config.scoring ? html`<span class="chip">${say('score')} <b dir="ltr">${changing(host.score)}</b></span>` : nothing}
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
