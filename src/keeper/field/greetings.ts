import { stay, travel } from '../core/habits.ts';
import { clamp, distance, inside, totalMsOf, type Point } from '../core/path.ts';
import type { Field } from './field.ts';
import { moodOf } from './look.ts';
import type { Sprite } from './sprite.ts';

/** The wait between one greeting and the next. */
const WAIT_MS = { min: 15_000, max: 35_000 };
const GREETING_MS = 2600;
/** How far apart two pets may stand and still notice each other, in px. */
const SIGHT = { x: 420, y: 110 };
/** The share of their widths by which two pets' boxes overlap as they greet. */
const CLOSENESS = 0.05;

/** The middle of a pet's feet. */
function feetOf({ mover, size }: Sprite): Point {
  const { x, y } = mover.position;
  return { x: x + size.width / 2, y: y + size.height };
}

const canGreet = (sprite: Sprite) => sprite.isLively && !sprite.asleep && moodOf(sprite.pet) !== 'sad';

/** Has two pets walk up to each other, greet and walk away. The slower one has less far to go. */
function meet(left: Sprite, right: Sprite, fieldWidth: number): void {
  const [from, to] = [feetOf(left), feetOf(right)];
  const share = left.look.habits.walkSpeed / (left.look.habits.walkSpeed + right.look.habits.walkSpeed);
  const x = clamp(from.x + (to.x - from.x) * share, left.size.width, fieldWidth - right.size.width);
  const y = from.y + (to.y - from.y) * share;

  const walks = [left, right].map((sprite) => {
    const { size, bounds, mover, look, home } = sprite;
    const facing = sprite === left ? 1 : -1;
    const reach = size.width * (sprite === left ? 1 - CLOSENESS : CLOSENESS);
    const spot = inside({ x: x - reach, y: y - size.height }, bounds);
    const away = inside({ x: spot.x - facing * size.width * 0.6, y: home.y }, bounds);
    const walk = (start: Point, end: Point) => travel(start, end, look.habits.walkSpeed, look.habits);
    return { sprite, facing, there: walk(mover.position, spot), back: walk(spot, away) };
  });
  const bothArrived = Math.max(...walks.map(({ there }) => totalMsOf(there))) + 300;
  for (const { sprite, facing, there, back } of walks) {
    const wait = stay('stand', bothArrived - totalMsOf(there), facing);
    sprite.queueTrip([...there, wait, stay('greet', GREETING_MS, facing), ...back]);
  }
}

/** Now and then, has two pets greet each other. Its timer runs only while there are two that could. */
export class Greetings {
  readonly #field: Field;
  readonly #onChange: () => void;
  #timer: number | undefined;
  #signal: AbortSignal | undefined;

  constructor(field: Field, onChange: () => void) {
    this.#field = field;
    this.#onChange = onChange;
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    signal.addEventListener('abort', () => this.#stopTimer());
  }

  /** Call after each render. */
  update(): void {
    const { scene, isStill } = this.#field;
    const isPossible = this.#signal?.aborted === false && !isStill && !scene.crowded && this.#greeters.length > 1;
    if (!isPossible) {
      this.#stopTimer();
      return;
    }
    const wait = WAIT_MS.min + Math.random() * (WAIT_MS.max - WAIT_MS.min);
    this.#timer ??= window.setTimeout(() => this.#greet(), wait);
  }

  get #greeters(): Sprite[] {
    return [...this.#field.sprites.values()].filter(canGreet);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #greet(): void {
    this.#timer = undefined;
    this.#onChange();
    const idle = this.#greeters.filter(({ mover, isHeld }) => !mover.isOnTrip && !isHeld);
    const [first] = idle.splice(Math.floor(Math.random() * idle.length), 1);
    if (!first || document.hidden) return;

    const { width } = this.#field.scene;
    const here = feetOf(first);
    const canMeet = (other: Sprite) => {
      const { x, y } = feetOf(other);
      const bothFit = first.size.width + other.size.width <= width;
      return bothFit && Math.abs(x - here.x) <= SIGHT.x && Math.abs(y - here.y) <= SIGHT.y;
    };
    const [second] = idle.filter(canMeet).sort((a, b) => distance(here, feetOf(a)) - distance(here, feetOf(b)));
    if (!second) return;
    if (here.x <= feetOf(second).x) meet(first, second, width);
    else meet(second, first, width);
  }
}
