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
 * A visual editor for a keeper's markup, with a live game as its preview. It is a form control, whose value is the markup.
 *
 * @tag pet-builder
 * @attr {string} value - The initial markup, which a form's reset restores.
 * @attr {string} name - The name under which a surrounding form posts the markup.
 * @attr {string} storage-key - Saves the design in localStorage under this key, and reopens it when no value is given.
 * @attr {boolean} no-snippet - Hides the snippet and its Copy button, for a page that saves the markup itself.
 * @prop {string} value - The current markup. It is exactly what was set until the user edits it. An empty value starts a new design.
 * @prop {string} defaultValue - The initial markup, which a form's reset restores.
 * @prop {string} name
 * @prop {string} storageKey
 * @slot actions - The page's own buttons, such as Save, at the end of the builder's sticky bar.
 * @cssprop --builder-top - The gap between the top of the window and the sticky bar. Set it to the height of a fixed header.
 * @fires {Event} input - The user changed the markup.
 * @fires {Event} change - The user finished a change. For typing, it fires when the focus leaves the text box.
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
