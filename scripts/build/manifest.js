// Reads the public surface from the JSDoc on the element classes.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';

const ROOT = path.resolve(import.meta.dirname, '../..');
const ENTRIES = { forms: 'dist/lib/forms/index.js', keeper: 'dist/lib/keeper/index.js' };
const LIFECYCLE = /Callback$|^(?:render|styles|properties|formAssociated|shadowRootOptions)$/;

const isPublic = ({ name, privacy = 'public', static: isStatic, inheritedFrom }) =>
  privacy === 'public' && !isStatic && !inheritedFrom && !name.startsWith('#') && !LIFECYCLE.test(name);

function elementsIn(folder) {
  const files = readdirSync(path.join(ROOT, 'src', folder)).filter((file) => file.endsWith('.ts'));
  const modules = files.map((file) =>
    ts.createSourceFile(file, readFileSync(path.join(ROOT, 'src', folder, file), 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  return create({ modules })
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({ ...element, superclass: undefined, members: element.members?.filter(isPublic) }))
    .sort((a, b) => a.tagName.localeCompare(b.tagName));
}

/** The contents of custom-elements.json. */
export const makeManifest = () => ({
  schemaVersion: '1.0.0',
  modules: Object.entries(ENTRIES).map(([folder, module]) => {
    const declarations = elementsIn(folder);
    const exports = declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module } },
    ]);
    return { kind: 'javascript-module', path: module, declarations, exports };
  }),
});

/** Each element, with the `module` that exports it. */
export const elementsOf = (manifest) =>
  manifest.modules.flatMap(({ path: module, declarations }) => declarations.map((element) => ({ ...element, module })));
