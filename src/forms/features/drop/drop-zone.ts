// One field's drop zone, and the list of its files.
import { html, nothing, render } from 'lit';
import { getOrCreate } from '../../../core/maps.ts';
import { say } from '../../../core/messages.ts';
import type { Params } from '../../../core/rule.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import { leave } from '../../controllers/visitor.ts';
import { make, setAttribute } from '../../dom.ts';
import { FileStandIn } from '../shared/file-stand-in.ts';
import { followDrags } from './drags.ts';
import { FileRow } from './file-row.ts';
import { looks } from './looks.ts';

const CHOOSER_ATTRIBUTES = ['accept', 'multiple', 'capture'];

/** Why something that the visitor offered was not added. */
interface Refusal {
  key: string;
  params?: Params;
}

/** Each choice makes a new `File`, even of the same file. */
const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

const namesOf = (files: File[]): Params => ({ files: files.map(({ name }) => name) });

export class DropZone extends FileStandIn {
  /** The field's own input would forget its files when it opened the chooser again, even if that was cancelled. */
  readonly #chooser = make('input', { type: 'file', hidden: '' }) as HTMLInputElement;
  // Safari calls a list without bullets no list, unless it has the role.
  readonly #list = make('ul', { role: 'list' });
  readonly #rows = new Map<File, FileRow>();
  #refusals: Refusal[] = [];

  constructor(field: FieldController) {
    super(field, 'drop', looks);
    this.#chooser.addEventListener('click', (event) => event.stopPropagation());
    this.#chooser.addEventListener('change', () => {
      const chosen = [...this.#chooser.files!];
      this.#chooser.value = '';
      if (chosen.length > 0 && !this.isLocked) this.#addFiles(chosen, false);
    });
    followDrags(this.box, {
      takesFiles: () => !this.isLocked,
      dragChanged: (isOver) => this.#zone.classList.toggle('over', isOver),
      dropped: (files, hasFolder) => this.#addFiles(files, hasFolder),
    });
  }

  get #zone(): HTMLButtonElement {
    return this.shadow.querySelector('button')!;
  }

  focus(): void {
    this.#zone.focus();
  }

  activate(): void {
    if (this.isLocked) return;
    for (const name of CHOOSER_ATTRIBUTES) setAttribute(this.#chooser, name, this.control.getAttribute(name));
    this.#chooser.click();
  }

  reset(): void {
    this.#refusals = [];
    this.draw();
  }

  protected render(): void {
    const { label, multiple } = this.field.definition;
    const choose = this.#say(multiple ? 'ui.drop.choose.many' : 'ui.drop.choose');
    const orDrop = this.#say(multiple ? 'ui.drop.or.many' : 'ui.drop.or');
    const name = [label, `${choose} ${orDrop}`, this.#status()].filter(Boolean).join(', ');
    this.#drawRows();
    render(
      html`<button
          type="button"
          part="zone"
          aria-label=${name}
          aria-describedby="description"
          aria-invalid=${this.isInvalid ? 'true' : nothing}
          ?disabled=${this.isLocked}
          @click=${() => this.activate()}
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v5h16v-5" /></svg>
          <span><span class="choose">${choose}</span> <span class="or">${orDrop}</span></span>
        </button>
        <span id="description" hidden>${this.description}</span>
        ${this.#refusals.map(({ key, params }) => html`<p part="refusal">${this.#say(key, params)}</p>`)}
        ${this.#rows.size > 0 ? this.#list : nothing} ${this.#chooser}`,
      this.shadow,
    );
  }

  #say(key: string, params?: Params): string {
    return say(key, this.field.definition.locale, params);
  }

  #status(): string {
    const { files } = this;
    if (files.length > 1) return this.#say('ui.drop.count', { count: files.length });
    return files[0]?.name ?? this.#say('ui.drop.none');
  }

  /** A row that is in its place is not moved, since it would lose the focus. */
  #drawRows(): void {
    const files = new Set(this.files);
    const isSameList = files.size === this.#rows.size && this.files.every((file) => this.#rows.has(file));
    if (!isSameList) this.#refusals = [];
    for (const [file, row] of this.#rows) {
      if (files.has(file)) continue;
      row.remove();
      this.#rows.delete(file);
    }
    for (const [index, file] of [...files].entries()) {
      const row = getOrCreate(this.#rows, file, () => new FileRow(file, () => this.#remove(file)));
      row.draw(this.field.model, this.isLocked);
      const inItsPlace = this.#list.children[index] ?? null;
      if (inItsPlace !== row.element) this.#list.insertBefore(row.element, inItsPlace);
    }
  }

  #addFiles(files: File[], hasFolder: boolean): void {
    const { multiple } = this.field.definition;
    const kept = multiple ? this.files : [];
    const isTooMany = !multiple && files.length > 1;
    const repeated = files.filter((file) => kept.some((other) => isSameFile(file, other)));
    const added = isTooMany ? [] : files.filter((file) => !repeated.includes(file));

    if (added.length > 0) this.#change([...kept, ...added], this.#say('ui.drop.added', namesOf(added)));

    this.#refusals = [];
    if (hasFolder) this.#refusals.push({ key: 'ui.drop.folder' });
    if (isTooMany) this.#refusals.push({ key: 'ui.drop.several' });
    if (repeated.length > 0) this.#refusals.push({ key: 'ui.drop.repeated', params: namesOf(repeated) });
    this.draw();
    for (const { key, params } of this.#refusals) this.field.form.announce(this.#say(key, params));
  }

  #remove(file: File): void {
    const index = this.files.indexOf(file);
    const rest = this.files.filter((other) => other !== file);
    const neighbour = rest[index] ?? rest.at(-1);
    ((neighbour && this.#rows.get(neighbour)) ?? this).focus();
    this.#change(rest, this.#say('ui.drop.removed', namesOf([file])));
  }

  #change(files: File[], announcement: string): void {
    const { field } = this;
    field.form.announce(announcement);
    this.enter(files);
    // A listener may have taken the field away.
    if (!field.isListed) return;
    // A choice is finished in one go, so its message need not wait for the focus to move on.
    leave(field);
    this.draw();
  }
}
