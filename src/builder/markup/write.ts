import { isOmitted, isTag, type Child, type Tag } from './tree.ts';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RAW = /^(script|style|iframe|noembed|noframes|xmp)$/;
const KEEPS_SPACING = /^(textarea|pre)$/;
const BLOCK =
  /^(div|p|form|fieldset|legend|h[1-6]|hr|[uod]l|li|d[td]|table|caption|t(head|body|foot|r|d|h)|section|article|aside|header|footer|details|summary|blockquote|pre)$/;
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', '\n': '#10', '\xa0': 'nbsp' };

const entity = (sign: string) => `&${ENTITIES[sign]};`;
const withoutBlankLines = (text: string) =>
  text
    .split('\n')
    .filter((line) => line.trim())
    .join('\n');

export const isBlock = (child: Child): boolean => isTag(child) && BLOCK.test(child.name);

const startsLine = (child: Child): child is Tag =>
  isTag(child) && (isBlock(child) || /^(val|pet)-/.test(child.name) || child.children.some(isBlock));

const writtenChildrenOf = ({ children }: Tag): Child[] => children.filter((child) => !isOmitted(child));

function opening({ name, attributes }: Tag): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value || /^(value|alt|action)$/.test(key) ? ` ${key}="${value.replace(/[&<>"\n\xa0]/g, entity)}"` : ` ${key}`,
  );
  return `<${name}${written.join('')}>`;
}

function inline(child: Child, keepSpacing = false): string {
  if (!isTag(child)) {
    const text = keepSpacing ? child : child.replace(/[ \t\r\n\f]+/g, ' ');
    return text.replace(/[&<>\n\xa0]/g, entity);
  }
  const { name } = child;
  const children = writtenChildrenOf(child);
  if (name === '#comment') return `<!--${withoutBlankLines(children.join(''))}-->`;
  if (VOID.test(name)) return opening(child);
  if (RAW.test(name)) return `${opening(child)}${withoutBlankLines(children.join(''))}</${name}>`;
  // WordPress adds no <br> beside an option, so this is the only place where a label may hold a line break.
  if (name === 'select') return [opening(child), ...children.filter(isTag).map(writeHtml), '</select>'].join('\n');
  const content = children.map((each) => inline(each, keepSpacing || KEEPS_SPACING.test(name)));
  // A parser drops the first line break in these tags.
  if (KEEPS_SPACING.test(name) && content[0]?.startsWith(entity('\n'))) content.unshift(entity('\n'));
  return `${opening(child)}${content.join('')}</${name}>`;
}

/** Writes markup as snippets are published: each block or field on a line of its own, with no blank line or indent. */
export function writeHtml(root: Tag): string {
  if (KEEPS_SPACING.test(root.name) || !writtenChildrenOf(root).some(startsLine)) return inline(root);
  const lines = [''];
  for (const child of writtenChildrenOf(root)) {
    if (startsLine(child)) lines.push(writeHtml(child), '');
    else lines[lines.length - 1] += inline(child);
  }
  // `trim()` would also take spaces that a browser shows, such as the ideographic one.
  const trimmed = lines.map((line) => line.replace(/^ +| +$/g, ''));
  return [opening(root), ...trimmed.filter(Boolean), `</${root.name}>`].join('\n');
}
