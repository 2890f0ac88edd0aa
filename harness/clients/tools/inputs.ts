/** Real code for the tools to work on. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFilesOf, typescriptProjects } from '../../../corpora/typescript-projects.ts';
import { projectRoot } from '../../../scripts/build/entries.ts';

export interface Input {
  name: string;
  path: string;
  source: string;
}

/** About `count` of the files, evenly spread. */
function sample(files: Omit<Input, 'source'>[], count: number): Input[] {
  const step = Math.ceil(files.length / count);
  return files
    .filter((_, index) => index % step === 0)
    .map((file) => ({ ...file, source: readFileSync(file.path, 'utf8') }));
}

export function installedPath(path: string): string {
  return join(projectRoot, 'node_modules', path);
}

function installed(folder: string, count: number): Input[] {
  const names = readdirSync(installedPath(folder), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.js'),
  );
  return sample(
    names.sort().map((name) => ({ name: join(folder, name), path: installedPath(join(folder, name)) })),
    count,
  );
}

export function scripts(): Input[] {
  return installed('eslint/lib', 30);
}

export function modules(): Input[] {
  return installed('three/src', 40);
}

export function projectFiles(lang: 'jsx' | 'ts' | 'tsx'): Input[] {
  return sample(
    typescriptProjects.flatMap(sourceFilesOf).filter((file) => file.lang === lang),
    25,
  );
}

/** Recast asks acorn for ES2017. */
export function olderModules(): Input[] {
  return installed('lodash-es', 30);
}
