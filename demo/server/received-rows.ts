// A post as the rows of a table. The demo server and the manual's snippets both show one.
export type Entry = [name: string, value: unknown];

/** `{rows: [{qty: 2}]}` gives `rows[0][qty]` and 2. */
const flatten = ([name, value]: Entry): Entry[] =>
  typeof value === 'object' && value && !(value instanceof File)
    ? Object.entries(value).flatMap(([key, inner]) => flatten([`${name}[${key}]`, inner]))
    : [[name, value]];

export function rowsOf(entries: Entry[]): { name: string; text: string }[] {
  return entries.flatMap(flatten).map(([name, value]) => {
    const text = value instanceof File ? `${value.name} (${value.size} bytes)` : `${value ?? ''}`;
    return { name, text: /password/i.test(name) ? '•'.repeat(Math.min(text.length, 40)) : text };
  });
}
