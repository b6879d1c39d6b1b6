// Watches one folder under `--config`, and reads its files.
import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { addToList } from '../../src/core/maps.ts';
import { textOfSource } from '../../src/core/source.ts';
import { nameFor } from './names.ts';
import { SetupError } from './options.ts';
import { reasonOf } from './reason.ts';

/** Editors and systems leave hidden files beside the real ones. */
const HIDDEN_FILE = /^[.~#]/;

/** What is wrong with a file. Each line has the file's name and one reason. */
export class FileMistake extends Error {
  readonly lines: string[];

  constructor(file: string, reasons: string[]) {
    super();
    this.lines = reasons.map((reason) => `${file}: ${reason}`);
  }
}

/** What a folder holds. The files of one form or keeper have one name, and differ in their endings. */
export interface FolderContents {
  folderName: 'forms' | 'keepers';
  endings: RegExp;
  /**
   * If the folder is missing and a file that matches this is directly in `--config`, the files are in the wrong place.
   */
  misplaced?: RegExp;
  /** Stores what the files say, or throws a FileMistake. */
  take(name: string, files: string[], folder: ConfigFolder): Promise<void>;
  /** Closes each form or keeper whose file has gone. */
  closeMissing(filesByName: Map<string, string[]>): Promise<void>;
}

/** V8 reports an offset into the text. Convert it to a line number, which the owner can find in an editor. */
function jsonMistake(text: string, error: unknown): string {
  const [, reason, offset] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(reasonOf(error)) ?? [];
  if (!offset) return `It is not JSON: ${reasonOf(error).replace(/\s+/g, ' ')}`;
  return `Line ${text.slice(0, Number(offset)).split('\n').length}: it is not JSON. ${reason}.`;
}

export class ConfigFolder {
  /** What is wrong with the files at present. A form or a keeper with a faulty file keeps its last good version. */
  problems: string[] = [];
  readonly #folder: string;
  readonly #contents: FolderContents;
  readonly #log: (line: string) => void;
  /** The names, sizes and times of the files when they were last read. */
  #seen: string | undefined;

  constructor(config: string, log: (line: string) => void, contents: FolderContents) {
    this.#folder = path.resolve(config, contents.folderName);
    this.#contents = contents;
    this.#log = log;
  }

  /** Reads the files if they have changed. */
  async sync(): Promise<void> {
    const files = await this.#list();
    const stats = await Promise.all(files.map((file) => stat(path.join(this.#folder, file)).catch(() => undefined)));
    const seen = JSON.stringify([files, stats.map((each) => [each?.size, each?.mtimeMs])]);
    if (seen === this.#seen) return;

    const filesByName = new Map<string, string[]>();
    for (const file of files) addToList(filesByName, nameFor(path.parse(file).name), file);
    const problems: string[] = [];
    for (const [name, ownFiles] of filesByName) {
      await this.#contents.take(name, ownFiles, this).catch((error: unknown) => {
        if (!(error instanceof FileMistake)) throw error;
        problems.push(...error.lines.map((line) => `${this.#contents.folderName}/${line}`));
      });
    }
    await this.#contents.closeMissing(filesByName);
    for (const problem of problems) if (!this.problems.includes(problem)) this.#log(problem);
    this.problems = problems;
    this.#seen = seen;
  }

  async readText(file: string): Promise<string> {
    let text: string;
    try {
      text = textOfSource(await readFile(path.join(this.#folder, file)), 'It');
    } catch (error) {
      throw new FileMistake(file, [reasonOf(error)]);
    }
    const unreadable = text.indexOf('\ufffd');
    // A checkout on another system may have other line ends, which must not make a new version.
    if (unreadable < 0) return text.replace(/\r\n?/g, '\n');
    const line = text.slice(0, unreadable).split('\n').length;
    throw new FileMistake(file, [`Line ${line}: a letter is not in UTF-8. Save the file in that encoding.`]);
  }

  /** An empty file counts as an empty object. */
  async readJson(file: string): Promise<unknown> {
    const text = await this.readText(file);
    try {
      return JSON.parse(text.trim() ? text : '{}');
    } catch (error) {
      throw new FileMistake(file, [jsonMistake(text, error)]);
    }
  }

  async #list(): Promise<string[]> {
    const { folderName, endings, misplaced } = this.#contents;
    const files = await readdir(this.#folder).catch(async (error: NodeJS.ErrnoException) => {
      const beside = await readdir(path.dirname(this.#folder)).catch(() => undefined);
      // A config folder that has no such folder yet is fine, but not one whose files are in the wrong place.
      if (error.code === 'ENOENT' && beside?.every((file) => !misplaced?.test(file))) return [];
      throw new SetupError(
        `The ${folderName} must be in ${this.#folder}, which could not be read (${error.code}). --config is the folder that holds ${folderName}/.`,
      );
    });
    return files.filter((file) => endings.test(file) && !HIDDEN_FILE.test(file)).sort();
  }
}
