/** Bundles the parser with one mutation, in memory. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { libraryEntries, projectRoot } from '../../scripts/build/entries.ts';
import type { Updater } from '../fuzz/run-chain.ts';

export interface Change {
  /** From `parser/`. */
  file: string;
  /** Text that stands in the file exactly once, with `«old→new»` around what changes. */
  code: string;
  /** The entry to bundle, if it is not `index`. */
  entry?: 'index' | 'typescript';
}

const MARK: RegExp = /«(.*?)→(.*?)»/gs;

function applying({ file, code }: Change): Plugin {
  const path = join(projectRoot, 'parser', file);
  const [before, after] = ['$1', '$2'].map((side) => code.replace(MARK, side));
  if (before === after) throw new Error('it marks no change');
  const pieces = readFileSync(path, 'utf8').split(before);
  if (pieces.length !== 2) throw new Error(`the file has its text ${pieces.length - 1} times, not once`);
  // A narrow filter spares esbuild a call for each of the other files.
  const filter = new RegExp(`${file.replaceAll(/\W/g, '.')}$`);
  return {
    name: 'mutation',
    setup: (bundler) => bundler.onLoad({ filter }, () => ({ contents: pieces.join(after), loader: 'ts' })),
  };
}

/** With null, the parser as it is. Throws if the change does not apply. */
export async function loadMutant(change: Change | null, entry = change?.entry ?? 'index'): Promise<Updater> {
  const { outputFiles } = await build({
    entryPoints: [join(projectRoot, libraryEntries[entry])],
    bundle: true,
    format: 'iife',
    globalName: 'escarp',
    target: 'es2022',
    write: false,
    logLevel: 'silent',
    plugins: change === null ? [] : [applying(change)],
  });
  // Unlike a module, a function is freed after use.
  return new Function(`'use strict';\n${outputFiles[0].text}\nreturn escarp;`)();
}
