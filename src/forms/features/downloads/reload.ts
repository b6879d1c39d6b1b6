// Carries a form's answers over one reload of its page.
import { contentsOf, restoreContents, type Contents } from '../../controllers/contents.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { afterNextFrame, isPageLoading, navigationType } from '../../dom.ts';

type Saved = [fields: [string, string[]][], rows: [string, number][]];

/** The key uses the form's index on the page, since its fields may differ while a feature is missing. */
function keyOf({ root, host }: FormController): string {
  const index = [...root.querySelectorAll<HTMLElement>('val-form')].indexOf(host!);
  return `fieldkeeper-reload-1:${location.pathname}${location.search}:${index}`;
}

/** Whether the answers could be stored. */
export function saveForReload(form: FormController): boolean {
  form.refresh();
  const { fields, rows } = contentsOf(form);
  try {
    sessionStorage.setItem(keyOf(form), JSON.stringify([[...fields], [...rows]] satisfies Saved));
    return true;
  } catch {
    return false;
  }
}

/** Takes the stored answers out of storage. */
export function takeSavedForReload(form: FormController): Contents | undefined {
  try {
    const key = keyOf(form);
    const [fields, rows] = JSON.parse(sessionStorage.getItem(key) ?? '[]') as Saved | [];
    sessionStorage.removeItem(key);
    return fields && { fields: new Map(fields), rows: new Map(rows) };
  } catch {
    return undefined;
  }
}

export async function restoreAfterReload(form: FormController): Promise<void> {
  if (isPageLoading()) await new Promise((resolve) => form.listen('readystatechange', resolve, document));
  // Wait for the form's constructor to return.
  await Promise.resolve();
  if (navigationType() === 'navigate') {
    // A new visit starts empty. A page's first use of storage is slow, so the form is drawn before that.
    void afterNextFrame().then(() => takeSavedForReload(form));
    return;
  }
  const contents = takeSavedForReload(form);
  if (!contents) return;
  // The download may hang again, so the answers go in now, and again when there are rows for them.
  restoreContents(form, contents, true);
  await form.settled();
  if (!form.signal.aborted) restoreContents(form, contents, true);
}
