import { html, nothing, type TemplateResult } from 'lit';
import { FieldList } from './form-builder/field-list.ts';
import './form-builder/preview.ts';
import { sendingStep } from './form-builder/sending-step.ts';
import './form-builder/start.ts';
import { FORM_WORK, type Bench } from './form-builder/work.ts';
import { remindersFor } from './form-design/reminders.ts';
import { designFrom, TEMPLATES } from './form-design/templates.ts';
import { writeHtml } from './markup/write.ts';
import { PageElement } from './widgets/page-element.ts';
import { snippetStep } from './widgets/snippet-step.ts';
import { Workbench } from './widgets/workbench.ts';

class FormBuilder extends PageElement {
  readonly #bench: Bench = new Workbench(this, 'fieldkeeper:form-builder', FORM_WORK, {
    design: designFrom(TEMPLATES.contact),
    start: 'contact',
    pasted: '',
    keptNames: [],
  });

  readonly #fields = new FieldList(this.#bench);

  protected override render(): TemplateResult {
    const bench = this.#bench;
    const { design, start } = bench.work;
    const snippet = writeHtml(design);
    return html`${bench.bar()}
      <div class="bench">
        <div class="steps"><form-start .bench=${bench}></form-start>${this.#fields.render()}${sendingStep(bench)}</div>
        <section class="card stage" aria-labelledby="stage-title">
          <h2 id="stage-title" tabindex="-1">Try it <small>Nothing is sent from here</small></h2>
          ${start === 'paste' ? html`<p class="hint">Your own styles, scripts and pictures are left out here, and kept in the snippet.</p>` : nothing}
          <form-preview .design=${design} .snippet=${snippet} .marked=${this.#fields.open}></form-preview>
        </section>
        ${snippetStep(snippet, 'fieldkeeper', remindersFor(design))}
      </div>`;
  }
}

customElements.define('form-builder', FormBuilder);
