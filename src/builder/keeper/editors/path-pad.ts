import { parseMoves, positionAt, type Point } from '../../../keeper/core/index.ts';
import { html, svg, type TemplateResult } from 'lit';
import type { Stop } from '../design/design.ts';
import { isClosed, MAX_STOPS, movesOf, onPad, PAD, stopAt, stopsAlong } from '../design/paths.ts';
import { ICON_PATHS } from '../../widgets/icons.ts';
import { PageElement } from '../../widgets/page-element.ts';
import { define } from '../../../forms/elements/define.ts';

export interface PathChange {
  stops: Stop[];
  chosen: number;
}

const MARGIN = 14;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const moved = (stops: Stop[], at: number, to: Point) => stops.with(at, { ...stops[at]!, ...onPad(to) });

/** Shows a path with a walker on it. Fires `path-change` when a stroke, a click, a drag or an arrow key changes it. */
class PathPad extends PageElement {
  static override properties = { stops: { hasChanged: () => true }, chosen: {}, playing: {}, drag: { state: true } };

  declare stops: Stop[];
  declare chosen: number;
  declare playing: boolean;
  /** Where the pointer has been since it went down, and the stop that it holds, if any. */
  declare drag: { trail: Point[]; holds?: number } | undefined;

  #walk?: Animation;
  #walked = '';

  override connectedCallback(): void {
    super.connectedCallback();
    // Start the walk again after a move in the page.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#walk?.cancel();
    this.#walked = '';
  }

  protected override render(): TemplateResult {
    const { trail = [], holds } = this.drag ?? {};
    const stops = holds !== undefined && trail.length > 1 ? moved(this.stops, holds, trail.at(-1)!) : this.stops;
    const chosen = holds ?? this.chosen;
    const { x, y } = stops[chosen]!;
    const through = (points: Point[]) => points.map((point) => `${point.x},${point.y}`).join(' ');
    // One handle stands on the chosen stop, so focus stays put as stops come and go.
    return html`<svg viewBox="${-MARGIN} ${-MARGIN} ${PAD.width + 2 * MARGIN} ${PAD.height + 2 * MARGIN}"
      role="group" aria-label="Drawing pad" @pointerdown=${this.#press} @pointermove=${this.#move}
      @pointerup=${this.#release} @pointercancel=${() => (this.drag = undefined)} @keydown=${this.#nudge}>
      <polyline class="route" points=${through(stops)}></polyline>
      <polyline class="trail" points=${through(holds === undefined ? trail : [])}></polyline>
      ${stops.map((stop, at) => svg`<circle class="stop ${at ? '' : 'first'}" cx=${stop.x} cy=${stop.y} r="4.5"></circle>`)}
      <circle class="handle" cx=${x} cy=${y} r="10" tabindex="0" role="button"
        aria-label="Point ${chosen + 1} of ${stops.length}, ${x} across, ${y} down"></circle>
      <g class="walker" aria-hidden="true"><circle r="11"></circle><path d=${ICON_PATHS.paw} transform="scale(0.7) translate(-12 -12)"></path></g>
    </svg>`;
  }

  protected override updated(): void {
    const path = JSON.stringify(this.stops);
    if (path !== this.#walked) this.#startWalking();
    this.#walked = path;
    if (this.playing) this.#walk!.play();
    else this.#walk!.pause();
  }

  #startWalking(): void {
    const moves = parseMoves(movesOf(this.stops));
    const start = this.stops[0]!;
    const times = [0];
    for (const { ms } of moves) times.push(times.at(-1)! + ms);
    const duration = times.at(-1)!;
    const frames = times.map((ms) => {
      const { x, y } = positionAt(moves, ms);
      return { offset: ms / duration, transform: `translate(${start.x + x}px, ${start.y + y}px)` };
    });
    const direction = isClosed(this.stops) ? 'normal' : 'alternate';
    this.#walk?.cancel();
    this.#walk = this.querySelector('.walker')!.animate(frames, { duration, direction, iterations: Infinity });
  }

  #pointOf({ clientX, clientY }: PointerEvent): Point {
    return onPad(new DOMPoint(clientX, clientY).matrixTransform(this.querySelector('svg')!.getScreenCTM()!.inverse()));
  }

  #press(event: PointerEvent): void {
    if (event.button) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const point = this.#pointOf(event);
    const gaps = this.stops.map(({ x, y }) => Math.hypot(x - point.x, y - point.y));
    const min = Math.min(...gaps);
    const reach = event.pointerType === 'touch' ? 20 : 11;
    const nearest = gaps[this.chosen] === min ? this.chosen : gaps.indexOf(min);
    this.drag = { trail: [point], holds: min <= reach ? nearest : undefined };
  }

  #move(event: PointerEvent): void {
    if (!this.drag) return;
    const point = this.#pointOf(event);
    const { trail } = this.drag;
    // A hand is never quite still during a click.
    if (trail.length > 1 || Math.hypot(point.x - trail[0]!.x, point.y - trail[0]!.y) > 5) {
      this.drag = { ...this.drag, trail: [...trail, point] };
    }
  }

  #release(): void {
    if (!this.drag) return;
    const { stops } = this;
    const { trail, holds } = this.drag;
    this.drag = undefined;
    if (holds !== undefined) this.#change(trail.length > 1 ? moved(stops, holds, trail.at(-1)!) : stops, holds);
    else if (trail.length > 1) this.#change(stopsAlong(trail), 0);
    else if (stops.length < MAX_STOPS) this.#change([...stops, stopAt(trail[0]!, stops.at(-1))], stops.length);
    this.querySelector<SVGElement>('.handle')!.focus({ preventScroll: true });
  }

  #nudge(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const { x, y } = this.stops[this.chosen]!;
    const px = event.shiftKey ? 1 : 10;
    this.#change(moved(this.stops, this.chosen, { x: x + direction[0] * px, y: y + direction[1] * px }), this.chosen);
  }

  #change(stops: Stop[], chosen: number): void {
    this.dispatchEvent(new CustomEvent<PathChange>('path-change', { detail: { stops, chosen } }));
  }
}

define('pet-builder-pad', PathPad);
