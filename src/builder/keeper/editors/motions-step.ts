import { html, type TemplateResult } from 'lit';
import { capitalised } from '../../../keeper/core/wording.ts';
import { freeName, type Motion } from '../design/design.ts';
import { walkThrough } from '../design/paths.ts';
import { button, removeButton, step, tickBox } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import { BUILT_IN_MOTIONS, problemWithName, motionNames, type Bench } from './bench.ts';
import './path-editor.ts';

const FIRST_PATH = [
  { x: 60, y: 150 },
  { x: 140, y: 70 },
  { x: 220, y: 150 },
];

function replaceMotion({ work }: Bench, from: string, to: string): void {
  for (const species of work.species) if (species.motion === from) species.motion = to;
}

function motionEditor(bench: Bench, motion: Motion, at: number): TemplateResult {
  const rename = (name: string) =>
    bench.edit(() => {
      replaceMotion(bench, motion.name, name);
      motion.name = name;
    });
  const remove = () => {
    replaceMotion(bench, motion.name, 'wander');
    bench.edit(({ motions }) => motions.splice(at, 1), `Removed ${motion.name}.`);
    void bench.focus('#add-motion');
  };
  const check = (name: string) =>
    problemWithName(
      name,
      motionNames(bench.work).filter((other) => other !== motion.name),
    );
  const speciesTicks = bench.work.species.map((species) =>
    tickBox(capitalised(species.name), species.motion === motion.name, (uses) =>
      bench.edit(() => (species.motion = uses ? motion.name : 'wander')),
    ),
  );
  return html`<li class="row motion">
    <div class="line">
      ${textBox('Name of the motion', motion.name, rename, { id: `motion-${at}`, check })}${removeButton(motion.name, remove)}
    </div>
    <pet-builder-path .bench=${bench} .motion=${motion}></pet-builder-path>
    <fieldset class="stack"><legend>Who moves this way</legend><div class="actions">${speciesTicks}</div></fieldset>
  </li>`;
}

export function motionsStep(bench: Bench): TemplateResult {
  const { motions, species } = bench.work;
  const add = () => {
    const name = freeName('my path', motionNames(bench.work));
    // A pet on the field takes the new motion, so that it shows in the game at once.
    const walker = species.findLast(
      ({ starter, motion }) => starter !== undefined && BUILT_IN_MOTIONS.includes(motion),
    );
    if (walker) walker.motion = name;
    bench.edit(() => motions.push({ name, stops: walkThrough(FIRST_PATH) }), `Added ${name}.`);
    void bench.focus(`#motion-${motions.length - 1}`);
  };
  return step(
    'motions',
    'Draw a motion',
    html`<p class="hint">Animals can wander, hop, bounce and more without this. Draw a path to make a motion of your own.</p>
      <ul class="rows">${motions.map((motion, at) => motionEditor(bench, motion, at))}</ul>
      ${button('Add a motion', add, { icon: 'path', id: 'add-motion' })}`,
  );
}
