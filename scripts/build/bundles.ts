/** The JavaScript of the package. All sub-paths share one copy of the parser, and so one `ParseError`. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { commandEntry, libraryEntries, type Output, projectRoot } from './entries.ts';

/**
 * esbuild makes a chunk for each set of entries that share code. Once every entry imports the main one, all that the
 * main one needs falls into a single chunk, and a cold start reads the fewest files.
 */
function oneCoreChunk(entries: string[]): Plugin {
  const main = join(projectRoot, libraryEntries.index);
  const others = entries.map((entry) => join(projectRoot, entry)).filter((path) => path !== main);
  return {
    name: 'one-core-chunk',
    setup(bundler): void {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!others.includes(path)) return undefined;
        return { contents: `${readFileSync(path, 'utf8')}\nimport ${JSON.stringify(main)};`, loader: 'ts' };
      });
    },
  };
}

export async function bundleModules(): Promise<Output> {
  const entryPoints = { ...libraryEntries, cli: commandEntry };
  const { outputFiles } = await build({
    absWorkingDir: projectRoot,
    outdir: 'dist',
    bundle: true,
    write: false,
    platform: 'node',
    target: 'es2022',
    logLevel: 'silent',
    entryPoints,
    format: 'esm',
    splitting: true,
    chunkNames: 'shared-[hash]',
    // Functions keep their names, for stack traces and profiles. White space stays: esbuild would drop the `@__PURE__` notes with
    // it, which a user's bundler needs to leave out what is not imported.
    minifySyntax: true,
    plugins: [oneCoreChunk(Object.values(entryPoints))],
  });
  return new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
}
