// What an inbox's API gives. The hub writes these, and `<val-inbox>` reads them.
import type { Answer } from './answer.ts';

export const FOLDERS = ['inbox', 'spam', 'bin'] as const;
export type Folder = (typeof FOLDERS)[number];

export interface EntryFile {
  /** The name of the field that it was chosen in. */
  field: string;
  name: string;
  /** In bytes. */
  size: number;
}

export interface Entry {
  id: string;
  /** Of the record's format. */
  version: 1;
  /** In ISO 8601. */
  saved: string;
  answers: Answer[];
  folder: Folder;
  read: boolean;
  /** The version of the form that validated it. */
  formVersion: number;
  /** The first is at `entries/<id>/files/0`. */
  files: EntryFile[];
  /** Names that were posted, but that no field has. Their values were not kept. */
  ignored: string[];
}

export interface EntryPage {
  entries: Entry[];
  /** How many match, on all pages together. */
  total: number;
  /** The `after` of the next page. */
  next: string | null;
}

/** Of the entries in the `inbox` folder. */
export interface Summary {
  total: number;
  /** Oldest first, as `2026-03-04` in the form's time zone. Days without an entry are left out. */
  days: { day: string; count: number }[];
  choices: { name: string; label: string; counts: { value: string; label: string; count: number }[] }[];
  numbers: { name: string; label: string; count: number; sum: number; mean: number }[];
}
