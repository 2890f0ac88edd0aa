import type {
  BindingIdentifier,
  BindingItem,
  ClassElementName,
  FunctionBody,
  FunctionDeclaration,
  FunctionExpression,
  MethodDefinition,
  Parameter,
} from '../../ast/generated/language-nodes.ts';
import { WITH_DIALECTS, WITH_TYPES } from '../../build-flags.ts';
import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { raise } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { needKindOfFunction } from '../editions.ts';
import { expect, refuseType, take } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { Modifier } from '../expressions/keys.ts';
import { Place } from '../expressions/operands.ts';
import {
  createFunctionDeclaration,
  createFunctionExpression,
  createMethodDefinition,
  isRest,
} from '../generated/builders.ts';
import { parseList } from '../lists.ts';
import type { Parser } from '../parser.ts';
import { checkSuspension, closeFunction, parseFunctionBody } from './bodies.ts';
import { decoratedParameters } from './decorators.ts';
import { parameterList } from './patterns.ts';

export function contextInside(context: Context, isAsync: boolean, isGenerator: boolean): Context {
  const suspends = (isAsync ? Context.Await : Context.None) | (isGenerator ? Context.Yield : Context.None);
  return (context & Context.Options) | Context.NewTarget | suspends;
}

function parseParameters(p: Parser, context: Context): Parameter[] {
  const { start, indent } = p;
  const opener = expect(p, context, Token.LeftParen);
  const params = parseList(
    p,
    context | Context.InParentheses,
    WITH_TYPES && p.layout?.hasLegacyDecorators ? decoratedParameters : parameterList,
    opener,
    indent,
  );
  checkSuspension(p, start);
  if (p.token === Token.Colon) refuseType(p);
  return params;
}

/** How a function or a class stands in the text. */
export const enum Form {
  Declaration = -1,
  /** After `export default`, where a declaration needs no name. */
  Default = -2,
}

/** An expression has its `Place` for a form, as `parseOperand` calls its production directly. */
export function isExpression(form: Form | Place): boolean {
  return form >= Place.Whole;
}

export function startsAsyncFunction(p: Parser): boolean {
  return p.token === Token.Async && peek(p) === Token.Function && !p.peekedNewline;
}

export function kindOfFunction(context: Context, isPlain: boolean): Kind {
  const origin = isPlain ? Kind.OfPlainFunction : Kind.OfOtherFunction;
  if (context & Context.BodyLevel || (context & (Context.ProgramLevel | Context.Module)) === Context.ProgramLevel) {
    return origin | Kind.Var;
  }
  return origin | (isPlain && !(context & (Context.Strict | Context.NoWebCompat)) ? Kind.SloppyFunction : Kind.Lexical);
}

/** Takes `async function *` or what there is of it, and gives the context inside. */
export function parseKeywords(p: Parser, context: Context): Context {
  const isAsync = take(p, Token.Async);
  next(p);
  return contextInside(context, isAsync, take(p, Token.Star));
}

/** The name of an expression follows the rules of its inside. */
function parseFunctionName(p: Parser, outer: Context, inner: Context, form: Form | Place): BindingIdentifier | null {
  if (!(p.token & Trait.Name) && form !== Form.Declaration) return null;
  if (isExpression(form)) return parseBindingIdentifier(p, inner, Kind.None);
  return parseBindingIdentifier(p, outer, kindOfFunction(outer, !(inner & (Context.Await | Context.Yield))));
}

/** From `async` or `function`. */
export function parseFunction<Made extends FunctionDeclaration | FunctionExpression>(
  p: Parser,
  context: Context,
  form: Form | Place,
): Made {
  const { start, suspendAt, awaitNameAt } = p;
  const inner = parseKeywords(p, context);
  if (WITH_DIALECTS && p.edition < Edition.ES2018) needKindOfFunction(p, inner, start);
  const name = parseFunctionName(p, context, inner, form);
  const base = p.logTop;
  const params = parseParameters(p, inner);
  const contents = parseFunctionBody(p, inner, base, params, false, name);
  closeFunction(p, base, suspendAt, awaitNameAt);
  return createFunction(p, inner, form, name, params, contents, start) as Made;
}

