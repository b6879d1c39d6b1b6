import type { TemplateResult } from 'lit';
import { backgroundArt, loadItemArt } from '../art/index.ts';
import { named, type Config, type Item } from '../core/config.ts';
import { BUILT_IN_SPECIES } from '../core/species.ts';
import { loadLook, type Look } from './look.ts';
import { measure, ownEntry, renderDrawing, renderImage } from './pictures.ts';

/**
 * Requests all the built-in pictures that the markup names at once, without waiting for the save.
 * Failures are ignored here. The gallery reports them if the save turns out to need the picture.
 */
export function prefetchArt(config: Config, background: string | undefined): void {
  const species = new Set(config.animals.map((animal) => animal.species));
  const withoutImages = [...species].filter((name) => !named(config.species, name)?.src);
  const requests = withoutImages.map((name) => ownEntry(BUILT_IN_SPECIES, name)?.load());
  void Promise.allSettled([...requests, ownEntry(backgroundArt, background ?? '')?.()]);
}

/** Loads each picture once. Its methods give undefined while a picture loads, and `onLoad` is called afterwards. */
export class Gallery {
  /** The addresses that did not load. */
  readonly failures = new Set<string>();
  readonly loading = new Set<Promise<void>>();
  readonly #loaded = new Map<string, unknown>();
  readonly #onLoad: () => void;
  readonly #onFailure: (address: string) => void;

  constructor(onLoad: () => void, onFailure: (address: string) => void) {
    this.#onLoad = onLoad;
    this.#onFailure = onFailure;
  }

  look(name: string, config: Config): Look | undefined {
    const species = named(config.species, name);
    const key = `look ${JSON.stringify(species?.src ? species : name)}`;
    return this.#get(key, () => loadLook(name, species, (address) => this.#fail(address)));
  }

  /** A built-in background, or the picture at an address. */
  background(name: string): TemplateResult | undefined {
    const art = ownEntry(backgroundArt, name);
    if (art) return this.#get(name, async () => renderDrawing(await art(), 'xMidYMid slice'));
    return name && name !== 'none' ? this.#picture(name) : undefined;
  }

  item({ name, type, src }: Pick<Item, 'name' | 'src'> & { type?: string }): TemplateResult | undefined {
    if (src && !this.failures.has(src)) return this.#picture(src);
    const art = this.#get('items', loadItemArt);
    return art && renderDrawing(ownEntry(art, name) ?? art[type ?? 'decor']!);
  }

  /** An item from a save, which the site may have removed from its config since. */
  itemNamed(name: string, config: Config): TemplateResult | undefined {
    return this.item(named(config.items, name) ?? { name });
  }

  /** Lets a picture that failed be tried again. */
  forget(address: string): void {
    if (this.failures.delete(address)) this.#loaded.delete(`picture ${address}`);
  }

  #picture(address: string): TemplateResult | undefined {
    return this.#get(`picture ${address}`, () => measure(address).then(() => renderImage(address)));
  }

  #get<Value>(key: string, load: () => Promise<Value>): Value | undefined {
    if (!this.#loaded.has(key)) {
      this.#loaded.set(key, undefined);
      const loading = this.#store(key, load()).then(() => {
        this.loading.delete(loading);
        this.#onLoad();
      });
      this.loading.add(loading);
    }
    return this.#loaded.get(key) as Value | undefined;
  }

  async #store(key: string, picture: Promise<unknown>): Promise<void> {
    try {
      this.#loaded.set(key, await picture);
    } catch (error) {
      // `measure` rejects with the address that failed.
      this.#fail(typeof error === 'string' ? error : key);
    }
  }

  #fail(address: string): void {
    if (!this.failures.has(address)) this.#onFailure(address);
    this.failures.add(address);
  }
}
