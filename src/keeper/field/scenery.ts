// What is on the field besides the pets.
import { html, nothing, type TemplateResult } from 'lit';
import { dropping } from '../art/marks.ts';
import { chanceFrom } from '../core/chance.ts';
import { inside, type Point } from '../core/path.ts';
import { isOnField, type Save } from '../core/save.ts';
import type { Keeper } from '../keeper.ts';
import { coveredShare, type Box } from './layout.ts';
import { renderDrawing } from './pictures.ts';
import type { Scene } from './sprite.ts';

export const DECOR_SIZE = 72;

/** A decoration that covers more than this share of a pet is drawn behind it. */
const MAX_COVERED = 0.3;

function squareAt(spot: Point, side: number, scene: Scene): Box {
  const bounds = { x: scene.width - side, y: scene.height - side };
  return { ...inside(scene.roam ? { ...spot, y: bounds.y } : spot, bounds), width: side, height: side };
}

/** Things lower down are drawn in front. */
const depthOf = ({ y, height }: Box) => Math.round(y + height);

const styleOf = (box: Box, depth = depthOf(box)): string =>
  `left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px;z-index:${depth}`;

function renderDecor({ gallery, config, field }: Keeper, { decor }: Save): TemplateResult[] {
  if (decor.length === 0) return [];
  const pets = [...field.sprites.values()].map(({ home, size }) => ({ ...home, ...size }));
  return decor.map(({ id, item, ...spot }) => {
    const box = squareAt(spot, DECOR_SIZE, field.scene);
    const hiddenPets = pets.filter((pet) => coveredShare(pet, box) > MAX_COVERED);
    const depth = Math.min(depthOf(box), ...hiddenPets.map((pet) => depthOf(pet) - 1));
    return html`<span class="decor" data-id=${id} .style=${styleOf(box, depth)}>${gallery.itemNamed(item, config)}</span>`;
  });
}

function renderDroppings(keeper: Keeper, { pets }: Save): TemplateResult[] {
  const { field, say } = keeper;
  return pets.filter(isOnField).flatMap(({ id, name, droppings }) => {
    const sprite = field.sprites.get(id);
    if (!sprite) return [];
    const { home, size } = sprite;
    const side = Math.max(24, size.height * 0.3);
    return droppings.map((number) => {
      const chance = chanceFrom(id + number);
      const gap = chance(0, 90);
      const x = number % 2 ? home.x - side - gap : home.x + size.width + gap;
      const spot = { x, y: home.y + size.height - side + chance(1, 16) };
      const clean = async (event: MouseEvent) => {
        // The button is about to go, and the keyboard's focus should stay on the field.
        if (event.detail === 0) sprite.body.focus();
        await keeper.attempt({ type: 'clean', id, dropping: number });
      };
      return html`<button class="dropping" aria-label=${say('clean', { name })} .style=${styleOf(squareAt(spot, side, field.scene))} @click=${clean}>${renderDrawing(dropping)}</button>`;
    });
  });
}

/** The decorations and droppings on the field. */
export function renderScenery(keeper: Keeper): unknown {
  const { state, host, playable } = keeper;
  if (!state) return nothing;
  return [host.roam ? nothing : renderDecor(keeper, state), playable ? renderDroppings(keeper, state) : nothing];
}

/** The first background that has not failed to load: the visitor's, the site's, or the meadow. */
export function renderBackground({ host, state, gallery, setup }: Keeper): unknown {
  if (!state && !setup.loaded) return nothing;
  const visitorsChoice = host.lockBackground ? undefined : state?.backgrounds.field;
  const name = [visitorsChoice, host.background, 'meadow'].find((choice) => choice && !gallery.failures.has(choice));
  return name ? gallery.background(name) : nothing;
}
