// The search dialog: a combobox whose options are links to sections.
import type { Section } from '../pages/sections.ts';
import { make } from './make.ts';
import { createSearch, type Result } from './search.ts';

const HINT = 'Type a topic, or a name such as show-if.';

const dialog = document.querySelector<HTMLDialogElement>('#manual-search')!;
const input = dialog.querySelector('input')!;
const list = dialog.querySelector<HTMLElement>('[role=listbox]')!;
const status = dialog.querySelector('[role=status]')!;

let loading: Promise<(query: string) => Result[]> | undefined;
/** Ends when the list shows the results of what has been typed. */
let updating = Promise.resolve();

async function load(): Promise<(query: string) => Result[]> {
  const response = await fetch('search.json');
  return createSearch((await response.json()) as Section[]);
}

const marked = (text: string, found: RegExp) =>
  text.split(found).map((piece, index) => (index % 2 ? make('mark', {}, piece) : piece));

function optionOf({ section, excerpt, found }: Result, index: number): HTMLElement {
  const { address, page, heading } = section;
  return make(
    'a',
    { href: address, id: `manual-result-${index}`, role: 'option', tabindex: '-1' },
    make('strong', {}, ...marked(heading, found)),
    make('small', {}, page === heading ? '' : ` ${page}`),
    make('span', {}, ' ', ...marked(excerpt, found)),
  );
}

const chosenOption = () => list.querySelector<HTMLElement>('[aria-selected=true]');

function choose(option: Element | null): void {
  for (const each of list.children) each.ariaSelected = String(each === option);
  if (option) input.setAttribute('aria-activedescendant', option.id);
  else input.removeAttribute('aria-activedescendant');
  option?.scrollIntoView({ block: 'nearest' });
}

function show(results: Result[], news: string): void {
  list.replaceChildren(...results.map(optionOf));
  list.hidden = results.length === 0;
  input.ariaExpanded = String(!list.hidden);
  status.textContent = news;
  choose(list.firstElementChild);
}

async function update(): Promise<void> {
  if (!loading) status.textContent = 'Loading…';
  const search = await (loading ??= load()).catch(() => (loading = undefined));
  if (!search) return show([], 'The search did not load. Check your connection, and type again.');
  const query = input.value.trim();
  if (!query) return show([], HINT);
  const results = search(query);
  const count = results.length === 1 ? '1 result' : `${results.length} results`;
  show(results, results.length > 0 ? count : `Nothing was found for “${query}”.`);
}

function open(): void {
  dialog.showModal();
  input.select();
  updating = update();
}

input.addEventListener('input', () => (updating = update()));

input.addEventListener('keydown', (event) => {
  if (event.isComposing) return;
  if (event.key === 'ArrowDown') choose(chosenOption()?.nextElementSibling ?? list.firstElementChild);
  else if (event.key === 'ArrowUp') choose(chosenOption()?.previousElementSibling ?? list.lastElementChild);
  else if (event.key === 'Enter') void updating.then(() => chosenOption()?.click());
  else return;
  event.preventDefault();
});

// A click on the dialog itself is one on its backdrop.
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || (target as Element).closest('a, button')) dialog.close();
});

document.querySelector('#manual-search-button')!.addEventListener('click', open);

addEventListener('keydown', (event) => {
  const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/';
  if (!isShortcut || dialog.open) return;
  event.preventDefault();
  open();
});
