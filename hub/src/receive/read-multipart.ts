// Reads a multipart post as it arrives, and refuses it the moment that it passes a limit.
import type { Readable } from 'node:stream';
import { Busboy, type BusboyInstance } from '@fastify/busboy';
import {
  fileTooLarge,
  MAX_FILE_BYTES,
  MAX_FILES,
  MAX_MULTIPART_BYTES,
  MAX_POST_BYTES,
  MAX_TEXT_BYTES,
  MAX_VALUES,
  postTooLarge,
  tooManyFiles,
  tooMuchText,
} from './limits.ts';
import { unreadable } from './refusal.ts';
import type { ReadPost, Upload, Uploads } from './uploads.ts';

type Part = [name: string, value: string | Promise<Upload | undefined>];

const MAX_FILE_NAME_LENGTH = 200;

/** Browsers write a quote or a line break in a name like this. */
const unescapeName = (name: string): string => name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);

/**
 * Removes control characters, and those that would show `txt.exe` as `exe.txt`. A long name loses its start, so that it
 * keeps its extension.
 */
const cleanFileName = (name: string): string =>
  [...unescapeName(name).replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')].slice(-MAX_FILE_NAME_LENGTH).join('') || 'file';

function parserFor(contentType: string): BusboyInstance {
  const limits = { fieldSize: MAX_TEXT_BYTES + 1, fileSize: MAX_FILE_BYTES + 1, parts: MAX_VALUES };
  try {
    return new Busboy({ headers: { 'content-type': contentType }, limits });
  } catch {
    throw unreadable();
  }
}

function readParts(body: Readable, parser: BusboyInstance, uploads: Uploads): Promise<Part[]> {
  return new Promise((resolve, reject) => {
    const parts: Part[] = [];
    const bytes = { body: 0, text: 0, files: 0 };
    let fileCount = 0;
    let hasFailed = false;

    /** The rest of the body is left unread, and not destroyed, since that would cut off the reply too. */
    function fail(error: unknown): void {
      hasFailed = true;
      body.unpipe(parser);
      reject(error);
    }

    parser.on('field', (name = '', value) => {
      bytes.text += Buffer.byteLength(name) + Buffer.byteLength(value);
      if (bytes.text > MAX_TEXT_BYTES) fail(tooMuchText());
      else parts.push([unescapeName(name), value]);
    });
    parser.on('file', (written = '', stream, fileName, _encoding, type) => {
      stream.on('error', () => fail(unreadable()));
      // A file control with nothing chosen posts a part with no name.
      if (fileName && ++fileCount > MAX_FILES) fail(tooManyFiles());
      if (hasFailed || !fileName) {
        stream.resume();
        return;
      }

      const info = { field: unescapeName(written), name: cleanFileName(fileName), type };
      const onChunk = ({ length }: Buffer): void => {
        bytes.files += length;
        if (stream.bytesRead > MAX_FILE_BYTES) fail(fileTooLarge(info.name));
        else if (bytes.files + bytes.text > MAX_POST_BYTES) fail(postTooLarge());
      };
      const upload = uploads.add(stream, info, onChunk);
      upload.catch(fail);
      parts.push([info.field, upload]);
    });
    parser.on('partsLimit', () => fail(tooMuchText()));
    parser.on('error', () => fail(unreadable()));
    parser.on('finish', () => resolve(parts));
    body.on('error', () => fail(unreadable()));
    body.pipe(parser);
    body.on('data', ({ length }: Buffer) => {
      bytes.body += length;
      if (bytes.body > MAX_MULTIPART_BYTES && !hasFailed) fail(postTooLarge());
    });
  });
}

export async function readMultipart(body: Readable, contentType: string, uploads: Uploads): Promise<ReadPost> {
  const data = new FormData();
  const written: Upload[] = [];
  for (const [name, part] of await readParts(body, parserFor(contentType), uploads)) {
    const value = await part;
    if (value === undefined) continue;
    if (typeof value !== 'string') written.push(value);
    data.append(name, typeof value === 'string' ? value : value.file);
  }
  return { data, uploads: written, failure: uploads.failure };
}
