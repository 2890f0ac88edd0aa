/** Reaches the package in a project's `node_modules` as that project would, by its public names alone. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export type Exports = Record<string, unknown>;

export interface Installation {
  /** Such as `escarp/estree`. */
  entries: string[];
  command: string;
  import(entry: string): Promise<Exports>;
  require(entry: string): Exports;
}

export async function openInstallation(project: string): Promise<Installation> {
  const home = join(project, 'node_modules/escarp');
  const manifest = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const importer = join(project, 'importer.mjs');
  writeFileSync(importer, 'export default (entry) => import(entry);\n');
  const subPaths = Object.keys(manifest.exports).filter((path) => path !== './package.json');
  return {
    entries: subPaths.map((path) => path.replace('.', 'escarp')),
    command: join(home, manifest.bin.escarp),
    import: (await import(pathToFileURL(importer).href)).default,
    require: createRequire(importer),
  };
}
