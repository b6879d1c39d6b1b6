// docs/reference.md, from the manifest. `npm run docs` writes it, and a test fails while it is out of date.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { makeManifest } from './manifest.js';

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${text}\`` : '');

function table(heading, rows = [], nameOf = ({ name }) => code(name)) {
  if (!rows.length) return '';
  const lines = rows.map((row) => `| ${cell(nameOf(row))} | ${cell(row.description)} |`);
  return `\n| ${heading} | Meaning |\n|---|---|\n${lines.join('\n')}\n`;
}

const attributeName = ({ name, type }) =>
  code(type?.text.includes("'") ? `${name}="${type.text.replace(/[' ]/g, '')}"` : name);

function memberName({ name, kind, parameters = [], readonly }) {
  if (kind === 'method') return code(`${name}(${parameters.map((each) => each.name).join(', ')})`);
  return code(name) + (readonly ? ' (read-only)' : '');
}

function section({ name, tagName, description, attributes = [], members, ...element }, exported) {
  // A property that only stands for an attribute shares its row.
  const propertyOf = (attribute) => members.find((member) => member.description === attribute.description);
  const attributeProperties = new Set(attributes.map(propertyOf));
  const withProperty = (attribute) =>
    attributeName(attribute) + (propertyOf(attribute) ? `, \`.${propertyOf(attribute).name}\`` : '');
  return [
    `\n## \`<${tagName}>\`\n\n${description}${exported ? ` Its class is ${code(name)}.` : ''}\n`,
    table('Attribute', attributes, withProperty),
    table(
      'Property or method',
      members.filter((member) => !attributeProperties.has(member)),
      memberName,
    ),
    table('Event', element.events),
    table('Slot', element.slots, ({ name }) => code(name) || 'default'),
    table('Part', element.cssParts),
    table('State', element.cssStates),
    table('CSS property', element.cssProperties),
  ].join('');
}

const OPENING = `# Reference

\`npm run docs\` makes this page from the source. The same data ships as \`custom-elements.json\`. A name such as \`.label\` beside an attribute is its property.
`;

export const reference = ({ modules }) =>
  OPENING +
  modules
    .flatMap(({ declarations, exports }) => declarations.map((element) => section(element, exports.length > 0)))
    .join('');

if (process.argv[1] === import.meta.filename) {
  writeFileSync(path.join(import.meta.dirname, '../../docs/reference.md'), reference(makeManifest()));
}
