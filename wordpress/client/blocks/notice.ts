// Notices in the look of wp-admin, for the parts of a screen that React does not draw.
import { make } from './make.ts';

/** `apiFetch` rejects with a plain object that has a `message`. */
export function messageOf(error: unknown): string {
  const message = error instanceof Object && 'message' in error ? error.message : undefined;
  return typeof message === 'string' ? message : wp.i18n.__('Something went wrong.', 'fieldkeeper');
}

/** Puts the reasons why nothing was saved in `place`, and moves the focus to them. */
export function showMistakes(place: HTMLElement, mistakes: string[]): void {
  const heading = make('strong', {}, wp.i18n.__('Not saved. Your work is still here.', 'fieldkeeper'));
  const list = make('ul', {}, ...mistakes.map((mistake) => make('li', {}, mistake)));
  const notice = make('div', { className: 'fieldkeeper-mistakes', role: 'alert', tabIndex: -1 }, heading, list);
  place.replaceChildren(notice);
  notice.focus();
}
