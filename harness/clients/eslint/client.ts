/** A project for each version of ESLint, with its plugins. Each is installed in its folder here when first needed. */
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { run } from '../../package/command.ts';

export const majors = ['9', '10'] as const;

export type Major = (typeof majors)[number];

export function folderOf(major: Major): string {
  return fileURLToPath(new URL(major, import.meta.url));
}

/** By package name. */
export function pinsOf(major: Major): Record<string, string> {
  return JSON.parse(readFileSync(join(folderOf(major), 'package.json'), 'utf8')).dependencies;
}

/** Installs the client unless its lock file is the one last installed, and puts the present `dist/` into it. */
export function prepareClient(major: Major): string {
  const folder = folderOf(major);
  const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const stamp = join(folder, 'node_modules/.installed-lock');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
    console.error(`Installing ESLint ${major} in ${folder} …`);
    run(folder, ['npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund']);
    writeFileSync(stamp, lock);
  }
  // A copy, as a user has: rules test scopes with `instanceof`, so they and the parser must share one scope-manager.
  const escarp = join(folder, 'node_modules/escarp');
  rmSync(escarp, { recursive: true, force: true });
  for (const name of ['dist', 'package.json']) cpSync(join(projectRoot, name), join(escarp, name), { recursive: true });
  return folder;
}
