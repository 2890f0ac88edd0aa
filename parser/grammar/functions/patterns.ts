/** Binding patterns, where they are known to be that from the start. */

import type {
  ArrayBindingItem,
  Binding,
  BindingItem,
  BindingProperty,
  BindingRestElement,
  Parameter,
  PropertyKey,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, MISSING, missingAt, refuseType, reportAtNode, take } from '../expect.ts';
import { declareName, parseBindingIdentifier, Use } from '../expressions/identifiers.ts';
import { checkShorthand, parsePropertyKey } from '../expressions/keys.ts';
import { parseAssignment } from '../expressions/operators.ts';
import { parseHole } from '../expressions/primary.ts';
import {
  createArrayBindingPattern,
  createBindingElement,
  createBindingIdentifier,
  createBindingRestElement,
  createBindingRestProperty,
  createInvalidExpression,
  createObjectBindingPattern,
  createPropertyName,
} from '../generated/builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';

const bindingElements: ListRule<ArrayBindingItem> = {
  kind: ListKind.Names,
  closer: Token.RightBracket,
  starts: Trait.Name | Trait.Pattern | Trait.Rest | Trait.Hole,
  weight: Weight.Names,
  item: 'a name',
  parseItem: parseArrayBindingItem,
};

const bindingProperties: ListRule<BindingProperty> = {
  kind: ListKind.Names,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key | Trait.Rest,
  weight: Weight.Names,
  item: 'a property',
  parseItem: parseBindingProperty,
};

export const parameterList: ListRule<Parameter> = {
  kind: ListKind.Names,
  closer: Token.RightParen,
  starts: Trait.Name | Trait.Pattern | Trait.Rest,
  weight: Weight.Parameters,
  item: 'a parameter',
  parseItem: parseParameter,
};

export function parseBinding(p: Parser, context: Context, kind: Kind): Binding {
  if (!(p.token & Trait.Pattern)) return parseBindingIdentifier(p, context, kind);
  const { start, logTop: base } = p;
  needEdition(p, Edition.ES2015, 'Destructuring', start);
  const pattern =
    p.token === Token.LeftBrace
      ? createObjectBindingPattern(p, parseList(p, context, bindingProperties, HERE, p.indent), start)
      : createArrayBindingPattern(
          p,
          parseList(p, context | Context.InBrackets, bindingElements, HERE, p.indent),
          start,
        );
  if (kind !== Kind.Parameter) {
    // The lists declare each name as a parameter, which spares passing the kind through them.
    const top = p.logTop;
    for (p.logTop = base; p.logTop < top; ) {
      const entry = p.log[p.logTop];
      declareName(p, entry.word, entry.kind === Kind.Parameter ? kind : entry.kind, entry.start, entry.end);
    }
  }
  return pattern;
}

function parseDefault(p: Parser, context: Context, binding: Binding, start: number): BindingItem {
  return take(p, Token.Assign) ? createBindingElement(p, binding, parseAssignment(p, context), start) : binding;
}

function parseRestArgument(p: Parser, context: Context, isProperty: boolean): Binding {
  const restStart = p.start;
  next(p);
  const { start, token } = p;
  if (isProperty) needEdition(p, Edition.ES2018, "'...' in an object", restStart);
  else if (token & Trait.Pattern) needEdition(p, Edition.ES2016, 'A pattern as a rest binding', restStart);
  else needEdition(p, Edition.ES2015, "A rest element ('...')", restStart);
  const binding = parseBinding(p, context, Kind.Parameter);
  if (isProperty && token & Trait.Pattern) reportAtNode(p, Code.InvalidRest, binding);
  if (take(p, Token.Assign)) {
    const value = parseAssignment(p, context);
    if (readsTypes(p) && p.leniency) return createBindingElement(p, binding, value, start) as never;
    report(p, Code.InvalidRest, start, p.lastEnd);
    return createInvalidExpression(p, value, start);
  }
  if (p.token === Token.Comma) report(p, Code.RestNotLast, restStart, p.lastEnd);
  return binding;
}

function parseRestElement(p: Parser, context: Context): BindingRestElement {
  const { start } = p;
  return createBindingRestElement(p, parseRestArgument(p, context, false), start);
}

function parseArrayBindingItem(p: Parser, context: Context): ArrayBindingItem {
  if (p.token === Token.Comma) return parseHole(p);
  const { start } = p;
  if (p.token === Token.Ellipsis) return createBindingRestElement(p, parseRestArgument(p, context, false), start);
  return parseDefault(p, context, parseBinding(p, context, Kind.Parameter), start);
}

export function parseParameter(p: Parser, context: Context): Parameter {
  const { start } = p;
  const isRest = p.token === Token.Ellipsis;
  let parameter: Parameter = isRest ? parseRestElement(p, context) : parseBinding(p, context, Kind.Parameter);
  if (p.token === Token.Colon || p.token === Token.Question) refuseType(p);
  if (!isRest && take(p, Token.Assign)) {
    needEdition(p, Edition.ES2015, 'A default value', start);
    const value = parseAssignment(p, context);
    parameter = createBindingElement(p, parameter as Binding, value, start);
    if (p.token === Token.Colon) refuseType(p);
  }
  p.hasTrailingComma = p.token === Token.Comma;
  return parameter;
}

function parseBindingProperty(p: Parser, context: Context): BindingProperty {
  const { token, word, start, end } = p;
  if (token === Token.Ellipsis) return createBindingRestProperty(p, parseRestArgument(p, context, true), start);
  const key: PropertyKey = parsePropertyKey(p, context);
  if (token & Trait.Name && p.token !== Token.Colon) {
    checkShorthand(p, context, token, word, Use.Binding, start, end);
    declareName(p, word, Kind.Parameter, start, end);
    return parseDefault(p, context, createBindingIdentifier(p, word.spelling, start), start) as BindingProperty;
  }
  if (expect(p, context, Token.Colon) === MISSING) {
    return createPropertyName(p, key, createBindingIdentifier(p, '', missingAt(p)), start);
  }
  const valueStart = p.start;
  return createPropertyName(
    p,
    key,
    parseDefault(p, context, parseBinding(p, context, Kind.Parameter), valueStart),
    start,
  );
}
