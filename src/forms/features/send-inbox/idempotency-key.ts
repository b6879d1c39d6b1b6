// The key by which an inbox knows a post that it has seen before. The same answers keep their key until they are delivered.
import { getOrCreate } from '../../../core/maps.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import type { SubmitDetail } from '../../events.ts';
import { isAnswer } from '../shared/answers.ts';

class IdempotencyKey {
  // Insecure pages have no `crypto.randomUUID`.
  readonly text = [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
  wasPosted = false;
  /** A post with this key has gone out whole, and no reply has told what became of it. */
  isInDoubt = false;
}

/** By `<val-form>`, so that they outlast a move, and then by the fingerprint of the answers. */
const keysOfHost = new WeakMap<HTMLElement, Map<string, IdempotencyKey>>();

/** A bare hidden input is usually a token that changes between tries. If it is an answer, the inbox says so with a 409. */
const countsAsAnswer = (field: FieldController): boolean =>
  isAnswer(field) && (field.host !== undefined || field.definition.type !== 'hidden');

function fingerprintOf(form: FormController, { formData, submitter }: SubmitDetail, url: URL): string {
  const names = new Set(
    form.fields.filter(countsAsAnswer).flatMap(({ name, controls }) => [name, ...controls.map((each) => each.name)]),
  );
  names.add(submitter?.getAttribute('name') ?? '');
  const entries = [...formData].flatMap(([name, value]) => {
    if (typeof value === 'string') return names.has(name) ? [[name, value]] : [];
    // An empty file input gives a nameless file, which is dated anew each time.
    return value.name ? [[name, value.name, value.size, value.lastModified]] : [];
  });
  return JSON.stringify([url.href, entries]);
}

/** The key of one set of answers to one address. */
export class KeyHolder {
  readonly #keys: Map<string, IdempotencyKey>;
  readonly #fingerprint: string;

  constructor(form: FormController, answers: SubmitDetail, url: URL) {
    this.#keys = getOrCreate(keysOfHost, form.host!, () => new Map<string, IdempotencyKey>());
    this.#fingerprint = fingerprintOf(form, answers, url);
  }

  get key(): IdempotencyKey {
    return getOrCreate(this.#keys, this.#fingerprint, () => new IdempotencyKey());
  }

  renew(): void {
    this.#keys.delete(this.#fingerprint);
  }

  /** After a delivery, whatever the form sends is a new entry. */
  forgetAll(): void {
    this.#keys.clear();
  }
}
