export const isFile = (value: unknown): value is File => value instanceof Blob;

/** The files among posted values, and their names. A control with nothing chosen posts a nameless, empty one. */
export function inputOfFiles(values: readonly unknown[]): { entries: string[]; files: File[] } {
  const files = values.filter(isFile).filter(({ name, size }) => name || size);
  return { entries: files.map(({ name }) => name || 'blob'), files };
}
