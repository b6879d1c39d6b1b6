// Tells fieldkeeper.css to hold room for steps, rows and conditions until the code for them has started.
import { isPageLoading } from '../dom.ts';
import type { FormController } from './form-controller.ts';

export const LOADING = 'data-val-loading';

export async function markWhileLoading(form: FormController, host: HTMLElement): Promise<void> {
  const mark = (isLoading: boolean): void => form.quietly(() => host.toggleAttribute(LOADING, isLoading));
  if (isPageLoading()) {
    mark(true);
    await new Promise((resolve) => form.listen('readystatechange', resolve, document));
  }
  // The form is scanned first, which starts the downloads. No frame is drawn meanwhile.
  await Promise.resolve();
  mark(form.loader.isBusy);
  form.loader.afterLoading(() => mark(false));
}
