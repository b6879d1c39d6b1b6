// Finds the programs that tests drive, and installs Debian's packages for them when that is possible.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const isRoot = process.getuid?.() === 0;

export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const places = names.flatMap((name) =>
    path.isAbsolute(name) ? name : folders.map((folder) => path.join(folder, name)),
  );
  return places.find((place) => existsSync(place));
}

/** Does nothing unless this is root on Debian or its like. */
export function installPackages(packages) {
  if (!isRoot || !findProgram(['apt-get'])) return;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', ...packages], options);
}

/** The path of the first of `names` that exists, after installing `packages` if none does. */
export function needProgram({ names, packages, advice }) {
  if (!findProgram(names)) installPackages(packages);
  const found = findProgram(names);
  if (!found) throw new Error(`${advice} On Debian or Ubuntu: sudo apt-get install ${packages.join(' ')}`);
  return found;
}
