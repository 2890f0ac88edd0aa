import {
  createCoverInitializedName,
  createIdentifierReference,
  createObjectLiteral,
  createPropertyName,
  createSpreadProperty,
} from '../../ast/generated/factories.ts';
import type { IdentifierReference, ObjectLiteral, PropertyDefinition } from '../../ast/generated/nodes.ts';
import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import type { Context } from '../../lexer/context.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, MISSING, missingAt, take } from '../expect.ts';
import { parseMethod } from '../functions/functions.ts';
import { HERE, itemsOf, ListKind, type ListRule, parseList } from '../lists.ts';
import { type Parser, Weight } from '../parser.ts';
import { Use } from './identifiers.ts';
import { checkShorthand, Modifier, nameOfKey, parseModifiers, parsePropertyKey } from './keys.ts';
import { parseAssignment } from './operators.ts';
import { postpone } from './unsettled.ts';

const propertyList: ListRule<PropertyDefinition> = {
  kind: ListKind.Values,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key | Trait.Rest | Trait.Generator,
  weight: Weight.Heavy,
  item: 'a property',
  parseItem: parseProperty,
};

export function parseObjectLiteral(p: Parser, context: Context): ObjectLiteral {
  const { start, prototypeAt } = p;
  const properties = parseList(p, context, propertyList, HERE, p.indent);
  if (p.prototypeAt > start) findRepeatedPrototype(p, itemsOf(p, properties));
  p.prototypeAt = prototypeAt;
  return createObjectLiteral(p, properties, start);
}

function findRepeatedPrototype(p: Parser, properties: PropertyDefinition[]): void {
  let first: PropertyDefinition | undefined;
  for (const property of properties) {
    if (property.type !== 'PropertyName' || nameOfKey(property.key) !== '__proto__') continue;
    const { start = -1, end = -1 } = property.key;
    if (first !== undefined) postpone(p, property, createDiagnostic(Code.DuplicateProto, start, end));
    first = property;
  }
}

function parseShorthand(p: Parser, context: Context, name: IdentifierReference, start: number): PropertyDefinition {
  const operatorStart = p.start;
  if (!take(p, Token.Assign)) return name;
  const covered = createCoverInitializedName(p, name, parseAssignment(p, context), start);
  postpone(p, covered, createDiagnostic(Code.ShorthandInitializer, operatorStart, operatorStart + 1));
  return covered;
}

function parseProperty(p: Parser, context: Context): PropertyDefinition {
  const { token, word, value, start, end } = p;
  if (token === Token.Ellipsis) {
    next(p);
    const spread = createSpreadProperty(p, parseAssignment(p, context), start);
    if (p.token === Token.Comma) postpone(p, spread, null);
    return spread;
  }
  const modifiers = token === Token.Identifier ? Modifier.None : parseModifiers(p);
  const key = parsePropertyKey(p, context);
  if (modifiers !== Modifier.None || p.token === Token.LeftParen) return parseMethod(p, context, modifiers, key, start);

  const isName = (token & Trait.Name) !== 0;
  if (
    p.token !== Token.Colon &&
    isName &&
    (p.token & Trait.Closer || p.token === Token.Comma || p.token === Token.Assign)
  ) {
    checkShorthand(p, context, token, word, Use.Reference, start, end);
    return parseShorthand(p, context, createIdentifierReference(p, word.spelling, start), start);
  }
  const hasValue = expect(p, context, Token.Colon) !== MISSING || (p.token & Trait.Expression && !p.newline);
  const initializer = hasValue ? parseAssignment(p, context) : createIdentifierReference(p, '', missingAt(p));
  if (isName ? word.spelling === '__proto__' : token === Token.String && value === '__proto__') p.prototypeAt = start;
  return createPropertyName(p, key, initializer, start);
}
