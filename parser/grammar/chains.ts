/** A chain is a list between commas with no brackets: the operands of a comma operator, or declarators. */

import { finishList } from '../ast/finished-list.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import type { Context } from '../lexer/context.ts';
import { Token } from '../lexer/token.ts';
import { take } from './expect.ts';
import type { Parser } from './parser.ts';

/**
 * Called after an item. Takes a comma, and tells whether an item is to be parsed after it. `kind` is the declaration's
 * keyword, or a comma for operands.
 */
export function continuesChain(p: Parser, context: Context, kind: Token, items: Node[]): boolean {
  return p.recovery === null ? take(p, Token.Comma) : p.recovery.advanceChain(p, context, kind, items);
}

/** The array that stands for a chain in its node. */
export function finishChain<Item extends Node>(p: Parser, items: Item[]): Item[] {
  return (p.recovery?.closeChain(p, items) as Item[] | undefined) ?? finishList(items);
}
