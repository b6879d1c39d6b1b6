import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';

const DOM_GLOBALS = ['window', 'document', 'customElements', 'HTMLElement', 'localStorage', 'navigator', 'location'];

export default ts.config(
  { ignores: ['dist', 'hub/dist', 'site', 'release', '**/.cache', '**/node_modules'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [ts.configs.strict], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'smart'], 'prefer-const': 'error' },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**', 'hub/src/**', 'demo/**', 'wordpress/**'],
    plugins: { fieldkeeper: { rules: { 'import-direction': importDirection } } },
    rules: { 'fieldkeeper/import-direction': 'error' },
  },
  {
    files: ['src/{core,locales,schema,server}/**', 'src/keeper/core/**'],
    rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] },
  },
);
