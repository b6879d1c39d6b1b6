import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref, type Ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { feed, heart, play, snore, sparkle, wash } from '../art/marks.ts';
import { changing } from '../changing-text.ts';
import { chanceFrom } from '../core/chance.ts';
import { named, type Config } from '../core/config.ts';
import { dayOf, stretch, travel } from '../core/habits.ts';
import { loopFor, moveBetween } from '../core/motions.ts';
import { distance, inside, type Activity, type Bounds, type Move, type Point } from '../core/path.ts';
import type { Pet, Size } from '../core/save.ts';
import { needsOf } from '../core/simulation.ts';
import { ROWS } from './keyframes.ts';
import { boundsOf } from './layout.ts';
import { moodOf, sizeOf, type Look } from './look.ts';
import { Mover, type Course } from './mover.ts';
import { followsHabits, motionOf } from './pet-motion.ts';
import { renderDrawing } from './pictures.ts';

export const CARE_MARKS = { feed, wash, play, brush: sparkle, pet: heart };

/** In px a second. */
const FOLLOW_SPEED = 150;
/** How far short of the pointer a follower stops, in px, so that the pointer can still be moved onto it. */
const FOLLOW_GAP = 12;
/** How far up and down a wandering pet strays, in px. */
const WANDER_DEPTH = 14;
/** A narrow field shrinks no side of a pet below this, in px, so that a finger can still hit it. */
const MIN_SIDE = 32;

/** What all the pets on a field share. */
export interface Scene {
  config: Config;
  width: number;
  height: number;
  maxSize: number;
  /** Below 1 when a narrow field shrinks its pets to make room for them all. */
  petScale: number;
  /** Pets may sit, greet, sleep and fetch, and the visitor may pick them up. */
  alive: boolean;
  roam: boolean;
  reducedMotion: boolean;
  /** A crowd is drawn without walking frames, which are most of its cost and too many to notice. */
  crowded: boolean;
  /** What an unnamed pet says. Empty when the visitor cannot name it. */
  greeting: string;
}

/** A pet's response to care, while it plays. */
export interface Reaction {
  /** The small pictures that float up from the pet. */
  marks: { picture: unknown; element: Ref<HTMLElement> }[];
  animations: Animation[];
}

export function sizeOn(scene: Scene, pet: Pet, look: Look): Required<Size> {
  const limit = { width: Math.min(scene.maxSize, scene.width), height: Math.min(scene.maxSize, scene.height) };
  const { width, height } = sizeOf(look, pet.size ?? named(scene.config.species, pet.species) ?? {}, limit);
  const scale = Math.min(1, Math.max(scene.petScale, MIN_SIDE / Math.min(width, height)));
  return { width: width * scale, height: height * scale };
}

const EMPTY_ROW = html`<span class="row"></span>`;

const renderMarks = ({ marks }: Reaction) =>
  marks.map(({ picture, element }) => html`<span class="mark" ${ref(element)}>${picture}</span>`);

/** One pet on the field or in a portrait. Its owner calls `show`, `render` and `updateMotion`, in that order. */
export class Sprite {
  // Set by `show`.
  pet!: Pet;
  look!: Look;
  size = { width: 0, height: 0 };
  home: Point = { x: 0, y: 0 };
  motion: string | Move[] = '';
  /** Nobody has written its motion, so it sits, greets, sleeps and fetches. */
  isLively = false;
  bounds: Bounds = { x: 0, y: 0 };
  #scene!: Scene;

  // Set by the first render.
  body!: HTMLElement;
  mover!: Mover;

  /** Newest first. Replace the list to change it. */
  reactions: readonly Reaction[] = [];

  readonly #interactive: boolean;
  readonly #holds = new Set<unknown>();
  #isRendered = false;
  #motionIsStale = false;
  #asleep = false;
  /** The activities that its trips have used. The sheet gets a row for each only when a trip first needs it. */
  #tripActivities: readonly Activity[] = [];
  /** Part of the seed of a lively pet's loop, so that the pet does not set off in the same way after every trip. */
  #tripCount = 0;
  /** What the mover was last given. */
  #lastCourse: Course | undefined;
  /** When this changes, the motion starts again from home. */
  #placeKey = '';
  /** When only this changes, the motion carries on from where it is. */
  #fitKey = '';

  /** An `interactive` sprite is a button. */
  constructor({ interactive = false } = {}) {
    this.#interactive = interactive;
  }

  get asleep(): boolean {
    return this.#asleep;
  }

