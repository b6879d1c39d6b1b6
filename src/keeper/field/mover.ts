import { moveBetween } from '../core/motions.ts';
import { distance, durationOf, inside, pointOn, tripOf } from '../core/path.ts';
import type { Activity, Move, Path, Point, Bounds } from '../core/path.ts';
import { activityOn, facingsOn, poseFrames, poseOf, posesOn, translation, travelFrames } from './keyframes.ts';

/** In px a second. */
const WALK_SPEED = 60;

export interface Course {
  home: Point;
  bounds: Bounds;
  /** The pet's own motion, from a start. */
  loopFrom(start: Point): Path;
  /** With reduced motion, trips take no time. */
  reducedMotion: boolean;
  /** The pet sleeps wherever its last trip leaves it. */
  asleep: boolean;
  /** The activities that the sheet has a row for. */
  drawn: Activity[];
  /** The pet's height. Pets whose feet are lower down are drawn in front. */
  height: number;
  /** Turning mirrors the whole body, bubble included, so that each pet in a crowd has one animation and not two. */
  mirrorsBody: boolean;
}

interface Trip {
  moves: Move[];
  /** Called when the trip ends. A trip with no `done`, such as following the pointer, is replaced by any later trip. */
  done?: () => void;
  /** The visitor started this trip, with a ball or food, so it can be cut short. Trips from the site's script cannot. */
  isErrand?: boolean;
}

/** The index of the last waypoint that has been reached after `elapsed` ms. */
const legAt = (path: Path, elapsed: number) =>
  Math.max(
    0,
    path.findLastIndex(({ ms }) => ms <= elapsed),
  );

const now = () => Number(document.timeline.currentTime);

/**
 * Moves one pet with Web Animations, all on the document's clock. The pet repeats its loop, which is its own motion,
 * whenever it has no trip. A trip is a list of moves that is queued and played once.
 */
export class Mover {
  readonly #body: HTMLElement;
  readonly #sheet: HTMLElement;
  #course!: Course;
  #trips: Trip[] = [];
  /** Where the last trip ended, if there has been one since the pet was placed. */
  #reached: Point | undefined;
  #path: Path = [{ x: 0, y: 0, ms: 0 }];
  #animations: Animation[] = [];
  #looping = true;
  #stopped = false;
  #stoppedAt = 0;
  #facing = 1;

  /** `body` travels; `sheet` turns round, and slides between its rows. */
  constructor(body: HTMLElement, sheet: HTMLElement) {
    this.#body = body;
    this.#sheet = sheet;
  }

