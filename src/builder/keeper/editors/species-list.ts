import { readConfig } from '../../../keeper/core/index.ts';
import { capitalised } from '../../../keeper/core/wording.ts';
import { html, nothing, type TemplateResult } from 'lit';
import {
  BACKGROUND_NAMES,
  builtInSpecies,
  DEFAULTS,
  freeName,
  isTaken,
  OWN_SPECIES_DEFAULTS,
  type Picture,
  type SpeciesDesign,
} from '../design/design.ts';
import { button, menu, removeButton, step, tickBox, type Options } from '../../widgets/controls.ts';
import { icon } from '../../widgets/icons.ts';
import { numberBox } from '../../widgets/number-box.ts';
import { textBox } from '../../widgets/text-box.ts';
import { problemWithName, motionNames, numberOf, type Bench } from './bench.ts';
import { readPicture } from './picture-files.ts';
import type { PictureAddresses } from './picture-addresses.ts';

const BACKGROUNDS: Options = [['', 'Meadow'], ...BACKGROUND_NAMES.map((name) => [name, capitalised(name)] as const)];
const FACINGS: Options<Picture['facing']> = [
  ['right', 'Right'],
  ['left', 'Left'],
];

function problemWithAddress(src: string): string | undefined {
  if (!src) return undefined;
  const { problems } = readConfig({ species: [{ name: 'a', src }] });
  return problems.length > 0 ? 'Start it with https:// or with a slash' : undefined;
}

/** The first step: which animals the game has. */
export class SpeciesList {
  readonly #bench: Bench;
  readonly #pictures: PictureAddresses;
  #open = -1;
  #problem = '';

  constructor(bench: Bench, pictures: PictureAddresses) {
    this.#bench = bench;
    this.#pictures = pictures;
  }

  get #names(): string[] {
    return this.#bench.work.species.map(({ name }) => name);
  }

  render(): TemplateResult {
    const bench = this.#bench;
    const spare = DEFAULTS.species.filter(({ name }) => !isTaken(name, this.#names));
    return step(
      'species',
      'Choose the animals',
      html`<ul class="rows">${bench.work.species.map((species, at) => this.#row(species, at))}</ul>
        <div class="stack">
          <div class="actions">
            <label class="button main chooser">${icon('picture')}Add from your pictures
              <input type="file" accept="image/*" multiple @change=${this.#choose}>
            </label>
            ${button('Add from a web address', () => this.#addOwn('animal'), { icon: 'url' })}
          </div>
          <p class="problem" role="alert">${this.#problem}</p>
          <div class="chips">
            ${spare.map(({ name }) => button(capitalised(name), () => this.#add(builtInSpecies(name)), { icon: 'add', name: `Add ${name}` }))}
          </div>
          ${menu('Background', bench.work.background, BACKGROUNDS, (name) => bench.edit((work) => (work.background = name)))}
        </div>`,
    );
  }

  #row(species: SpeciesDesign, at: number): TemplateResult {
    const { name, price, motion, picture, starter } = species;
    const thumbnail = picture && this.#pictures.addressOf(picture.data || picture.address);
    const toggle = () => {
      this.#open = at === this.#open ? -1 : at;
      this.#bench.redraw();
    };
    const remove = () => {
      this.#open = -1;
      this.#bench.edit((work) => work.species.splice(at, 1), `Removed ${name}.`);
      void this.#bench.focus(`#species-${Math.max(at - 1, 0)}`);
    };
    return html`<li class="row">
      <div class="row-head">
        <button type="button" class="row-title" id="species-${at}" aria-expanded=${at === this.#open}
          @click=${toggle}>
          ${thumbnail ? html`<img src=${thumbnail} alt="">` : icon('paw')}
          <strong>${capitalised(name)}</strong>
          <small>Costs ${price} · ${motion}${starter === undefined ? '' : ' · first pet'}</small>
        </button>
        ${removeButton(name, remove, this.#names.length < 2)}
      </div>
      ${at === this.#open ? this.#editor(species) : nothing}
    </li>`;
  }

  #editor(species: SpeciesDesign): TemplateResult {
    const bench = this.#bench;
    const put = (changes: Partial<SpeciesDesign>) => bench.edit(() => Object.assign(species, changes));
    const motions = motionNames(bench.work);
    const { picture, starter } = species;
    return html`<div class="row-body">
      ${picture && this.#pictureEditor(species, picture)}
      <div class="line">
        ${numberOf(bench, 'Price', species, 'price')}
        ${numberOf(bench, 'Lifespan, in years', species, 'lifespanYears', { min: 1, hint: `A year is ${DEFAULTS.rules.daysPerYear} days.` })}
        ${menu(
          'Motion',
          species.motion,
          motions.map((name) => [name, capitalised(name)]),
          (motion) => put({ motion }),
        )}
      </div>
      ${tickBox('New visitors start with one', starter !== undefined, (on) => put({ starter: on ? '' : undefined }))}
      ${
        starter === undefined
          ? nothing
          : textBox('Its name (optional)', starter, (name) => put({ starter: name }), {
              hint: 'Leave it empty, and visitors choose.',
              check: (name) => name && problemWithName(name, []),
            })
      }
    </div>`;
  }

  #pictureEditor(species: SpeciesDesign, picture: Picture): TemplateResult {
    const bench = this.#bench;
    const put = (changes: Partial<Picture>) => bench.edit(() => Object.assign(picture, changes));
    const check = (name: string) =>
      problemWithName(
        name,
        this.#names.filter((other) => other !== species.name),
      );
    const hint = picture.data
      ? 'Upload the picture to your site, and give its address here.'
      : 'If this page may not load it, a paw print shows here.';
    return html`<div class="line">
        ${textBox('Kind of animal', species.name, (name) => bench.edit(() => (species.name = name)), { id: 'kind', check })}
        ${numberBox('Height, in px', picture.height ?? '', (height) => put({ height }), { min: 10, max: 400 })}
        ${menu('The picture faces', picture.facing, FACINGS, (facing) => put({ facing }))}
      </div>
      ${picture.data ? tickBox('Put the picture inside the snippet', picture.embedded, (embedded) => put({ embedded })) : nothing}
      ${picture.embedded ? nothing : textBox('Address of the picture', picture.address, (address) => put({ address }), { hint, check: problemWithAddress })}`;
  }

  #add(species: SpeciesDesign): void {
    this.#open = this.#names.length;
    this.#bench.edit((work) => work.species.push(species), `Added ${species.name}.`);
    void this.#bench.focus('#kind', `#species-${this.#open}`);
  }

  #addOwn(stem: string, address = '', data = ''): void {
    const name = freeName(problemWithName(stem, []) ? 'animal' : stem, this.#names);
    const picture: Picture = { address, data, embedded: false, height: 80, facing: 'right' };
    this.#add({ name, ...OWN_SPECIES_DEFAULTS, starter: '', picture });
  }

  readonly #choose = async ({ target }: { target: HTMLInputElement }) => {
    const problems: string[] = [];
    for (const file of [...target.files!]) {
      const stem = file.name
        .replace(/\.\w+$/, '')
        .replace(/[\s_-]+/g, ' ')
        .trim()
        .toLowerCase()
        .slice(0, 50);
      await readPicture(file).then(
        (data) => this.#addOwn(stem, `/images/${encodeURIComponent(file.name)}`, data),
        (error: Error) => problems.push(error.message),
      );
    }
    target.value = '';
    this.#problem = problems.join(' ');
    this.#bench.redraw();
  };
}
