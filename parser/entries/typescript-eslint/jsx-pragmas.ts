/** The comments at the top of a file, such as `@jsx h`, that say which variables its elements use. */
import { isIdentifierPart, isIdentifierStart } from '../../lexer/unicode.ts';
import type { Options } from './options.ts';
import type { Program } from './parse.ts';

type Factories = Pick<Options, 'jsxPragma' | 'jsxFragmentName'>;

/** The values of each pragma, by its name in lower case. As in TypeScript, one takes the rest of its line. */
function pragmasOf({ comments, tokens }: Program): Map<string, string[]> {
  const pragmas = new Map<string, string[]>();
  for (const { type, value, range } of comments) {
    if (tokens.length > 0 && range[0] > tokens[0].range[0]) break;
    if (type !== 'Block') continue;
    for (const [, word, argument] of `${value}*/`.matchAll(/@(\S+)\s*(\S*).*/g)) {
      const name = word.toLowerCase();
      if (!pragmas.has(name)) pragmas.set(name, []);
      pragmas.get(name)?.push(argument);
    }
  }
  return pragmas;
}

function isName(text: string): boolean {
  const [first, ...rest] = Array.from(text, (character) => character.codePointAt(0) as number);
  return isIdentifierStart(first) && rest.every(isIdentifierPart);
}

/** The `a` of `a.b.c`, if the first value is such a path. */
function variableOf(values: string[] | undefined): string | undefined {
  const names = values?.[0].split('.');
  return names?.every(isName) ? names[0] : undefined;
}

/** A file's pragmas outrank the options. Null stands for the automatic runtime, which uses no variable. */
export function jsxFactoriesFor(ast: Program, { jsxPragma, jsxFragmentName }: Factories): Factories {
  const pragmas = pragmasOf(ast);
  const runtime = pragmas.get('jsxruntime')?.at(-1);
  if (runtime !== 'classic') {
    if (runtime === 'automatic' || pragmas.has('jsximportsource')) return { jsxPragma: null, jsxFragmentName: null };
    if (jsxPragma === null) return { jsxPragma, jsxFragmentName };
  }
  return {
    jsxPragma: variableOf(pragmas.get('jsx')) ?? jsxPragma ?? undefined,
    jsxFragmentName: variableOf(pragmas.get('jsxfrag')) ?? jsxFragmentName,
  };
}
