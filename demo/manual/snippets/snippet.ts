// Decides whether a fenced block runs beside its source, and with which of its neighbours.
import { readHtml } from '../../../src/builder/markup/read.ts';
import { tagsIn, type Tag } from '../../../src/builder/markup/tree.ts';
import { writeHtml } from '../../../src/builder/markup/write.ts';
import { complete, fitToFrame, librariesFor, separateStorage, takeInlineCode } from './markup.ts';
import { isOurs, obstacleIn } from './obstacles.ts';
import { examineScript } from './script.ts';

export interface Block {
  language: string;
  /** The other words after the fence. `static` keeps a block from running; `mistake` says that it is wrong on purpose. */
  marks: string[];
  code: string;
}

export interface Snippet {
  id: string;
  title: string;
  caption: string;
  html: string;
  language: string;
  /** File names in dist/. */
  libraries: string[];
  scripts: string[];
  styles: string[];
  /** A guess in px, so that the page moves little when the frame loads. */
  height: number;
  /** It needs the page's whole width. */
  isWide: boolean;
  showsMistake: boolean;
}

export type Outcome = Snippet | { obstacle: string };

const HEIGHTS: Record<string, number> = { body: 40, 'val-field': 84, button: 44, 'pet-keeper': 420 };

const notLive = (reason: string): Outcome => ({ obstacle: `Not running here: ${reason}.` });

/** The blocks up to the section's next markup. Its first markup also has those before it. */
function neighboursOf(block: Block, section: Block[]): { before: Block[]; after: Block[] } {
  const isMarkup = ({ language }: Block) => language === 'html';
  const mayRun = ({ marks }: Block) => !marks.includes('static');
  const earlier = section.slice(0, section.indexOf(block));
  const later = section.slice(earlier.length + 1);
  const end = later.findIndex(isMarkup);
  return {
    before: earlier.some(isMarkup) ? [] : earlier.filter(mayRun),
    after: (end < 0 ? later : later.slice(0, end)).filter(mayRun),
  };
}

const codeIn = (blocks: Block[], wanted: string): string[] =>
  blocks.filter(({ language }) => language === wanted).map(({ code }) => code);

function captionOf({ hasScript, hasStyles, omitsScript }: Record<string, boolean>): string {
  if (omitsScript) return 'Try it, without its script';
  const companions = [hasScript && 'script', hasStyles && 'CSS'].filter(Boolean).join(' and ');
  return companions ? `Try it, with this section’s ${companions}` : 'Try it';
}

const guessHeight = (body: Tag): number => tagsIn(body).reduce((sum, { name }) => sum + (HEIGHTS[name] ?? 0), 0);

/** Gives nothing for a block that has none of our tags. `section` has all the blocks under the same heading. */
export function outcomeOf(block: Block, section: Block[], naming: Pick<Snippet, 'id' | 'title'>): Outcome | undefined {
  if (block.language !== 'html') return undefined;
  const body = readHtml(block.code);
  if (!tagsIn(body).some(isOurs)) return undefined;
  if (block.marks.includes('static')) return notLive('it needs the rest of your site');
  const obstacle = obstacleIn(body, block.code);
  if (obstacle) return notLive(obstacle);

  const inline = takeInlineCode(body);
  complete(body);
  separateStorage(body, naming.id);
  fitToFrame(body);
  const html = writeHtml({ ...body, name: 'div', attributes: {} });

  const { before, after } = neighboursOf(block, section);
  const examine = (code: string) => ({ code, ...examineScript(code, html) });
  const own = [...inline.scripts, ...codeIn(after, 'js')].map(examine);
  for (const script of own)
    if (script.kind === 'lacks') return notLive(`its script needs \`${script.name}\`, which this site does not have`);
  // A script that comes first may be another library's way of doing the same, so it is no obstacle.
  const scripts = [...codeIn(before, 'js').map(examine), ...own]
    .filter(({ kind }) => kind === 'runs')
    .map(({ code }) => code);
  const isWhole = (css: string) => !/@import|url\(/.test(css);
  const sectionStyles = codeIn([...before, ...after], 'css').filter(isWhole);

  const libraries = librariesFor(body);
  const usesGlobal = scripts.some((code) => /\bFieldkeeper\./.test(code));
  return {
    ...naming,
    caption: captionOf({
      hasScript: scripts.some((code) => !inline.scripts.includes(code)),
      hasStyles: sectionStyles.length > 0,
      omitsScript: own.some(({ kind }) => kind === 'left out'),
    }),
    html,
    language: /<html[^>]* lang="([\w-]+)"/.exec(block.code)?.[1] ?? 'en',
    libraries: libraries.map((name) => (usesGlobal ? `${name}.classic.js` : `${name}.js`)),
    scripts,
    styles: [...inline.styles.filter(isWhole), ...sectionStyles],
    height: guessHeight(body),
    isWide: libraries.some((name) => name !== 'fieldkeeper'),
    showsMistake: block.marks.includes('mistake'),
  };
}
