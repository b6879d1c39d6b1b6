import type { LitElement, ReactiveController } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Config } from '../core/config.ts';
import type { Move, Point } from '../core/path.ts';
import { isOnField, type Pet } from '../core/save.ts';
import type { Keeper } from '../keeper.ts';
import { isLimit, isOff } from '../setup/attributes.ts';
import { Bedtime } from './bedtime.ts';
import { listenThroughPets } from './click-through.ts';
import { Greetings } from './greetings.ts';
import { Layout, scaleToFit, type Box } from './layout.ts';
import type { Look } from './look.ts';
import { Popup } from './popup.ts';
import { sizeOn, Sprite, type Scene } from './sprite.ts';
import { escapeWrappers } from './top-layer.ts';
import { Toys } from './toys.ts';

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
  readonly bedtime: Bedtime;
  readonly toys: Toys;
  readonly layout = new Layout();
  /** Set before each render. */
  scene!: Scene;
  readonly #host: LitElement;
  readonly #keeper: Keeper;
  readonly #greetings: Greetings;
  readonly #prefersReducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #holds = new Set<string>();
  #followers: Sprite[] = [];
  #size = DEFAULT_SIZE;
  /** The groups of buttons that lie over the field. */
  #buttons: Box[] = [];
  #hostIgnoresPointer = false;
  #connection: AbortController | undefined;

  constructor(keeper: Keeper) {
    const { host } = keeper;
    this.#host = host;
    this.#keeper = keeper;
    this.popup = new Popup(host, () => this.scene);
    this.bedtime = new Bedtime(() => host.requestUpdate());
    this.toys = new Toys(keeper);
    this.#greetings = new Greetings(this, () => host.requestUpdate());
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

  /** The pets only decorate the page that lies under them, so that page gets their clicks. */
  get passesClicks(): boolean {
    const { playable, host } = this.#keeper;
    return !playable && (host.roam || this.#hostIgnoresPointer);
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

  /** The frontmost pet at a point on the field. */
  spriteAtPoint({ x, y }: Point): Sprite | undefined {
    if (y < 0 || y > this.scene.height) return undefined;
    const hits = [...this.sprites.values()].filter(({ mover, size }) => {
      const corner = mover.position;
      return x >= corner.x && x <= corner.x + size.width && y >= corner.y && y <= corner.y + size.height;
    });
    return hits.sort((a, b) => Number(a.body.style.zIndex) - Number(b.body.style.zIndex)).at(-1);
  }

  /** Answers a click, a tap or Enter on a pet. */
  activate(sprite: Sprite | undefined): void {
    if (sprite && this.#keeper.playing) void this.#keeper.open('play', sprite.body, sprite.pet.id);
    // A touch screen has no hover, so a tap opens the popup.
    else if (!this.popup.isOpenFor(sprite)) this.popup.pin(sprite);
  }

  /** Wakes a pet, and restarts its motion from exactly where the visitor has put it. */
  putDown(id: string): void {
    this.bedtime.wake(id);
    this.sprites.get(id)?.putDown();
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
    this.#removeSpritesExcept([]);
    this.popup.update();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    // A keeper that has moved in the page must be measured before its pets are laid out.
    if (this.#host.hasUpdated) this.#startListening();
    const { host, state, config, playable, say } = this.#keeper;
    const onField = state?.pets.filter(isOnField) ?? [];
    const unscaled = {
      config,
      petScale: 1,
      alive: !isOff(host.alive),
      maxSize: isLimit(host.maxSize) ? host.maxSize : Infinity,
      roam: host.roam,
      greeting: playable ? say('hello') : '',
      ...this.#size,
      crowded: onField.length > CROWD_SIZE,
      reducedMotion: state?.options.motion === false || this.#prefersReducedMotion.matches,
    };
    const looks = this.#looksOf(this.#host.isConnected ? onField : [], config);
    const scene = {
      ...unscaled,
      petScale: scaleToFit(unscaled, () => [...looks].map(([pet, look]) => sizeOn(unscaled, pet, look))),
    };
    // Sprites skip their work while the scene is the same object.
    if (!isSameScene(scene, this.scene)) this.scene = scene;
    this.#removeSpritesExcept(this.#host.isConnected ? onField : []);
    if (playable) this.layout.unsavedSpots.clear();
    this.#showSprites(onField, looks);
    this.bedtime.update(this.sprites);
  }

  hostUpdated(): void {
    this.#startListening();
    for (const sprite of this.sprites.values()) sprite.updateMotion();
    this.popup.update();
    this.#greetings.update();
    this.toys.update();
  }

  /** The look of each pet whose pictures have loaded. */
  #looksOf(pets: Pet[], config: Config): Map<Pet, Look> {
    const species = new Set(pets.map((pet) => pet.species));
    const bySpecies = new Map([...species].map((name) => [name, this.#keeper.gallery.look(name, config)]));
    const looks = new Map<Pet, Look>();
    for (const pet of pets) {
      const look = bySpecies.get(pet.species);
      if (look) looks.set(pet, look);
    }
    return looks;
  }

  #removeSpritesExcept(pets: Pet[]): void {
    const ids = new Set(pets.map(({ id }) => id));
    for (const [id, sprite] of this.sprites) {
      if (ids.has(id)) continue;
      this.sprites.delete(id);
      sprite.dispose();
    }
  }

  /** A pet gets its sprite once the pictures of its species have loaded. */
  #showSprites(pets: Pet[], looks: Map<Pet, Look>): void {
    const { scene } = this;
    const sizes = new Map([...looks].map(([pet, look]) => [pet, sizeOn(scene, pet, look)]));
    const homes = this.layout.arrange(pets, sizes, scene, this.#buttons);
    for (const [pet, look] of looks) {
      const sprite = this.sprites.get(pet.id) ?? this.#addSprite(pet.id);
      sprite.show(pet, look, scene, homes.get(pet));
    }
    this.#followers = [...this.sprites.values()].filter(({ motion }) => motion === 'follow');
  }

  #addSprite(id: string): Sprite {
    const sprite = new Sprite({ interactive: true });
    for (const reason of this.#holds) sprite.hold(reason, true);
    this.sprites.set(id, sprite);
    return sprite;
  }

  #startListening(): void {
    if (this.#connection || !this.#host.isConnected) return;
    this.#connection = new AbortController();
    const { signal } = this.#connection;

    escapeWrappers(this.element.closest('.frame')!, () => this.#keeper.host.roam, signal);
    this.#measure();
    const refit = () => {
      if (signal.aborted) return;
      this.#measure();
      this.#host.requestUpdate();
    };
    // A render can add buttons, and an observer must not resize what it observes, so wait for the next frame.
    const observer = new ResizeObserver(() => requestAnimationFrame(refit));
    for (const element of [this.element, ...this.#buttonGroups]) observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());

    this.#prefersReducedMotion.addEventListener('change', () => this.#host.requestUpdate(), { signal });
    document.addEventListener('pointermove', (event) => this.#leadFollowers(event), { signal });
    this.popup.listen(this.element.parentElement!, (event) => this.spriteAt(event), signal);
    listenThroughPets(this, signal);
    this.bedtime.start(signal);
    this.#greetings.start(signal);
    this.toys.start(signal);
  }

  get #buttonGroups(): HTMLElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLElement>('.corner, .toys')];
  }

  #measure(): void {
    this.#hostIgnoresPointer = getComputedStyle(this.#host).pointerEvents === 'none';
    this.#buttons = this.#buttonGroups.map((group) => ({
      x: group.offsetLeft,
      y: group.offsetTop,
      width: group.offsetWidth,
      height: group.offsetHeight,
    }));
    const { clientWidth, clientHeight } = this.element;
    this.#size = { width: clientWidth || DEFAULT_SIZE.width, height: clientHeight || DEFAULT_SIZE.height };
  }

  #leadFollowers(event: PointerEvent): void {
    if (this.#followers.length === 0 || this.scene.reducedMotion || this.#holds.size > 0) return;
    const pointer = this.pointerPosition(event);
    for (const sprite of this.#followers) sprite.follow(pointer);
  }
}
