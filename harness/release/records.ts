/** What is kept of a release: the files of a folder in `corpora/releases/`, each with one record a line. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/build/entries.ts';

export interface Call {
  entry: string;
  name: string;
  /** `CALLBACK` and `LIST` stand for options through which the function reports. */
  args: unknown[];
}

export const CALLBACK: string = '<callback>';
export const LIST: string = '<list>';

/** The one parameter of a dictionary entry that is no field of its node. */
export const SOURCE: string = '<source>';

export interface Command {
  args: string[];
  input: string;
}

export interface Text {
  name: string;
  source: string;
  /** With a `lang`, the text is for `escarp/typescript`. */
  options: Record<string, boolean | string>;
}

export function entryFor({ options }: Pick<Text, 'options'>): string {
  return options.lang === undefined ? 'escarp' : 'escarp/typescript';
}

export interface Records {
  /** `values` gives the `typeof` of each. */
  exports: { entry: string; values: Record<string, string>; types: string[] };
  calls: Call & { outcome: unknown };
  commands: Command & { outcome: unknown };
  codes: Text & { kind: string };
  /** `dictionaries` names the released ones that have the entry. */
  entries: { entry: string; type: string; parameters: string[]; dictionaries: string[] };
  /** `tree` is what a user would have stored, and the counts are of its nodes by type, in each format. */
  stored: Text & { tree: object; counts: Record<'native' | 'estree' | 'babel', Record<string, number>> };
}

const folder: string = join(projectRoot, 'corpora/releases');

/** The trees that users stored are kept of every release, and all else of the last one only. */
export function releasesWith(name: keyof Records): string[] {
  return readdirSync(folder)
    .filter((release) => existsSync(join(folderOf(release), `${name}.jsonl`)))
    .sort();
}

export function folderOf(release: string): string {
  return join(folder, release);
}

export function readRecords<Name extends keyof Records>(release: string, name: Name): Records[Name][] {
  const lines = readFileSync(join(folderOf(release), `${name}.jsonl`), 'utf8').trimEnd();
  return lines.split('\n').map((line) => JSON.parse(line));
}

export function writeRecords<Name extends keyof Records>(release: string, name: Name, records: Records[Name][]): void {
  mkdirSync(folderOf(release), { recursive: true });
  const lines = records.map((record) => `${JSON.stringify(record)}\n`);
  writeFileSync(join(folderOf(release), `${name}.jsonl`), lines.join(''));
}
