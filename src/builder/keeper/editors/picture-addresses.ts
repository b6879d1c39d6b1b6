import { cachePicture, startWorker } from './picture-worker.ts';

/** Any other address is relative to the person's own site, or is still being typed. */
const LOADABLE = /^(data:image\/|https:\/\/\S+\.\S+\/\S)/;

/** A site that is tried out on plain http, or on `localhost`, can still show its own pictures. */
const isLoadable = (src: string): boolean => LOADABLE.test(src) || src.startsWith(`${location.origin}/`);

interface Host {
  pictureWorker: string | null | undefined;
  requestUpdate(): void;
}

async function hasContentPolicy(): Promise<boolean> {
  const { headers } = await fetch(location.pathname, { method: 'HEAD' });
  return headers.has('Content-Security-Policy');
}

/** Finds an address at which this page can show each picture. */
export class PictureAddresses {
  readonly #host: Host;
  readonly #found = new Map<string, string | undefined>();
  #hasPolicy?: Promise<boolean>;
  #worker?: Promise<void>;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Returns undefined while it looks for an address. When it has found one, it has the host render again. */
  addressOf(src: string): string | undefined {
    if (!this.#found.has(src) && isLoadable(src)) void this.#lookUp(src);
    return this.#found.get(src);
  }

  async #lookUp(src: string): Promise<void> {
    this.#found.set(src, undefined);
    try {
      this.#found.set(src, await this.#find(src));
      this.#host.requestUpdate();
    } catch {
      // The picture is blocked or broken, so the preview goes on without it.
    }
  }

  async #find(src: string): Promise<string | undefined> {
    const { pictureWorker } = this.#host;
    if (pictureWorker && (await (this.#hasPolicy ??= hasContentPolicy()))) {
      if (!src.startsWith('data:')) return undefined;
      this.#worker ??= startWorker(pictureWorker);
      await this.#worker;
      return cachePicture(src);
    }
    const image = new Image();
    image.src = src;
    await image.decode();
    return src;
  }
}
