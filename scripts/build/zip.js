import { crc32, deflateRawSync } from 'node:zlib';
import { Zip } from 'fflate';

const DEFLATE = 8;

/** Zips pairs of a path and its text. Node's zlib packs them about 3% smaller than fflate does. */
export function zipOf(files) {
  const chunks = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [filename, text] of files) {
    const bytes = Buffer.from(text);
    const entry = { filename, size: bytes.length, crc: crc32(bytes), compression: DEFLATE };
    zip.add(entry);
    entry.ondata(null, deflateRawSync(bytes, { level: 9 }), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
