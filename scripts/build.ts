/** `npm run build`: writes the package's bundles and type declarations to `dist/`. */
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleModules } from './build/bundles.ts';
import { translateToCommonJs } from './build/commonjs.ts';
import { withConstantBindings } from './build/constants.ts';
import { declareTypes } from './build/declarations.ts';
import { type Output, projectRoot, sharedEntries } from './build/entries.ts';

const PARTIAL: string = '.partial';

/** Each file appears whole, and what is shared before the entries that name it, so a build can run beside a reader. */
function publish(output: Output, directory: string): void {
  const isShared = (file: string): number => Number(file.split('.')[0] in sharedEntries);
  for (const [file, text] of [...output].sort(([a], [b]) => isShared(b) - isShared(a))) {
    const path = join(directory, file);
    const partial = `${path}.${process.pid}${PARTIAL}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(partial, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(partial, path);
  }
}

function filesIn(directory: string): string[] {
  mkdirSync(directory, { recursive: true });
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(PARTIAL))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** Builds the package into `directory`, and removes what earlier builds left there. */
export async function build(directory: string = join(projectRoot, 'dist')): Promise<void> {
  const leftovers = new Set(filesIn(directory));
  const modules = await bundleModules();
  const output: Output = new Map([...translateToCommonJs(modules), ...declareTypes()]);
  for (const [file, code] of modules) output.set(file, withConstantBindings(code));
  publish(output, directory);
  for (const file of output.keys()) leftovers.delete(join(directory, file));
  for (const path of leftovers) rmSync(path, { force: true });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await build();
