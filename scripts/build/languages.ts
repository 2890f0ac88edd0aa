/** Settles the tests for TypeScript and JSX before esbuild reads the source, so that it drops what they guard. */
import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

/** What a copy of the grammar reads. */
export type Reach = 'ECMAScript' | 'JSX' | 'TypeScript';

const FLAG_IMPORT: RegExp = /^import \{ WITH_[\w, ]+ \}.*$/m;

function settle(text: string, reach: Reach, isFormat: boolean): string {
  let code = text.replace(FLAG_IMPORT, '').replace(/\bWITH_LANGUAGES\b/g, String(reach !== 'ECMAScript'));
  code = code.replace(/\bWITH_TYPES\b/g, String(reach === 'TypeScript'));
  code = code.replace(/\bWITH_DIALECTS\b/g, String(isFormat));
  if (reach !== 'TypeScript') code = code.replace(/\bp\.hasTypes\b/g, 'false');
  return reach === 'ECMAScript' ? code.replace(/\bp\.hasJsx\b/g, 'false') : code;
}

export function languages(reach: Reach, isFormat: boolean): Plugin {
  return {
    name: 'languages',
    setup(bundler): void {
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
        contents: settle(await readFile(path, 'utf8'), reach, isFormat),
        loader: 'ts',
      }));
    },
  };
}
