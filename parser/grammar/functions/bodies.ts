/** Function bodies, their directives, and the rules about parameters that only the body can decide. */

import type {
  BindingIdentifier,
  Directive,
  FunctionBody,
  Parameter,
  StatementListItem,
} from '../../ast/generated/language-nodes.ts';
import { endOf, startOf } from '../../ast/offsets.ts';
import { readsTypes } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { closeFunctionScope, findRepeatedParameters, Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { keep, report } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { wordOf } from '../../lexer/words.ts';
import { endStatement, expect, MISSING, reportAtNode } from '../expect.ts';
import { checkStrictName, Use } from '../expressions/identifiers.ts';
import { refusesOctals, reportOctalEscape } from '../expressions/literals.ts';
import { createDirective, createFunctionBody, isName, isUseStrict } from '../generated/builders.ts';
import { parseList } from '../lists.ts';
import type { Parser } from '../parser.ts';
import { statementList } from '../statements/statements.ts';
import { withoutModifiers } from '../typescript/bindings.ts';

/** Whether the current string is a whole statement. */
function isDirective(p: Parser): boolean {
  const after = peek(p);
  if (after === Token.Semicolon || after === Token.RightBrace || after === Token.End) return true;
  return p.peekedNewline && !(after & (Trait.Suffix | Trait.Precedence | Trait.Tail | Trait.Hole));
}

/** The directive prologue. A `"use strict"` also forbids the octal escapes before it. */
export function parseDirectives(p: Parser, context: Context): Directive[] {
  const directives: Directive[] = [];
  let isStrict = (context & Context.Strict) !== 0;
  let octalAt = -1;
  while (p.token === Token.String && isDirective(p)) {
    const { start, value } = p;
    const isClosed = p.tokenError?.code !== 'unterminated-string';
    const raw = keep(p, p.source.slice(start + 1, isClosed ? p.end - 1 : p.end));
    isStrict ||= raw === 'use strict';
    if (octalAt < 0 && p.octalAt >= start) octalAt = p.octalAt;
    if (octalAt >= 0 && refusesOctals(p, isStrict)) {
      reportOctalEscape(p, octalAt);
      octalAt = -1;
    }
    next(p);
    endStatement(p);
    directives.push(createDirective(p, value as string, raw, start));
  }
  return directives;
}

export function findUseStrict(p: Parser | null, directives: Directive[]): Directive | undefined {
  return directives.find((directive) => isUseStrict(p, directive));
}

/** Reports a `yield` or `await` expression among the parameters that began at `start`. */
export function checkSuspension(p: Parser, start: number): void {
  const { suspendAt } = p;
  if (suspendAt < start) return;
  report(p, p.source[suspendAt] === 'y' ? Code.YieldInParameters : Code.AwaitInParameters, suspendAt, suspendAt + 5);
}

function isSimple(p: Parser, params: Parameter[] | null): boolean {
  return (
    params === null ||
    params.every((parameter) => isName(p, readsTypes(p) ? withoutModifiers(p, parameter) : parameter))
  );
}

/** Only a sloppy, plain function with simple parameters may repeat one. */
export function checkParameters(
  p: Parser,
  base: number,
  mustBeUnique: boolean,
  params: Parameter[] | null = null,
): void {
  if (p.logTop > base + 1 && findRepeatedParameters(p, base, false) && (mustBeUnique || !isSimple(p, params))) {
    findRepeatedParameters(p, base, true);
  }
}

function checkAsStrict(p: Parser, base: number, name: BindingIdentifier | null): void {
  if (name !== null) checkStrictName(p, wordOf(p, name.name), Use.Binding, startOf(name) ?? -1, endOf(name) ?? -1);
  for (let index = base; index < p.logTop; index++) {
    const { word, kind, start, end } = p.log[index];
    if (kind === Kind.Parameter) checkStrictName(p, word, Use.Binding, start, end);
  }
}

/** A `"use strict"` reaches back to the name and the parameters. */
function applyUseStrict(p: Parser, context: Context, base: number, name: BindingIdentifier | null): Context {
  if (!(context & Context.Strict)) checkAsStrict(p, base, name);
  return context | Context.Strict;
}

/** Whether a body's prologue has a `"use strict"`, which only simple parameters allow. */
function hasUseStrict(p: Parser, directives: Directive[], params: Parameter[] | null): boolean {
  const useStrict = findUseStrict(p, directives);
  if (useStrict !== undefined && !isSimple(p, params)) reportAtNode(p, Code.UseStrictWithComplexParameters, useStrict);
  return useStrict !== undefined;
}

/** The parameters are in the log since `base`. The caller closes that scope. */
export function parseFunctionBody(
  p: Parser,
  context: Context,
  base: number,
  params: Parameter[] | null,
  mustBeUnique: boolean,
  name: BindingIdentifier | null,
): FunctionBody {
  const { labels, indent } = p;
  const opener = expect(p, context, Token.LeftBrace);
  const start = opener === MISSING ? p.lastEnd : opener;
  const directives = p.token === Token.String && opener !== MISSING ? parseDirectives(p, context).slice() : [];
  if (directives.length > 0 && hasUseStrict(p, directives, params)) context = applyUseStrict(p, context, base, name);
  checkParameters(p, base, mustBeUnique || (context & Context.Strict) !== 0, params);
  p.labels = null;
  const leafs = parseList(p, context | Context.Return | Context.BodyLevel, statementList, opener, indent);
  p.labels = labels;
  return createFunctionBody(p, directives, leafs as StatementListItem[], start);
}

/** Leaves a function, or what is like one. What it awaited or yielded is nothing to the parameters around it. */
export function closeFunction(p: Parser, base: number, suspendAt: number, awaitNameAt: number): void {
  closeFunctionScope(p, base);
  p.suspendAt = suspendAt;
  p.awaitNameAt = awaitNameAt;
}
