// Reads and changes a keeper's markup. It is held in a template, where nothing loads or runs.
import type { PetKeeper } from 'fieldkeeper/keeper';

/** The site decides where a game is kept, whatever the markup says. */
const SAVE_ATTRIBUTES = ['save-key', 'store-url', 'hub', 'token', 'member'];

export class KeeperMarkup {
  readonly #template = document.createElement('template');

  constructor(markup: string) {
    this.#template.innerHTML = markup;
  }

  get html(): string {
    return this.#template.innerHTML;
  }

  /** The builder's “Name of the save”. */
  get saveName(): string {
    return this.#keeper?.getAttribute('save-key')?.trim() || 'default';
  }

  /** The addresses of the site's own species' pictures. */
  get pictures(): string[] {
    return [...this.#template.content.querySelectorAll('pet-species[src]')].map((each) => each.getAttribute('src')!);
  }

  get #keeper(): Element | null {
    return this.#template.content.querySelector('pet-keeper');
  }

  /** Keeps the game where these say, and nowhere else. */
  saveIn(place: { 'save-key': string } | { 'store-url': string }): this {
    for (const keeper of this.#template.content.querySelectorAll('pet-keeper')) {
      if (keeper !== this.#keeper) keeper.remove();
    }
    this.#remove(SAVE_ATTRIBUTES);
    for (const [name, value] of Object.entries(place)) this.#keeper?.setAttribute(name, value);
    return this;
  }

  /** The field alone, for a save that is given as `store`. */
  forProfile(): this {
    this.saveIn({ 'save-key': 'none' }).#remove(['roam']);
    this.#keeper?.setAttribute('readonly', '');
    for (const slotted of this.#template.content.querySelectorAll('pet-keeper > [slot]')) slotted.remove();
    return this;
  }

  /** A preview has no window to roam in, and can fetch no config. */
  forPreview(): this {
    this.saveIn({ 'save-key': 'none' }).#remove(['roam', 'config-src']);
    return this;
  }

  /** Adds a species with this picture, named after the picture's title. */
  addAnimal({ title, url }: { title: string; url: string }): this {
    const species = [...this.#template.content.querySelectorAll('pet-species')];
    const taken = species.map((each) => each.getAttribute('name')?.toLowerCase());
    const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['animal'];
    const stem = words.join(' ').slice(0, 50).trim();
    let name = stem;
    for (let count = 2; taken.includes(name); count++) name = `${stem} ${count}`;

    const added = Object.assign(document.createElement('pet-species'), { textContent: name });
    const attributes = { name, src: url, height: '80', price: '40', 'lifespan-years': '12' };
    for (const [key, value] of Object.entries(attributes)) added.setAttribute(key, value);
    // The first species that is written out would otherwise replace the built-in ones.
    if (species.length === 0) this.#keeper?.setAttribute('keep-defaults', '');
    this.#keeper?.append(added, '\n');
    return this;
  }

  /** Puts it on the page. `prepare` has the keeper before it starts. */
  showIn(place: HTMLElement, prepare: (keeper: PetKeeper) => void): void {
    const content = document.importNode(this.#template.content, true);
    const keeper = content.querySelector('pet-keeper');
    if (keeper) prepare(keeper);
    place.replaceChildren(content);
  }

  #remove(attributes: string[]): void {
    for (const name of attributes) this.#keeper?.removeAttribute(name);
  }
}

/** Has a read-only keeper show this save. With none, its field is empty. */
export function showSave(keeper: PetKeeper, save: string | null): void {
  keeper.store = { load: () => save, save: () => false };
}
