// Writes dist/fieldkeeper.css.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { styleSheet } from '../../src/forms/style-sheet.ts';

const { code, warnings } = transformSync(styleSheet.cssText, { loader: 'css', minify: true });
if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join('\n'));
writeFileSync(path.resolve(import.meta.dirname, '../../dist/fieldkeeper.css'), code);
