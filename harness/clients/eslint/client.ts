/** A project for each version of ESLint, with its plugins. Each is installed in its folder here when first needed. */
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { installClient } from '../install.ts';

export const majors = ['9', '10'] as const;

export type Major = (typeof majors)[number];

export function folderOf(major: Major): string {
  return fileURLToPath(new URL(major, import.meta.url));
}

/** By package name. */
export function pinsOf(major: Major): Record<string, string> {
  return JSON.parse(readFileSync(join(folderOf(major), 'package.json'), 'utf8')).dependencies;
}

/** Installs the client, and puts the present `dist/` into it. */
export function prepareClient(major: Major): string {
  const folder = folderOf(major);
  installClient(`ESLint ${major}`, folder);
  // A copy, as a user has: rules test scopes with `instanceof`, so they and the parser must share one scope-manager.
  const escarp = join(folder, 'node_modules/escarp');
  rmSync(escarp, { recursive: true, force: true });
  for (const name of ['dist', 'package.json']) cpSync(join(projectRoot, name), join(escarp, name), { recursive: true });
  return folder;
}
