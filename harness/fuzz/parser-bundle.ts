/** The fuzzer runs today's source, bundled: `dist/` may be stale, and unbundled modules are several times slower. */
import { createHash } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { libraryEntries, projectRoot } from '../../scripts/build/entries.ts';

export interface ParserBundle {
  url: string;
  /** Of the minified code, so that comments and formatting do not change it. */
  hash: string;
}

export const fuzzFolder: string = join(projectRoot, '.cache', 'fuzz');

function bundle(minify: boolean): string {
  const { outputFiles } = buildSync({
    entryPoints: [join(projectRoot, libraryEntries.index)],
    outdir: fuzzFolder,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify,
    sourcemap: !minify && 'inline',
    sourcesContent: false,
    write: false,
  });
  return outputFiles[0].text;
}

export function hashParser(): string {
  return createHash('sha256').update(bundle(true)).digest('hex').slice(0, 16);
}

export function bundleParser(): ParserBundle {
  const hash = hashParser();
  const path = join(fuzzFolder, `parser-${hash}.mjs`);
  mkdirSync(dirname(path), { recursive: true });
  // Renamed into place, as another run may be reading it.
  writeFileSync(`${path}.${process.pid}`, bundle(false));
  renameSync(`${path}.${process.pid}`, path);
  return { url: pathToFileURL(path).href, hash };
}
