// Gives each pet a home, the point that its motion starts from. No pet is hidden, even on a field that has shrunk.
import { distance, inside, type Bounds, type Point } from '../core/path.ts';
import type { Pet, Size } from '../core/save.ts';
import type { Scene } from './sprite.ts';

export type Box = Point & Required<Size>;

/** A field narrower than this, in px, may shrink its pets. */
const NARROW = 480;
const MIN_SCALE = 0.4;
/** The share of a narrow field that its pets may take up: of its area, or with `roam`, of its width. */
const MAX_FILLED = { area: 0.4, width: 0.75 };
/** A place counts as clear if no more than this share of the pet is covered there. */
const SLIGHTLY_COVERED = 0.12;
/** A pet is moved even from a place that was chosen for it, if the field's buttons cover more than this share of it. */
const MOSTLY_COVERED = 0.5;
/** With more pets than this there is no clear place, so the search for one is skipped. */
const MAX_PETS_TO_SEARCH = 40;
/** The number of steps across and down the field at which places are tried. */
const GRID = { x: 24, y: 10 };

/** The share of `box` that lies under `cover`. */
export function coveredShare(box: Box, cover: Box): number {
  const width = Math.min(box.x + box.width, cover.x + cover.width) - Math.max(box.x, cover.x);
  const height = Math.min(box.y + box.height, cover.y + cover.height) - Math.max(box.y, cover.y);
  return (Math.max(0, width) * Math.max(0, height)) / (box.width * box.height);
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

/** How much a box hides others, or is hidden by them. */
const crowding = (box: Box, others: Box[]) =>
  sum(others.map((other) => Math.max(coveredShare(box, other), coveredShare(other, box))));

/** How far a narrow field must shrink its pets to have room for them all. */
export function scaleToFit({ width, height, roam }: Scene, fullSizes: () => Required<Size>[]): number {
  const sizes = width < NARROW ? fullSizes() : [];
  if (sizes.length < 2) return 1;
  const scale = roam
    ? (width * MAX_FILLED.width) / sum(sizes.map((size) => size.width))
    : Math.sqrt((width * height * MAX_FILLED.area) / sum(sizes.map((size) => size.width * size.height)));
  return Math.min(1, Math.max(MIN_SCALE, scale));
}

export const boundsOf = ({ width, height }: Required<Size>, scene: Scene): Bounds => ({
  x: Math.max(0, scene.width - width),
  y: Math.max(0, scene.height - height),
});

/** Where the pet at `index` stands if it has no place of its own. The irregular steps scatter pets over the lower field. */
function defaultSpot(index: number, size: Required<Size>, scene: Scene): Point {
  const across = (0.5 + index * 0.382) % 1;
  const down = (0.7 + index * 0.57) % 1;
  return { x: boundsOf(size, scene).x * (0.05 + 0.9 * across), y: scene.height * (0.62 + 0.32 * down) - size.height };
}

function boxAt(spot: Point, size: Required<Size>, scene: Scene): Box {
  const bounds = boundsOf(size, scene);
  return { ...inside({ x: spot.x, y: scene.roam ? bounds.y : spot.y }, bounds), ...size };
}

/** The clearest place for a box, and of places that are about as clear, the nearest. */
function clearestNear(wanted: Box, taken: Box[], scene: Scene): Box {
  if (crowding(wanted, taken) <= SLIGHTLY_COVERED) return wanted;
  const bounds = boundsOf(wanted, scene);
  let best = { box: wanted, cost: Infinity };
  for (let row = scene.roam ? GRID.y : 0; row <= GRID.y; row++) {
    for (let column = 0; column <= GRID.x; column++) {
      const box = { ...wanted, x: (bounds.x * column) / GRID.x, y: (bounds.y * row) / GRID.y };
      // The upper half of most backgrounds is sky.
      const heightInSky = Math.max(0, scene.height * 0.6 - box.y - box.height);
      const cost = crowding(box, taken) * 2000 + distance(box, wanted) + heightInSky * 4;
      if (cost < best.cost) best = { box, cost };
    }
  }
  return best.box;
}

/** Gives pets their homes. A pet keeps its home until its own place or size changes, or the field's size does. */
export class Layout {
  /** Where the visitor has put pets, by id, in a keeper that saves no moves. */
  readonly unsavedSpots = new Map<string, Point>();
  #homes = new Map<string, { key: string; box: Box }>();
  #fieldKey = '';

  /** `sizes` has those of the `pets` whose pictures have loaded. `buttons` lie over the field. */
  arrange(pets: Pet[], sizes: Map<Pet, Required<Size>>, scene: Scene, buttons: Box[]): Map<Pet, Point> {
    const covers = buttons.filter(({ width }) => width > 0);
    const fieldKey = JSON.stringify([scene.width, scene.height, scene.roam, covers, sizes.size === pets.length]);
    const earlier = fieldKey === this.#fieldKey ? this.#homes : undefined;
    this.#fieldKey = fieldKey;
    this.#homes = new Map();

    const unplaced: { id: string; key: string; wanted: Box }[] = [];
    for (const [index, pet] of pets.entries()) {
      const { id } = pet;
      const size = sizes.get(pet);
      if (!size) continue;
      const chosen = this.unsavedSpots.get(id) ?? pet.spot;
      const key = `${chosen?.x} ${chosen?.y} ${size.width} ${size.height}`;
      const home = earlier?.get(id);
      if (home?.key === key) {
        this.#homes.set(id, home);
        continue;
      }
      const isFarOutside = chosen !== null && chosen.x > scene.width && pets.length > MAX_PETS_TO_SEARCH;
      const box = boxAt(!chosen || isFarOutside ? defaultSpot(index, size, scene) : chosen, size, scene);
      const isHidden = covers.some((cover) => coveredShare(box, cover) > MOSTLY_COVERED);
      const fits = chosen !== null && distance(box, chosen) <= 1 && !isHidden;
      if (fits || pets.length > MAX_PETS_TO_SEARCH) this.#homes.set(id, { key, box });
      else unplaced.push({ id, key, wanted: box });
    }

    for (const { id, key, wanted } of unplaced) {
      const taken = [...this.#homes.values()].map(({ box }) => box);
      this.#homes.set(id, { key, box: clearestNear(wanted, [...taken, ...covers], scene) });
    }
    return new Map([...sizes.keys()].map((pet) => [pet, this.#homes.get(pet.id)!.box]));
  }
}
