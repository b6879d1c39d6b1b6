// JSX and Vue typings, and VS Code's HTML data, all from the manifest.
import { elementsOf } from './manifest.js';

const choicesOf = (attribute) => [...(attribute.type?.text ?? '').matchAll(/'([^']+)'/g)].map(([, name]) => name);
const note = (text) => (text ? `/** ${text.replaceAll('*/', '*\\/').replaceAll('\n', ' ')} */ ` : '');

function typeOf(attribute) {
  if (attribute.type?.text === 'boolean') return "boolean | ''";
  return choicesOf(attribute).length && !attribute.type.text.includes('string')
    ? attribute.type.text
    : 'string | number';
}

/** The props of one element. `listenerOf` names the prop that listens to an event. */
function propsOf({ name, attributes = [], members = [], events = [] }, listenerOf) {
  const properties = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const props = new Map(attributes.map((each) => [each.name, { ...each, types: [typeOf(each)] }]));
  for (const { name: key, description } of properties) {
    if (!props.has(key)) props.set(key, { description, types: [] });
    props.get(key).types.push(`${name}['${key}']`);
  }
  for (const { name: type, description } of events) {
    props.set(listenerOf(type), { description, types: [`((event: EventOf<'${type}'>) => void)`] });
  }
  const lines = [...props].map(
    ([key, { description, types }]) => `  ${note(description)}'${key}'?: ${types.join(' | ')};`,
  );
  return `interface ${name}Props {\n${lines.join('\n')}\n}`;
}

function declarations(elements, listenerOf) {
  const imports = elements.map(
    ({ name, module }) => `import type { ${name} } from '${module.replace('dist/', '../')}';`,
  );
  return `${imports.join('\n')}

type EventOf<Type> = Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : CustomEvent;

${elements.map((element) => propsOf(element, listenerOf)).join('\n\n')}`;
}

export function jsxTypes(manifest) {
  const elements = elementsOf(manifest);
  const tags = elements.map(({ name, tagName }) => `      '${tagName}': Props<${name}, ${name}Props>;`);
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${declarations(elements, (type) => `on${type}`)}

type Props<Element, Own> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Own> & Own;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${tags.join('\n')}
    }
  }
}
`;
}

export function vueTypes(manifest) {
  const elements = elementsOf(manifest);
  const listenerOf = (type) => `on-${type}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const tags = elements.map(({ name, tagName }) => `    '${tagName}': Tag<${name}, ${name}Props>;`);
  return `import type { HTMLAttributes, PublicProps } from 'vue';
${declarations(elements, listenerOf)}

type Tag<Element, Own> = new () => Element & { $props: Omit<HTMLAttributes, keyof Own> & Own & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
${tags.join('\n')}
  }
}
`;
}

export const htmlData = (manifest) => ({
  version: 1.1,
  tags: elementsOf(manifest).map(({ tagName, description, attributes = [] }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: attribute.description,
      valueSet: attribute.type?.text === 'boolean' ? 'v' : undefined,
      values: choicesOf(attribute).length ? choicesOf(attribute).map((name) => ({ name })) : undefined,
    })),
  })),
});
