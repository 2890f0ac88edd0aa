/** The entries in `dist/`, found through the package's `exports` as a user finds them. Import this after a build. */
import type { Package } from './package.ts';

/** The name is a variable, so that the type checker needs no build. */
function load<Entry>(name: string): Promise<Entry> {
  return import(name);
}

export const escarp: Package = {
  core: await load('escarp'),
  languages: await load('escarp/typescript'),
  estree: await load('escarp/estree'),
  babel: await load('escarp/babel'),
  babel8: await load('escarp/babel8'),
  eslint: await load('escarp/eslint'),
  typescriptEslint: await load('escarp/typescript-eslint'),
};
