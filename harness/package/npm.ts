/** The npm clients with which the package is installed, and the README's way to install it from git. */
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../../scripts/build/entries.ts';
import { requireNode24 } from '../bench/node24.ts';
import { installClient } from '../clients/install.ts';

/** The command that starts the newest npm. It needs Node 24, also for the npm that it starts in the clone. */
export function newestNpm(): string[] {
  const folder = join(projectRoot, 'harness/clients/npm');
  installClient('the newest npm', folder);
  const path = [join(folder, 'node_modules/.bin'), dirname(requireNode24().execPath), process.env.PATH];
  return ['env', `PATH=${path.join(delimiter)}`, 'npm'];
}

/** What follows `npm install` in the README, with this checkout's URL. */
export function gitInstallArguments(): string[] {
  const flags = /^npm install (.*)git\+file:/m.exec(readFileSync(join(projectRoot, 'README.md'), 'utf8'))?.[1];
  if (flags === undefined) throw new Error('The README lacks its command to install from git.');
  return [...flags.split(' ').filter(Boolean), `git+${pathToFileURL(projectRoot.slice(0, -1))}`];
}
