import { Context } from '../../lexer/context.ts';
import { Token } from '../../lexer/token.ts';
import { createLayout } from '../../trees/eslint/layout.ts';
import { createEslintComment } from '../../trees/estree/comments.ts';
import type * as es from '../../trees/estree/nodes.ts';
import { TokenList } from '../../trees/tokens/eslint.ts';
import { scanAlone } from '../../trees/tokens/lone-scanner.ts';
import { inEspreeStyle } from '../shared/eslint-errors.ts';
import { dialectOf } from '../shared/older-dialect.ts';
import { type Source, textOf } from '../shared/source-text.ts';
import { contextFor, type Options, rulesFor } from './options.ts';
import { type Comment, parse } from './parse.ts';

export interface TokenizeOptions extends Options {
  loc?: boolean;
  range?: boolean;
  /** The list gets a field `comments`. */
  comment?: boolean;
}

export type Tokens = es.JsxToken[] & { comments?: (es.Span & Pick<Comment, 'type' | 'value'>)[] };

function scanTokens(source: string, options: Options): { tokens: es.JsxToken[]; comments: es.Span[] } {
  const rules = rulesFor(options);
  const context = contextFor(options, rules);
  // No guess tells a tag from a comparison, so JSX has to parse.
  if (context & Context.Jsx) return parse(source, options);
  const layout = createLayout(source);
  const list = new TokenList(layout, false);
  const comments: es.Span[] = [];
  const scanner = scanAlone(source, context, {
    onComment: (kind, start, end) => comments.push(createEslintComment(layout, kind, start, end)),
    ...(rules && dialectOf(rules)),
  });
  for (const { token, start, end, word } of scanner)
    list.add(token === Token.Enum ? Token.Identifier : token, start, end, word.spelling);
  return { tokens: list.finish(), comments };
}

function without<Item extends es.Span>(items: Item[], keepsLoc: unknown, keepsRange: unknown): Item[] {
  if (keepsLoc && keepsRange) return items;
  return items.map(
    ({ loc, range, ...item }) => ({ ...item, ...(!!keepsLoc && { loc }), ...(!!keepsRange && { range }) }) as Item,
  );
}

/** Lists the tokens. JavaScript need not be a whole program, nor a valid one. */
export function tokenize(source: Source, given?: TokenizeOptions): Tokens {
  const options = given ?? {};
  try {
    const { tokens, comments } = scanTokens(textOf(source), options);
    const list: Tokens = without(tokens, options.loc, options.range);
    // Espree gives a comment its `range` unasked.
    if (options.comment) list.comments = without(comments as Comment[], options.loc, true);
    return list;
  } catch (error) {
    throw inEspreeStyle(error);
  }
}
