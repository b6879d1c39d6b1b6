// An upload waits in a file of its own until its entry is committed, so that it is never whole in memory.
import { createHash, randomUUID } from 'node:crypto';
import { openAsBlob } from 'node:fs';
import { mkdir, open, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { addAbortSignal, type Readable } from 'node:stream';
import type { PostData } from 'fieldkeeper/server';
import type { Options } from '../options.ts';
import { HOUR_MS } from '../time.ts';

export interface Upload {
  field: string;
  path: string;
  hash: string;
  /** It reads from `path`. */
  file: File;
}

export interface ReadPost {
  data: PostData;
  uploads: Upload[];
  /** Why its files could not be written. `data` then has the other answers. */
  failure?: unknown;
}

interface UploadInfo {
  field: string;
  name: string;
  type: string;
}

const PREFIX = 'fieldkeeper-upload-';

/** The system's folder for temporary files may be in memory, so the data folder is used where there is one. */
const folderOf = ({ data, databaseUrl }: Options): string => (databaseUrl ? tmpdir() : path.join(data, 'incoming'));

/** The files of one post. */
export class Uploads {
  /** Why a file could not be written, as when the disk is full. */
  failure: unknown;
  readonly #folder: string;
  readonly #paths: string[] = [];
  readonly #writes: Promise<unknown>[] = [];
  #abort: AbortController | undefined;

  constructor(options: Options) {
    this.#folder = folderOf(options);
  }

  /**
   * Writes one file. After a `failure` it returns undefined, but reads on, so that the post's other answers can be
   * shown again.
   */
  add(stream: Readable, info: UploadInfo, onChunk: (chunk: Buffer) => void): Promise<Upload | undefined> {
    const { signal } = (this.#abort ??= new AbortController());
    const upload = this.#write(addAbortSignal(signal, stream), info, onChunk);
    this.#writes.push(upload.catch(() => {}));
    return upload;
  }

  /** Also ends the writes of a post that was refused halfway. */
  async remove(): Promise<void> {
    if (this.#writes.length === 0) return;
    this.#abort?.abort();
    await Promise.all(this.#writes);
    await Promise.allSettled(this.#paths.map((file) => rm(file)));
  }

  async #write(
    chunks: AsyncIterable<Buffer>,
    info: UploadInfo,
    onChunk: (chunk: Buffer) => void,
  ): Promise<Upload | undefined> {
    const target = path.join(this.#folder, PREFIX + randomUUID());
    this.#paths.push(target);
    const noteFailure = (error: unknown): undefined => {
      this.failure ??= error;
    };
    await mkdir(this.#folder, { recursive: true, mode: 0o700 }).catch(noteFailure);
    const handle = await open(target, 'ax', 0o600).catch(noteFailure);
    const hash = createHash('sha256');
    try {
      for await (const chunk of chunks) {
        onChunk(chunk);
        hash.update(chunk);
        if (!this.failure) await handle!.appendFile(chunk).catch(noteFailure);
      }
    } finally {
      await handle?.close().catch(noteFailure);
    }
    if (this.failure) return undefined;
    const file = new File([await openAsBlob(target)], info.name, { type: info.type });
    return { field: info.field, path: target, hash: hash.digest('hex'), file };
  }
}

/** Deletes the temporary files that a killed hub has left behind. */
export async function removeAbandonedUploads(options: Options): Promise<void> {
  const folder = folderOf(options);
  for (const name of await readdir(folder).catch(() => [])) {
    const file = path.join(folder, name);
    const stats = name.startsWith(PREFIX) ? await stat(file).catch(() => undefined) : undefined;
    if (stats && stats.mtimeMs < Date.now() - HOUR_MS) await rm(file, { force: true }).catch(() => {});
  }
}
