import type { Expression, JsxToken, Token as ListedToken, Program } from '../../trees/estree/nodes.ts';
import type { Source } from '../shared/source-text.ts';
import { answer, programOf } from './answer.ts';
import type { JavaScriptOptions as Options } from './options.ts';
import { requestOf } from './request.ts';
import { type Tokenizer, tokenizerOf } from './tokenizer.ts';

/** Parses as acorn's `parse` does, to the same tree. */
export function parse(
  source: Source,
  options: Options & { lang: 'jsx'; tokens: true },
): Program & { tokens: JsxToken[] };
export function parse(source: Source, options: Options & { tokens: true }): Program & { tokens: ListedToken[] };
export function parse(source: Source, options?: Options): Program;
export function parse(source: Source, options?: Options): object {
  return programOf(requestOf(source, options, null, null));
}

/** Parses the expression that starts at `offset`, and leaves the text after it alone. */
export function parseExpressionAt(source: Source, offset: number, options?: Options): Expression {
  return answer(requestOf(source, options, offset ?? 0, null)) as Expression;
}

/** Gives the tokens one by one. JavaScript need not be a whole program, nor a valid one. */
export function tokenizer(source: Source, options?: Options): Tokenizer {
  return tokenizerOf(requestOf(source, options, null, null));
}
