import { html, nothing, type TemplateResult } from 'lit';
import { benchStyles } from '../widgets/bench-styles.ts';
import { BuilderElement } from '../widgets/builder-element.ts';
import { buttonStyles } from '../widgets/button-styles.ts';
import { snippetStep } from '../widgets/snippet-step.ts';
import { Workbench } from '../widgets/workbench.ts';
import type { KeeperDesign } from './design/design.ts';
import { harmlessKeeper } from './design/harmless.ts';
import { remindersFor } from './design/reminders.ts';
import { keeperTags } from './design/snippet.ts';
import { KEEPER_FORMAT, type Bench } from './editors/bench.ts';
import { motionsStep } from './editors/motions-step.ts';
import { PictureAddresses } from './editors/picture-addresses.ts';
import './editors/preview.ts';
import { pricesStep } from './editors/prices-step.ts';
import { rulesStep } from './editors/rules-step.ts';
import { saveStep } from './editors/save-step.ts';
import { SpeciesList } from './editors/species-list.ts';
import { KeeperStart } from './editors/start.ts';
import { keeperStyles } from './styles.ts';

/**
 * Makes a keeper's markup by pointing and choosing, beside the live game.
 *
 * @tag pet-builder
 * @attr {string} value - The markup that it opens with, and that a form's reset brings back.
 * @attr {string} name - The name under which a surrounding form posts the markup.
 * @attr {string} storage-key - Keeps the work in localStorage under this key, and opens it when no value is given.
 * @attr {boolean} no-snippet - Hides the snippet and its Copy button, for a page that saves the markup itself.
 * @prop {string} value - The markup now. What was set comes back byte for byte until it is edited. Empty starts afresh.
 * @prop {string} defaultValue - The markup that it opens with, and that a form's reset brings back.
 * @prop {string} name
 * @prop {string} storageKey
 * @slot actions - The page's own buttons, such as Save, at the end of the bar that stays in sight.
 * @cssprop --builder-top - How far below the top of the window its bar sticks, to clear a fixed header.
 * @fires {Event} input - The editor changed the markup.
 * @fires {Event} change - The editor finished a change. After typing, that is on leaving the box.
 */
export class PetBuilder extends BuilderElement<KeeperDesign> {
  static override properties = {
    pictureWorker: { attribute: 'picture-worker' },
    noSaveKey: { attribute: 'no-save-key', type: Boolean },
  };
  static override styles = [buttonStyles, benchStyles, keeperStyles];

  /**
   * The address of a service worker that shows chosen pictures where the page's policy blocks `data:` ones.
   * @attr picture-worker
   */
  declare pictureWorker: string | null | undefined;
  /**
   * Hides the step “Name the save”. Use it when a hub or your server keeps the games, as `save-key` then has no effect.
   * @attr no-save-key
   */
  declare noSaveKey: boolean | undefined;

  protected readonly bench: Bench = new Workbench(this, KEEPER_FORMAT);
  readonly #pictures = new PictureAddresses(this);
  readonly #start = new KeeperStart(this.bench);
  readonly #species = new SpeciesList(this.bench, this.#pictures);

  protected renderSteps(): TemplateResult {
    const { bench } = this;
    const tags = keeperTags(bench.work, ({ data, address }) => data || address);
    const { keeper, lacksPictures } = harmlessKeeper(tags, (src) => this.#pictures.addressOf(src));
    return html`<div class="bench">
      <div class="steps">
        ${this.#start.render()}${this.#species.render()}${pricesStep(bench)}${rulesStep(bench)}${motionsStep(bench)}
        ${this.noSaveKey ? nothing : saveStep(bench)}
      </div>
      <section class="card stage" aria-labelledby="stage-title">
        <h2 id="stage-title" tabindex="-1">Try it <small>As a new visitor sees it</small></h2>
        <pet-builder-preview .keeper=${keeper} ?lacks-pictures=${lacksPictures}></pet-builder-preview>
        ${lacksPictures ? html`<p class="hint">A paw print stands for a picture that this page cannot load.</p>` : nothing}
      </section>
      ${snippetStep(bench.markup, 'pet-keeper', remindersFor(bench.work, tags))}
    </div>`;
  }
}
