/** The expressions that start with `new`, `super` or `import`. */

import type { AssignmentOperand, ImportCall, LeftHandSideExpression } from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Phrase } from '../../diagnostics/messages.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { close, expect, isWord, take, takeWord, unexpected } from '../expect.ts';
import {
  createIdentifierName,
  createImportCall,
  createImportMeta,
  createNewExpression,
  createNewTarget,
  createSuperCall,
  createSuperProperty,
} from '../generated/builders.ts';
import type { Parser } from '../parser.ts';
import { isInstantiation, parseGenericNew } from '../typescript/expressions.ts';
import { lenientBuilders, startsImportArguments } from '../typescript/lenient.ts';
import { parseArguments, parseIndex, parseMemberName } from './members.ts';
import { Place, parseOperand } from './operands.ts';
import { parseAssignment } from './operators.ts';
import { parseArgument } from './primary.ts';

/** Takes the wrong name after `new.` or `import.`, so that it does not start a statement. */
function refuseMetaName(p: Parser, expected: string): void {
  unexpected(p, expected);
  if (p.token & Trait.Name && !p.newline) next(p);
}

export function parseNew(p: Parser, context: Context): LeftHandSideExpression {
  const { start } = p;
  next(p);
  if (take(p, Token.Dot)) {
    needEdition(p, Edition.ES2015, "'new.target'", start);
    p.contextRead |= Context.NewTarget;
    if (!takeWord(p, 'target')) refuseMetaName(p, "'target'");
    else if (!(context & Context.NewTarget)) report(p, Code.InvalidNewTarget, start, p.lastEnd);
    return createNewTarget(p, start);
  }
  const callee = parseOperand(p, context, Place.Callee) as LeftHandSideExpression;
  if (readsTypes(p) && isInstantiation(p, callee)) return parseGenericNew(p, context, callee, start);
  return createNewExpression(p, callee, p.token === Token.LeftParen ? parseArguments(p, context) : [], start);
}

export function parseSuper(p: Parser, context: Context, place: number): LeftHandSideExpression {
  const { start, end } = p;
  next(p);
  const { token } = p;
  p.contextRead |= Context.SuperProperty | Context.SuperCall;
  if (token === Token.LeftParen) {
    if (place === Place.Callee) report(p, Code.InvalidNewCallee, start, end, "'super()'");
    else if (!(context & Context.SuperCall)) report(p, Code.InvalidSuperCall, start, end);
    return createSuperCall(p, parseArguments(p, context), start);
  }
  if (token !== Token.Dot && token !== Token.LeftBracket) {
    unexpected(p, "'(', '.' or '[' after 'super'");
    return createSuperProperty(p, createIdentifierName(p, '', p.lastEnd), false, start);
  }
  if (!(context & Context.SuperProperty)) report(p, Code.InvalidSuperProperty, start, end);
  if (token === Token.LeftBracket) return createSuperProperty(p, parseIndex(p, context), true, start);
  next(p);
  if (p.token === Token.PrivateName) reportAtToken(p, Code.MisplacedPrivateName);
  return createSuperProperty(p, parseMemberName(p, context), false, start);
}

/** The phase that the current word names, if it names one. */
export function phaseAt(p: Parser): ImportCall['phase'] {
  return isWord(p, 'source') ? 'source' : isWord(p, 'defer') ? 'defer' : null;
}

export function parseImportExpression(p: Parser, context: Context, place: number): LeftHandSideExpression {
  const { start } = p;
  let phase: ImportCall['phase'] = null;
  next(p);
  needEdition(p, Edition.ES2020, p.token === Token.Dot ? "'import.meta'" : "'import()'", start);
  if (take(p, Token.Dot)) {
    phase = phaseAt(p);
    if (phase === null) {
      if (!takeWord(p, 'meta')) refuseMetaName(p, "'meta'");
      else if (!(context & Context.Module)) report(p, Code.ModuleSyntaxInScript, start, p.lastEnd, Phrase.ImportMeta);
      return createImportMeta(p, start);
    }
    if (!(context & Context.Next) && !readsTypes(p))
      report(p, Code.ProposalDisabled, start, p.end, `'import.${phase}'`);
    next(p);
  }
  if (readsTypes(p) && p.leniency && startsImportArguments(p)) return lenientBuilders(p).createImportKeyword(p, start);
  if (place === Place.Callee && p.token === Token.LeftParen) {
    report(p, Code.InvalidNewCallee, start, p.lastEnd, "'import()'");
  }
  const inner = (context & ~Context.Restrictions) | Context.InParentheses;
  const opener = expect(p, context, Token.LeftParen);
  const specifier =
    readsTypes(p) && p.leniency ? (parseArgument(p, inner) as AssignmentOperand) : parseAssignment(p, inner);
  let options: AssignmentOperand | null = null;
  if (p.token === Token.Comma) needEdition(p, Edition.ES2025, "A comma in 'import()'", p.start);
  if (take(p, Token.Comma) && p.token !== Token.RightParen) {
    options = parseAssignment(p, inner);
    take(p, Token.Comma);
  }
  close(p, context, Token.RightParen, opener);
  return createImportCall(p, phase, specifier, options, start);
}
