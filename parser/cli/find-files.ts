import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Request } from './arguments.ts';
import { Failure } from './failure.ts';
import { exclusionOf, patternOf } from './patterns.ts';
import { STDIN } from './read-source.ts';
import { Search, type SearchSetting } from './search.ts';

export interface FoundFiles {
  files: string[];
  /** The errors, by name. */
  unreadable: Map<string, unknown>;
}

function nothingFound(message: string, hasIgnored: boolean): Failure {
  return new Failure(hasIgnored ? `${message}; some paths are ignored (see --ignore and --no-ignore)` : message);
}

/** The named files, and those of the named folders and patterns. Each comes once, however it is linked. */
export function findFiles({ inputs, ignore, noIgnore }: Request, cwd: string): FoundFiles {
  const byIdentity = new Map<string, string>();
  const unreadable = new Map<string, unknown>();
  const onUnreadable = (name: string, error: unknown): unknown => unreadable.set(name, error);
  const setting: SearchSetting = { cwd, excludes: exclusionOf(ignore, cwd), noIgnore, onUnreadable };
  let hasIgnored = false;

  function attempt(action: (name: string) => void, name: string): void {
    try {
      action(name);
    } catch (error) {
      onUnreadable(name, error);
    }
  }

  function identityOf(name: string): string {
    const path = resolve(cwd, name);
    // A pipe, such as a shell's `<(…)`, may have no real path.
    return statSync(path).isFile() ? realpathSync.native(path) : path;
  }

  function addFile(name: string, identity: string = identityOf(name)): void {
    if (!byIdentity.has(identity)) byIdentity.set(identity, name);
  }

  function addInput(input: string): void {
    const pattern = patternOf(input, cwd);
    if (pattern || statSync(resolve(cwd, input)).isDirectory()) {
      const search = new Search(pattern?.base ?? input, pattern, setting).run();
      if (pattern && search.files.length === 0) throw nothingFound('no file matches this pattern', search.hasIgnored);
      hasIgnored ||= search.hasIgnored;
      for (const { name, realPath } of search.files) attempt(() => addFile(name, realPath), name);
    } else {
      addFile(input);
    }
  }

  for (const input of new Set(inputs)) {
    if (input === STDIN) byIdentity.set(input, input);
    else attempt(addInput, input);
  }
  if (byIdentity.size + unreadable.size === 0) {
    throw nothingFound(`no JavaScript or TypeScript file in ${inputs.join(', ')}`, hasIgnored);
  }
  return { files: [...byIdentity.values()], unreadable };
}
