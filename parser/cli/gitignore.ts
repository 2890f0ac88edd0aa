import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decode } from './decode.ts';
import { checkPatternLength } from './patterns.ts';

/** The rules of one `.gitignore`, or of a repository's `info/exclude`. */
interface Layer {
  folder: string;
  rules: Ignore;
}

type OnUnreadable = (path: string, error: unknown) => void;

/** As git sets itself up on the usual file systems of these. */
const OPTIONS: ignore.Options = { ignoreCase: ['darwin', 'win32'].includes(process.platform) };

/** Names that no rule is written for, so a rule that takes them all takes every source. */
const ANY_SOURCES: string[] = ['\uffff.js', '\uffff.ts'];

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** In a linked worktree or a submodule, `.git` is a file that names the true folder, which may name a common one. */
function excludeFileOf(repository: string): string {
  let folder = join(repository, '.git');
  if (isFile(folder)) folder = resolve(repository, readFileSync(folder, 'utf8').replace('gitdir:', '').trim());
  const link = join(folder, 'commondir');
  return resolve(folder, isFile(link) ? readFileSync(link, 'utf8').trim() : '.', 'info/exclude');
}

/** The folders above this one, from the root of its repository down; outside a repository, from `cwd` down. */
function foldersAbove(folder: string, cwd: string): string[] {
  const above: string[] = [];
  for (let current = folder; !isRepository(current); current = dirname(current)) {
    if (dirname(current) === current) return above.includes(cwd) ? above.slice(above.indexOf(cwd)) : [];
    above.unshift(dirname(current));
  }
  return above;
}

/** The `.gitignore` files that hold in one folder, the nearest first. */
export class GitIgnores {
  private constructor(
    private readonly layers: Layer[],
    private readonly onUnreadable: OnUnreadable,
  ) {}

  /** Those that reach a folder from above. */
  static above(folder: string, cwd: string, onUnreadable: OnUnreadable): GitIgnores {
    const none = new GitIgnores([], onUnreadable);
    return foldersAbove(folder, cwd).reduce((outer, inner) => outer.enter(inner, false), none);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.layers) {
      const { ignored, unignored } = rules.test(relative(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Those that hold inside a folder. The outer ones end at another repository, and where they would hide what is named. */
  enter(folder: string, isNamed: boolean): GitIgnores {
    const layers = this.layers.map((layer) => opened(layer, folder));
    const outer = new GitIgnores(layers, this.onUnreadable);
    // `dist/*` hides as much as `dist`.
    const isEmptied = isNamed && ANY_SOURCES.every((name) => outer.ignores(join(folder, name), false));
    const endsHere = isEmptied || this.ignores(folder, true) || isRepository(folder);
    return new GitIgnores([...this.layersOf(folder), ...(endsHere ? [] : layers)], this.onUnreadable);
  }

  private layersOf(folder: string): Layer[] {
    const paths = [join(folder, '.gitignore'), ...(isRepository(folder) ? [excludeFileOf(folder)] : [])];
    return paths.filter(isFile).flatMap((path) => this.read(path, folder));
  }

  private read(path: string, folder: string): Layer[] {
    try {
      const { text } = decode(readFileSync(path));
      for (const line of text.split('\n')) if (!line.startsWith('#')) checkPatternLength(line);
      return [{ folder, rules: ignore(OPTIONS).add(text) }];
    } catch (error) {
      this.onUnreadable(path, error);
      return [];
    }
  }
}

/** A nearer file may take back a folder that this one ignores. The library would still ignore all that is in it. */
function opened(layer: Layer, folder: string): Layer {
  const path = relative(layer.folder, folder);
  if (!layer.rules.ignores(`${path}/`)) return layer;
  const foldersAtThisDepth = `/${'*/'.repeat(path.split(sep).length)}`;
  return { ...layer, rules: ignore(OPTIONS).add(layer.rules).add(`!${foldersAtThisDepth}`) };
}
