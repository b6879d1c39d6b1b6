import { html, nothing, type TemplateResult } from 'lit';
import { find, isTag, tag, type Child, type Tag } from '../../markup/tree.ts';
import { tickBox } from '../../widgets/controls.ts';
import { snippetStep } from '../../widgets/snippet-step.ts';
import { fieldsIn } from '../design/field.ts';
import { remindersFor } from '../design/reminders.ts';
import { FieldList } from './field-list.ts';
import './preview.ts';
import { sendingStep } from './sending-step.ts';
import './start.ts';
import { themeStep } from './theme-step.ts';
import type { Bench } from './work.ts';

/** A copy in which each step is a section with a heading. */
function withoutSteps(child: Child): Child {
  if (!isTag(child)) return child;
  const children = child.children.map(withoutSteps);
  if (child.name !== 'val-step') return { ...child, children };
  const { label = '', 'show-if': condition } = child.attributes;
  return tag('div', { 'data-show-if': condition }, tag('h3', {}, label), ...children);
}

/** All that `<val-builder>` shows under its bar: the steps, the preview and the snippet. */
export class FormSteps {
  readonly #bench: Bench;
  readonly #fields: FieldList;
  #showsAllSteps = false;
  /** The preview keeps what was tried in it for as long as it is given the same root tag. */
  readonly #withoutSteps = tag('div');

  constructor(bench: Bench) {
    this.#bench = bench;
    this.#fields = new FieldList(bench);
  }

  render(): TemplateResult {
    const bench = this.#bench;
    return html`<div class="bench">
      <div class="steps">
        <val-builder-start .bench=${bench}></val-builder-start>${this.#fields.render()}${sendingStep(bench)}${themeStep(bench)}
      </div>
      ${this.#stage()}
      ${snippetStep(bench.markup, 'fieldkeeper', remindersFor(bench.work.design))}
    </div>`;
  }

  #stage(): TemplateResult {
    const { design, start } = this.#bench.work;
    const hasSteps = find(design, 'val-step') !== undefined;
    const open = this.#fields.openItem;
    const marked = open ? fieldsIn(design).indexOf(open) : -1;
    const showAllSteps = (on: boolean) => {
      this.#showsAllSteps = on;
      this.#bench.redraw();
    };
    return html`<section class="card stage" aria-labelledby="stage-title">
      <h2 id="stage-title" tabindex="-1">Try it <small>Nothing is sent from here</small></h2>
      ${start === 'paste' ? html`<p class="hint">The preview leaves out any styles, scripts and pictures in the form’s HTML.</p>` : nothing}
      ${hasSteps ? tickBox('Show all steps at once', this.#showsAllSteps, showAllSteps) : nothing}
      <val-builder-preview .design=${hasSteps && this.#showsAllSteps ? this.#asOnePage(design) : design}
        .snippet=${this.#bench.markup} .marked=${marked}></val-builder-preview>
    </section>`;
  }

  #asOnePage(design: Tag): Tag {
    this.#withoutSteps.children = design.children.map(withoutSteps);
    return this.#withoutSteps;
  }
}
