// An ESLint rule that keeps imports running one way between the layers of src/.
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');

/** What each layer may import besides itself. A file belongs to the first layer that its path starts with. */
const LAYERS = {
  'src/core': [],
  'src/locales': ['src/core'],
  'src/schema': ['src/core'],
  'src/server': ['src/core', 'src/locales'],
  'src/forms': ['src/core'],
  'src/compat': ['src/core', 'src/forms'],
  'src/keeper/core': [],
  'src/keeper/art': ['src/keeper/core'],
  'src/keeper/views': ['src/keeper', 'src/keeper/core', 'src/keeper/art', 'src/forms'],
  'src/keeper': ['src/keeper/core', 'src/keeper/art', 'src/keeper/views'],
  'src/builder': ['src/core', 'src/keeper/core'],
  hub: ['src/core', 'src/keeper/core'],
  wordpress: ['src/core', 'src/locales', 'src/server'],
  demo: ['hub', 'src/builder'],
};
/** Layers that may be imported only by `import()` or for their types. */
const ON_DEMAND = { 'src/keeper/core': ['src/keeper/art'], 'src/builder': ['src/forms', 'src/keeper'] };
/** Single files that a layer may import, though the rest of their layer is closed to it. */
const OPEN_FILES = {
  'src/forms': ['src/locales/index.ts', 'src/schema/from-schema.ts'],
  'src/keeper': ['src/core/near-misses.ts'],
  'src/builder': ['src/forms/elements/define.ts', 'src/forms/elements/attribute-names.ts'],
};

const layerOf = (file) => {
  const relative = path.relative(ROOT, file).replaceAll(path.sep, '/');
  return Object.keys(LAYERS).find((layer) => relative.startsWith(`${layer}/`));
};

export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = layerOf(context.filename);
    const check = (node) => {
      const source = node.source?.value;
      if (!from || typeof source !== 'string' || !source.startsWith('.')) return;
      const target = path.resolve(path.dirname(context.filename), source);
      const to = layerOf(target);
      if (to === from || LAYERS[from].includes(to)) return;
      if (OPEN_FILES[from]?.some((file) => path.join(ROOT, file) === target)) return;
      const costsNothing = node.type === 'ImportExpression' || node.importKind === 'type';
      if (costsNothing && ON_DEMAND[from]?.includes(to)) return;
      context.report({ node, message: `${from} may not import ${to ?? source}` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
