import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon, type IconName } from './icons.ts';

interface ButtonSettings {
  icon?: IconName;
  /** `bare` shows the icon alone. */
  look?: 'main' | 'bare';
  /** Disables it with `aria-disabled`, so that it keeps the focus. */
  off?: boolean;
  /** Its accessible name, if its text alone is not enough. */
  name?: string;
  id?: string;
}

export function button(words: string, press: () => unknown, settings: ButtonSettings = {}): TemplateResult {
  const bare = settings.look === 'bare';
  return html`<button type="button" class="button ${settings.look}" id=${settings.id ?? nothing}
    aria-label=${settings.name ?? (bare ? words : nothing)} title=${bare ? words : nothing}
    aria-disabled=${settings.off ? 'true' : nothing} @click=${() => settings.off || press()}
  >${settings.icon && icon(settings.icon)}${bare ? nothing : words}</button>`;
}

export const removeButton = (what: string, press: () => unknown, off = false): TemplateResult =>
  button(`Remove ${what}`, press, { icon: 'remove', look: 'bare', off });

export type Options<Value extends string = string> = (readonly [value: Value, words: string])[];

export function menu<Value extends string>(
  label: string,
  chosen: string,
  options: Options<Value>,
  choose: (value: Value) => unknown,
): TemplateResult {
  const known = options.some(([value]) => value === chosen) ? options : [[chosen, chosen], ...options];
  return html`<label class="box"><span>${label}</span>
    <select @change=${(event: Event) => choose((event.target as HTMLSelectElement).value as Value)}>
      ${known.map(([value, words]) => html`<option value=${value} .selected=${live(value === chosen)}>${words}</option>`)}
    </select>
  </label>`;
}

export const tickBox = (label: string, ticked: boolean, tick: (ticked: boolean) => unknown): TemplateResult =>
  html`<label class="tick"><input type="checkbox" .checked=${live(ticked)}
    @change=${(event: Event) => tick((event.target as HTMLInputElement).checked)}>${label}</label>`;

/** One numbered part of a builder. */
export const step = (id: string, title: string, content: unknown): TemplateResult =>
  html`<section class="card step" id=${id} aria-labelledby="${id}-title">
    <h2 id="${id}-title" tabindex="-1">${title}</h2>
    ${content}
  </section>`;

/** What is left to do before a snippet will work. */
export const reminderList = (reminders: string[]): unknown =>
  reminders.length
    ? html`<div class="notice reminders"><strong>Before you publish</strong>
        <ul>${reminders.map((reminder) => html`<li>${reminder}</li>`)}</ul>
      </div>`
    : nothing;
