/** What a package adds to a user's browser bundle. Deterministic, unlike the rest of the benchmark. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { projectRoot } from '../../scripts/build/entries.ts';

export interface BundleSize {
  minifiedBytes: number;
  gzippedBytes: number;
}

/** The parse, recovery, update and comment functions. */
export const coreFunctions: readonly string[] = [
  'parseScript',
  'parseModule',
  'parseCustomScript',
  'parseCustomModule',
  'recovery',
  'update',
  'extractCommentsScript',
  'extractCommentsModule',
];

/** The one size past which CI fails, in bytes, minified. */
export const sizeGate = { names: ['parseScript', 'parseModule'], limit: 100_000 } as const;

/** The minified bundle of a user in `directory` who imports `names`. In this project, `escarp` is the built `dist/`. */
async function bundleImports(
  specifier: string,
  names: readonly string[],
  directory: string = projectRoot,
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names.join(', ')} } from ${JSON.stringify(specifier)};`, resolveDir: directory },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    // An editor has these with or without Escarp.
    external: ['@codemirror/*'],
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

export async function measureSize(specifier: string, names: readonly string[]): Promise<BundleSize> {
  const bundle = Buffer.from(await bundleImports(specifier, names));
  return { minifiedBytes: bundle.length, gzippedBytes: gzipSync(bundle, { level: 9 }).length };
}
