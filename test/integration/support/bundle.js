// Compiles a framework's app, in its development build, so that its warnings reach the console.
import { build } from 'esbuild';
import { importRecipe, recipe } from '../../support/manual.js';

const PAGE = 'docs/frameworks.md';

const COMPILERS = {
  jsx: (code) => code,
  async vue(code) {
    const { compileScript, parse } = await import('vue/compiler-sfc');
    const { template } = (await importRecipe(PAGE, 'Vue')).default;
    const { descriptor } = parse(code, { templateParseOptions: template.compilerOptions });
    return compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions: template }).content;
  },
  svelte: async (code) => (await import('svelte/compiler')).compile(code, { dev: true }).js.code,
};

export const recipeOf = (heading, language) => ({ language, code: recipe(PAGE, heading, language) });

/** Bundles `start`, which imports `component` as `app`. `fieldkeeper` stays the built file. */
export async function bundle(start, { language, code }, options) {
  const resolveDir = import.meta.dirname;
  const setup = (plugin) => {
    plugin.onResolve({ filter: /^app$/ }, () => ({ path: 'app', namespace: 'app' }));
    plugin.onLoad({ filter: /^/, namespace: 'app' }, async () => ({
      contents: await COMPILERS[language](code),
      loader: 'jsx',
      resolveDir,
    }));
    plugin.onResolve({ filter: /^fieldkeeper$/ }, () => ({ path: '/dist/fieldkeeper.js', external: true }));
  };
  const { outputFiles } = await build({
    stdin: { contents: start, loader: 'jsx', resolveDir },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['development'],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [{ name: 'app', setup }],
    ...options,
  });
  return outputFiles[0].text;
}
