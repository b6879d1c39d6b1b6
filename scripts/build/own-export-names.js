import { edited, nodesOf, targetOf } from './syntax-tree.js';

/** Has the file that an entry starts with export `a` in place of `a as b`. It shares a hundred names with its parts. */
export function withOwnExportNames(modules) {
  const trees = new Map(modules.map(([file, code]) => [file, nodesOf(file, code)]));
  const importedBy = (file, { source }) => source && targetOf(file, source);
  const entry = modules.find(([file]) => !file.includes('/'))[0];
  const start = trees
    .get(entry)
    .map((node) => importedBy(entry, node))
    .find(Boolean);
  const exports = trees.get(start).filter(({ type }) => type === 'ExportSpecifier');
  const names = new Map(exports.map(({ exported, local }) => [exported.name, local.name]));
  if (new Set(names.values()).size < names.size) return modules;

  const editsIn = (file) =>
    file === start
      ? exports.map((node) => ({ ...node, text: node.local.name }))
      : trees
          .get(file)
          .filter((node) => node.specifiers && importedBy(file, node) === start)
          .flatMap(({ specifiers }) => specifiers)
          .map((node) => ({
            ...node,
            text: `${names.get((node.imported ?? node.local).name)} as ${(node.exported ?? node.local).name}`,
          }));
  return modules.map(([file, code]) => [file, edited(code, editsIn(file))]);
}
