// What the screen says about the form as it is saved: its shortcode, its links, and the rules that PHP does not check.
import type { SiteForm } from '../blocks/form/designs.ts';
import { make } from '../blocks/make.ts';

const shortcode = document.querySelector<HTMLInputElement>('#fieldkeeper-shortcode')!;
const copyButton = document.querySelector<HTMLButtonElement>('#fieldkeeper-copy')!;

const COPIED_MS = 2000;

function setLink(id: string, address: string | null): void {
  const link = document.querySelector<HTMLAnchorElement>(`#${id}`)!;
  link.hidden = !address;
  link.href = address ?? '';
}

function browserOnlyNotice(rules: string[]): HTMLElement {
  return make(
    'div',
    { className: 'notice notice-info inline' },
    make(
      'p',
      {},
      make('strong', {}, wp.i18n.__('Checked only in the browser', 'fieldkeeper')),
      make('br'),
      wp.i18n.__('A visitor without JavaScript, or a robot, can get past these rules.', 'fieldkeeper'),
    ),
    make('ul', { className: 'fieldkeeper-rules' }, ...rules.map((rule) => make('li', {}, rule))),
  );
}

export function showDetails({ editing, entriesScreen, slug }: SiteForm): void {
  if (!editing?.version) return;
  document.querySelector<HTMLElement>('#fieldkeeper-details')!.hidden = false;
  shortcode.closest('p')!.hidden = !slug;
  shortcode.value = editing.shortcode;
  shortcode.size = editing.shortcode.length;
  setLink('fieldkeeper-entries', entriesScreen);
  setLink('fieldkeeper-revisions', editing.revisionsScreen);
  const notices = editing.browserOnly.length > 0 ? [browserOnlyNotice(editing.browserOnly)] : [];
  document.querySelector('#fieldkeeper-browser-only')!.replaceChildren(...notices);
}

export function offerCopying(): void {
  const words = copyButton.textContent;
  shortcode.addEventListener('focus', () => shortcode.select());
  copyButton.addEventListener('click', () => {
    shortcode.select();
    // `navigator.clipboard` is missing on a site without https.
    if (!document.execCommand('copy')) return;
    copyButton.focus();
    copyButton.textContent = wp.i18n.__('Copied', 'fieldkeeper');
    wp.a11y.speak(copyButton.textContent);
    setTimeout(() => (copyButton.textContent = words), COPIED_MS);
  });
}
