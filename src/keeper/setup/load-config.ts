import { DEFAULT_CONFIG, MAX_BYTES, type Config } from '../core/config.ts';
import { readConfig } from '../core/read-config.ts';
import { readTags } from './read-tags.ts';

const TIMEOUT_MS = 15_000;

export interface Sources {
  tags: Element[];
  src: string | undefined;
  property: unknown;
  keepDefaults: boolean;
}

export interface LoadedConfig {
  config: Config;
  problems: string[];
  /** A whole source could not be read, so the config may not be what the site meant. */
  incomplete: boolean;
}

const isObject = (value: unknown): value is object => !!value && typeof value === 'object' && !Array.isArray(value);

function objectFrom(source: unknown): object {
  const text = typeof source === 'string' ? source : JSON.stringify(source);
  if (text.length > MAX_BYTES) throw new Error('a config may be 2 MB at most');
  const value: unknown = JSON.parse(text.trim());
  if (!isObject(value)) throw new Error('it is not a JSON object');
  return value;
}

async function fetchText(src: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(src, { signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

/** Lists are joined, objects are merged, and otherwise the later source wins. */
function merge(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...earlier, ...later];
  if (!isObject(earlier) || !isObject(later)) return later;
  const both = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) {
    const before = both.get(key);
    // Move the key to the end. If a key is spelled twice, as `start-money` and `startMoney`, the last one wins.
    both.delete(key);
    both.set(key, merge(before, value));
  }
  return Object.fromEntries(both);
}

export async function loadConfig(
  { tags, src, property, keepDefaults }: Sources,
  signal: AbortSignal,
): Promise<LoadedConfig> {
  if (tags.length === 0 && !src && property == null) return { config: DEFAULT_CONFIG, problems: [], incomplete: false };

  const problems: string[] = [];
  const sources: [place: string, read: () => unknown][] = [
    [`config-src “${src}”`, () => (src ? fetchText(src, signal) : {})],
    ['child tags', () => readTags(tags, problems)],
    ['config', () => property ?? {}],
  ];
  let input: unknown = { keepDefaults };
  let incomplete = false;
  for (const [place, read] of sources) {
    try {
      input = merge(input, objectFrom(await read()));
    } catch (error) {
      incomplete = true;
      problems.push(`${place} could not be read: ${(error as Error).message}.`);
    }
  }
  const checked = readConfig(input);
  return { config: checked.config, problems: [...problems, ...checked.problems], incomplete };
}
