// Reads docs/, and every file of the repository that it links to.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { addressOf, FRONT_PAGE, isInManual, isPicture } from './addresses.ts';
import type { Entry, Group } from './contents.ts';
import { markdownPage, sourcePage, type Page } from './page.ts';

const ROOT = path.resolve(import.meta.dirname, '../../..');

interface Manual {
  pages: (Page & { group?: string; previous?: Entry; next?: Entry })[];
  contents: Group[];
  pictures: { file: string; address: string }[];
}

const statOf = (file: string) => statSync(path.join(ROOT, file), { throwIfNoEntry: false });

function readPage(file: string): Page {
  const place = path.join(ROOT, file);
  if (statOf(file)!.isDirectory()) return sourcePage(file, readdirSync(place).join('\n'));
  return (file.endsWith('.md') ? markdownPage : sourcePage)(file, readFileSync(place, 'utf8'));
}

export function readManual(): Manual {
  const inDocs = readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`);
  const files = new Set([FRONT_PAGE, ...inDocs.filter(isInManual)]);
  const pages: Page[] = [];
  // The loop also comes to the files that it adds.
  for (const file of files) {
    if (isPicture(file)) continue;
    const page = readPage(file);
    pages.push(page);
    for (const linked of page.linked) {
      if (!linked.startsWith('..') && statOf(linked)) files.add(linked);
      else console.warn(`${file} links to ${linked}, which is not in the repository.`);
    }
  }

  const front = pages[0]!;
  const { contents } = front;
  const order = [{ title: front.title, address: front.address }, ...contents.flatMap(({ entries }) => entries)];
  return {
    pages: pages.map((page) => {
      const isThis = ({ address }: Entry) => address === page.address;
      const index = order.findIndex(isThis);
      if (index < 0) return page;
      // A page is also found by what the front page calls it and says of it.
      const { title, description = '' } = order[index]!;
      page.sections[0]!.text += `\n${title}: ${description}`;
      page.sections[0]!.names += `${title} ${description}`;
      const group = contents.find(({ entries }) => entries.some(isThis))?.title;
      return { ...page, group, previous: order[index - 1], next: order[index + 1] };
    }),
    contents,
    pictures: [...files].filter(isPicture).map((file) => ({ file, address: addressOf(file) })),
  };
}
