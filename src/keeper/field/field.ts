import type { ReactiveController } from '@lit/reactive-element';
import { render } from 'lit/html.js';
import type { Move } from '../core/path.ts';
import { isOnField, type Pet } from '../core/save.ts';
import type { lead } from './following.ts';
import type { Gallery } from './gallery.ts';
import { Popup } from './popup.ts';
import { Sprite, type Scene } from './sprite.ts';

const CROWD = 100;

export interface FieldHost extends HTMLElement {
  readonly renderRoot: ParentNode;
  addController(controller: ReactiveController): void;
  requestUpdate(): void;
}

/** What there is to show. */
export type Cast = Omit<Scene, 'width' | 'height' | 'crowded'> & { pets: Pet[] };

/** Keeps a sprite for each pet on the field, and fits them to its size. */
export class Field implements ReactiveController {
  readonly sprites = new Map<string, Sprite>();
  readonly popup = new Popup(() => this.scene);
  scene!: Scene;
  readonly #host: FieldHost;
  readonly #gallery: Gallery;
  readonly #cast: () => Cast;
  /** What stands about the pets, and so is drawn after them. */
  readonly #scenery: () => unknown;
  readonly #calm = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #holds = new Set<string>();
  #followers: Sprite[] = [];
  #following: Promise<{ lead: typeof lead }> | undefined;
  #size = { width: 0, height: 0 };
  #listening: AbortController | undefined;

  constructor(host: FieldHost, gallery: Gallery, cast: () => Cast, scenery: () => unknown) {
    this.#scenery = scenery;
    this.#host = host;
    this.#gallery = gallery;
    this.#cast = cast;
    host.addController(this);
  }

  get element(): HTMLElement {
    return this.#host.renderRoot.querySelector('.field')!;
  }

  get paused(): boolean {
    return this.#holds.has('pause');
  }

  /** Stops every pet for as long as there is any reason to. */
  hold(reason: string, held: boolean): void {
    this.#holds[held ? 'add' : 'delete'](reason);
    for (const sprite of this.sprites.values()) sprite.hold(reason, held);
    this.#host.requestUpdate();
  }

  enqueue(id: string, moves: Move[]): Promise<void> {
    return new Promise((resolve, reject) => {
      const sprite = this.sprites.get(id);
      if (sprite) sprite.mover.enqueue(moves, resolve);
      else reject(new RangeError(`No pet on the field has the id “${id}”`));
    });
  }

  spriteAt({ target }: Pick<Event, 'target'>): Sprite | undefined {
    return this.sprites.get((target as Element | null)?.closest<HTMLElement>('.pet')?.dataset.id ?? '');
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#keep([]);
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    if (!this.#listening) this.#listen();
    const { pets, reduced, ...setting } = this.#cast();
    const present = pets.filter(isOnField);
    const scene = {
      ...setting,
      ...this.#size,
      crowded: present.length > CROWD,
      reduced: reduced || this.#calm.matches,
    };
    // Sprites skip their work while the scene is the same object.
    if (Object.entries(scene).some(([key, value]) => value !== this.scene?.[key as keyof Scene])) this.scene = scene;
    this.element.classList.toggle('calm', scene.reduced || this.paused);
    this.#keep(present);
    render(this.#scenery(), this.element.querySelector<HTMLElement>('.scenery')!);
  }

  #keep(pets: Pet[]): void {
    const ids = new Set(pets.map(({ id }) => id));
    for (const [id, sprite] of this.sprites) if (!ids.has(id) && this.sprites.delete(id)) sprite.remove();
    const species = new Set(pets.map((pet) => pet.species));
    const looks = new Map([...species].map((name) => [name, this.#gallery.look(name, this.scene.config)]));
    for (const [order, pet] of pets.entries()) {
      const look = looks.get(pet.species);
      if (look) (this.sprites.get(pet.id) ?? this.#add(pet.id, order)).show(pet, look, this.scene);
    }
    this.#followers = [...this.sprites.values()].filter(({ motion }) => motion === 'follow');
    this.popup.update();
  }

  #add(id: string, order: number): Sprite {
    const sprite = new Sprite('button', order);
    sprite.body.part = 'pet';
    sprite.body.dataset.id = id;
    for (const reason of this.#holds) sprite.hold(reason, true);
    this.sprites.set(id, sprite);
    this.element.querySelector('.herd')!.append(sprite.body);
    return sprite;
  }

  #listen(): void {
    const { signal } = (this.#listening = new AbortController());
    const { element } = this;
    const update = () => this.#host.requestUpdate();
    // A hidden field has no size. Its pets wait in one of the usual size.
    const measure = () => (this.#size = { width: element.clientWidth || 640, height: element.clientHeight || 320 });
    const observer = new ResizeObserver(() => {
      measure();
      update();
    });
    measure();
    observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
    this.#calm.addEventListener('change', update, { signal });
    document.addEventListener('pointermove', (event) => this.#lead(event), { signal });
    this.popup.listen(element.parentElement!, (event) => this.spriteAt(event), signal);
  }

  #lead(event: PointerEvent): void {
    if (!this.#followers.length || this.scene.reduced || this.#holds.size) return;
    this.#following ??= import('./following.ts');
    this.#following.then(
      ({ lead }) => lead(this, this.#followers, event),
      // The pointer's next move asks again.
      () => (this.#following = undefined),
    );
  }
}
