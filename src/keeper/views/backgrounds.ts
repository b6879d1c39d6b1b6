import { html, nothing, type TemplateResult } from 'lit';
import { backgroundArt } from '../art/index.ts';
import { changing } from '../changing-text.ts';
import { isImageAddress } from '../core/address.ts';
import { capitalised } from '../core/wording.ts';
import { measure } from '../field/pictures.ts';
import { VIEWS } from '../labels.ts';
import { renderForm, type Values } from './form.ts';
import type { Panel } from './panel.ts';

/** A short label for a picture's address. */
function fileNameOf(address: string): string {
  const path = address.split(/[?#;,]/)[0]!;
  const name = path.split('/').findLast(Boolean) ?? address;
  return name.slice(0, 30);
}

export function backgroundsView(panel: Panel): () => TemplateResult {
  const { say, keeper } = panel;
  let place = 'field';
  const choose = async (picture: string, own = false) => {
    const action = { type: 'setBackground', place, picture, own } as const;
    if (own && !isImageAddress(picture)) return panel.showMessage(say('badAddress'), true);
    if (own && !(await measure(picture).catch(() => undefined)))
      return panel.showMessage(keeper.noPictureMessage(picture), true);
    keeper.gallery.forget(picture);
    if (await panel.run(action)) panel.showMessage(say('saved'));
  };
  const tile = (picture: string, label: string, own = false) => {
    const shown = picture || (place === 'field' ? keeper.host.background || 'meadow' : '');
    return html`<button class="card" aria-pressed=${(panel.state.backgrounds[place] ?? '') === picture} @click=${() => choose(picture, own)}>
      <span class="swatch ${shown === 'none' ? 'checked' : ''}"><span class="backdrop">${keeper.gallery.background(shown)}</span></span><b>${changing(label)}</b></button>`;
  };
  const choosePlace = (event: Event) => {
    place = (event.target as HTMLSelectElement).value;
    panel.showMessage('');
  };

  return () => {
    const { recentBackgrounds } = panel.state;
    const address = html`<val-field message=${say('badAddress')}><label>${say('backgrounds.address')}
      <input name="address" inputmode="url" dir="ltr" autocomplete="off" spellcheck="false" required></label></val-field>
      <button class="button main">${say('backgrounds.use')}</button>`;
    return html`<div class="together"><label class="chooser">${say('backgrounds.for')}<select @change=${choosePlace}>
        <option value="field">${say('backgrounds.field')}</option>${VIEWS.map((view) => html`<option value=${view}>${say(view)}</option>`)}</select></label>
      <div class="cards large">${tile('', say('backgrounds.usual'))}
        ${Object.keys(backgroundArt).map((name) => tile(name, capitalised(panel.titleOf('background', name))))}
        ${tile('none', say('backgrounds.none'))}</div></div>
      ${recentBackgrounds.length > 0 ? html`<div><h3>${say('backgrounds.recent')}</h3><div class="cards large">${recentBackgrounds.map((each) => tile(each, fileNameOf(each), true))}</div></div>` : nothing}
      ${renderForm(address, (values: Values) => choose(values.address!.trim(), true), 'inline')}`;
  };
}