export function createFunction(
  p: Parser,
  inner: Context,
  form: Form | Place,
  name: BindingIdentifier | null,
  params: Parameter[],
  contents: FunctionBody,
  start: number,
): FunctionDeclaration | FunctionExpression {
  const isGenerator = (inner & Context.Yield) !== 0;
  const isAsync = (inner & Context.Await) !== 0;
  return isExpression(form)
    ? createFunctionExpression(p, name, isGenerator, isAsync, params, contents, start)
    : createFunctionDeclaration(p, name, isGenerator, isAsync, params, contents, start);
}

function parseAccessorParameters(p: Parser, context: Context, modifiers: Modifier): Parameter[] {
  const { start } = p;
  const params = parseParameters(p, context);
  checkAccessor(p, context, modifiers, params, start);
  return params;
}

export function checkAccessor(
  p: Parser,
  context: Context,
  modifiers: Modifier,
  params: Parameter[],
  start: number,
): void {
  const isGetter = modifiers === Modifier.Getter;
  // The specification gives a setter no trailing comma, yet engines take one, and formatters write it.
  const hasBadComma = p.hasTrailingComma && context & Context.NoWebCompat;
  if (p.afterError || (isGetter ? params.length === 0 : isOneValue(p, params) && !hasBadComma)) return;
  const details = isGetter
    ? ['getter', 'none']
    : ['setter', hasBadComma ? 'exactly one, with no comma after it' : 'exactly one, and no rest'];
  raise(p, createDiagnostic(Code.InvalidAccessorParameters, start, p.lastEnd, ...details));
}

function isOneValue(p: Parser, params: Parameter[]): boolean {
  return params.length === 1 && !isRest(p, params[0]);
}

export function createMethod(
  p: Parser,
  modifiers: Modifier,
  name: ClassElementName,
  params: Parameter[],
  contents: FunctionBody | null,
  start: number,
): MethodDefinition {
  const isAsync = (modifiers & Modifier.Async) !== 0;
  const isGenerator = (modifiers & Modifier.Generator) !== 0;
  const isGetter = modifiers === Modifier.Getter;
  const isSetter = modifiers === Modifier.Setter;
  const value = isSetter && isOneValue(p, params) ? (params[0] as BindingItem) : null;
  return createMethodDefinition(
    p,
    isAsync,
    isGenerator,
    isGetter,
    isSetter,
    name,
    value,
    value ? [] : params,
    contents,
    start,
  );
}

function needKindOfMethod(p: Parser, inner: Context, modifiers: Modifier, start: number): void {
  needKindOfFunction(p, inner, start);
  if (modifiers & Modifier.Accessor) needEdition(p, Edition.ES5, 'A getter or a setter', start);
  else needEdition(p, Edition.ES2015, 'A method', start);
}

/** From the parameters on. */
export function parseMethod(
  p: Parser,
  context: Context,
  modifiers: Modifier,
  name: ClassElementName,
  start: number,
): MethodDefinition {
  const { logTop: base, suspendAt, awaitNameAt } = p;
  context = contextInside(context, (modifiers & Modifier.Async) !== 0, (modifiers & Modifier.Generator) !== 0);
  if (WITH_DIALECTS && p.edition < Edition.ES2018) needKindOfMethod(p, context, modifiers, start);
  context |= modifiers === Modifier.CallsSuper ? Context.SuperProperty | Context.SuperCall : Context.SuperProperty;
  const params =
    modifiers & Modifier.Accessor ? parseAccessorParameters(p, context, modifiers) : parseParameters(p, context);
  const contents = parseFunctionBody(p, context, base, params, true, null);
  closeFunction(p, base, suspendAt, awaitNameAt);
  return createMethod(p, modifiers, name, params, contents, start);
}
