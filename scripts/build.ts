/** `npm run build`: writes the package's bundles and type declarations to `dist/`, unless they are current. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleModules } from './build/bundles.ts';
import { translateToCommonJs } from './build/commonjs.ts';
import { withConstantBindings } from './build/constants.ts';
import { declareTypes } from './build/declarations.ts';
import { type Output, projectRoot, sharedEntries } from './build/entries.ts';
import { withPureValues } from './build/side-effects.ts';

export const DIST: string = join(projectRoot, 'dist');
const STAMP: string = join(projectRoot, '.cache/built');
const SETTINGS: readonly string[] = ['package.json', 'package-lock.json', 'tsconfig.json'];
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

function hashOf(paths: string[]): string {
  const hash = createHash('sha256');
  for (const path of paths.sort()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

/** Changes with all that a build reads. */
function hashOfSource(): string {
  const folders = ['parser', 'scripts'].flatMap((name) => filesIn(join(projectRoot, name)));
  return hashOf([...folders, ...SETTINGS.map((name) => join(projectRoot, name))]);
}

/** Builds the package, and removes what earlier builds left. */
async function build(): Promise<void> {
  const source = hashOfSource();
  const leftovers = new Set(filesIn(DIST));
  const modules = await bundleModules();
  const output: Output = new Map([...translateToCommonJs(modules), ...declareTypes()]);
  for (const [file, code] of modules) {
    const constant = withConstantBindings(code);
    output.set(file, file === 'cli.js' ? constant : withPureValues(constant));
  }
  publish(output, DIST);
  for (const file of output.keys()) leftovers.delete(join(DIST, file));
  for (const path of leftovers) rmSync(path, { force: true });
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, source + hashOf(filesIn(DIST)));
}

/** Makes sure that `dist/` is the build of the present source. */
export async function buildIfStale(): Promise<void> {
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hashOfSource() + hashOf(filesIn(DIST))) await build();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildIfStale();
