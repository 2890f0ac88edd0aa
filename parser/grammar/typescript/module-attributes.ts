/**
 * The `with { type: "css" }` of `declare module "*"`. TypeScript reads it as an object type, so `;` or a line break may
 * stand for a comma. Its checker then allows only what an import's attributes can be, and only that makes a tree.
 */

import type * as ast from '../../ast/generated/language-nodes.ts';
import type { Context } from '../../lexer/context.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, take } from '../expect.ts';
import { createWithClause } from '../generated/builders.ts';
import { itemsOf, ListKind, type ListRule, parseList } from '../lists.ts';
import { parseAttribute, refuseRepeatedKeys } from '../modules/parts.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { endMember, memberContext } from './object-types.ts';

const attributeMembers: ListRule<ast.ImportAttribute> = {
  kind: ListKind.Members,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key,
  weight: Weight.Names,
  item: 'an attribute',
  parseItem: parseAttributeMember,
};

function parseAttributeMember(p: Parser, context: Context): ast.ImportAttribute {
  const attribute = parseAttribute(p, context);
  endMember(p);
  return attribute;
}

export function parseModuleAttributes(p: Parser, context: Context): ast.WithClause | null {
  const { start, indent } = p;
  if (!take(p, Token.With)) return null;
  const attributes = parseList(
    p,
    memberContext(context),
    attributeMembers,
    expect(p, context, Token.LeftBrace),
    indent,
  );
  refuseRepeatedKeys(p, itemsOf(p, attributes));
  return createWithClause(p, attributes, start);
}
