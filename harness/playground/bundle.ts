import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';

/** How esbuild makes the playground in `folder`. A classic script, so that it also runs from a `file:` address. */
export function playgroundBundle(folder: string): BuildOptions {
  return {
    absWorkingDir: fileURLToPath(new URL('page/', import.meta.url)),
    entryPoints: ['index.html', 'style.css', 'app.ts'],
    loader: { '.html': 'copy' },
    outdir: folder,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    logLevel: 'warning',
  };
}
