/**
 * The limit on nesting. Every recursion in the grammar passes through a function that counts it: `parseOperand`,
 * `parseList`, `parseSubstatement` and `parseDeclaration`; and for the other languages `parseType`, `parseTypeOperand`,
 * `lookPast` and `parseElement`. Tests hold the grammar to both halves of that: no cycle of calls avoids these
 * functions, and no mix of constructs ends the stack first.
 */

import { readsJsx, readsTypes } from '../build-flags.ts';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { reportAtToken } from '../lexer/lexer.ts';
import type { Parser, Recovery } from './parser.ts';
import { Abort } from './typescript/abort.ts';

/** What one of them counts for the calls that lead to it. One unit is about one call's frame before V8 optimises it. */
export const enum Weight {
  /** An operand straight inside parentheses, after an operator, or as the value of a member. */
  NearOperand = 2,
  /** Any other operand. */
  Operand = 4,
  /** The value of a variable in the head of a `for`. */
  FarOperand = 6,
  Substatement = 3,
  Declaration = 4,
  Type = 4,
  TypeOperand = 3,
  Attempt = 4,
  Element = 4,

  // Detours: productions of TypeScript that take more stack than the next count allows for, and so count themselves.
  ShortDetour = 1,
  Detour = 4,

  // Lists. The items of an array or a call are operands, which count enough for both.
  Values = 0,
  StaticBlock = 1,
  Properties = 2,
  Parameters = 2,
  /** Those of a decorator, and those after type arguments. */
  FarArguments = 2,
  Statements = 3,
  Names = 4,
  ClassBody = 4,
  TryBlock = 5,
  Children = 1,
  TypeMembers = 3,
  TypedParameters = 3,
  AsyncArguments = 4,
  TypedClassBody = 6,
  NamespaceBody = 6,
}

/** As many units as fit Node's default stack, with room to report the error. */
export const NESTING_LIMIT = 4432;

/** The caller puts `p.depth` back on the way out. Past the limit, recovery skips what is inside. */
export function descend(p: Parser, weight: Weight): void {
  p.depth += weight;
  if (p.depth > p.deepest) reachNewDepth(p);
}

function reachNewDepth(p: Parser): void {
  p.deepest = Math.min(p.depth, NESTING_LIMIT);
  if (!isTooDeep(p)) return;
  if (readsTypes(p) && p.isLooking) throw Abort.TooDeep;
  reportAtToken(p, Code.NestedTooDeeply);
  p.afterError = true;
  if (readsJsx(p)) p.skippedAt = p.start;
  (p.recovery as Recovery).skipNested(p);
}

export function isTooDeep(p: Parser): boolean {
  return p.depth > NESTING_LIMIT;
}

/** Engines differ in what they throw, and a dictionary's entry may throw a `RangeError` of its own. */
export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes('call stack');
  return (error as Error | undefined)?.name === 'InternalError';
}

/** For a caller that has left a parse too little stack. Where that ran out is chance, so the error is the whole text's. */
export function lackOfStack(source: string): Diagnostic {
  return createDiagnostic(Code.NestedTooDeeply, 0, source.length);
}
