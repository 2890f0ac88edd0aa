import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { STDIN } from './read-source.ts';

const SOURCE_NAME: RegExp = /\.[cm]?js$/;

export interface FoundFiles {
  files: string[];
  unreadable: { file: string; error: unknown }[];
}

/** What an entry is or links to. A link to nothing counts as a file, so that a source's name gets a complaint. */
function kindOf(entry: Dirent, path: string): Pick<Dirent, 'isFile' | 'isDirectory'> {
  try {
    return entry.isSymbolicLink() ? statSync(path) : entry;
  } catch {
    return { isFile: () => true, isDirectory: () => false };
  }
}

/** The named files, and the JavaScript files in the named folders, by name. Each comes once, however it is linked. */
export function findFiles(inputs: string[], cwd: string): FoundFiles {
  const found: FoundFiles = { files: [], unreadable: [] };
  const seen = new Set<string>();

  function visit(name: string, withDependencies: boolean): void {
    try {
      const path = resolve(cwd, name);
      const stats = statSync(path);
      // A pipe, such as a shell's `<(…)`, may have no real path.
      const identity = stats.isFile() || stats.isDirectory() ? realpathSync.native(path) : path;
      if (seen.has(identity)) return;
      seen.add(identity);
      if (stats.isDirectory()) visitFolder(name, path, withDependencies);
      else found.files.push(name);
    } catch (error) {
      found.unreadable.push({ file: name, error });
    }
  }

  function visitFolder(name: string, path: string, withDependencies: boolean): void {
    const entries = readdirSync(path, { withFileTypes: true }).sort(
      (a, b) => Number(a.name > b.name) - Number(a.name < b.name),
    );
    for (const entry of entries) {
      if (entry.name === '.git' || (entry.name === 'node_modules' && !withDependencies)) continue;
      const kind = kindOf(entry, join(path, entry.name));
      const isSource = kind.isFile() && SOURCE_NAME.test(entry.name);
      if (isSource || kind.isDirectory()) visit(join(name, entry.name), withDependencies);
    }
  }

  for (const input of new Set(inputs)) {
    if (input === STDIN) found.files.push(input);
    else visit(input, basename(input) === 'node_modules');
  }
  return found;
}
