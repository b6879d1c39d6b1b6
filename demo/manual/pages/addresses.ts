// Where each of the repository's files is on the site. All pages are in one folder, so their links work from any host.
import path from 'node:path/posix';

export const FRONT_PAGE = 'docs/README.md';

export const isInManual = (file: string): boolean => /^docs\/[^/]+\.md$/.test(file);

export const isPicture = (file: string): boolean => /\.(png|jpe?g|gif|webp|avif|svg)$/.test(file);

/** `file` is a path from the repository's root. */
export function addressOf(file: string): string {
  if (file === FRONT_PAGE) return 'index.html';
  if (isInManual(file)) return `${path.basename(file, '.md')}.html`;
  if (isPicture(file)) return `pictures/${file}`;
  return `file-${file.toLowerCase().replace(/\W+/g, '-')}.html`;
}

/** The file and the `#anchor` that a link in the file `from` leads to. Nothing, if it leads to another site. */
export function targetOf(link: string, from: string): { file: string; anchor: string } | undefined {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(link)) return undefined;
  const [, place = '', anchor = ''] = /^([^#]*)(.*)$/.exec(link)!;
  const folder = place.startsWith('/') ? '.' : path.dirname(from);
  const file = place ? path.join(folder, decodeURI(place)).replace(/\/$/, '') : from;
  return { file: file === 'docs' ? FRONT_PAGE : file, anchor };
}
