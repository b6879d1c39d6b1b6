import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { nameOf } from '../design/field.ts';
import * as sending from '../design/sending.ts';
import { setTrap, trapOf } from '../design/trap.ts';
import { has, set, setNote } from '../../markup/tree.ts';
import { step, tickBox } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import { linkRows, withLinks } from './link-editor.ts';
import { more } from './more.ts';
import { filledIn, optional, settingBox, type Reading } from './setting-box.ts';
import type { Bench } from './work.ts';

const ADDRESS = 'Address that takes the answers';

/** `destination` is the label of the box that says where the answers go. */
const WAYS: Record<sending.Way, { title: string; about: string; destination: string }> = {
  inbox: {
    title: 'To my inbox',
    about: 'Fieldkeeper’s hub keeps each entry with its files, and mails it to you.',
    destination: 'Address of your inbox',
  },
  mailto: {
    title: 'By email',
    about: 'Opens the visitor’s mail app with the answers written out. Needs no server.',
    destination: 'Your email address',
  },
  fetch: {
    title: 'To my site, staying on the page',
    about: 'The form gives way to a thank-you.',
    destination: ADDRESS,
  },
  post: {
    title: 'To my site, opening a new page',
    about: 'An ordinary post. Your server shows the next page.',
    destination: ADDRESS,
  },
  json: {
    title: 'To a service that takes JSON',
    about: 'Such as a webhook. The form gives way to a thank-you.',
    destination: ADDRESS,
  },
  local: {
    title: 'Kept on this device',
    about: 'For a kiosk or a stall. Answers are listed under the form, and can be downloaded.',
    destination: 'Name for the list of answers',
  },
};

const isKnownWay = (way: string): way is sending.Way => Object.hasOwn(WAYS, way);

function destinationBox(bench: Bench): unknown {
  const { design } = bench.work;
  const way = sending.wayOf(design);
  const destination = sending.destinationOf(design);
  if (way === 'inbox' && bench.inbox && destination === bench.inbox) return nothing;
  const label = isKnownWay(way) ? WAYS[way].destination : ADDRESS;
  const hint = way === 'inbox' ? 'It is the form’s link in your hub, under Share.' : undefined;
  const change = (text: string) => bench.edit(() => sending.setDestination(design, text));
  return textBox(label, destination, change, { hint });
}

function thanksEditor(bench: Bench): unknown {
  const { design } = bench.work;
  if (sending.wayOf(design) === 'post') return nothing;
  const words = sending.thanksOf(design);
  const box = textBox('Thank-you message', words, (text) => bench.edit(() => sending.setThanks(design, text)), {
    id: 'thanks',
  });
  return withLinks(bench, words ? sending.thanksIn(design) : undefined, 'thanks', 'the thank-you', box);
}

function buttonEditor(bench: Bench): unknown {
  const { design } = bench.work;
  const button = sending.submitButtonOf(design);
  const isPicture = button && sending.isImageButton(button);
  return html`${settingBox(bench, {
    owner: sending.hostOf(design),
    key: 'button',
    id: 'button-words',
    label: 'Words on the button',
    hint: isPicture
      ? `Your button is the picture ${button.attributes.src ?? ''}. Screen readers say these words.`
      : undefined,
    value: sending.buttonWordsOf(design),
    read: filledIn('Enter the button’s words'),
    apply: (words) => sending.setButtonWords(design, words),
  })}${linkRows(bench, button, 'button-words')}`;
}

function draftTick(bench: Bench): unknown {
  const host = sending.hostOf(bench.work.design);
  const keepDraft = (on: boolean) =>
    bench.edit(() => {
      // Each form on a site needs a key of its own, or one would fill in another.
      const key = host.attributes.draft ?? host.notes?.draft ?? `form-${Math.random().toString(36).slice(2, 7)}`;
      set(host, { draft: on && (key || true) });
      setNote(host, 'draft', on ? undefined : key);
    });
  return tickBox('Keep what visitors have typed if they reload', has(host, 'draft'), keepDraft);
}

const asPageAddress = (text: string): Reading =>
  /\s|^(?!https?:)[a-z]+:/i.test(text)
    ? { problem: 'Enter an address such as /thanks or https://example.com/thanks' }
    : text;

/** An ordinary post leaves the next page to the server, and an email has none. */
function redirectEditor(bench: Bench): unknown {
  const { design } = bench.work;
  const host = sending.hostOf(design);
  if (!sending.canRedirect(sending.wayOf(design))) return nothing;
  const box = settingBox(bench, {
    owner: host,
    key: 'redirect',
    label: 'Page to go to after sending (optional)',
    hint: 'Its address. Visitors see it in place of the thank-you.',
    value: host.attributes.redirect ?? '',
    read: optional(asPageAddress),
    apply: (redirect) => set(host, { redirect }),
  });
  return more('sending', box);
}

function trapTick(bench: Bench): unknown {
  const { design } = bench.work;
  const way = sending.wayOf(design);
  const trap = trapOf(design);
  if (!trap && !sending.isWebWay(way)) return nothing;
  const advice = sending.isWebWay(way)
    ? `Only robots fill it in. Your server must refuse answers in which “${trap && nameOf(trap)}” is filled.`
    : 'It catches nothing when answers are sent this way.';
  return html`${tickBox('Catch spam with a hidden field', !!trap, (on) => bench.edit(() => setTrap(design, on)))}
    ${trap && way !== 'inbox' ? html`<p class="hint">${advice}</p>` : nothing}`;
}

export function sendingStep(bench: Bench): TemplateResult {
  const { design } = bench.work;
  const ways = (Object.keys(WAYS) as sending.Way[]).map(
    (way) => html`<label class="way">
      <input type="radio" name="way" .checked=${live(way === sending.wayOf(design))}
        @change=${() => bench.edit(() => sending.setWay(design, way, bench.inbox))}>
      <strong>${WAYS[way].title}</strong> <small>${WAYS[way].about}</small>
    </label>`,
  );
  const hasChoice = !bench.onlyInbox || sending.wayOf(design) !== 'inbox';
  return step(
    'sending',
    hasChoice ? 'Choose how answers are sent' : 'Set up sending',
    html`<div class="stack">
      ${hasChoice ? html`<div class="ways" role="radiogroup" aria-labelledby="sending-title">${ways}</div>` : nothing}
      ${destinationBox(bench)} ${thanksEditor(bench)} ${buttonEditor(bench)} ${draftTick(bench)} ${trapTick(bench)}
    </div>
    ${redirectEditor(bench)}`,
  );
}
