/** What the command lines of the benchmark and the fuzzer share. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { projectRoot } from '../../scripts/build/entries.ts';
import { locateTest262 } from '../conformance/locate-test262.ts';

/** Runs `read`, and ends the process with exit code 2 if it throws. */
export function orWrongUse<Value>(read: () => Value, usage = ''): Value {
  try {
    return read();
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`.trim());
    return process.exit(2);
  }
}

export function wholeNumber(flag: string, text: string, least = 1): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} takes a whole number from ${least}, of up to nine digits.`);
}

/** The names in a list with commas, in the order of `known`; all of them where no list was given. */
export function chooseNames<Name extends string>(
  flag: string,
  list: string | undefined,
  known: readonly Name[],
): Name[] {
  const given = list?.split(',') ?? known;
  const unknown = given.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`--${flag}: '${unknown}' is not one of ${known.join(', ')}.`);
  return known.filter((name) => given.includes(name));
}

/** npm runs scripts in the project's root; a relative path is meant from where the command was typed. */
export function typedPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path);
}

/** test262's folder. Throws if the one that was asked for is unusable, and warns if none was asked for or found. */
export function findSuite(flag: string | undefined): string | undefined {
  const given = flag ?? process.env.TEST262;
  const { directory, problem } = locateTest262(given && typedPath(given), { log: console.error });
  if (problem !== undefined && given) throw new Error(problem);
  if (problem !== undefined) console.error(`${problem}\nGoing on without it. To use a copy, pass --test262 <path>.`);
  return directory;
}

/** Rewrites a file of `.cache/results`, from what it held before. Returns its path from the project's root. */
export function updateResults<Results>(name: string, change: (earlier: Results | null) => Results): string {
  const file = join('.cache', 'results', `${name}.json`);
  const path = join(projectRoot, file);
  const results = change(existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : null);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(results, null, 2)}\n`);
  return file;
}
