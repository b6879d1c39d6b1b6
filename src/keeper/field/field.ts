import type { LitElement, ReactiveController } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Move, Point } from '../core/path.ts';
import { isOnField, type Pet } from '../core/save.ts';
import type { Keeper } from '../keeper.ts';
import { isLimit } from '../setup/setup.ts';
import { Popup } from './popup.ts';
import { Sprite, type Scene } from './sprite.ts';

/** With more pets than this, the field is crowded. */
const CROWD_SIZE = 100;
/** Used while the field is hidden, and so has no size. */
const DEFAULT_SIZE = { width: 640, height: 320 };

const isSameScene = (a: Scene, b: Scene | undefined): boolean =>
  (Object.keys(a) as (keyof Scene)[]).every((key) => a[key] === b?.[key]);

/** Keeps a sprite for each pet on the field. It lays them out before each render, and sets them moving after it. */
export class Field implements ReactiveController {
  readonly sprites = new Map<string, Sprite>();
  readonly popup: Popup;
  /** Set before each render. */
  scene!: Scene;
  readonly #host: LitElement;
  readonly #keeper: Keeper;
  readonly #prefersReducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #holds = new Set<string>();
  #followers: Sprite[] = [];
  #size = DEFAULT_SIZE;
  #connection: AbortController | undefined;

  constructor(keeper: Keeper) {
    const { host } = keeper;
    this.#host = host;
    this.#keeper = keeper;
    this.popup = new Popup(host, () => this.scene);
    host.addController(this);
  }

  get element(): HTMLElement {
    return this.#host.renderRoot.querySelector('.field')!;
  }

  get paused(): boolean {
    return this.#holds.has('pause');
  }

  /** Motion is paused or reduced, so pictures do not animate either. */
  get isStill(): boolean {
    return this.scene.reducedMotion || this.paused;
  }

  /** Adds or removes a reason to stop every pet. They move again when no reason is left. */
  hold(reason: string, held: boolean): void {
    if (held) this.#holds.add(reason);
    else this.#holds.delete(reason);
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

  spriteAt({ target }: Event): Sprite | undefined {
    const body = (target as Element | null)?.closest<HTMLElement>('.pet');
    return this.sprites.get(body?.dataset.id ?? '');
  }

  /** Where a pointer is, in px from the field's top left, even if the page has scaled the keeper. */
  pointerPosition({ clientX, clientY }: MouseEvent): Point {
    const { x, y, width } = this.element.getBoundingClientRect();
    const scale = this.scene.width / width || 1;
    return { x: (clientX - x) * scale, y: (clientY - y) * scale };
  }

  renderPets(): unknown {
    return repeat(
      this.sprites.values(),
      (sprite) => sprite,
      (sprite) => sprite.render(),
    );
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#syncSprites([]);
    this.popup.update();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    // A keeper that has moved in the page must be measured before its pets are laid out.
    if (this.#host.hasUpdated) this.#startListening();
    const { host, state, config, playable, say } = this.#keeper;
    const onField = state?.pets.filter(isOnField) ?? [];
    const scene = {
      config,
      maxSize: isLimit(host.maxSize) ? host.maxSize : Infinity,
      roam: host.roam,
      greeting: playable ? say('hello') : '',
      ...this.#size,
      crowded: onField.length > CROWD_SIZE,
      reducedMotion: state?.options.motion === false || this.#prefersReducedMotion.matches,
    };
    // Sprites skip their work while the scene is the same object.
    if (!isSameScene(scene, this.scene)) this.scene = scene;
    this.#syncSprites(this.#host.isConnected ? onField : []);
  }

  hostUpdated(): void {
    this.#startListening();
    for (const sprite of this.sprites.values()) sprite.updateMotion();
    this.popup.update();
  }

  /** A pet gets its sprite once the pictures of its species have loaded. */
  #syncSprites(pets: Pet[]): void {
    const ids = new Set(pets.map(({ id }) => id));
    for (const [id, sprite] of this.sprites) {
      if (ids.has(id)) continue;
      this.sprites.delete(id);
      sprite.dispose();
    }
    const species = new Set(pets.map((pet) => pet.species));
    const looks = new Map([...species].map((name) => [name, this.#keeper.gallery.look(name, this.scene.config)]));
    for (const [index, pet] of pets.entries()) {
      const look = looks.get(pet.species);
      if (!look) continue;
      const sprite = this.sprites.get(pet.id) ?? this.#addSprite(pet.id, index);
      sprite.show(pet, look, this.scene);
    }
    this.#followers = [...this.sprites.values()].filter(({ motion }) => motion === 'follow');
  }

  #addSprite(id: string, index: number): Sprite {
    const sprite = new Sprite({ interactive: true, index });
    for (const reason of this.#holds) sprite.hold(reason, true);
    this.sprites.set(id, sprite);
    return sprite;
  }

  #startListening(): void {
    if (this.#connection || !this.#host.isConnected) return;
    this.#connection = new AbortController();
    const { signal } = this.#connection;

    this.#measure();
    const observer = new ResizeObserver(() => {
      this.#measure();
      this.#host.requestUpdate();
    });
    observer.observe(this.element);
    signal.addEventListener('abort', () => observer.disconnect());

    this.#prefersReducedMotion.addEventListener('change', () => this.#host.requestUpdate(), { signal });
    document.addEventListener('pointermove', (event) => this.#leadFollowers(event), { signal });
    this.popup.listen(this.element.parentElement!, (event) => this.spriteAt(event), signal);
  }

  #measure(): void {
    const { clientWidth, clientHeight } = this.element;
    this.#size = { width: clientWidth || DEFAULT_SIZE.width, height: clientHeight || DEFAULT_SIZE.height };
  }

  #leadFollowers(event: PointerEvent): void {
    if (this.#followers.length === 0 || this.scene.reducedMotion || this.#holds.size > 0) return;
    const pointer = this.pointerPosition(event);
    for (const sprite of this.#followers) sprite.follow(pointer);
  }
}
