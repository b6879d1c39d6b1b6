import { html, nothing, type TemplateResult } from 'lit';
import { fieldsIn } from '../design/field.ts';
import { BLANK, designFrom, TEMPLATES } from '../design/templates.ts';
import { button, step } from '../../widgets/controls.ts';
import { icon, type IconName } from '../../widgets/icons.ts';
import { PageElement } from '../../widgets/page-element.ts';
import { textBox } from '../../widgets/text-box.ts';
import { FORM_FORMAT, type Bench } from './work.ts';
import { define } from '../../../forms/elements/define.ts';

const STARTS = { blank: BLANK, ...TEMPLATES };

type Key = keyof typeof STARTS;

const ICONS: Record<Key, IconName> = {
  blank: 'add',
  contact: 'email',
  'sign-up': 'password',
  order: 'money',
  survey: 'boxes',
  rsvp: 'date',
  booking: 'bed',
  job: 'briefcase',
};

/** The first step: a template, or the person's own form. */
class FormStart extends PageElement {
  static override properties = {
    bench: { hasChanged: () => true },
    pasting: { state: true },
    problem: { state: true },
  };

  declare bench: Bench;
  declare pasting: boolean | undefined;
  declare problem: string;

  protected override render(): TemplateResult {
    const { start, pasted } = this.bench.work;
    const pasting = this.pasting ?? (!!pasted && start !== 'paste');
    // An inbox keeps no passwords.
    const keys = (Object.keys(STARTS) as Key[]).filter((key) => key !== 'sign-up' || !this.bench.onlyInbox);
    const templates = keys.map(
      (key) => html`<button type="button" class="tile" aria-pressed=${key === start} @click=${() => this.#use(key)}>
        ${icon(ICONS[key])}<strong>${STARTS[key].title}</strong> <small>${STARTS[key].about}</small>
      </button>`,
    );
    const starts = html`<div class="tiles">
        ${templates}
        <button type="button" class="tile ${start === 'paste' ? 'chosen' : ''}" aria-expanded=${pasting}
          @click=${() => this.#offerPasting(!pasting)}>
          ${icon('code')}<strong>Your own form</strong> <small>Paste its HTML</small>
        </button>
      </div>
      ${pasting ? this.#pasteBox(pasted) : nothing}`;
    // Someone who opens a saved form has come for its fields.
    const folded = html`<details><summary>Replace this form with a template, or with HTML</summary>${starts}</details>`;
    return step('start', 'Choose a start', this.bench.isSavedByHost ? folded : starts);
  }

  #pasteBox(pasted: string): TemplateResult {
    return html`<div class="stack">
      ${textBox('Your form’s HTML', pasted, (text) => this.bench.edit((work) => (work.pasted = text)), {
        id: 'pasted',
        rows: 7,
        hint: 'The form’s tags, names and classes are kept. Of a whole page, only the form is taken. A snippet from this builder can be pasted too, to change it.',
      })}
      <p class="problem" role="alert">${this.problem}</p>
      <div>${button('Use this form', () => this.#usePasted(), { look: 'main' })}</div>
    </div>`;
  }

  async #offerPasting(pasting: boolean): Promise<void> {
    this.pasting = pasting;
    await this.updateComplete;
    this.querySelector('textarea')?.focus();
  }

  #use(key: Key): void {
    const design = designFrom(STARTS[key], this.bench.inbox);
    const announcement = `Started from ${STARTS[key].title}. Undo brings your last form back.`;
    this.pasting = false;
    this.bench.edit((work) => Object.assign(work, { design, start: key, keptNames: [] }), announcement);
  }

  async #usePasted(): Promise<void> {
    try {
      const { design, keptNames } = FORM_FORMAT.read(this.bench.work.pasted, this.bench.onlyInbox);
      const count = fieldsIn(design).length;
      const announcement = `Found ${count} ${count === 1 ? 'field' : 'fields'} in your form.`;
      this.pasting = false;
      this.problem = '';
      this.bench.edit((work) => Object.assign(work, { design, start: 'paste', keptNames }), announcement);
      await this.bench.focus('#fields-title');
    } catch (error) {
      this.problem = (error as Error).message;
    }
  }
}

define('val-builder-start', FormStart);
