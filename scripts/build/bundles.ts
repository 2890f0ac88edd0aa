/** The JavaScript of the package. Each sub-path has its own copy of the grammar, which calls its builders directly. */

import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import {
  buildersOfEntry,
  commandEntry,
  libraryEntries,
  type Output,
  projectRoot,
  reachOfEntry,
  sharedEntries,
} from './entries.ts';
import { flags } from './flags.ts';
import { licencesOf } from './licences.ts';
import { withLiteralNamespaces } from './namespaces.ts';
import { MAKE_NODE_SPECIFIER, withNodeLiterals } from './node-literals.ts';

const MAKE_NODE: string = join(projectRoot, 'parser/trees/shared/make-node.ts');

const entries: Record<string, string> = { ...sharedEntries, ...libraryEntries, cli: commandEntry };

/** Leaves other entries to their own files, and puts the entry's builders in the place of the module that chooses. */
function linking(name: string): Plugin {
  const native = 'parser/ast/builders.ts';
  const builders = buildersOfEntry[name] ?? native;
  const linked = new Map([
    [join(projectRoot, 'parser/grammar/generated/builders.ts'), builders],
    // A grammar without types still names their builders, in code that is dropped.
    [
      join(projectRoot, 'parser/grammar/generated/type-builders.ts'),
      reachOfEntry[name] === 'TypeScript' ? builders : native,
    ],
  ]);
  const fileOf = new Map(Object.entries(entries).map(([other, path]) => [join(projectRoot, path), `./${other}.js`]));
  return {
    name: 'linking',
    setup(bundler): void {
      bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
        const target = join(resolveDir, path);
        if (target === MAKE_NODE && name in buildersOfEntry)
          return { path: MAKE_NODE_SPECIFIER, external: true, sideEffects: false };
        const link = linked.get(target);
        if (link !== undefined) return { path: join(projectRoot, link), sideEffects: false };
        const file = kind === 'entry-point' ? undefined : fileOf.get(target);
        return file === undefined ? undefined : { path: file, external: true, sideEffects: false };
      });
    },
  };
}

async function bundle(name: string): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: projectRoot,
    entryPoints: [entries[name]],
    bundle: true,
    write: false,
    platform: 'node',
    metafile: true,
    // The package has no dependency, so the command carries its libraries in it.
    packages: name === 'cli' ? 'bundle' : 'external',
    target: 'es2022',
    logLevel: 'silent',
    format: 'esm',
    // Functions keep their names, for stack traces and profiles.
    minifySyntax: true,
    legalComments: 'inline',
    plugins: [linking(name), flags(reachOfEntry[name] ?? 'ECMAScript', name in buildersOfEntry)],
  });
  const code = outputFiles[0].text + licencesOf(Object.keys(metafile.inputs));
  return name in buildersOfEntry ? withLiteralNamespaces(withNodeLiterals(code)) : code;
}

export async function bundleModules(): Promise<Output> {
  const names = Object.keys(entries);
  return new Map(await Promise.all(names.map(async (name) => [`${name}.js`, await bundle(name)] as const)));
}
