import { html, type TemplateResult } from 'lit';
import { button, step } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import { freshSaveKey } from '../design/design.ts';
import type { Bench } from './bench.ts';

export function saveStep(bench: Bench): TemplateResult {
  const rename = (saveKey: string, announcement?: string) =>
    bench.edit((work) => (work.saveKey = saveKey), announcement);
  const startFresh = () => rename(freshSaveKey(), 'Once you publish this, everyone starts a new game.');
  return step(
    'save',
    'Name the save',
    html`<div class="stack">
      <p class="hint">Each visitor’s game is saved under this name. Anyone who has seen the game, you too, keeps their pets
        and money when you publish a change. With a fresh save, everyone starts again with your new first pets and money.</p>
      <div class="line">
        ${textBox('Name of the save', bench.work.saveKey ?? '', rename, { placeholder: 'default' })}
        ${button('Use a fresh save', startFresh, { icon: 'redo' })}
      </div>
    </div>`,
  );
}
