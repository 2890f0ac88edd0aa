import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../package/command.ts';

/** Installs the packages of a client's folder, unless its lock file is the one last installed. */
export function installClient(name: string, folder: string): void {
  const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const stamp = join(folder, 'node_modules/.installed-lock');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  console.error(`Installing ${name} in ${folder} …`);
  run(folder, ['npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund']);
  writeFileSync(stamp, lock);
}
