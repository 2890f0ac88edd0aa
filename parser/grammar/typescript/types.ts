/** Types down to their operands: conditional types, unions, intersections and the prefix operators. */

import { finishList } from '../../ast/finished-list.ts';
import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt } from '../../lexer/contextual.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token } from '../../lexer/token.ts';
import { close, expect, take } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import {
  createTSArrayType,
  createTSConditionalType,
  createTSIndexedAccessType,
  createTSInferType,
  createTSIntersectionType,
  createTSTypeAnnotation,
  createTSTypeOperator,
  createTSTypeParameter,
  createTSUnionType,
} from '../generated/type-builders.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseJSDocMarks } from './lenient.ts';
import { primaryTypeAt } from './primary-types.ts';
import { parseFunctionType, startsFunctionType } from './signatures.ts';
import { isYes, lookPast, Verdict } from './speculation.ts';
import { refuseReservedItem, typeStarts } from './type-starts.ts';
import { ambient } from './words.ts';

/** What stands before the operand of a type. */
export const enum TypePlace {
  /** Nothing. */
  Whole,
  /** The `extends` of a conditional type, where no other may start without parentheses. */
  Extends,
  /** `|`, `&` or a prefix operator, after which a function type needs parentheses. */
  Operand = 2,
}

export function parseType(p: Parser, context: Context, place?: TypePlace): ast.TSType {
  descend(p, Weight.Type);
  const { start } = p;
  let type = parseUnion(p, context, place ?? TypePlace.Whole);
  if (place !== TypePlace.Extends && startsConditional(p)) type = parseConditional(p, context, type, start);
  p.depth -= Weight.Type;
  return type;
}

function startsConditional({ token, newline }: Parser): boolean {
  return token === Token.Extends && !newline;
}

/** A conditional type that waits for its last operand. */
interface Branch {
  readonly checkType: ast.TSType;
  readonly extendsType: ast.TSType;
  readonly trueType: ast.TSType;
  readonly start: number;
}

/** From `extends`. A chain of conditions after each `:` is flat to the eye, so it takes no stack. */
function parseConditional(p: Parser, context: Context, type: ast.TSType, start: number): ast.TSType {
  const branches: Branch[] = [];
  do {
    next(p);
    const extendsType = parseType(p, context, TypePlace.Extends);
    expect(p, context, Token.Question);
    refuseReservedItem(p);
    branches.push({ checkType: type, extendsType, trueType: parseType(p, context), start });
    expect(p, context, Token.Colon);
    start = p.start;
    type = parseUnion(p, context, TypePlace.Whole);
  } while (startsConditional(p));
  return branches.reduceRight(
    (falseType, branch) =>
      createTSConditionalType(p, branch.checkType, branch.extendsType, branch.trueType, falseType, branch.start),
    type,
  );
}

function parseUnion(p: Parser, context: Context, place: TypePlace): ast.TSType {
  const { start } = p;
  const first = p.token === Token.BitOr ? null : parseIntersection(p, context, place);
  if (p.token !== Token.BitOr) return first as ast.TSType;
  const types = first === null ? [] : [first];
  while (take(p, Token.BitOr)) types.push(parseIntersection(p, context, place | TypePlace.Operand));
  return createTSUnionType(p, finishList(types), start);
}

function parseIntersection(p: Parser, context: Context, place: TypePlace): ast.TSType {
  const { start } = p;
  const first = p.token === Token.BitAnd ? null : parseTypeOperand(p, context, place);
  if (p.token !== Token.BitAnd) return first as ast.TSType;
  const types = first === null ? [] : [first];
  while (take(p, Token.BitAnd)) types.push(parseTypeOperand(p, context, place | TypePlace.Operand));
  return createTSIntersectionType(p, finishList(types), start);
}

export function parseTypeOperand(p: Parser, context: Context, place: TypePlace): ast.TSType {
  descend(p, Weight.TypeOperand);
  const { start } = p;
  const word = contextualAt(p);
  let type: ast.TSType;
  if (word === Contextual.Keyof || word === Contextual.Readonly || word === Contextual.Unique) {
    const operator = p.word.spelling as ast.TSTypeOperator['operator'];
    next(p);
    type = createTSTypeOperator(p, operator, parseTypeOperand(p, context, place | TypePlace.Operand), start);
  } else if (word === Contextual.Infer) type = parseInfer(p, context, place);
  else if (startsFunctionType(p, context)) {
    if (place & TypePlace.Operand) reportAtToken(p, Code.TypeNeedsParentheses, 'A function or constructor type');
    type = parseFunctionType(p, context);
  } else {
    const outer = p.lastEnd;
    type = primaryTypeAt(p)(p, context);
    while (p.token === Token.LeftBracket && !p.newline) type = parseBrackets(p, context, type, start);
    if (p.leniency) type = parseJSDocMarks(p, context, type, outer, start);
  }
  p.depth -= Weight.TypeOperand;
  return type;
}

/** `[]` or `[B]` after a type. */
export function parseBrackets(p: Parser, context: Context, type: ast.TSType, start: number): ast.TSType {
  const opener = p.start;
  next(p);
  refuseReservedItem(p);
  const index = p.token & typeStarts ? parseType(p, context | Context.InBrackets) : null;
  close(p, context, Token.RightBracket, opener);
  return index === null ? createTSArrayType(p, type, start) : createTSIndexedAccessType(p, type, index, start);
}

/** In `[infer A extends B]` the `B` is a constraint, but in `[infer A extends B ? C : D]` a condition. */
function tryConstraint(p: Parser, context: Context): Verdict {
  next(p);
  parseType(p, context, TypePlace.Extends);
  return p.token === Token.Question ? Verdict.No : Verdict.Yes;
}

/** The `?` of an optional element binds as `[]` does, so it cannot follow the name after `infer`. */
function endsElement(token: Token): boolean {
  return token === Token.Comma || token === Token.RightBracket;
}

function parseInfer(p: Parser, context: Context, place: TypePlace): ast.TSInferType {
  const { start } = p;
  next(p);
  const nameStart = p.start;
  const name = parseBindingIdentifier(p, ambient(context), Kind.None);
  const hasConstraint =
    p.token === Token.Extends && (place & TypePlace.Extends || isYes(p, lookPast(p, context, tryConstraint)));
  const constraint = hasConstraint && take(p, Token.Extends) ? parseType(p, context, TypePlace.Extends) : null;
  if (p.token === Token.Question && endsElement(peek(p)))
    report(p, Code.TypeNeedsParentheses, start, p.lastEnd, "An 'infer' type");
  return createTSInferType(p, createTSTypeParameter(p, false, false, false, name, constraint, null, nameStart), start);
}

/** `: A`, if it is there. */
export function parseAnnotation(p: Parser, context: Context): ast.TSTypeAnnotation | null {
  const { start } = p;
  return take(p, Token.Colon) ? createTSTypeAnnotation(p, parseType(p, context), start) : null;
}