  /** Takes effect at the owner's next render. */
  set asleep(asleep: boolean) {
    if (asleep !== this.#asleep) this.#motionIsStale = true;
    this.#asleep = asleep;
  }

  get isHeld(): boolean {
    return this.#holds.size > 0;
  }

  /** Takes the latest state, and works out the pet's size. `spot` is where the field's layout has put it. */
  show(pet: Pet, look: Look, scene: Scene, spot: Point = pet.spot ?? { x: 0, y: 0 }): void {
    const isSame = pet === this.pet && look === this.look && scene === this.#scene;
    if (isSame && distance(inside(spot, this.bounds), this.home) === 0) return;
    this.pet = pet;
    this.look = look;
    this.#scene = scene;
    this.size = sizeOn(scene, pet, look);
    this.motion = motionOf(pet, scene.config);
    this.isLively = scene.alive && followsHabits(pet, scene.config);
    this.bounds = boundsOf(this.size, scene);
    this.home = inside(spot, this.bounds);
    this.#motionIsStale = true;
  }

  render(): unknown {
    const inputs = [this.pet, this.look, this.#scene, this.reactions, this.#asleep, this.#tripActivities];
    return guard(inputs, () => this.#renderBody());
  }

  /** Starts or refits the animations, if the last `show` calls for it. */
  updateMotion(): void {
    if (!this.#motionIsStale || !this.#isRendered) return;
    this.#motionIsStale = false;

    const { width, height } = this.size;
    const [last, course] = [this.#lastCourse, this.#course()];
    const { home, bounds, reducedMotion, drawn, mirrorsBody } = course;
    const placeKey = JSON.stringify([this.pet.spot, this.motion, this.isLively]);
    const fitKey = JSON.stringify([width, height, home, bounds, reducedMotion, this.#scene.roam, drawn, mirrorsBody]);
    if (!last || placeKey !== this.#placeKey) {
      this.mover.restart(course);
    } else {
      if (course.asleep !== last.asleep) this.#wakeOrDoze(course);
      const hasNewHome = this.isLively && distance(home, last.home) > 0;
      if (fitKey !== this.#fitKey) this.mover.refit(course, { fromHome: hasNewHome });
    }
    if (fitKey !== this.#fitKey) Object.assign(this.body.style, { width: `${width}px`, height: `${height}px` });
    this.#lastCourse = course;
    this.#placeKey = placeKey;
    this.#fitKey = fitKey;
  }

  /**
   * Queues a greeting or an errand, which is a trip after a ball or food. Only an errand has `done`.
   * The owner must render afterwards.
   */
  queueTrip(moves: Move[], done?: () => void): void {
    const activities = moves.flatMap(({ activity }) => activity ?? []);
    this.#tripActivities = [...new Set([...this.#tripActivities, ...activities])];
    this.#motionIsStale = true;
    this.#tripCount++;
    this.mover.enqueue(moves, done, { isErrand: done !== undefined });
  }

  /** Restarts the motion from exactly where the visitor has put the pet. */
  putDown(): void {
    this.mover.restart(this.#course(), { walkFromHome: true });
  }

  /** Walks towards a point on the field. */
  follow(pointer: Point): void {
    const { width, height } = this.size;
    const from = this.mover.position;
    const to = { x: pointer.x - width / 2, y: this.#scene.roam ? from.y : pointer.y - height / 2 };
    const share = 1 - (Math.max(width, height) / 2 + FOLLOW_GAP) / distance(from, to);
    const { dx, dy, ms } = moveBetween(from, to, FOLLOW_SPEED);
    this.mover.enqueue(share > 0 ? [{ dx: dx * share, dy: dy * share, ms: ms * share }] : []);
  }

  /** Adds or removes a reason to stand still. The pet moves again when no reason is left. */
  hold(reason: unknown, held: boolean): void {
    if (held) this.#holds.add(reason);
    else this.#holds.delete(reason);
    if (this.#isRendered) this.mover.stopped = this.#holds.size > 0;
  }

  /** Stops every animation. The owner's next render removes the element. */
  dispose(): void {
    if (!this.#isRendered) return;
    this.#isRendered = false;
    this.mover.end();
    for (const animation of this.reactions.flatMap(({ animations }) => animations)) animation.cancel();
  }

  /** Gives the rendered element a mover. A view may render its portrait again as a new element. */
  readonly #attach = (body: Element | undefined): void => {
    if (!body || body === this.body) return;
    this.dispose();
    this.body = body as HTMLElement;
    this.mover = new Mover(this.body, body.querySelector('.sheet')!);
    this.mover.stopped = this.#holds.size > 0;
    this.#isRendered = true;
    this.#motionIsStale = true;
    this.#placeKey = '';
    this.#fitKey = '';
  };

  /** A pet walks home to sleep, and stretches when it wakes. */
  #wakeOrDoze(course: Course): void {
    const { mover, look } = this;
    mover.changeLoop(course);
    if (this.isHeld || !this.isLively || course.reducedMotion) return;
    if (course.asleep) mover.enqueue(travel(mover.position, this.home, look.habits.walkSpeed, look.habits));
    else if (!this.#isInCrowd) mover.enqueue(stretch());
  }

  #renderBody(): TemplateResult {
    const { pet, look, reactions } = this;
    const isReacting = reactions.length > 0;
    const marks = repeat(reactions, (reaction) => reaction, renderMarks);
    const rows = this.#renderRows();
    const snores = this.#asleep ? html`<span class="snore">${renderDrawing(snore)}</span>` : nothing;
    const thought = isReacting ? nothing : [snores, this.#renderThought()];
    const nameTag = look.missing ? html`<span class="tag">${changing(pet.name)}</span>` : nothing;
    if (!this.#interactive) {
      return html`<span class="pet" ${ref(this.#attach)}
        >${marks}<span class="window"><span class="sheet">${rows}</span></span>${thought}${nameTag}</span
      >`;
    }
    return html`<button class="pet" part="pet" data-id=${pet.id} aria-label=${pet.name} ${ref(this.#attach)}
      >${marks}<span class="window"><span class="sheet">${rows}</span></span>${thought}${nameTag}</button
    >`;
  }

  /** Each row has a fixed place in the sheet, so an empty one stands in for any that is not drawn. */
  #renderRows(): unknown[] {
    const { look } = this;
    const drawn = this.#drawn;
    const isReacting = this.reactions.length > 0;
    const mood = isReacting ? 'happy' : moodOf(this.pet);
    const count = ROWS.findLastIndex((activity) => drawn.includes(activity)) + 1;
    return ROWS.slice(0, count).map((activity) => {
      if (!drawn.includes(activity)) return EMPTY_ROW;
      if (activity === 'stand') return look[mood];
      // The resting pictures are contented, and must not hide a sad face or a reaction.
      const isResting = activity === 'sit' || activity === 'stretch';
      return isResting && (isReacting || mood === 'sad') ? look[mood] : look[activity];
    });
  }

  /** A bubble with the pet's first need, or else its greeting. */
  #renderThought(): unknown {
    const { config, greeting } = this.#scene;
    const [need] = needsOf(this.pet, config);
    // CSS draws the greeting from `data-words`, so that the button's only text is the pet's name.
    const words = !need && this.pet.unnamed && !this.#asleep ? greeting : '';
    if (!need && !words) return nothing;
    const mark = need ? renderDrawing(CARE_MARKS[need]) : nothing;
    return html`<span class="thought" aria-hidden="true" data-words=${words}>${mark}</span>`;
  }

  /** A pet that the visitor has played with is drawn in full, even in a crowd. */
  get #isInCrowd(): boolean {
    return this.#scene.crowded && this.#tripActivities.length === 0;
  }

  get #drawn(): Activity[] {
    const drawn: Activity[] = ['stand', ...this.#tripActivities];
    if (this.#asleep) drawn.push('sleep');
    if (this.#isInCrowd) return drawn;
    if (this.look.walk) drawn.push('walk');
    if (this.isLively) drawn.push('sit', 'stretch');
    return drawn;
  }

  #course(): Course {
    const { pet, look, motion, home, bounds, isLively } = this;
    const { roam, reducedMotion, greeting } = this.#scene;
    const showsText = look.missing || (pet.unnamed && greeting !== '');
    const depth = roam ? 0 : WANDER_DEPTH;
    const loopFrom = (start: Point) => {
      const seed = isLively ? `${pet.id} ${this.#tripCount}` : pet.id;
      const context = { start, bounds, depth, chance: chanceFrom(seed) };
      return isLively ? dayOf(look.habits, context) : loopFor(motion, context);
    };
    return {
      home,
      bounds,
      loopFrom,
      reducedMotion,
      asleep: this.#asleep,
      drawn: this.#drawn,
      height: this.size.height,
      mirrorsBody: this.#isInCrowd && !showsText,
    };
  }
}
