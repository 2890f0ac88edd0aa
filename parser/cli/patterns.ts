/** The patterns of the command line: those that name files, and those of `--ignore`. */
import { existsSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { Failure } from './failure.ts';

/** Patterns become regular expressions, and V8 throws on a huge one. */
const LONGEST_PATTERN = 2000;
/** Each further star in a name multiplies the time that picomatch may take to fail. */
const MOST_STARS = 6;

export interface FilePattern {
  /** The folder in which the search starts. */
  base: string;
  /** How many levels below it a match can be. */
  depth: number;
  /** The names that it spells out. The user has named those, so they are not skipped. */
  names: string[];
  /** Whether it says how a name ends. If not, only sources are meant. */
  hasEnding: boolean;
  /** Tests a path from `base`. */
  matches(path: string): boolean;
}

/** Whether `--ignore` leaves out a path, which was found under the named folder `base`. */
export type Exclusion = (path: string, isFolder: boolean, base: string) => boolean;

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

export function checkPatternLength(pattern: string): void {
  if (pattern.length > LONGEST_PATTERN) throw new Failure(`a pattern may have at most ${LONGEST_PATTERN} characters`);
}

function matcherOf(glob: string): (path: string) => boolean {
  checkPatternLength(glob);
  if (glob.split(/[/,|]/).some((name) => name.split(/\*+/).length - 1 > MOST_STARS)) {
    throw new Failure(`a name in a pattern may have at most ${MOST_STARS} stars`);
  }
  const matches = picomatch(glob, { dot: true, nonegate: true });
  return (path) => matches(withSlashes(path));
}

/** What exists is meant as it is written, such as the folder `app/[id]`. */
export function patternOf(input: string, cwd: string): FilePattern | undefined {
  const text = withSlashes(input).replace(/\/$/, '');
  if (existsSync(resolve(cwd, input)) || !picomatch.scan(text).isGlob) return undefined;
  if (text.startsWith('!')) throw new Failure("a pattern cannot start with '!'; use --ignore");
  let base = '';
  for (const segment of text.split('/')) {
    if (!existsSync(resolve(cwd, `${base}${segment}/`))) break;
    base += `${segment}/`;
  }
  const glob = text.slice(base.length);
  // It starts with a plain folder that is not there, so it is a mistyped path.
  if (/^[\w.-]+\//.test(glob)) return undefined;
  const depth = glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length;
  return { base, depth, names: glob.split(/[/{,}(|)]/), hasEnding: !glob.endsWith('*'), matches: matcherOf(glob) };
}

/** As in `.gitignore`: a bare name holds at any depth, a closing slash means a folder, and the last match decides. */
export function exclusionOf(patterns: string[], cwd: string): Exclusion {
  const rules = patterns.map((pattern) => {
    const glob = withSlashes(pattern).replace(/^!|\/$/g, '');
    const matches = matcherOf(glob);
    const isAbsolute = /^(?:[a-z]:)?\//i.test(glob);
    const test = (path: string, base: string): boolean => {
      if (!glob.includes('/')) return matches(basename(path));
      const fromCwd = relative(cwd, path);
      // No wildcard matches `..`, so a folder elsewhere is a starting point too.
      const paths = fromCwd.startsWith(`..${sep}`) ? [fromCwd, relative(base, path)] : [fromCwd];
      return (isAbsolute ? [path, ...paths.map((each) => `/${each}`)] : paths).some(matches);
    };
    return { test, excludes: !pattern.startsWith('!'), wantsFolder: withSlashes(pattern).endsWith('/') };
  });
  return (path, isFolder, base) =>
    rules.findLast(({ test, wantsFolder }) => (isFolder || !wantsFolder) && test(path, base))?.excludes ?? false;
}
