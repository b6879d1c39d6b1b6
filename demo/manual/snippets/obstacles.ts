// Why a snippet's markup cannot run by itself. Each reason is a sentence of Markdown.
import { statSync } from 'node:fs';
import path from 'node:path';
import { tagsIn, type Tag } from '../../../src/builder/markup/tree.ts';
import { PAGES } from '../../server/files.ts';
import { BROWSER_FILE } from './script.ts';

export const isOurs = ({ name }: Tag): boolean => /^(val|pet)-/.test(name);

/** The addresses in these are used only by a submit or a click, which the frame stops, or are mere text. */
const NEVER_FETCHED = /^(action|formaction|href|redirect|profile|value|placeholder|pattern|hint|label|message.*)$/;

const isFetched = (name: string, value: string): boolean =>
  /^(.*-)?(src|url)$/.test(name) || (!NEVER_FETCHED.test(name) && /^(https?:\/|\.{0,2})\/[\w.]/.test(value));

/** Whether an address such as `/farm/sheep.svg` is that of a file in the demo. */
export const isDemoFile = (address: string): boolean =>
  /^(\/[\w-]+)+\.\w+$/.test(address) && !!statSync(path.join(PAGES, address), { throwIfNoEntry: false })?.isFile();

function obstacleInAttribute(name: string, value: string): string | undefined {
  if (name === 'hub') return 'it needs a hub';
  if (name.startsWith('hx-')) return 'it needs htmx';
  if (/^([xv]-|[@:]|data-turbo)/.test(name)) return `\`${name}\` needs another library`;
  if (/^(on(?!ce$)[a-z]+)$/.test(name)) return `this site’s security policy refuses \`${name}\``;
  if (/^(rules|warn|data-validation)$/.test(name) && /(^|\|)\s*remote\b/.test(value))
    return 'its `remote` rule needs a server to ask';
  if (isFetched(name, value) && !isDemoFile(value)) return `it needs a server that answers at \`${value}\``;
  return undefined;
}

function obstacleInTag(tag: Tag): string | undefined {
  const { name, attributes } = tag;
  if (name === 'script' && attributes.src)
    return BROWSER_FILE.test(attributes.src) ? undefined : `it needs the script \`${attributes.src}\``;
  if (name === 'val-inbox') return 'it needs a hub, or another server with entries to show';
  if (name.includes('-') && !isOurs(tag)) return `\`<${name}>\` needs another library`;
  return Object.entries(attributes)
    .map(([attribute, value]) => obstacleInAttribute(attribute, value))
    .find(Boolean);
}

export function obstacleIn(body: Tag, code: string): string | undefined {
  if (/<\?|<%|\{%|\{\{/.test(code)) return 'it is a template that a server fills in';
  return tagsIn(body).map(obstacleInTag).find(Boolean);
}
