/** Every bracketed list goes through here, which is also where recovery resumes and where updates reuse items. */
import type { Node } from '../ast/nodes.ts';
import { Context } from '../lexer/context.ts';
import { next } from '../lexer/scan.ts';
import { spell, Token, Trait } from '../lexer/token.ts';
import { unclosed, unexpected } from './expect.ts';
import { enter, type Parser } from './parser.ts';
import { settle } from './unsettled.ts';

export const enum ListKind {
  /** The statements of a program, a block or a function. */
  Statements,
  /** The statements after `case`, which end at the next clause and leave the closer to the `switch`. */
  ClauseBody,
  /** Class elements or switch clauses. */
  Members,
  /** Expressions between commas. */
  Values,
  /** Names or patterns between commas, which updates do not keep. */
  Names,
}

export interface ListRule<Item extends Node> {
  readonly kind: ListKind;
  readonly closer: Token;
  /** The traits of the tokens that start an item. */
  readonly starts: number;
  /** What an item is called in a message. */
  readonly item: string;
  readonly parseItem: (p: Parser, context: Context) => Item;
}

/** Parses from the token after the bracket at `opener`, whose line is indented by `indent`, through the closer. */
export function parseList<Item extends Node>(
  p: Parser,
  context: Context,
  rule: ListRule<Item>,
  opener: number,
  indent: number,
): Item[] {
  if (p.recovery !== null) return p.recovery.parseList(context, rule, opener, indent);
  const { kind, starts } = rule;
  const isSeparated = kind >= ListKind.Values;
  const onStatement = kind <= ListKind.ClauseBody ? p.hooks?.onStatement : undefined;
  const { unsettled } = p;
  if (!isSeparated) p.unsettled = null;

  // Most lists are short. Holding their items in variables lets each array be made at its exact size.
  let first: Item | undefined;
  let second: Item | undefined;
  let items: Item[] | undefined;
  let needsComma = false;
  enter(p);
  while (p.token & starts) {
    const isHole = p.token === Token.Comma;
    let item = rule.parseItem(p, context);
    if (!isSeparated) {
      if (p.unsettled !== null) settle(p, p.unsettled);
      if (onStatement !== undefined) item = onStatement(item) as Item;
    }
    if (items !== undefined) items.push(item);
    else if (first === undefined && item !== undefined) first = item;
    else if (first === undefined) items = [item];
    else if (second === undefined && item !== undefined) second = item;
    else items = second === undefined ? [first, item] : [first, second, item];
    if (isSeparated && !isHole) {
      needsComma = p.token !== Token.Comma;
      if (needsComma) break;
      next(p);
    }
  }
  p.depth--;
  if (!isSeparated) p.unsettled = unsettled;

  if (!isListEnd(p.token, rule)) reportInList(p, rule, opener, needsComma);
  if (hasCloser(rule)) next(p);
  if (items !== undefined) return items.length > 3 ? items.slice() : items;
  return first === undefined ? [] : second === undefined ? [first] : [first, second];
}

export function isListEnd(token: Token, rule: ListRule<Node>): boolean {
  if (token === rule.closer) return true;
  return rule.kind === ListKind.ClauseBody && ((token & Trait.Clause) !== 0 || token === Token.End);
}

export function hasCloser(rule: ListRule<Node>): boolean {
  return rule.kind !== ListKind.ClauseBody && rule.closer !== Token.End;
}

/** Reports a token that neither continues the list nor ends it. */
export function reportInList(p: Parser, rule: ListRule<Node>, opener: number, needsComma: boolean): void {
  const item = needsComma ? "','" : rule.item;
  if (!hasCloser(rule)) unexpected(p, item);
  else if (rule.kind < ListKind.Values && p.token !== Token.End) unexpected(p, `${item} or '}'`);
  else unclosed(p, `${item} or '${spell(rule.closer)}'`, opener);
}

/** Parses a list from its opening bracket, which is the current token. */
export function parseBracketed<Item extends Node>(p: Parser, context: Context, rule: ListRule<Item>): Item[] {
  const { start, indent } = p;
  next(p);
  return parseList(p, context & ~Context.NoIn, rule, start, indent);
}

/** The items of a finished list, for a rule that has to read them. */
export function itemsOf<Item extends Node>(p: Parser, items: Item[]): Item[] {
  return p.recovery === null ? items : p.recovery.unfold(items);
}
