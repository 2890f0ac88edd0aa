/** Reads the two outside sets of TypeScript inputs. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type Lang, langOf } from '../../../corpora/langs.ts';
import type { Unit } from './case.ts';

const TYPESCRIPT_FILE: RegExp = /\.([cm]?ts|tsx)$/;
const OPTION_LINE: RegExp = /^\s*\/\/\s*@(\w+)\s*:(.*)/;

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => file.split(sep).join('/'))
    .filter((file) => TYPESCRIPT_FILE.test(file))
    .sort();
}

/** By the byte order mark, which is dropped. */
export function decode(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** A test of the compiler holds several files, each after a line `// @filename: …`. Other such lines are its options. */
function splitTest(file: string, text: string): Unit[] {
  const parts = [{ fileName: file, lines: [] as string[] }];
  for (const line of text.split(/\r?\n/)) {
    const [, option, value] = OPTION_LINE.exec(line) ?? [];
    if (option === undefined) parts[parts.length - 1].lines.push(line);
    else if (option.toLowerCase() === 'filename') parts.push({ fileName: value.trim(), lines: [] });
  }
  const isSplit = parts.length > 1;
  return parts
    .slice(isSplit ? 1 : 0)
    .filter(({ fileName }) => TYPESCRIPT_FILE.test(fileName))
    .map(({ fileName, lines }) => ({
      name: isSplit ? `${file} (${fileName})` : file,
      source: lines.join('\n'),
      lang: langOf(fileName) as Lang,
    }));
}

/** `folder` is TypeScript's `tests/cases/conformance`. */
export function compilerUnits(folder: string): Unit[] {
  return filesIn(folder).flatMap((file) => splitTest(file, decode(readFileSync(join(folder, file)))));
}

/** `folder` is typescript-eslint's `packages/ast-spec/src`. */
export function astSpecUnits(folder: string): Unit[] {
  return filesIn(folder)
    .filter((file) => /\/fixture\.tsx?$/.test(file))
    .map((file) => ({ name: file, source: decode(readFileSync(join(folder, file))), lang: langOf(file) as Lang }));
}
