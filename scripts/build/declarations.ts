/** The type declarations of the package: tsc's, once for `import` and once for `require`. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { libraryEntries, type Output, projectRoot } from './entries.ts';

const RELATIVE_IMPORT: RegExp = /(?<=from |import\(?\s?)(['"])(\.[^'"]*)\.[jt]s\1/g;
const LINE_WITH_OUTSIDE_IMPORT: RegExp =
  /^.*(?:from |import\()['"](?:estree|@babel\/types|@typescript-eslint\/[\w-]+)['"].*$/gm;

/** The formats' trees are typed by `@types/estree`, `@babel/types` and typescript-eslint's packages, which a user need not have. */
function withOptionalImports(declarations: string): string {
  return declarations.replace(LINE_WITH_OUTSIDE_IMPORT, '// @ts-ignore: this package is optional\n$&');
}

function runCompiler(outDirectory: string): void {
  // By its path, because TypeScript 5 and 6, installed as peers to compare with, also offer a `tsc`.
  const compiler = join(projectRoot, 'node_modules/typescript7/bin/tsc');
  const command = [compiler, '--project', 'scripts/build/tsconfig.json', '--outDir', outDirectory];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: projectRoot, encoding: 'utf8' });
  if (status !== 0) throw new Error(`tsc could not write the declarations:\n${stdout}${stderr}`);
}

/** Only the files that an entry's types reach are published. */
export function declareTypes(): Output {
  const emitted = mkdtempSync(join(tmpdir(), 'escarp-types-'));
  try {
    runCompiler(emitted);
    const output: Output = new Map();
    const reached = new Set(Object.values(libraryEntries).map((path) => path.slice('parser/'.length, -'.ts'.length)));
    for (const module of reached) {
      const text = withOptionalImports(readFileSync(join(emitted, `${module}.d.ts`), 'utf8'));
      for (const [, , path] of text.matchAll(RELATIVE_IMPORT)) reached.add(posix.join(posix.dirname(module), path));
      output.set(`types/${module}.d.ts`, text.replace(RELATIVE_IMPORT, '$1$2.js$1'));
      output.set(`types/${module}.d.cts`, text.replace(RELATIVE_IMPORT, '$1$2.cjs$1'));
    }
    return output;
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}
