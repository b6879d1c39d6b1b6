import '../core/everything.ts';
import '../locales/everything.ts';
import type { OutsideErrors } from '../core/outside-errors.ts';
import { supplyMessages } from '../core/registry.ts';
import english from './english.ts';
import { Layout } from './layout.ts';
import { throwMistakes } from './mistakes.ts';
import { Post, type PostData } from './post.ts';
import { PostedForm, type ValidateOptions } from './posted-form.ts';
import { readForm } from './read-form.ts';
import { render } from './render.ts';
import { validate, type PostResult } from './validate.ts';

supplyMessages('en', english);

export interface FormOptions extends ValidateOptions {
  /** Picks the form, on a page with several. */
  selector?: string;
  /** The language of the messages, and of numbers and dates as typed. Without it, the nearest `lang`. */
  locale?: string;
}

export interface ServerForm {
  /** Judges a post as the browser would have. `options` add to those that the form was read with. */
  validate(data: PostData, options?: ValidateOptions): Promise<PostResult>;
  /** The same HTML, refilled with `data`, with a message at each of the `errors` and a summary. */
  render(state?: { data?: PostData; errors?: OutsideErrors }): string;
}

/** Reads a form out of a page, or out of just its markup. Do it once, and use the form for every post. */
export function formFromHtml(html: string | Uint8Array, formOptions: FormOptions = {}): ServerForm {
  const written = readForm(html, formOptions);
  const sample = new Layout(written.items);
  // A time zone that does not exist throws here, and not in the middle of a post.
  if (formOptions.timeZone) new Intl.DateTimeFormat('en', { timeZone: formOptions.timeZone });
  throwMistakes(new PostedForm(written, sample, new Post({}, sample), formOptions));

  function receive(data: PostData, options: ValidateOptions): PostedForm {
    const post = new Post(data, sample);
    return new PostedForm(written, sample.lists.length ? new Layout(written.items, post) : sample, post, options);
  }

  /** Formulas may have to wait, and `render` cannot, so it takes their results from `validate`. */
  const worked = new WeakMap<PostData, PostedForm>();

  return {
    validate(data, options) {
      try {
        const form = receive(data, options ? { ...formOptions, ...options } : formOptions);
        if (written.hasFormulas) worked.set(data, form);
        return validate(form);
      } catch (error) {
        return Promise.reject(error);
      }
    },
    render({ data, errors } = {}) {
      const form = receive(data ?? {}, formOptions);
      if (data && worked.has(data)) form.adoptResults(worked.get(data)!);
      return render(form, { errors, refilled: !!data });
    },
  };
}
