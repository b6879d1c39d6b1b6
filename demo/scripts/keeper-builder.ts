import { html, type TemplateResult } from 'lit';
import type { Bench } from './keeper-builder/bench.ts';
import { motionsStep } from './keeper-builder/motions-step.ts';
import { PictureShelf } from './keeper-builder/picture-shelf.ts';
import './keeper-builder/preview.ts';
import { pricesStep } from './keeper-builder/prices-step.ts';
import { rulesStep } from './keeper-builder/rules-step.ts';
import { SpeciesList } from './keeper-builder/species-list.ts';
import { firstDesign, KEEPER_DESIGN } from './keeper-design/design.ts';
import { keeperTags, remindersFor } from './keeper-design/snippet.ts';
import { writeHtml } from './markup/write.ts';
import { button } from './widgets/controls.ts';
import { PageElement } from './widgets/page-element.ts';
import { snippetStep } from './widgets/snippet-step.ts';
import { Workbench } from './widgets/workbench.ts';

class KeeperBuilder extends PageElement {
  readonly #bench: Bench = new Workbench(this, 'fieldkeeper:keeper-builder', KEEPER_DESIGN, firstDesign());
  readonly #shelf = new PictureShelf(() => this.requestUpdate());
  readonly #species = new SpeciesList(this.#bench, this.#shelf);

  protected override render(): TemplateResult {
    const bench = this.#bench;
    const { work } = bench;
    const startAgain = () =>
      bench.edit(() => Object.assign(work, firstDesign()), 'Started again. Undo brings your game back.');
    return html`${bench.bar()}
      <div class="bench">
        <div class="steps">${this.#species.render()}${pricesStep(bench)}${rulesStep(bench)}${motionsStep(bench)}</div>
        <section class="card stage" aria-labelledby="stage-title">
          <h2 id="stage-title" tabindex="-1">Try it <small>As a new visitor sees it</small></h2>
          <keeper-preview .tags=${keeperTags(work, this.#shelf.addressOf)}></keeper-preview>
        </section>
        ${snippetStep(writeHtml(keeperTags(work)), 'pet-keeper', remindersFor(work))}
      </div>
      <p>${button('Start again', startAgain, { icon: 'remove' })}</p>`;
  }
}

customElements.define('keeper-builder', KeeperBuilder);
