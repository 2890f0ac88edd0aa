import type * as ast from '../../ast/generated/language-nodes.ts';
import { Context } from '../../lexer/context.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { take } from '../expect.ts';
import { parseIdentifierName } from '../expressions/identifiers.ts';
import {
  createTSNamedTupleMember,
  createTSOptionalType,
  createTSRestType,
  createTSTupleType,
} from '../generated/type-builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { refuseReservedItem, typeStarts } from './type-starts.ts';
import { parseType } from './types.ts';

const tupleElements: ListRule<ast.TSTupleElement> = {
  kind: ListKind.Values,
  closer: Token.RightBracket,
  starts: typeStarts | Trait.Rest,
  weight: Weight.TypeMembers,
  item: 'a type',
  parseItem: parseTupleElement,
};

export function parseTuple(p: Parser, context: Context): ast.TSTupleType {
  const { start } = p;
  return createTSTupleType(p, parseList(p, context | Context.InBrackets, tupleElements, HERE, p.indent), start);
}

/** `a: A` and `a?: A`, but not `A?`. */
function startsLabel(p: Parser): boolean {
  if (!(p.token & Trait.Name)) return false;
  const after = peek(p);
  return after === Token.Colon || (after === Token.Question && peek(p, 2) === Token.Colon);
}

function parseTupleElement(p: Parser, context: Context): ast.TSTupleElement {
  const { start } = p;
  refuseReservedItem(p);
  if (take(p, Token.Ellipsis))
    return createTSRestType(p, (startsLabel(p) ? parseLabelled : parseType)(p, context), start);
  if (startsLabel(p)) return parseLabelled(p, context);
  const type = parseType(p, context);
  return !p.newline && take(p, Token.Question) ? createTSOptionalType(p, type, start) : type;
}

function parseLabelled(p: Parser, context: Context): ast.TSNamedTupleMember {
  const { start } = p;
  const label = parseIdentifierName(p);
  const optional = take(p, Token.Question);
  next(p);
  const typeStart = p.start;
  const isRest = p.leniency && take(p, Token.Ellipsis);
  const type = parseType(p, context);
  return createTSNamedTupleMember(
    p,
    label,
    optional,
    isRest ? (createTSRestType(p, type, typeStart) as never) : type,
    start,
  );
}
