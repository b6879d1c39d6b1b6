// A form's own screen, which Editor\EditScreen draws.
import { isSaveShortcut } from './blocks/builder-modal.ts';
import { FormSaver, INBOX, type Changes, type Refused, type Saved, type SiteForm } from './blocks/form/designs.ts';
import { make } from './blocks/make.ts';
import { showMistakes } from './blocks/notice.ts';
import { markMistakes, readSettings, titleBox, wrongBox } from './form-screen/boxes.ts';
import { offerCopying, showDetails } from './form-screen/details.ts';

declare const fieldkeeperForm: SiteForm;

const page = document.querySelector<HTMLFormElement>('form#post')!;
const builder = document.querySelector<HTMLElement & { value: string }>('val-builder:defined');
const notices = document.querySelector<HTMLElement>('#fieldkeeper-notices')!;
const saver = new FormSaver(fieldkeeperForm);

/** The work as it was opened or last saved, as JSON. */
let savedWork = '';
let isSaving = false;

const readWork = (): Changes => ({ title: titleBox.value, markup: builder!.value, settings: readSettings() });

const hasChanges = (): boolean => JSON.stringify(readWork()) !== savedWork;

function showStatus(text: string): void {
  for (const status of document.querySelectorAll('.fieldkeeper-status')) status.textContent = text;
}

function showChanges(unchanged = ''): void {
  if (!isSaving) showStatus(hasChanges() ? wp.i18n.__('Unsaved changes', 'fieldkeeper') : unchanged);
}

function showRefusal({ mistakes, byBox = {} }: Refused): void {
  markMistakes(byBox);
  showMistakes(notices, mistakes);
  showStatus(wp.i18n.__('Not saved', 'fieldkeeper'));
  wrongBox()?.focus();
}

function showWarnings(warnings: string[]): void {
  if (warnings.length === 0) return;
  const lines = [wp.i18n.__('Form saved.', 'fieldkeeper'), ...warnings].map((line) => make('p', {}, line));
  const notice = make('div', { className: 'notice notice-warning inline', tabIndex: -1 }, ...lines);
  notices.append(notice);
  notice.focus();
}

function showSuccess({ form, warnings, isFiltered }: Saved, work: Changes): void {
  const { markup, screen } = form.editing!;
  // What was edited while the save was under way stays.
  const showsFiltered = isFiltered && builder!.value === work.markup;
  if (showsFiltered) builder!.value = markup;
  savedWork = JSON.stringify(showsFiltered ? { ...work, markup } : work);
  // A reload of post-new.php would start another form.
  history.replaceState(null, '', screen);
  document.querySelector('.wp-heading-inline')!.textContent = wp.i18n.__('Edit form', 'fieldkeeper');
  document.querySelector('#message')?.remove();
  markMistakes({});
  notices.replaceChildren();
  showDetails(form);
  showChanges(wp.i18n.__('Saved', 'fieldkeeper'));
  wp.a11y.speak(wp.i18n.__('Form saved.', 'fieldkeeper'));
  showWarnings(warnings);
}

async function save(): Promise<void> {
  if (isSaving) return;
  isSaving = true;
  showStatus(wp.i18n.__('Saving…', 'fieldkeeper'));
  const work = readWork();
  const result = await saver.save(work);
  isSaving = false;
  if ('mistakes' in result) showRefusal(result);
  else showSuccess(result, work);
}

function saveOnKeys(event: KeyboardEvent): void {
  const isEnterInBox = event.key === 'Enter' && (event.target as Element).matches('#title, input[data-setting]');
  if (event.isComposing || (!isEnterInBox && !isSaveShortcut(event))) return;
  event.preventDefault();
  void save();
}

function start(element: HTMLElement): void {
  element.setAttribute('inbox', INBOX);
  element.setAttribute('value', fieldkeeperForm.editing!.markup);
  savedWork = JSON.stringify(readWork());
  page.addEventListener('input', () => showChanges());
  document.addEventListener('keydown', saveOnKeys);
  for (const button of document.querySelectorAll('.fieldkeeper-save')) {
    button.addEventListener('click', () => void save());
  }
  addEventListener('beforeunload', (event) => {
    if (hasChanges()) event.preventDefault();
  });
}

// WordPress's own way of saving would leave the builder's work behind.
page.addEventListener('submit', (event) => event.preventDefault());
showDetails(fieldkeeperForm);
offerCopying();
if (builder) {
  start(builder);
} else {
  const failure = wp.i18n.__('The builder did not load. Reload the page to try again.', 'fieldkeeper');
  notices.append(make('div', { className: 'notice notice-error inline' }, make('p', {}, failure)));
}
