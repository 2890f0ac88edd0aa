import { type Diagnostic, ParseError, parseCustomScript, parseScript, recovery, type Script } from 'escarp';
import { parse as parseBabel } from 'escarp/babel';
import { parse as parseBabel8 } from 'escarp/babel8';
import { parse as parseForLinting } from 'escarp/eslint';
import { parse as parseEstree } from 'escarp/estree';
import * as typescript from 'escarp/typescript';

export const script: Script = parseScript('a', { loc: true });
export const diagnostics: readonly Diagnostic[] = recovery('a b', 'a.js').diagnostics;
export const length: number = parseCustomScript('a', { Script: (source) => source.length });
export const statements: number[] = [
  parseEstree('a', { sourceType: 'module' }).body.length,
  parseEstree('a', { lang: 'tsx' }).body.length,
  parseBabel('a', { sourceType: 'unambiguous' }).program.body.length,
  parseBabel8('a', { locations: false }).program.body.length,
  parseForLinting('a', {}).body.length,
];

export function lineOf(error: unknown): number {
  return error instanceof ParseError ? error.line : 0;
}

export const aliases: string[] = typescript
  .parseModule('type A = B', { lang: 'tsx' })
  .leafs.flatMap((leaf) => (leaf.type === 'TSTypeAliasDeclaration' ? leaf.id.name : []));

export const javaScript: string = typescript.stripTypes('let a: A = <b />', { lang: 'tsx', module: true });

export function isUnclosedTag(error: unknown): boolean {
  return error instanceof typescript.ParseError && error.code === 'unclosed-tag';
}

// @ts-expect-error: no such language
typescript.parseScript('a', { lang: 'flow' });
// @ts-expect-error: no such node in ECMAScript
script.leafs[0].type === 'TSTypeAliasDeclaration';
// @ts-expect-error: no such option
parseScript('a', { jsx: true });
// @ts-expect-error: no such field
script.body;
// @ts-expect-error: no such source type
parseEstree('a', { sourceType: 'jsx' });
// @ts-expect-error: no such source type
parseBabel('a', { sourceType: 'jsx' });
