// Bundles each file at the top of wordpress/client/ as a classic script of the plugin.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';

const CLIENT = path.resolve(import.meta.dirname, '../../../wordpress/client');

/** The phone numbers of the world and the password dictionaries. Only checking an answer loads them, and no script here does. */
const NEVER_LOADED = ['./world.ts', './measure.ts'];

async function bundle(file) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      reportCompressedSize: false,
      lib: { entry: path.join(CLIENT, file), formats: ['iife'], name: 'fieldkeeperClient' },
      rolldownOptions: {
        external: NEVER_LOADED,
        checks: { bundlerTimings: false },
        output: { minify: true, comments: false },
      },
    },
  });
  return [`scripts/client/${path.parse(file).name}.js`, output[0].code];
}

/** Gives each script's path in the plugin, and its code. */
export const buildClientScripts = () =>
  Promise.all(
    readdirSync(CLIENT)
      .filter((file) => /^[\w-]+\.ts$/.test(file))
      .map(bundle),
  );
