import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Lang } from '../../corpora/langs.ts';
import type { RealFile } from '../../corpora/real-files.ts';
import type { SourceFile } from '../../corpora/typescript-projects.ts';

export type Goal = RealFile['goal'];

export interface Text {
  text: string;
  goal: Goal;
  /** Only in the sections on TypeScript and JSX. */
  lang?: Lang;
}

export interface FileToParse extends Omit<Text, 'text'> {
  path: string;
}

/** The files of a project, or some of them. */
export interface FileSet {
  name: string;
  files: readonly FileToParse[];
}

export interface Input extends Text {
  name: string;
}

/** What one timed pass parses: a bundle, or the files of a project. */
export interface Batch {
  name: string;
  bytes: number;
  texts: Text[];
}

export function readInput({ name, path, goal }: RealFile): Input {
  return { name, goal, text: readFileSync(path, 'utf8') };
}

export function readSource({ name, path, lang }: SourceFile): Input {
  return { name, goal: 'module', lang, text: readFileSync(path, 'utf8') };
}

export function readText({ path, goal, lang }: FileToParse): Text {
  return { goal, lang, text: readFileSync(path, 'utf8') };
}

export function bytesOf(files: readonly { path: string }[]): number {
  return files.reduce((sum, { path }) => sum + statSync(path).size, 0);
}

export function readBatch(name: string, files: readonly RealFile[]): Batch {
  return { name, bytes: bytesOf(files), texts: files.map(readInput) };
}

/** The paths of the tests under a folder of test262, such as `test/language`, in a fixed order. */
export function listTest262(suite: string, folder: string): string[] {
  return readdirSync(join(suite, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js') && !file.includes('_FIXTURE'))
    .sort()
    .map((file) => join(suite, folder, file));
}

/** The file as it stands. Streaming the suite's scenarios, as conformance must, takes many times as long. */
export function readTest262(path: string): Text {
  const text = readFileSync(path, 'utf8');
  return { text, goal: /^flags:.*\bmodule\b/m.test(text) ? 'module' : 'script' };
}
