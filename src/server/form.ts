// `formFromHtml`: reads a form once, and then validates and redraws any number of posts.
import '../core/datatypes/phone/world.ts';
import '../locales/everything.ts';
import type { ExternalErrors } from '../core/external-errors.ts';
import type { CrossChecks } from '../core/model/cross-check.ts';
import type { FormModel } from '../core/model/form-model.ts';
import { Formulas } from '../core/model/formulas.ts';
import type { Values } from '../core/names.ts';
import { supplyMessages } from '../core/registry.ts';
import type { Remote } from '../core/rule.ts';
import { AnswerReader, type Question } from './answers.ts';
import { skipBrowserRules } from './browser-rules.ts';
import english from './english.ts';
import { Layout } from './layout.ts';
import { throwMistakes } from './mistakes.ts';
import { Post, type PostData } from './post.ts';
import { PostedForm } from './posted-form.ts';
import { readForm } from './read-form.ts';
import { render } from './render.ts';
import { validate, type PostResult } from './validate.ts';

supplyMessages('en', english);

export interface ValidateOptions<V extends object = Values> extends CrossChecks<V> {
  timeZone?: string;
  /** Answers `remote` rules, since the server makes no network call. */
  remote?: Remote;
  /** Lets the pressed button's `validates` or `formnovalidate` narrow what is checked. */
  partial?: boolean;
  /** Adds `answers` to the result. */
  answers?: boolean;
}

export interface FormOptions<V extends object = Values> extends ValidateOptions<V> {
  /** Picks the form, on a page with several. */
  selector?: string;
  /** The language of the messages, and of numbers and dates as typed. Without it, the nearest `lang`. */
  locale?: string;
  /** Leaves out `remote`, and the rules and datatypes that are not defined here. They are listed in `skipped`. */
  skipBrowserRules?: boolean;
}

export interface ServerForm<V extends object = Values> {
  /** The fields that a result's `answers` can have. */
  readonly questions: Question[];
  /** A sentence for each rule that `skipBrowserRules` left out. */
  readonly skipped: string[];
  /** Validates a post as the browser would have. `options` add to those that the form was read with. */
  validate(data: PostData, options?: ValidateOptions<V>): Promise<PostResult<V>>;
  /**
   * The same HTML, refilled with `data`, with a message at each of the `errors` and a summary.
   * `defaults` replace the starting values of just the fields that they name. In a hidden input they also win over `data`.
   */
  render(state?: { data?: PostData; errors?: ExternalErrors; defaults?: PostData }): string;
}

const refuseToFetch: Remote = ({ url }) => {
  throw new Error(
    `The rule “remote:${url}” needs the remote option, because fieldkeeper/server makes no network call.`,
  );
};

/**
 * Reads a form out of a page, or out of just its markup. Do it once, and use the form for every post.
 * The type of the values is `V`, which is inferred from `schema` or `check` if it is not given.
 */
export function formFromHtml<V extends object = Values>(
  html: string | Uint8Array,
  formOptions: FormOptions<V> = {},
): ServerForm<V> {
  const written = readForm(html, formOptions);
  const skipped = formOptions.skipBrowserRules ? skipBrowserRules(written) : [];
  const sample = new Layout(written.definition);
  // A time zone that does not exist throws here, and not in the middle of a post.
  if (formOptions.timeZone) new Intl.DateTimeFormat('en', { timeZone: formOptions.timeZone });
  throwMistakes(written, sample);

  const { conditions, fields } = sample.definition;
  const hasFormulas = conditions.length > 0 || fields.some(({ compute, requiredIf }) => compute ?? requiredIf);
  const showsMessageKeys = written.source.includes('#KEY#');
  const reader = new AnswerReader(written);
  let questions: Question[] | undefined;
  /**
   * The model that validated each post. `render` is synchronous and formulas may not be, so it takes their results from
   * here.
   */
  const validatedModels = new WeakMap<PostData, FormModel>();

  function receive(data: PostData, { timeZone, remote }: ValidateOptions<V>): PostedForm {
    const post = new Post(data, sample);
    const needsOwnLayout = sample.lists.length > 0 || post.note.locales.size > 0;
    const layout = needsOwnLayout ? new Layout(written.definition, post) : sample;
    return new PostedForm(layout, post, { timeZone, remote: remote ?? refuseToFetch });
  }

  function validatePost(data: PostData, options: ValidateOptions<V>): Promise<PostResult> {
    const form = receive(data, options);
    const { model } = form;
    if (options.check || options.schema) model.setCrossChecks(options as CrossChecks);
    if (hasFormulas) model.formulas = new Formulas(model);
    if (hasFormulas || showsMessageKeys) validatedModels.set(data, model);
    const result = validate(form, Boolean(options.partial));
    return options.answers ? result.then((found) => Object.assign(found, { answers: reader.answers(model) })) : result;
  }

  return {
    skipped,
    get questions() {
      return (questions ??= reader.questions(sample));
    },
    validate(data, options) {
      try {
        return validatePost(data, options ? { ...formOptions, ...options } : formOptions) as Promise<PostResult<V>>;
      } catch (error) {
        return Promise.reject(error);
      }
    },
    render({ data, errors, defaults } = {}) {
      const form = receive(data ?? {}, formOptions);
      const results = data && validatedModels.get(data);
      if (results && hasFormulas) form.adoptResults(results);
      void form.model.readInputs();
      form.model.stop();
      const withDefaults = defaults && receive(defaults, formOptions);
      void withDefaults?.model.readInputs();
      withDefaults?.model.stop();
      return render(written, form, { errors, refills: Boolean(data), validated: results, defaults: withDefaults });
    },
  };
}
