import type { Expression, JsxToken, Token as ListedToken, Program } from '../../trees/estree/nodes.ts';
import type { PlacesOf, TypeScriptExpression, TypeScriptProgram } from '../../trees/typescript-estree/nodes.ts';
import { answer, programOf, requestOf, tokenizerOf } from '../acorn/core.ts';
import type { Options } from '../acorn/options.ts';
import type { Tokenizer } from '../acorn/tokenizer.ts';
import type { Source } from '../shared/source-text.ts';
import { readTypeScript } from './read-typescript.ts';

type TypeScriptOptions = Options & { lang: 'ts' | 'tsx' | 'dts' };

/** Parses as acorn's `parse` does, to the same tree; and TypeScript to the tree of typescript-estree. */
export function parse<const Given extends TypeScriptOptions>(
  source: Source,
  options: Given,
): TypeScriptProgram<PlacesOf<Given>>;
export function parse(
  source: Source,
  options: Options & { lang: 'jsx'; tokens: true },
): Program & { tokens: JsxToken[] };
export function parse(source: Source, options: Options & { tokens: true }): Program & { tokens: ListedToken[] };
export function parse(source: Source, options?: Options): Program;
export function parse(source: Source, options?: Options): object {
  return programOf(requestOf(source, options, null, readTypeScript));
}

/** Parses the expression that starts at `offset`, and leaves the text after it alone. */
export function parseExpressionAt<const Given extends TypeScriptOptions>(
  source: Source,
  offset: number,
  options: Given,
): TypeScriptExpression<PlacesOf<Given>>;
export function parseExpressionAt(source: Source, offset: number, options?: Options): Expression;
export function parseExpressionAt(source: Source, offset: number, options?: Options): object {
  return answer(requestOf(source, options, offset ?? 0, readTypeScript));
}

/** Gives the tokens one by one. JavaScript need not be a whole program, nor a valid one. */
export function tokenizer(source: Source, options?: Options): Tokenizer {
  return tokenizerOf(requestOf(source, options, null, readTypeScript));
}
