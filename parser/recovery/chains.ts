/** Minifiers join whole programs with commas. Once a chain is long, it is opened as a list, so that updates reuse it. */

import type { Node } from '../ast/generated/language-nodes.ts';
import { take } from '../grammar/expect.ts';
import { ListKind, type ListRule } from '../grammar/lists.ts';
import { Weight } from '../grammar/nesting.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import { Token, Trait } from '../lexer/token.ts';
import { closeList, type OpenList, openList } from './open-list.ts';
import type { Pass } from './pass.ts';

const SHORTEST_LISTED_CHAIN = 200;

/** One for each kind of chain, since an item is reused only under the same rule. */
const rules = new Map<Token, ListRule<Node>>();

function ruleOf(kind: Token): ListRule<Node> {
  const rule = rules.get(kind) ?? {
    kind: ListKind.Values,
    closer: Token.End,
    starts: kind === Token.Comma ? Trait.Expression : Trait.Identifier | Trait.Pattern,
    weight: Weight.Values,
    // The grammar's own loop parses the items, and reports their errors.
    item: '',
    parseItem: null as never,
  };
  rules.set(kind, rule);
  return rule;
}

function listOf({ openLists, openCount }: Pass, items: Node[]): OpenList | undefined {
  const list = openLists[openCount - 1];
  return list.chain === items ? list : undefined;
}

export function advanceChain(p: Parser, context: Context, kind: Token, items: Node[]): boolean {
  const pass = p.recovery as Pass;
  const { recorder } = pass;
  let list = listOf(pass, items);
  if (list === undefined) {
    const start = items[0].start as number;
    // A `for` reads the declarators of its head.
    if (p.token !== Token.Comma || p.start - start < SHORTEST_LISTED_CHAIN || context & Context.NoIn)
      return take(p, Token.Comma);
    list = openList(p, context, ruleOf(kind), start, p.indent) as OpenList;
    list.chain = items;
    recorder.beginHead(p, list.recording);
  }
  for (const item of items) pass.nodes[pass.nodeTop++] = item;
  items.length = 0;
  list.needsComma = !take(p, Token.Comma);
  // Minified code may have no line or `;` to clear `afterError`. What follows a faulty declarator is often no declarator.
  if (!list.needsComma && kind === Token.Comma) p.afterError = false;
  recorder.endItem(p, list.recording, pass.nodes[pass.nodeTop - 1]);
  while (!list.needsComma) {
    if (recorder.reuseItems(p, list.recording)) continue;
    list.lastStart = p.start;
    pass.itemIndent = p.indent;
    recorder.beginItem(p, list.recording);
    return true;
  }
  return false;
}

export function closeChain(p: Parser, items: Node[]): Node[] | undefined {
  const list = listOf(p.recovery as Pass, items);
  return list && closeList(p, list);
}
