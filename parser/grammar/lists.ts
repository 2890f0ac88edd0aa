/** Every bracketed list goes through here, which is also where recovery resumes and where updates reuse items. */

import { finishList } from '../ast/finished-list.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import { WITH_DIALECTS, WITH_LANGUAGES } from '../build-flags.ts';
import { Edition } from '../diagnostics/editions.ts';
import { Context } from '../lexer/context.ts';
import { next } from '../lexer/scan.ts';
import { spell, Token, Trait } from '../lexer/token.ts';
import { needLastComma } from './editions.ts';
import { unclosed, unexpected } from './expect.ts';
import { settle } from './expressions/unsettled.ts';
import { descend, type Weight } from './nesting.ts';
import type { Parser } from './parser.ts';

export const enum ListKind {
  /** The statements of a program, a block or a function. */
  Statements,
  /** The statements after `case`, which end at the next clause and leave the closer to the `switch`. */
  ClauseBody,
  /** The body of a `switch`. */
  Clauses,
  /** The body of a class, an interface or an object type. */
  Members,
  /** Expressions between commas. */
  Values,
  /** Names or patterns between commas, which updates do not keep. */
  Names,
  /** What stands between the tags of an element. Its tokens are scanned by other rules, and it has no closer. */
  Children,
}

export interface ListRule<Item extends Node> {
  readonly kind: ListKind;
  readonly closer: Token;
  /** The traits of the tokens that start an item. */
  readonly starts: number;
  readonly weight: Weight;
  /** What an item is called in a message. */
  readonly item: string;
  readonly parseItem: (p: Parser, context: Context) => Item;
}

export function hasCommas({ kind }: ListRule<Node>): boolean {
  return kind === ListKind.Values || kind === ListKind.Names;
}

export function holdsStatements({ kind }: ListRule<Node>): boolean {
  return kind === ListKind.Statements || kind === ListKind.ClauseBody;
}

export function holdsClauses({ kind }: ListRule<Node>): boolean {
  return kind === ListKind.Clauses;
}

/** Whether it is the body of a class or an object literal, the only lists in which a `*` starts an item. */
export function holdsMethods({ starts }: ListRule<Node>): boolean {
  return (starts & Trait.Generator) !== 0;
}

/** No item yet. A dictionary may turn an item into any other value, `undefined` included. */
const VACANT: unique symbol = Symbol();

/** In place of an opener's offset: the opener is the current token. */
export const HERE = -2;

/**
 * Parses from the token after the bracket at `opener`, whose line is indented by `indent`, through the closer. Both
 * loops are in this one function so that both take the same stack.
 */
export function parseList<Item extends Node>(
  p: Parser,
  context: Context,
  rule: ListRule<Item>,
  opener: number,
  indent: number,
): Item[] {
  if (opener === HERE) {
    opener = p.start;
    context &= ~Context.Restrictions;
    next(p);
  }
  if (p.recovery !== null) {
    const list = p.recovery.openList(p, context, rule, opener, indent);
    if (list === null) return [];
    descend(p, rule.weight);
    while (p.recovery.advance(p, list)) p.recovery.accept(p, list, rule.parseItem(p, context));
    p.depth -= rule.weight;
    return p.recovery.closeList(p, list) as Item[];
  }

  const takesCommas = hasCommas(rule);
  const unsettled = p.unsettled;
  if (!takesCommas) p.unsettled = null;
  // Most lists are short. Holding their first items in variables lets each array be made at its exact size.
  let first: Item | typeof VACANT = VACANT;
  let second: Item | typeof VACANT = VACANT;
  let items: Item[] | undefined;
  descend(p, rule.weight);
  while (p.token & rule.starts) {
    const isHole = p.token === Token.Comma;
    let item = rule.parseItem(p, context);
    if (!takesCommas && (p.unsettled !== null || p.hooks !== null)) item = finishItem(p, rule, item);
    if (first === VACANT) first = item;
    else if (second === VACANT) second = item;
    else if (items === undefined) items = [first, second, item];
    else items.push(item);
    if (!takesCommas || isHole) continue;
    if (p.token === Token.Comma) next(p);
    else if (p.token !== rule.closer) reportInList(p, rule, opener, true);
  }
  p.depth -= rule.weight;
  if (!takesCommas) p.unsettled = unsettled;

  if (!isListEnd(p.token, rule)) reportInList(p, rule, opener, false);
  if (WITH_DIALECTS && p.edition < Edition.ES2017 && takesCommas) needLastComma(p, rule.closer);
  if (hasCloser(rule)) next(p);
  if (items !== undefined) return items.length > 3 ? finishList(items) : items;
  return first === VACANT ? [] : second === VACANT ? [first] : [first, second];
}

function finishItem<Item extends Node>(p: Parser, rule: ListRule<Item>, item: Item): Item {
  if (p.unsettled !== null) settle(p, p.unsettled);
  const onStatement = p.hooks?.onStatement;
  return onStatement !== undefined && holdsStatements(rule) ? (onStatement(item) as Item) : item;
}

export function isListEnd(token: Token, rule: ListRule<Node>): boolean {
  if (token === rule.closer) return true;
  if (WITH_LANGUAGES && rule.kind === ListKind.Children) return !(token & Trait.Child);
  return rule.kind === ListKind.ClauseBody && ((token & Trait.Clause) !== 0 || token === Token.End);
}

export function hasCloser(rule: ListRule<Node>): boolean {
  return rule.kind !== ListKind.ClauseBody && rule.closer !== Token.End;
}

/** Reports a token that neither continues the list nor ends it. */
export function reportInList(p: Parser, rule: ListRule<Node>, opener: number, needsComma: boolean): void {
  const item = needsComma ? "','" : rule.item;
  if (!hasCloser(rule)) unexpected(p, item);
  else if (!hasCommas(rule) && p.token !== Token.End) unexpected(p, `${item} or '}'`);
  else unclosed(p, `${item} or '${spell(rule.closer)}'`, opener);
}

/** The items of a finished list, for a rule that has to read them. */
export function itemsOf<Item extends Node>(p: Parser, items: Item[]): Item[] {
  return p.recovery === null ? items : (p.recovery.unfold(p, items) as Item[]);
}
