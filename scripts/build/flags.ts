/** Settles the uses of `parser/build-flags.ts` before esbuild reads the source, so that it drops what they guard. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { projectRoot, type Reach } from './entries.ts';
import { type ImportUse, usesOfImports } from './import-uses.ts';

const FLAGS: string = join(projectRoot, 'parser/build-flags.ts');

/** Each bundle reads the same files. */
const usesByText: Map<string, ImportUse[]> = new Map();

function settled({ name, argument }: ImportUse, reach: Reach, isFormat: boolean): string {
  const values: Record<string, boolean | string> = {
    WITH_LANGUAGES: reach !== 'ECMAScript',
    WITH_TYPES: reach === 'TypeScript',
    WITH_DIALECTS: isFormat,
    readsTypes: reach === 'TypeScript' && `${argument}.hasTypes`,
    readsJsx: reach !== 'ECMAScript' && `${argument}.hasJsx`,
  };
  if (!(name in values)) throw new Error(`The build has no value for the flag ${name}.`);
  return String(values[name]);
}

export function settleFlags(path: string, text: string, reach: Reach, isFormat: boolean): string {
  if (!text.includes('build-flags.ts')) return text;
  const uses = usesByText.get(text) ?? usesOfImports(text, (specifier) => join(dirname(path), specifier) === FLAGS);
  usesByText.set(text, uses);
  return uses.reduceRight(
    (code, use) => code.slice(0, use.start) + settled(use, reach, isFormat) + code.slice(use.end),
    text,
  );
}

export function flags(reach: Reach, isFormat: boolean): Plugin {
  return {
    name: 'flags',
    setup(bundler): void {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: settleFlags(path, readFileSync(path, 'utf8'), reach, isFormat),
        loader: 'ts',
      }));
    },
  };
}