  get position(): Point {
    return pointOn(this.#path, this.#elapsed);
  }

  get isOnTrip(): boolean {
    return this.#trips.length > 0;
  }

  /** A trip is queued that cannot be replaced, so a new one would have to wait. */
  get isBusy(): boolean {
    return this.#trips.some(({ done }) => done);
  }

  get isOnErrand(): boolean {
    return this.#trips.some(({ isErrand }) => isErrand);
  }

  get #elapsed(): number {
    const elapsed = Number(this.#animations[0]?.currentTime ?? this.#stoppedAt);
    if (!this.#looping) return elapsed;
    const duration = durationOf(this.#path);
    return duration > 0 ? elapsed % duration : 0;
  }

  /** Starts again from home. If the loop fits only elsewhere, the pet jumps there, or with `walkFromHome`, walks there. */
  restart(course: Course, { walkFromHome = false } = {}): void {
    this.#course = course;
    this.#reached = walkFromHome ? course.home : undefined;
    this.#dropOptionalTrips();
    this.#dropErrands();
    this.#playFrom(course.home);
  }

  /** Carries on from the same moment of the motion, after the field or the pet has changed size. */
  refit(course: Course, { fromHome = false } = {}): void {
    if (fromHome) this.#reached = undefined;
    const from = this.#trips.length > 0 ? this.#path[0]! : (this.#reached ?? course.home);
    const elapsed = this.#elapsed;
    this.#course = course;
    this.#playFrom(inside(from, course.bounds), elapsed);
  }

  /** Switches to another loop where the pet stands, after any trips. */
  changeLoop(course: Course): void {
    this.#course = course;
    if (this.isOnTrip) return;
    this.#reached = this.position;
    this.#playFrom(this.#reached);
  }

  enqueue(moves: Move[], done?: () => void, { isErrand = false } = {}): void {
    const { position } = this;
    this.#dropOptionalTrips();
    if (this.#trips.length > 0 && !done) return;
    this.#trips.push({ moves, done, isErrand });
    if (this.#trips.length === 1) this.#playFrom(position);
  }

  /** Drops the visitor's trips, and calls their `done`. */
  endErrands(): void {
    const { position } = this;
    const wasPlaying = this.#trips[0]?.isErrand;
    this.#dropErrands();
    if (!wasPlaying) return;
    this.#reached = position;
    this.#playFrom(position);
  }

  set stopped(stopped: boolean) {
    if (stopped === this.#stopped) return;
    const elapsed = this.#elapsed;
    this.#stopped = stopped;
    if (this.#course) this.#play(this.#path, elapsed);
  }

  end(): void {
    for (const { done } of this.#trips.splice(0)) done?.();
    this.#cancel();
  }

  #dropOptionalTrips(): void {
    this.#trips = this.#trips.filter(({ done }) => done);
  }

  #dropErrands(): void {
    const errands = this.#trips.filter(({ isErrand }) => isErrand);
    this.#trips = this.#trips.filter(({ isErrand }) => !isErrand);
    for (const { done } of errands) done?.();
  }

  #cancel(): void {
    for (const animation of this.#animations.splice(0)) {
      animation.onfinish = null;
      animation.cancel();
    }
  }

  /** Plays the next trip, or the loop if there is none, as if the pet had left `from` `elapsed` ms ago. */
  #playFrom(from: Point, elapsed = 0): void {
    const { bounds, reducedMotion, asleep, loopFrom } = this.#course;
    while (this.#trips.length > 0) {
      const trip = this.#trips[0]!;
      const path = tripOf(trip.moves, from, bounds);
      if (!reducedMotion && elapsed < durationOf(path)) {
        this.#play(path, elapsed);
        return;
      }
      elapsed = Math.max(0, elapsed - durationOf(path));
      const { x, y } = path.at(-1)!;
      from = { x, y };
      this.#reached = from;
      this.#trips.shift();
      trip.done?.();
    }

    const stayPut: Path = [{ x: from.x, y: from.y, ms: 0, activity: asleep ? 'sleep' : 'stand' }];
    const loop = reducedMotion || asleep ? stayPut : loopFrom(from);
    const loopStart = loop[0]!;
    if (!this.#reached || distance(from, loopStart) < 0.5) {
      this.#play(loop, elapsed);
      return;
    }
    this.#trips.push({ moves: [moveBetween(from, loopStart, WALK_SPEED)] });
    this.#playFrom(from, elapsed);
  }

  #play(path: Path, elapsed: number): void {
    const { drawn, home, height } = this.#course;
    this.#facing = facingsOn(this.#path, this.#facing)[legAt(this.#path, this.#elapsed)]!;
    this.#cancel();
    this.#path = path;
    this.#looping = this.#trips.length === 0;
    this.#stoppedAt = elapsed;
    this.#body.style.transform = translation(this.position);
    const moving = !this.#stopped && durationOf(path) > 0;
    this.#body.classList.toggle('moving', moving);
    const activity = activityOn(path, legAt(path, elapsed));
    this.#body.classList.toggle('asleep', activity === 'sleep');
    this.#body.classList.toggle('on-trip', this.isOnTrip);
    const { y } = this.isOnTrip ? path.at(-1)! : (this.#reached ?? home);
    this.#body.style.zIndex = String(Math.round(y + height));
    this.#sheet.style.transform = poseOf(this.#facing, activity === 'walk' ? 'stand' : activity, drawn);
    if (moving) this.#animate(path, elapsed);
  }

  /** Starts the animations `elapsed` ms into the path. When a trip's animation ends, the next trip or the loop plays. */
  #animate(path: Path, elapsed: number): void {
    const { drawn, mirrorsBody } = this.#course;
    const duration = durationOf(path);
    const timing = { duration, iterations: this.#looping ? Infinity : 1, fill: 'both' as const };
    const poses = posesOn(path, this.#facing, mirrorsBody ? [] : drawn);
    const travel = this.#body.animate(travelFrames(path, mirrorsBody ? poses : []), timing);
    this.#animations = [travel];
    this.#sheet.style.transform = mirrorsBody ? '' : poses[0]!;
    if (!mirrorsBody && new Set(poses).size > 1)
      this.#animations.push(this.#sheet.animate(poseFrames(path, poses), timing));
    const start = now() - elapsed;
    for (const animation of this.#animations) animation.startTime = start;
    travel.onfinish = () => this.#playFrom(path[0]!, Math.max(duration, now() - Number(travel.startTime)));
  }
}
