import type {
  AssignmentOperand,
  IdentifierReference,
  ObjectLiteral,
  PropertyDefinition,
} from '../../ast/generated/language-nodes.ts';
import { endOf, startOf } from '../../ast/offsets.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import type { Word } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, MISSING, missingAt, take } from '../expect.ts';
import { parseMethod } from '../functions/functions.ts';
import {
  createCoverInitializedName,
  createIdentifierReference,
  createObjectLiteral,
  createPropertyName,
  createSpreadProperty,
  nameOfKey,
  shapeOf,
} from '../generated/builders.ts';
import { HERE, itemsOf, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseObjectMethod } from '../typescript/functions.ts';
import { Use } from './identifiers.ts';
import { checkShorthand, Modifier, parseModifiers, parsePropertyKey } from './keys.ts';
import { Place, parseOperand } from './operands.ts';
import { postpone } from './unsettled.ts';

const propertyList: ListRule<PropertyDefinition> = {
  kind: ListKind.Values,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key | Trait.Rest | Trait.Generator,
  weight: Weight.Properties,
  item: 'a property',
  parseItem: parseProperty,
};

export function parseObjectLiteral(p: Parser, context: Context): ObjectLiteral {
  const { start, prototypeAt } = p;
  const properties = parseList(p, context, propertyList, HERE, p.indent);
  if (p.prototypeAt > start) findRepeatedPrototype(p, itemsOf(p, properties));
  p.prototypeAt = prototypeAt;
  if (WITH_DIALECTS && p.edition < Edition.ES2015) {
    const key = p.hooks?.findRepeatedKey?.(properties, (context & Context.Strict) !== 0);
    if (key) needEdition(p, Edition.ES2015, 'This repeated key', key.start, key.end);
  }
  return createObjectLiteral(p, properties, start);
}

function findRepeatedPrototype(p: Parser, properties: PropertyDefinition[]): void {
  let first: PropertyDefinition | undefined;
  for (const property of properties) {
    const shape = shapeOf(p, property);
    if (shape.type !== 'PropertyName' || nameOfKey(p, shape.key) !== '__proto__') continue;
    const start = startOf(shape.key) ?? -1;
    const end = endOf(shape.key) ?? -1;
    if (first !== undefined) postpone(p, property, createDiagnostic(Code.DuplicateProto, start, end));
    first = property;
  }
}

function createSpread(p: Parser, argument: AssignmentOperand, start: number): PropertyDefinition {
  needEdition(p, Edition.ES2018, "'...' in an object", start, p.lastEnd);
  const spread = createSpreadProperty(p, argument, start);
  if (p.token === Token.Comma) postpone(p, spread, null);
  return spread;
}

/** Whether the current name is a whole property, as in `{ a }` and `{ a = 1 }`. */
function endsShorthand({ token }: Parser): boolean {
  return (token & Trait.Closer) !== 0 || token === Token.Comma || token === Token.Assign;
}

/** After a key that is the variable too. */
function toShorthand(p: Parser, context: Context, token: Token, word: Word, start: number): IdentifierReference {
  needEdition(p, Edition.ES2015, 'A shorthand property', start, p.lastEnd);
  checkShorthand(p, context, token, word, Use.Reference, start, p.lastEnd);
  return createIdentifierReference(p, word.spelling, start);
}

/** From the `=` of `{ a = 1 }`, which only a pattern may have. */
function parseCoverInitializer(
  p: Parser,
  context: Context,
  name: IdentifierReference,
  start: number,
): PropertyDefinition {
  const mistake = createDiagnostic(Code.ShorthandInitializer, p.start, p.end);
  next(p);
  const value = parseOperand(p, context, Place.Near);
  const covered = createCoverInitializedName(p, name, value, start);
  postpone(p, covered, mistake);
  return covered;
}

/** Takes the `:`, and tells whether a value follows. */
export function takeColon(p: Parser, context: Context): boolean {
  return expect(p, context, Token.Colon) !== MISSING || ((p.token & Trait.Expression) !== 0 && !p.newline);
}

function namesPrototype({ token, word, value }: Parser): boolean {
  return token & Trait.Name ? word.spelling === '__proto__' : token === Token.String && value === '__proto__';
}

function parseProperty(p: Parser, context: Context): PropertyDefinition {
  const { token, word, start } = p;
  if (take(p, Token.Ellipsis)) return createSpread(p, parseOperand(p, context, Place.Near), start);
  const isPrototype = namesPrototype(p);
  const modifiers = token === Token.Identifier ? Modifier.None : parseModifiers(p);
  const key = parsePropertyKey(p, context);
  if (modifiers !== Modifier.None || p.token === Token.LeftParen || (readsTypes(p) && p.token === Token.Less)) {
    return (readsTypes(p) ? parseObjectMethod : parseMethod)(p, context, modifiers, key, start);
  }
  if (p.token !== Token.Colon && token & Trait.Name && endsShorthand(p)) {
    const name = toShorthand(p, context, token, word, start);
    return p.token === Token.Assign ? parseCoverInitializer(p, context, name, start) : name;
  }
  const value = takeColon(p, context)
    ? parseOperand(p, context, Place.Near)
    : createIdentifierReference(p, '', missingAt(p));
  if (isPrototype) p.prototypeAt = start;
  return createPropertyName(p, key, value, start);
}
