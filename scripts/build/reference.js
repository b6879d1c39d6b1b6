// docs/reference.md, from the manifest. `npm run docs` writes it, and a test fails while it is out of date.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { elementsOf, makeManifest } from './manifest.js';

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${text}\`` : '');

function table(heading, rows = [], nameOf = ({ name }) => code(name)) {
  if (!rows.length) return '';
  const lines = rows.map((row) => `| ${cell(nameOf(row))} | ${cell(row.description)} |`);
  return `\n| ${heading} | |\n|---|---|\n${lines.join('\n')}\n`;
}

const attributeName = ({ name, type }) =>
  code(type?.text.includes("'") ? `${name}="${type.text.replace(/[' ]/g, '')}"` : name);

function memberName({ name, kind, parameters = [], readonly }) {
  if (kind === 'method') return code(`${name}(${parameters.map((each) => each.name).join(', ')})`);
  return code(name) + (readonly ? ' (read-only)' : '');
}

function section({ tagName, description, attributes = [], members = [], events, slots, cssParts, cssProperties }) {
  const described = (member) => ({
    ...member,
    description:
      member.description ??
      (attributes.some(({ name }) => name.replaceAll('-', '') === member.name.toLowerCase())
        ? 'Reflects the attribute.'
        : ''),
  });
  return [
    `\n## \`<${tagName}>\`\n\n${description}\n`,
    table('Attribute', attributes, attributeName),
    table('Property or method', members.map(described), memberName),
    table('Event', events),
    table('Slot', slots, ({ name }) => code(name) || 'default'),
    table('Part', cssParts),
    table('CSS property', cssProperties),
  ].join('');
}

export const reference = (manifest) =>
  `# Reference\n\nEvery tag, made from the source by \`npm run docs\`. The same data ships as \`custom-elements.json\`.\n${elementsOf(manifest).map(section).join('')}`;

if (process.argv[1] === import.meta.filename) {
  writeFileSync(path.join(import.meta.dirname, '../../docs/reference.md'), reference(makeManifest()));
}
