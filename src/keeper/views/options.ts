import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { readCode } from '../core/codes.ts';
import { named, type Config } from '../core/config.ts';
import type { Save } from '../core/save.ts';
import { localeOf } from '../languages/index.ts';
import { codeBox, confirmDialog, renderForm, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { isDrawable } from './pieces.ts';

const OPTIONS = ['sound', 'motion', 'holiday'] as const;
const MAX_NAMED = 20;

const livingIn = ({ pets }: Save) => pets.filter((pet) => !pet.death).length;

/** The species and items in a save that this page does not have. */
function lackedBy(config: Config, { pets, items, decor }: Save): string[] {
  const species = pets.filter((pet) => !pet.death && !isDrawable(config, pet.species)).map((pet) => pet.species);
  const things = [...Object.keys(items), ...decor.map(({ item }) => item)].filter((name) => !named(config.items, name));
  return [...new Set([...species, ...things])];
}

function askToLoad(panel: Panel, code: string): void {
  const { say, state, keeper } = panel;
  try {
    const save = readCode('SAVE', code, keeper.config);
    const counts = say('options.loadWarning', { theirs: livingIn(save), ours: livingIn(state) });
    const names = new Intl.ListFormat(localeOf(keeper.host)).format(lackedBy(keeper.config, save).slice(0, MAX_NAMED));
    panel.openDialog(
      confirmDialog(panel, {
        title: say('options.loadTitle'),
        text: names ? `${counts} ${say('options.lacking', { names })}` : counts,
        confirm: say('options.replace'),
        destructive: true,
        async send() {
          if (!(await panel.run({ type: 'importSave', code }))) return;
          panel.back();
          panel.showMessage(say('options.loaded'));
        },
      }),
    );
  } catch (error) {
    panel.showMessage((error as Error).message, true);
  }
}

function renderSwitch(panel: Panel, option: (typeof OPTIONS)[number]): TemplateResult {
  const apply = async ({ target }: Event) => {
    const options = { [option]: (target as HTMLInputElement).checked };
    if (await panel.run({ type: 'setOptions', options })) panel.showMessage(panel.say('saved'));
  };
  return html`<label class="switch"><input type="checkbox" name=${option} .checked=${live(panel.state.options[option])} @change=${apply}> ${panel.say(`options.${option}`)}</label>`;
}

function renderCodes(panel: Panel): TemplateResult {
  const { say, keeper } = panel;
  const loadFields = html`<label>${say('options.load')}<textarea name="code" rows="3" dir="ltr" spellcheck="false"></textarea></label>
    <div class="buttons"><button class="button" data-key="load">${say('options.loadButton')}</button></div>`;
  return html`<div class="together wide">${codeBox(panel, say('options.code'), keeper.host.exportSave())}<p class="soft hint">${say('options.codeHint')}</p></div>
    <div class="wide">${renderForm(loadFields, ({ code = '' }: Values) => askToLoad(panel, code))}</div>`;
}

export const optionsView = (panel: Panel) => (): TemplateResult =>
  html`<div class="columns top">
    <div class="together wide">${OPTIONS.map((option) => renderSwitch(panel, option))}</div>
    ${panel.keeper.allowsCodes ? renderCodes(panel) : nothing}
  </div>`;
