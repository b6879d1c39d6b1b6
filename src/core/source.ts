const MAX_SOURCE_MB = 5;

function decode(bytes: Uint8Array): string {
  const mark = (bytes[0]! << 8) | bytes[1]!;
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** The text of a file as people save it, without its byte order mark. `what` names it in an error. */
export function textOfSource(source: string | Uint8Array, what: string): string {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError(`${what} must be a string, or the bytes of a file.`);
  }
  const limit = MAX_SOURCE_MB * 1e6;
  if (source.length > limit || (typeof source === 'string' && new TextEncoder().encode(source).length > limit)) {
    throw new RangeError(`${what} is larger than ${MAX_SOURCE_MB} MB, which is the limit.`);
  }
  return typeof source === 'string' ? source.replace(/^\ufeff/, '') : decode(source);
}
