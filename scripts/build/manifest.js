// Reads the public surface from the JSDoc on the element classes.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';

const ROOT = path.resolve(import.meta.dirname, '../..');
/** Where each module's elements are declared. The config tags are only read, so their module exports nothing. */
const MODULES = [
  { folder: 'forms', subfolder: 'elements', name: 'index', files: /^val-.*\.ts$/ },
  { folder: 'keeper', name: 'index', files: /^pet-.*\.ts$/ },
  { folder: 'keeper', name: 'config-tags', files: /^config-tags\.ts$/, typesOnly: true },
  { folder: 'builder', subfolder: 'form', name: 'index', files: /^val-builder\.ts$/ },
  { folder: 'builder/keeper', name: 'index', files: /^pet-builder\.ts$/ },
];
// The analyzer takes `this.#internals.role = …` for a member named role.
const NOT_OURS = /Callback$|^(?:role|render|styles|properties|formAssociated|shadowRootOptions)$/;

const isPublic = ({ name, privacy = 'public', static: isStatic, inheritedFrom }) =>
  privacy === 'public' && !isStatic && !inheritedFrom && !name.startsWith('#') && !NOT_OURS.test(name);

/** A property with no description takes that of its attribute. */
function publicMembers({ members = [], attributes = [] }) {
  const attributeOf = (member) => attributes.find(({ name }) => name.replaceAll('-', '') === member.name.toLowerCase());
  return members.filter(isPublic).map((member) => ({
    ...member,
    description: member.description ?? attributeOf(member)?.description,
    // JSDoc's @prop cannot mark a property as read-only.
    ...(member.name === 'updateComplete' && { readonly: true }),
  }));
}

function elementsIn(folder, pattern) {
  const files = readdirSync(path.join(ROOT, 'src', folder)).filter((file) => pattern.test(file));
  const modules = files.map((file) =>
    ts.createSourceFile(file, readFileSync(path.join(ROOT, 'src', folder, file), 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  return create({ modules })
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({ ...element, superclass: undefined, members: publicMembers(element) }))
    .sort((a, b) => a.tagName.localeCompare(b.tagName));
}

/** The contents of custom-elements.json. */
export const makeManifest = () => ({
  schemaVersion: '1.0.0',
  modules: MODULES.map(({ folder, subfolder = '', name: file, files, typesOnly }) => {
    const module = `dist/lib/${folder}/${file}.js`;
    const declarations = elementsIn(path.join(folder, subfolder), files);
    const exports = (typesOnly ? [] : declarations).flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module } },
    ]);
    return { kind: 'javascript-module', path: module, declarations, exports };
  }),
});

/** Each element, with the `module` that exports it. */
export const elementsOf = (manifest) =>
  manifest.modules.flatMap(({ path: module, declarations }) => declarations.map((element) => ({ ...element, module })));

/** The elements that a snippet may hold. The builders are for a site's own pages, and not for its posts. */
export const snippetElementsOf = (manifest) =>
  elementsOf(manifest).filter(({ module }) => !module.startsWith('dist/lib/builder/'));
