import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { languageOf } from '../grammar/languages.ts';
import { GitIgnores } from './gitignore.ts';
import type { Exclusion, FilePattern } from './patterns.ts';

export interface SearchSetting {
  cwd: string;
  excludes: Exclusion;
  /** Whether dot-folders and what `.gitignore` lists are searched too. */
  noIgnore: boolean;
  onUnreadable(name: string, error: unknown): void;
}

interface Folder {
  /** As the user would write it. */
  name: string;
  depth: number;
  /** Those that hold in the folder above it; null with `--no-ignore`. */
  ignores: GitIgnores | null;
  isNamed: boolean;
  /** What a file must match, until a folder does. */
  pattern: FilePattern | undefined;
}

/** What an entry is or links to. A link to nothing counts as a file, so that a source's name gets a complaint. */
function kindOf(entry: Dirent, path: string): Pick<Dirent, 'isFile' | 'isDirectory'> {
  try {
    return entry.isSymbolicLink() ? statSync(path) : entry;
  } catch {
    return { isFile: () => true, isDirectory: () => false };
  }
}

function byName(a: Dirent, b: Dirent): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

/** The search of one named folder, for its sources or for the matches of a pattern. */
export class Search {
  /** Each has its real path, unless it is a link. */
  readonly files: { name: string; realPath: string | undefined }[] = [];
  /** Whether anything was left out that a flag could bring back. */
  hasIgnored = false;
  private readonly base: string;
  private readonly seen = new Set<string>();
  /** Linked folders wait, so that one which is also here under its own name is found by that. */
  private readonly waiting: Folder[];

  constructor(
    name: string,
    pattern: FilePattern | undefined,
    private readonly setting: SearchSetting,
  ) {
    const { cwd, noIgnore, onUnreadable } = setting;
    this.base = resolve(cwd, name);
    const onBadRules = (path: string, error: unknown): void => onUnreadable(relative(cwd, path), error);
    const ignores = noIgnore ? null : GitIgnores.above(this.base, cwd, onBadRules);
    this.waiting = [{ name, depth: 0, ignores, isNamed: true, pattern }];
  }

  run(): this {
    for (const folder of this.waiting) this.visit(folder);
    return this;
  }

  private visit(folder: Folder): void {
    try {
      const path = resolve(this.setting.cwd, folder.name);
      const identity = realpathSync.native(path);
      if (this.seen.has(identity)) return;
      this.seen.add(identity);
      const entries = readdirSync(path, { withFileTypes: true }).sort(byName);
      const ignores = folder.ignores?.enter(path, folder.isNamed) ?? null;
      for (const entry of entries) this.consider(entry, join(path, entry.name), identity, folder, ignores);
    } catch (error) {
      this.setting.onUnreadable(folder.name, error);
    }
  }

  private consider(entry: Dirent, path: string, realFolder: string, parent: Folder, ignores: GitIgnores | null): void {
    const { pattern } = parent;
    const kind = kindOf(entry, path);
    const name = join(parent.name, entry.name);
    const isNamed = pattern?.names.includes(entry.name) ?? false;
    const isMatch = pattern?.matches(relative(this.base, path)) ?? true;
    if (kind.isDirectory()) {
      const depth = parent.depth + 1;
      if (!isMatch && depth === pattern?.depth) return;
      if (!isNamed && this.isNeverSearched(entry.name)) return;
      if (this.isIgnored(path, true, isNamed ? null : ignores)) return;
      const folder = { name, depth, ignores, isNamed, pattern: isMatch ? undefined : pattern };
      if (entry.isSymbolicLink()) this.waiting.push(folder);
      else this.visit(folder);
    } else if (kind.isFile() && isMatch && (pattern?.hasEnding || languageOf(entry.name) !== undefined)) {
      if (this.isIgnored(path, false, isNamed ? null : ignores)) return;
      this.files.push({ name, realPath: entry.isFile() ? join(realFolder, entry.name) : undefined });
    }
  }

  private isNeverSearched(name: string): boolean {
    return name === '.git' || (name === 'node_modules' && basename(this.base) !== name);
  }

  /** Without `ignores`, only `--ignore` counts. */
  private isIgnored(path: string, isFolder: boolean, ignores: GitIgnores | null): boolean {
    const isHidden =
      ignores !== null && ((isFolder && basename(path).startsWith('.')) || ignores.ignores(path, isFolder));
    const isIgnored = isHidden || this.setting.excludes(path, isFolder, this.base);
    this.hasIgnored ||= isIgnored;
    return isIgnored;
  }
}
