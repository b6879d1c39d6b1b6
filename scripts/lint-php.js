// Checks the plugin's PHP with PHP_CodeSniffer, and that the oldest PHP at hand can parse it. `--fix` fixes the layout.
import { spawnSync } from 'node:child_process';
import { oldestPhpPath } from '../test/integration/support/programs.js';
import { needProgram } from './programs.js';

const name = process.argv.includes('--fix') ? 'phpcbf' : 'phpcs';
const program = needProgram({ names: [name], packages: ['php-codesniffer'], advice: 'This needs PHP_CodeSniffer.' });
const options = ['--standard=wordpress/phpcs.xml', '-s', '--runtime-set', 'php_path', oldestPhpPath()];
process.exitCode = spawnSync(program, [...options, 'wordpress'], { stdio: 'inherit' }).status ?? 1;
