/** Functions and methods with types, which may lack a body. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { report } from '../../lexer/lexer.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { canInsertSemicolon, endStatement } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { Modifier } from '../expressions/keys.ts';
import type { Place } from '../expressions/operands.ts';
import { closeFunction, parseFunctionBody } from '../functions/bodies.ts';
import {
  checkAccessor,
  contextInside,
  createFunction,
  createMethod,
  Form,
  isExpression,
  kindOfFunction,
  parseKeywords,
} from '../functions/functions.ts';
import { isName } from '../generated/builders.ts';
import { createTSDeclareFunction } from '../generated/type-builders.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { checkParameterModifiers } from './bindings.ts';
import { parseSignature, type Signature, withSignature } from './signatures.ts';

/** What a function has before its body, and what leaving it needs. It is on the heap, so that nesting takes little stack. */
export interface Head {
  readonly context: Context;
  readonly base: number;
  readonly suspendAt: number;
  readonly awaitNameAt: number;
  readonly signature: Signature;
}

function parseHead(p: Parser, outer: Context, inner: Context): Head {
  const { logTop: base, suspendAt, awaitNameAt } = p;
  const context = inner | (outer & Context.Ambient);
  return { context, base, suspendAt, awaitNameAt, signature: parseSignature(p, context, Token.Colon) };
}

/** Whether the function ends after its signature, as an overload or an ambient or abstract one does. */
export function endsWithoutBody(p: Parser): boolean {
  if (p.token !== Token.Semicolon && (p.token === Token.LeftBrace || !canInsertSemicolon(p))) return false;
  if (p.recovery?.startsFunctionBody?.(p)) return false;
  endStatement(p);
  return true;
}

function leave(p: Parser, { base, suspendAt, awaitNameAt }: Head): void {
  closeFunction(p, base, suspendAt, awaitNameAt);
}

function typedKindOf(p: Parser, outer: Context, inner: Context): Kind {
  const kind = kindOfFunction(outer, true);
  p.contextRead |= Context.Level;
  if (kind & Kind.SloppyFunction) return inner & Context.Suspends ? Kind.HoistedFunction : Kind.SloppyFunction;
  return kind & Kind.Var ? Kind.TopFunction : Kind.BlockFunction;
}

/** A declaration's name is a signature's until a body comes. */
function parseName(p: Parser, outer: Context, inner: Context, form: Form | Place): ast.BindingIdentifier | null {
  if (!(p.token & Trait.Name) && form !== Form.Declaration) return null;
  return isExpression(form)
    ? parseBindingIdentifier(p, inner, Kind.None)
    : parseBindingIdentifier(p, outer, Kind.Signature);
}

/** From `async` or `function`. */
export function parseTypedFunction<
  Made extends ast.FunctionDeclaration | ast.FunctionExpression | ast.TSDeclareFunction,
>(p: Parser, context: Context, form: Form | Place): Made {
  const { start, logTop: nameAt } = p;
  const inner = parseKeywords(p, context);
  const name = parseName(p, context, inner, form);
  const head = parseHead(p, context, inner);
  checkParameterModifiers(p, head.signature.params, false, false);
  if (!isExpression(form) && endsWithoutBody(p)) return finishSignature(p, head, name, start) as Made;
  if (head.base > nameAt) p.log[nameAt] = { ...p.log[nameAt], kind: typedKindOf(p, context, inner) };
  const contents = parseFunctionBody(p, head.context, head.base, head.signature.params, false, name);
  return finishFunction(p, head, form, name, contents, start) as Made;
}

function finishFunction(
  p: Parser,
  head: Head,
  form: Form | Place,
  name: ast.BindingIdentifier | null,
  contents: ast.FunctionBody,
  start: number,
): ast.FunctionDeclaration | ast.FunctionExpression {
  const { context, signature } = head;
  leave(p, head);
  return withSignature(p, createFunction(p, context, form, name, signature.params, contents, start), signature, start);
}

function finishSignature(
  p: Parser,
  head: Head,
  name: ast.BindingIdentifier | null,
  start: number,
): ast.TSDeclareFunction {
  const { typeParameters, params, returnType } = head.signature;
  const isGenerator = (head.context & Context.Yield) !== 0;
  leave(p, head);
  if (isGenerator) report(p, Code.GeneratorWithoutBody, start, head.signature.start);
  return createTSDeclareFunction(
    p,
    name,
    isGenerator,
    (head.context & Context.Await) !== 0,
    typeParameters,
    params,
    returnType,
    start,
  );
}

function isThis(p: Parser, parameter: ast.Parameter): boolean {
  return isName(p, parameter) && (parameter as ast.BindingIdentifier).name === 'this';
}

/** From the type parameters or the parameters. */
export function parseMethodHead(p: Parser, context: Context, modifiers: Modifier): Head {
  const inner = contextInside(context, (modifiers & Modifier.Async) !== 0, (modifiers & Modifier.Generator) !== 0);
  const supers = modifiers === Modifier.CallsSuper ? Context.SuperProperty | Context.SuperCall : Context.SuperProperty;
  const head = parseHead(p, context, inner | supers);
  if (modifiers & Modifier.Accessor) {
    const { params, start } = head.signature;
    // TypeScript always allows a comma after a setter's parameter, and does not count `this`.
    p.hasTrailingComma = false;
    checkAccessor(
      p,
      context,
      modifiers,
      params.filter((parameter) => !isThis(p, parameter)),
      start,
    );
  }
  return head;
}

export function finishMethod(
  p: Parser,
  head: Head,
  modifiers: Modifier,
  name: ast.ClassElementName,
  contents: ast.FunctionBody | null,
  start: number,
): ast.MethodDefinition {
  leave(p, head);
  return withSignature(
    p,
    createMethod(p, modifiers, name, head.signature.params, contents, start),
    head.signature,
    start,
  );
}

export function parseObjectMethod(
  p: Parser,
  context: Context,
  modifiers: Modifier,
  name: ast.ClassElementName,
  start: number,
): ast.MethodDefinition {
  descend(p, Weight.ShortDetour);
  const head = parseMethodHead(p, context, modifiers);
  checkParameterModifiers(p, head.signature.params, false, false);
  const contents = parseFunctionBody(p, head.context, head.base, head.signature.params, true, null);
  p.depth -= Weight.ShortDetour;
  return finishMethod(p, head, modifiers, name, contents, start);
}
