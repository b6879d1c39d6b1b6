// One request to a form's address, and what has been found out about it so far.
import type { Context } from 'hono';
import { originOf } from '../client.ts';
import { hasClosed } from '../forms/clock.ts';
import type { Compiled } from '../forms/compile.ts';
import type { Form } from '../forms/library.ts';
import type { Services } from '../services.ts';
import { placesTaken } from './commit.ts';
import { readPost } from './read-post.ts';
import { Refusal } from './refusal.ts';
import { Uploads, type ReadPost } from './uploads.ts';

export class Visit {
  readonly c: Context;
  readonly services: Services;
  /**
   * These two are set once they have been looked up. A refusal needs them for its language, and to show the form again.
   */
  form: Form | undefined;
  compiled: Compiled | undefined;
  #post: Promise<ReadPost> | undefined;
  #uploads: Uploads | undefined;

  constructor(c: Context, services: Services) {
    this.c = c;
    this.services = services;
  }

  get name(): string {
    return this.c.req.param('name')!;
  }

  /** The version that the address names. */
  get version(): number | undefined {
    const written = this.c.req.query('v');
    return written ? Number(written) : undefined;
  }

  get wantsJson(): boolean {
    return /application\/json/i.test(this.c.req.header('Accept') ?? '');
  }

  /** The `origins` setting restricts only browsers: a program can omit or forge the `Origin` header. */
  checkSite(): void {
    const origins = this.form?.settings.origins;
    const origin = origins?.length ? this.c.req.header('Origin') : undefined;
    if (origin === undefined || origins!.includes(origin)) return;
    const isOwnPage =
      this.c.req.header('Sec-Fetch-Site') === 'same-origin' || origin === originOf(this.c, this.services.options);
    if (!isOwnPage) throw new Refusal(403, 'wrongSite');
  }

  async findForm(): Promise<Form> {
    this.form = await this.services.forms.find(this.name);
    if (!this.form) throw new Refusal(404, 'missing');
    return this.form;
  }

  async loadVersion(form: Form, version = this.version): Promise<Compiled> {
    const loaded = await this.services.forms.load(form, version);
    if (!loaded) throw new Refusal(404, 'missing');
    this.compiled = loaded;
    return loaded;
  }

  /** Loads the version, and refuses if it takes no more posts. */
  async loadOpenVersion(form: Form): Promise<Compiled> {
    const loaded = await this.loadVersion(form);
    if (form.source === 'removed' || hasClosed(form.settings)) throw new Refusal(410, 'closed');
    if (placesTaken(form) >= (form.settings.maxEntries ?? Infinity)) throw new Refusal(410, 'full');
    if (await this.services.forms.isRetired(form, loaded.version)) throw new Refusal(410, 'retired');
    return loaded;
  }

  readPost(): Promise<ReadPost> {
    this.#uploads ??= new Uploads(this.services.options);
    return (this.#post ??= readPost(this.c, this.#uploads));
  }

  async end(): Promise<void> {
    await this.#uploads?.remove();
  }
}
