// The scripts and styles that a snippet's frame loads.
import { build, type Plugin } from 'esbuild';
import { TO_ROOT } from './markup.ts';
import { BROWSER_FILE } from './script.ts';
import type { Snippet } from './snippet.ts';

const BROWSER_FILES: Record<string, string> = { fieldkeeper: 'fieldkeeper', 'fieldkeeper/keeper': 'pet-keeper' };

/** The tags come from the files that the frame has loaded. The other entries are bundled from their source. */
const useBrowserFiles: Plugin = {
  name: 'use-browser-files',
  setup(bundler) {
    bundler.onResolve({ filter: /keeper|builder/ }, ({ path, importer }) => {
      const name = importer === '<stdin>' && (BROWSER_FILES[path] ?? BROWSER_FILE.exec(path)?.[1]);
      return name ? { path: `${TO_ROOT}/dist/${name}.js`, external: true } : undefined;
    });
  },
};

async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: `${import.meta.dirname}/../../../tsconfig.json`,
    plugins: [useBrowserFiles],
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return outputFiles[0]!.text;
}

export async function filesOf({ id, scripts, styles }: Snippet): Promise<{ address: string; text: string }[]> {
  const bundles = await Promise.all(scripts.map(bundle));
  return [
    ...bundles.map((text, index) => ({ address: `live/${id}-${index}.js`, text })),
    ...styles.map((text, index) => ({ address: `live/${id}-${index}.css`, text })),
  ];
}
