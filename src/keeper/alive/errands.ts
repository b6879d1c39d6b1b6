import { html } from 'lit';
import { createRef, ref, type Ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { feed, play } from '../art/marks.ts';
import { stay, travel } from '../core/habits.ts';
import { clamp, distance, inside, totalMsOf, type Activity, type Move, type Point } from '../core/path.ts';
import { needsOf } from '../core/simulation.ts';
import { translation } from '../field/keyframes.ts';
import { renderDrawing } from '../field/pictures.ts';
import { react } from '../field/reaction.ts';
import type { Sprite } from '../field/sprite.ts';
import type { Keeper } from '../keeper.ts';
import { dropFrames, throwFrames } from './flight.ts';
import type { Announcer } from './news.ts';

/** `size` is a share of the pet's width, and `pace` a share of its chasing speed. */
export const ERRANDS = {
  ball: {
    picture: play,
    size: 0.24,
    pace: 1,
    flightMs: 950,
    action: 'play',
    begun: 'ball.chasing',
    done: 'ball.fetched',
  },
  food: {
    picture: feed,
    size: 0.34,
    pace: 0.5,
    flightMs: 550,
    action: 'feed',
    begun: 'food.coming',
    done: 'food.eaten',
  },
} as const;

export type ErrandKind = keyof typeof ERRANDS;

/** How far in front of its middle a pet's lowered mouth is, as a share of its width. */
const MOUTH = 0.2;
/** Nothing lands above this share of the field's height, which in most backgrounds is sky. */
const HORIZON = 0.62;
/** A pet takes this long to notice what has been thrown. */
const NOTICE_MS = 300;
/** A slow pet on a wide field hurries, so that no run takes longer. */
const LONGEST_RUN_MS = 6000;
const GRAB_MS = 350;
const MEAL_MS = 2600;
const SHOW_BALL_MS = 1100;

/** A ball or a bowl on the field. */
interface Plaything {
  kind: ErrandKind;
  side: number;
  /** Its top left corner, at rest. */
  corner: Point;
  element: Ref<HTMLElement>;
}

/** Where a pet stands to have its mouth over a point on the ground, and which way it then faces. */
function approach(sprite: Sprite, from: Point, target: Point): { stand: Point; facing: number } {
  const { width, height } = sprite.size;
  const facing = target.x < from.x + width / 2 ? -1 : 1;
  return {
    facing,
    stand: inside({ x: target.x - width * (0.5 + facing * MOUTH), y: target.y - height }, sprite.bounds),
  };
}

/** The thing as it lies in front of a pet that stands at `stand`. */
function thingBefore({ size }: Sprite, kind: ErrandKind, stand: Point, facing: number): Plaything {
  const side = clamp(size.width * ERRANDS[kind].size, 14, 64);
  const x = stand.x + size.width * (0.5 + facing * MOUTH) - side / 2;
  return { kind, side, corner: { x, y: stand.y + size.height - side * 0.85 }, element: createRef() };
}

function run({ look }: Sprite, from: Point, to: Point, pace: number, activity?: Activity): Move[] {
  const speed = Math.max(look.habits.chaseSpeed * pace, (distance(from, to) / LONGEST_RUN_MS) * 1000);
  return travel(from, to, speed, look.habits, activity);
}

/** Sends pets after balls and food, through their move queues. */
export class Errands {
  readonly #keeper: Keeper;
  readonly #announcer: Announcer;
  readonly #things = new Set<Plaything>();

  constructor(keeper: Keeper, announcer: Announcer) {
    this.#keeper = keeper;
    this.#announcer = announcer;
  }

  /** The pets that could go now. */
  get freePets(): Sprite[] {
    return [...this.#keeper.field.sprites.values()].filter(({ isLively, mover }) => isLively && !mover.isBusy);
  }

  /** Sends a pet after a ball or food. It gets the care even if the errand is cut short, or skipped on a still field. */
  async send(kind: ErrandKind, aim: Point): Promise<void> {
    const keeper = this.#keeper;
    const { field } = keeper;
    const { action, begun, done } = ERRANDS[kind];
    const sprite = this.#choosePet(kind, aim);
    if (!sprite) {
      this.#announcer.announceLabel('petsBusy');
      return;
    }
    const { id } = sprite.pet;
    field.bedtime.wake(id);
    if (!field.isStill) {
      this.#announcer.announceLabel(begun, sprite.pet.name);
      await this.#go(sprite, kind, aim);
    }
    if (field.sprites.get(id) !== sprite) return;
    this.#announcer.announceLabel(done, sprite.pet.name);
    // Care with no item costs nothing, and takes nothing from the inventory.
    if (keeper.playing) await keeper.attempt({ type: 'care', id, action });
    else await react(keeper, sprite, action);
  }

  render(): unknown {
    return repeat(
      this.#things,
      (thing) => thing,
      ({ kind, side, corner, element }) => {
        const style = `width:${side}px;height:${side}px;transform:${translation(corner)};z-index:${Math.round(corner.y + side)}`;
        return html`<span class="plaything ${kind}" .style=${style} ${ref(element)}>${renderDrawing(ERRANDS[kind].picture)}</span>`;
      },
    );
  }

  /** The nearest free pet that needs this care, or else the nearest free pet. */
  #choosePet(kind: ErrandKind, aim: Point): Sprite | undefined {
    const free = this.freePets;
    const needy = free.filter(({ pet }) => needsOf(pet, this.#keeper.config).includes(ERRANDS[kind].action));
    const gap = ({ mover, size }: Sprite) =>
      distance(mover.position, { x: aim.x - size.width / 2, y: aim.y - size.height / 2 });
    return (needy.length > 0 ? needy : free).sort((a, b) => gap(a) - gap(b))[0];
  }

  /** Queues every leg at once, so that a trip of the site's cannot come between them. */
  async #go(sprite: Sprite, kind: ErrandKind, aim: Point): Promise<void> {
    const { width, height, roam } = this.#keeper.field.scene;
    const { pace, flightMs } = ERRANDS[kind];
    const queue = (moves: Move[]) => new Promise<void>((resolve) => sprite.queueTrip(moves, resolve));
    const ground = (share: number) => (roam ? height : clamp(share, HORIZON, 0.97) * height);
    const visitor = { x: width / 2, y: ground(1) };

    const start = sprite.mover.position;
    const { stand, facing } = approach(sprite, start, { x: aim.x, y: ground(aim.y / height + 0.04) });
    const runThere = run(sprite, start, stand, pace);
    const reached = queue([
      stay('stand', Math.max(NOTICE_MS, flightMs - totalMsOf(runThere)), facing),
      ...runThere,
      stay('eat', kind === 'food' ? MEAL_MS : GRAB_MS, facing),
    ]);
    const thing = thingBefore(sprite, kind, stand, facing);
    if (kind === 'food') {
      await this.#show(thing, reached, dropFrames(thing.corner, Math.max(40, thing.corner.y - aim.y)));
      return;
    }

    const back = approach(sprite, stand, visitor);
    const returned = queue(run(sprite, stand, back.stand, pace * 0.7, 'carry'));
    const shownOff = queue([stay('greet', SHOW_BALL_MS, back.facing)]);
    const arc = Math.min(height * 0.5, 150);
    await this.#show(thing, reached, throwFrames({ x: visitor.x, y: height }, thing.corner, arc));
    await returned;
    const dropped = thingBefore(sprite, kind, back.stand, back.facing);
    await this.#show(dropped, shownOff, dropFrames(dropped.corner, sprite.size.height * 0.25), 400);
  }

  /** Shows a ball or a bowl on the field until a trip ends. */
  async #show(
    thing: Plaything,
    until: Promise<void>,
    frames: Keyframe[],
    ms: number = ERRANDS[thing.kind].flightMs,
  ): Promise<void> {
    const { host } = this.#keeper;
    this.#things.add(thing);
    host.requestUpdate();
    await host.updateComplete;
    const flight = thing.element.value?.animate(frames, ms);
    await until;
    flight?.cancel();
    this.#things.delete(thing);
    host.requestUpdate();
  }
}
