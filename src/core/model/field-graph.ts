// Finds fields by name, and knows who depends on which.
import { addToList, getOrCreate } from '../maps.ts';
import { isIndex, isNestedName, nest, pathOf, type Entry, type Values } from '../names.ts';

/** The key of every field. `EVERY + 'rows'` is the key of every field under `rows`. */
const EVERY = '\0';
const NOTHING: readonly never[] = [];

/**
 * The keys that find a name. `a[0][b][1][c]` has `a.0.b.1.c`, `a.0.b.c` and `a.b.c`, so that one name can cover a
 * repeat's rows.
 */
function keysOf(name: string): string[] {
  const path = pathOf(name);
  const keys = [path.join('.')];
  if (path.length > 1) keys.push(EVERY + path[0]);
  for (let step = path.length - 1; step > 0; step--) {
    if (!isIndex(path[step]!)) continue;
    path.splice(step, 1);
    keys.push(path.join('.'));
  }
  return keys;
}

/** Finds the positions of the names that match a key. All posts to one form share it. */
export class NameIndex {
  readonly #named: readonly { name: string }[];
  #positions?: Map<string, number[]>;

  constructor(named: readonly { name: string }[]) {
    this.#named = named;
  }

  positionsOf(key: string): readonly number[] | undefined {
    if (!this.#positions) {
      const positions = new Map<string, number[]>();
      this.#named.forEach(({ name }, position) => keysOf(name).forEach((each) => addToList(positions, each, position)));
      this.#positions = positions;
    }
    return this.#positions.get(key);
  }
}

/**
 * A watcher depends on each name that it looks up, found or not, so a change reaches only the watchers that it can
 * affect.
 * The same look-up returns the same array until the fields change, so that array can be a cache's key.
 */
export class FieldGraph<Field, Watcher = never> {
  #fields: readonly Field[];
  #index: NameIndex;
  #lists?: Map<string, readonly Field[]>;
  #watchersByKey?: Map<string, Set<Watcher>>;
  #keysByWatcher?: Map<Watcher, Set<string>>;

  constructor(fields: readonly Field[], index: NameIndex) {
    this.#fields = fields;
    this.#index = index;
  }

  /** The watchers stay. */
  replaceFields(fields: readonly Field[], index: NameIndex): void {
    this.#fields = fields;
    this.#index = index;
    this.#lists = undefined;
  }

  /** The fields that `name` means when written on the field named `from`: that field's own row comes first. */
  find(name: string, from = '', watcher?: Watcher): readonly Field[] {
    const wanted = isNestedName(name) ? pathOf(name).join('.') : name;
    const around = isNestedName(from) ? pathOf(from) : NOTHING;
    for (let depth = around.length - 1; depth > 0; depth--) {
      const found = this.#lookUp([...around.slice(0, depth), wanted].join('.'), watcher);
      if (found.length > 0) return found;
    }
    return this.#lookUp(wanted, watcher);
  }

  /** The field called `name`, and all that nest under it if it is a top-level name. */
  under(name: string, watcher?: Watcher): readonly Field[] {
    const named = this.find(name, '', watcher);
    const nested = this.#lookUp(EVERY + name, watcher);
    if (nested.length === 0) return named;
    return getOrCreate(this.#lists!, EVERY + EVERY + name, () => [...new Set([...named, ...nested])]);
  }

  /** The form's values, built only as far as they are read, which is all that `watcher` comes to depend on. */
  watchedValues(entriesOf: (fields: readonly Field[]) => Entry[], watcher: Watcher): Values {
    const valuesUnder = (key: string | symbol): Values =>
      typeof key === 'string' && key ? nest(entriesOf(this.under(key, watcher))) : {};
    const handler: ProxyHandler<Values> = {
      get: (_, key) => Reflect.get(valuesUnder(key), key),
      has: (_, key) => key in valuesUnder(key),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(valuesUnder(key), key),
      ownKeys: () => {
        this.#watch(EVERY, watcher);
        return Object.keys(nest(entriesOf(this.#fields)));
      },
    };
    return new Proxy({}, handler);
  }

  /** The watchers that depend on a field called `name`. One may be listed twice. */
  dependantsOf(name: string): readonly Watcher[] {
    const watchersByKey = this.#watchersByKey;
    if (!watchersByKey?.size) return NOTHING;
    return [EVERY, ...keysOf(name)].flatMap((key) => [...(watchersByKey.get(key) ?? NOTHING)]);
  }

  /** Drops a watcher's dependencies, before it looks again or when it goes. */
  forget(watcher: Watcher): void {
    const keys = this.#keysByWatcher?.get(watcher);
    if (!keys) return;
    this.#keysByWatcher!.delete(watcher);
    for (const key of keys) {
      const watchers = this.#watchersByKey!.get(key)!;
      watchers.delete(watcher);
      if (watchers.size === 0) this.#watchersByKey!.delete(key);
    }
  }

  #watch(key: string, watcher: Watcher): void {
    getOrCreate((this.#watchersByKey ??= new Map()), key, () => new Set<Watcher>()).add(watcher);
    getOrCreate((this.#keysByWatcher ??= new Map()), watcher, () => new Set<string>()).add(key);
  }

  #lookUp(key: string, watcher?: Watcher): readonly Field[] {
    if (watcher) this.#watch(key, watcher);
    const positions = this.#index.positionsOf(key);
    if (!positions) return NOTHING;
    return getOrCreate((this.#lists ??= new Map()), key, () => positions.map((position) => this.#fields[position]!));
  }
}
