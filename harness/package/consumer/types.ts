import { type Diagnostic, ParseError, parseCustomScript, parseScript, recovery, type Script } from 'escarp';
import { parse as parseBabel } from 'escarp/babel';
import { parse as parseForLinting } from 'escarp/eslint';
import { parse as parseEstree } from 'escarp/estree';

export const script: Script = parseScript('a', { loc: true });
export const diagnostics: readonly Diagnostic[] = recovery('a b', 'a.js').diagnostics;
export const length: number = parseCustomScript('a', { Script: (source) => source.length });
export const statements: number[] = [
  parseEstree('a', { sourceType: 'module' }).body.length,
  parseBabel('a', { sourceType: 'unambiguous' }).program.body.length,
  parseForLinting('a', {}).body.length,
];

export function lineOf(error: unknown): number {
  return error instanceof ParseError ? error.line : 0;
}

// @ts-expect-error: no such option
parseScript('a', { jsx: true });
// @ts-expect-error: no such field
script.body;
// @ts-expect-error: no such source type
parseEstree('a', { sourceType: 'jsx' });
// @ts-expect-error: no such source type
parseBabel('a', { sourceType: 'jsx' });
