/** Settles the tests for TypeScript and JSX before esbuild reads the source, so that it drops what they guard. */
import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

const FLAG_IMPORT: RegExp = /^import \{ WITH_LANGUAGES \}.*$/m;

export function languages(areRead: boolean): Plugin {
  const tests = areRead ? /\bWITH_LANGUAGES\b/g : /\b(?:WITH_LANGUAGES|p\.hasTypes|p\.hasJsx)\b/g;
  return {
    name: 'languages',
    setup(bundler): void {
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const text = await readFile(path, 'utf8');
        return { contents: text.replace(FLAG_IMPORT, '').replace(tests, String(areRead)), loader: 'ts' };
      });
    },
  };
}
