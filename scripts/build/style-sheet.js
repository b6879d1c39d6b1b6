// Writes dist/fieldkeeper.css.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { styleSheet } from '../../src/forms/style-sheet.ts';

// Nesting is written out, as a site may pass the file through an older minifier.
const options = { loader: 'css', minify: true, supported: { nesting: false } };
const { code, warnings } = transformSync(styleSheet.cssText, options);
if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join('\n'));
writeFileSync(path.resolve(import.meta.dirname, '../../dist/fieldkeeper.css'), code);
