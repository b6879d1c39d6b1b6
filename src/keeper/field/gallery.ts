import type { TemplateResult } from 'lit/html.js';
import { backgroundArt, loadItemArt } from '../art/index.ts';
import { named, type Config, type Item } from '../core/config.ts';
import { loadLook, type Look } from './look.ts';
import { artIn, drawn, measure, shown } from './pictures.ts';

/** Loads each picture once. A getter gives nothing at first, and `changed` is called when it has more to give. */
export class Gallery {
  /** The addresses that did not load. */
  readonly failures = new Set<string>();
  readonly loading = new Set<Promise<void>>();
  readonly #loaded = new Map<string, unknown>();
  readonly #changed: () => void;
  readonly #failed: (address: string) => void;

  constructor(changed: () => void, failed: (address: string) => void) {
    this.#changed = changed;
    this.#failed = (address) => {
      if (!this.failures.has(address)) failed(address);
      this.failures.add(address);
    };
  }

  look(name: string, config: Config): Look | undefined {
    const species = named(config.species, name);
    return this.#get(`look ${JSON.stringify(species?.src ? species : name)}`, () =>
      loadLook(name, species, this.#failed),
    );
  }

  /** A built-in background, or the picture at an address. */
  background(name: string): TemplateResult | undefined {
    const art = artIn(backgroundArt, name);
    if (art) return this.#get(name, async () => drawn(await art(), 'xMidYMid slice'));
    return name && name !== 'none' ? this.#picture(name) : undefined;
  }

  item({ name, type, src }: Pick<Item, 'name' | 'src'> & { type?: string }): TemplateResult | undefined {
    if (src && !this.failures.has(src)) return this.#picture(src);
    const art = this.#get('items', loadItemArt);
    return art && drawn(artIn(art, name) ?? art[type ?? 'decor']!);
  }

  /** An item from a save, which the site may have dropped since. */
  itemNamed(name: string, config: Config): TemplateResult | undefined {
    return this.item(named(config.items, name) ?? { name });
  }

  /** Lets a picture that failed be tried again. */
  forget(address: string): void {
    if (this.failures.delete(address)) this.#loaded.delete(`picture ${address}`);
  }

  #picture(address: string): TemplateResult | undefined {
    return this.#get(`picture ${address}`, () => measure(address).then(() => shown(address)));
  }

  #get<Value>(key: string, load: () => Promise<Value>): Value | undefined {
    if (!this.#loaded.has(key)) {
      this.#loaded.set(key, undefined);
      const loading: Promise<void> = load()
        .then((value) => void this.#loaded.set(key, value))
        .catch((error: unknown) => this.#failed(typeof error === 'string' ? error : key))
        .then(() => {
          this.loading.delete(loading);
          this.#changed();
        });
      this.loading.add(loading);
    }
    return this.#loaded.get(key) as Value | undefined;
  }
}
