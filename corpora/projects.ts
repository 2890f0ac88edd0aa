/** Whole projects of ordinary source files. Each comes from a development dependency pinned in `package.json`. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RealFile } from './real-files.ts';

export interface Project {
  name: string;
  /** Absolute. */
  folder: string;
  goal: RealFile['goal'];
}

function installed(name: string, goal: Project['goal']): Project {
  return { name, folder: fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)), goal };
}

export const projects: Project[] = [
  installed('three/src', 'module'),
  installed('lodash-es', 'module'),
  installed('eslint/lib', 'script'),
];

/** Every `.js` file of the project, in a fixed order. */
export function filesOf({ folder, goal }: Project): RealFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .sort()
    .map((name) => ({ name, path: join(folder, name), goal, minified: false }));
}
