import {
  createFunctionDeclaration,
  createFunctionExpression,
  createMethodDefinition,
} from '../../ast/generated/factories.ts';
import type {
  BindingIdentifier,
  BindingItem,
  ClassElementName,
  FunctionBody,
  FunctionDeclaration,
  FunctionExpression,
  MethodDefinition,
  Parameter,
} from '../../ast/generated/nodes.ts';
import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { raise } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { closeFunctionScope, Kind } from '../../scope/declarations.ts';
import { expect, refuseType, take } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { Modifier } from '../expressions/keys.ts';
import { parseList } from '../lists.ts';
import { type Parser, Weight } from '../parser.ts';
import { checkSuspension, parseFunctionBody } from './bodies.ts';
import { parameterList } from './patterns.ts';

function contextInside(context: Context, isAsync: boolean, isGenerator: boolean): Context {
  const suspends = (isAsync ? Context.Await : Context.None) | (isGenerator ? Context.Yield : Context.None);
  return (context & Context.Options) | Context.NewTarget | suspends;
}

function parseParameters(p: Parser, context: Context): Parameter[] {
  const { start, indent } = p;
  const opener = expect(p, context, Token.LeftParen);
  const params = parseList(p, context | Context.InParentheses, parameterList, opener, indent);
  checkSuspension(p, start);
  if (p.token === Token.Colon) refuseType(p);
  return params;
}

/** From the parameters on. */
function parseFunctionRest<Made>(
  p: Parser,
  context: Context,
  create: typeof createFunctionDeclaration | typeof createFunctionExpression,
  name: BindingIdentifier | null,
  start: number,
): Made {
  const { logTop: base, suspendAt, awaitNameAt } = p;
  p.depth += Weight.Light;
  const params = parseParameters(p, context);
  const contents = parseFunctionBody(p, context, base, params, false, name);
  p.depth -= Weight.Light;
  closeFunctionScope(p, base);
  p.suspendAt = suspendAt;
  p.awaitNameAt = awaitNameAt;
  return create(
    p,
    name,
    (context & Context.Yield) !== 0,
    (context & Context.Await) !== 0,
    params,
    contents,
    start,
  ) as Made;
}

/** From the word `function`. Its name follows the rules of its inside. */
export function parseFunctionExpression(
  p: Parser,
  context: Context,
  isAsync: boolean,
  start: number,
): FunctionExpression {
  next(p);
  const inner = contextInside(context, isAsync, take(p, Token.Star));
  const { awaitNameAt } = p;
  const name = p.token & Trait.Name ? parseBindingIdentifier(p, inner, Kind.None) : null;
  p.awaitNameAt = awaitNameAt;
  return parseFunctionRest(p, inner, createFunctionExpression, name, start);
}

function kindOfFunction(context: Context, isPlain: boolean): Kind {
  if (context & Context.BodyLevel || (context & (Context.ProgramLevel | Context.Module)) === Context.ProgramLevel) {
    return Kind.Var;
  }
  return isPlain && !(context & (Context.Strict | Context.NoWebCompat)) ? Kind.SloppyFunction : Kind.Lexical;
}

/** From `async` or `function`. */
export function parseFunctionDeclaration(p: Parser, context: Context, needsName: boolean): FunctionDeclaration {
  const { start } = p;
  const isAsync = take(p, Token.Async);
  next(p);
  const isGenerator = take(p, Token.Star);
  const kind = kindOfFunction(context, !isAsync && !isGenerator);
  const name = needsName || p.token & Trait.Name ? parseBindingIdentifier(p, context, kind) : null;
  return parseFunctionRest(p, contextInside(context, isAsync, isGenerator), createFunctionDeclaration, name, start);
}

function checkAccessor(p: Parser, context: Context, modifiers: Modifier, params: Parameter[], start: number): void {
  const isGetter = modifiers === Modifier.Getter;
  // The specification gives a setter no trailing comma, yet engines take one, and formatters write it.
  const hasBadComma = p.hasTrailingComma && context & Context.NoWebCompat;
  if (p.quiet || (isGetter ? params.length === 0 : isOneValue(params) && !hasBadComma)) return;
  const details = isGetter
    ? ['getter', 'none']
    : ['setter', hasBadComma ? 'exactly one, with no comma after it' : 'exactly one, and no rest'];
  raise(p, createDiagnostic(Code.InvalidAccessorParameters, start, p.lastEnd, ...details));
}

function isOneValue(params: Parameter[]): boolean {
  return params.length === 1 && params[0].type !== 'BindingRestElement';
}

function createMethod(
  p: Parser,
  modifiers: Modifier,
  name: ClassElementName,
  params: Parameter[],
  contents: FunctionBody,
  start: number,
): MethodDefinition {
  const isAsync = (modifiers & Modifier.Async) !== 0;
  const isGenerator = (modifiers & Modifier.Generator) !== 0;
  const isGetter = modifiers === Modifier.Getter;
  const isSetter = modifiers === Modifier.Setter;
  const value = isSetter && isOneValue(params) ? (params[0] as BindingItem) : null;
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

/** From the parameters on. */
export function parseMethod(
  p: Parser,
  context: Context,
  modifiers: Modifier,
  name: ClassElementName,
  start: number,
): MethodDefinition {
  const { logTop: base, suspendAt, awaitNameAt, start: paramsStart } = p;
  context = contextInside(context, (modifiers & Modifier.Async) !== 0, (modifiers & Modifier.Generator) !== 0);
  context |= modifiers === Modifier.CallsSuper ? Context.SuperProperty | Context.SuperCall : Context.SuperProperty;
  const params = parseParameters(p, context);
  if (modifiers & (Modifier.Getter | Modifier.Setter)) checkAccessor(p, context, modifiers, params, paramsStart);
  const contents = parseFunctionBody(p, context, base, params, true, null);
  closeFunctionScope(p, base);
  p.suspendAt = suspendAt;
  p.awaitNameAt = awaitNameAt;
  return createMethod(p, modifiers, name, params, contents, start);
}
