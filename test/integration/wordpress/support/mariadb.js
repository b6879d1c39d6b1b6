// A MariaDB server of the tests' own, on a socket and no port.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { isRoot } from '../../../../scripts/programs.js';
import { eventually } from '../../../hub/support/hub.js';
import { mariadbPath } from '../../support/programs.js';

/** Without accounts it needs no system tables, and starts in an empty folder. Only the owner of `folder` can reach it. */
export async function startMariadb(folder) {
  const [socket, data] = ['mariadb.sock', 'mariadb'].map((name) => path.join(folder, name));
  mkdirSync(data);
  const options = [
    '--no-defaults',
    `--datadir=${data}`,
    `--socket=${socket}`,
    '--skip-networking',
    '--skip-grant-tables',
    '--innodb-log-file-size=16M',
    '--innodb-flush-log-at-trx-commit=0',
    // Shared hosts often allow no more.
    '--max-allowed-packet=4M',
    ...(isRoot ? ['--user=root'] : []),
  ];
  const server = spawn(mariadbPath(), options, { stdio: 'ignore' });
  const kill = () => server.kill('SIGKILL');
  server.unref();
  process.on('exit', kill);
  await eventually(() => existsSync(socket));
  return {
    socket,
    stop() {
      process.off('exit', kill);
      server.ref();
      kill();
      return once(server, 'exit');
    },
  };
}
