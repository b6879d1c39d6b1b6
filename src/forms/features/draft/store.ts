// Stored drafts. All tabs share one in localStorage. Each also keeps its own changes in sessionStorage,
// so that after a reload it has what was typed in it, whatever another tab has typed or sent since.
import type { Contents } from '../../controllers/contents.ts';

export interface Draft extends Contents {
  /** The index of the open step. */
  step?: number;
  /** The browser has posted these answers, with an outcome that we cannot know. */
  posted?: boolean;
}

type Area = 'localStorage' | 'sessionStorage';

const VERSION = 1;
const PREFIX = 'fieldkeeper:draft:';
const KEEP_MS = 30 * 24 * 60 * 60 * 1000;

export const emptyDraft = (): Draft => ({ fields: new Map(), rows: new Map() });

const isTexts = (entries: unknown): boolean =>
  Array.isArray(entries) && entries.every((entry) => typeof entry === 'string');

function parse(area: Area, key: string) {
  try {
    return JSON.parse(window[area].getItem(key)!);
  } catch {
    return undefined;
  }
}

const hasExpired = (saved: string): boolean => Date.now() - Date.parse(saved) > KEEP_MS;

/** A draft that is missing, too old or damaged reads as empty. */
export function readDraft(area: Area, name: string): Draft {
  const { version, saved, fields, rows, step, posted } = parse(area, PREFIX + name) ?? {};
  if (version !== VERSION || hasExpired(saved)) return emptyDraft();
  return {
    fields: new Map(Object.entries<string[]>(fields ?? {}).filter(([, entries]) => isTexts(entries))),
    rows: new Map(Object.entries<number>(rows ?? {}).filter(([, count]) => Number.isInteger(count) && count >= 0)),
    step: Number.isInteger(step) ? step : undefined,
    posted: posted === true,
  };
}

/** Tells whether storage took it. An empty draft is removed, and one from a newer version is left alone. */
export function writeDraft(area: Area, name: string, { fields, rows, step, posted }: Draft): boolean {
  const key = PREFIX + name;
  if (parse(area, key)?.version > VERSION) return true;
  const saved = new Date().toISOString();
  const contents = {
    fields: Object.fromEntries(fields),
    rows: Object.fromEntries(rows),
    step,
    posted: posted || undefined,
  };
  try {
    if (fields.size + rows.size > 0)
      window[area].setItem(key, JSON.stringify({ version: VERSION, saved, ...contents }));
    else window[area].removeItem(key);
    return true;
  } catch {
    return false;
  }
}

/** Removes the site's expired drafts, also of forms that the visitor never opens again. */
export function removeExpiredDrafts(): void {
  try {
    for (const key of Object.keys(localStorage)) {
      if (!key.startsWith(PREFIX)) continue;
      const draft = parse('localStorage', key);
      if (draft?.version === VERSION && hasExpired(draft.saved)) localStorage.removeItem(key);
    }
  } catch {
    // Blocked storage holds nothing to remove.
  }
}
