import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { set, textOf, type Tag } from '../../markup/tree.ts';
import { addLink, linksIn, removeLink, reword } from '../../markup/wording.ts';
import { button, removeButton } from '../../widgets/controls.ts';
import { filledIn, settingBox, type Reading } from './setting-box.ts';
import type { Bench } from './work.ts';

function asAddress(text: string): Reading {
  if (/^(javascript|data|vbscript):/i.test(text.replace(/\s/g, ''))) return { problem: 'Enter the address of a page' };
  if (/^[^\s@/:]+@[^\s@/]+$/.test(text)) return `mailto:${text}`;
  return /^www\./i.test(text) ? `https://${text}` : text;
}

/** A row for each link in the words of the box with the id `box`. */
export function linkRows(bench: Bench, holder: Tag | undefined, box: string): unknown {
  const row = (link: Tag, at: number) => {
    const remove = () => {
      bench.edit(() => removeLink(holder!, link), 'Removed the link. Its words stay.');
      void bench.focus(`#${box}`);
    };
    return html`<div class="line link" role="group" aria-label="Link ${at + 1}">
      ${settingBox(bench, {
        owner: link,
        key: 'words',
        id: `${box}-link-words-${at}`,
        label: 'Linked words',
        value: textOf(link),
        read: filledIn('Enter the link’s words'),
        apply: (words) => reword(link, words),
      })}
      ${settingBox(bench, {
        owner: link,
        key: 'address',
        id: `${box}-link-address-${at}`,
        label: 'Link’s address',
        value: link.attributes.href ?? '',
        read: asAddress,
        apply: (address) => set(link, { href: address || true }),
      })}
      ${removeButton(`link ${at + 1}`, remove)}
    </div>`;
  };
  return repeat(holder ? linksIn(holder) : [], (link) => link, row);
}

/** Links the words that are selected in the box with the id `box`, or adds a link after them all. */
export function linkButton(bench: Bench, holder: Tag, box: string, name: string): unknown {
  const wrapper = createRef<HTMLElement>();
  const add = () => {
    const typedIn = wrapper.value!.parentElement!.querySelector<HTMLInputElement>(`#${box}`)!;
    const start = typedIn.selectionStart ?? 0;
    const end = typedIn.selectionEnd ?? 0;
    // Tabbing into a box selects all its text, so that does not count as a selection.
    const isChosen = end > start && end - start < textOf(holder).length;
    const earlier = linksIn(holder);
    bench.edit(() => (isChosen ? addLink(holder, start, end) : addLink(holder)), 'Added a link.');
    const at = linksIn(holder).findIndex((link) => !earlier.includes(link));
    void bench.focus(`#${box}-link-${isChosen ? 'address' : 'words'}-${at}`);
  };
  return html`<span class="link-button" ${ref(wrapper)}>${button(name, add, { icon: 'link', look: 'bare' })}</span>`;
}

/** The box for a tag's words, with the button that adds a link and a row for each link. */
export function withLinks(bench: Bench, holder: Tag | undefined, id: string, what: string, box: unknown): unknown {
  return html`<div class="line tight">${box}${holder && linkButton(bench, holder, id, `Add a link to ${what}`)}</div>
    ${linkRows(bench, holder, id)}`;
}
