/** The `{ with: { a: "b" } }` of an import type. Its tree is an object literal's, but its grammar is much narrower. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import type { Context } from '../../lexer/context.ts';
import { Contextual, peekedContextual } from '../../lexer/contextual.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { close, expect, MISSING, missingAt, take, unexpected } from '../expect.ts';
import { parseIdentifierName } from '../expressions/identifiers.ts';
import { parseObjectLiteral, takeColon } from '../expressions/objects.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { createIdentifierReference, createObjectLiteral, createPropertyName } from '../generated/builders.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { parseNameOrString } from '../modules/parts.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';

const optionAttributes: ListRule<ast.PropertyDefinition> = {
  kind: ListKind.Names,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key,
  weight: Weight.Names,
  item: 'an attribute',
  parseItem: parseOptionAttribute,
};

/** That the value is a string is the checker's affair. */
function parseOptionAttribute(p: Parser, context: Context): ast.PropertyDefinition {
  const { start } = p;
  const key = parseNameOrString(p, context);
  const value = takeColon(p, context)
    ? parseOperand(p, context, Place.Near)
    : createIdentifierReference(p, '', missingAt(p));
  return createPropertyName(p, key, value, start);
}

function parseWithProperty(p: Parser, context: Context): ast.PropertyDefinition {
  const { start, indent } = p;
  const key = parseIdentifierName(p);
  expect(p, context, Token.Colon);
  const opener = expect(p, context, Token.LeftBrace);
  const valueStart = opener === MISSING ? p.lastEnd : opener;
  const value = createObjectLiteral(p, parseList(p, context, optionAttributes, opener, indent), valueStart);
  return createPropertyName(p, key, value, start);
}

export function parseImportOptions(p: Parser, context: Context): ast.ObjectLiteral | null {
  const { token, start } = p;
  const key = token === Token.LeftBrace ? peek(p) : Token.End;
  let options: ast.ObjectLiteral | null = null;
  descend(p, Weight.Detour);
  if (key === Token.With || peekedContextual(p, key) === Contextual.Assert) {
    next(p);
    const property = parseWithProperty(p, context);
    take(p, Token.Comma);
    close(p, context, Token.RightBrace, start);
    options = createObjectLiteral(p, [property], start);
  } else {
    unexpected(p, "'{ with: … }'");
    if (token === Token.LeftBrace) options = parseObjectLiteral(p, context);
  }
  p.depth -= Weight.Detour;
  return options;
}
