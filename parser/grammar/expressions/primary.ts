import {
  createArrayLiteral,
  createBooleanLiteral,
  createElison,
  createIdentifierReference,
  createInvalidExpression,
  createNullLiteral,
  createSpreadElement,
  createThisExpression,
} from '../../ast/generated/factories.ts';
import type { Argument, ArrayElement, AssignmentOperand, Elison } from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { Kind } from '../../scope/declarations.ts';
import { missingAt, unexpected } from '../expect.ts';
import { looksLikeJsx } from '../foreign-syntax.ts';
import { parseArrow, parseAsyncStart } from '../functions/arrows.ts';
import { parseClassExpression } from '../functions/classes.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { type Parser, Weight } from '../parser.ts';
import { parseIdentifierReference, parsePrivateIdentifier } from './identifiers.ts';
import { parseBigIntLiteral, parseNumericLiteral, parseRegularExpression, parseStringLiteral } from './literals.ts';
import { parseImportExpression, parseNew, parseSuper } from './meta.ts';
import { Place, parseOperand } from './operands.ts';
import { parseAssignment } from './operators.ts';
import { parseTemplate } from './templates.ts';
import { postpone } from './unsettled.ts';

const arrayElements: ListRule<ArrayElement> = {
  kind: ListKind.Values,
  closer: Token.RightBracket,
  starts: Trait.Expression | Trait.Rest | Trait.Hole,
  weight: Weight.Heavy,
  item: 'an expression',
  parseItem: parseArrayElement,
};

/** Those that `parseOperand` does not start itself, and the arrow functions that start as they do. */
export function parsePrimary(p: Parser, context: Context, place: number): AssignmentOperand {
  const { token, start } = p;
  switch (token) {
    case Token.Number:
      return parseNumericLiteral(p, context);
    case Token.This:
      next(p);
      return createThisExpression(p, start);
    case Token.String:
      return parseStringLiteral(p, context);
    case Token.Null:
      next(p);
      return createNullLiteral(p, null, start);
    case Token.True:
    case Token.False:
      next(p);
      return createBooleanLiteral(p, token === Token.True, start);
    case Token.LeftBracket:
      return createArrayLiteral(p, parseList(p, context | Context.InBrackets, arrayElements, HERE, p.indent), start);
    case Token.New:
      return parseNew(p, context);
    default:
      return parseRarePrimary(p, context, place);
  }
}

function parseRarePrimary(p: Parser, context: Context, place: number): AssignmentOperand {
  const { token, start } = p;
  switch (token) {
    case Token.TemplateOpen:
    case Token.TemplateClose:
      return parseTemplate(p, context, false);
    case Token.Slash:
    case Token.SlashAssign:
      return parseRegularExpression(p, context);
    case Token.Async:
      return parseAsyncStart(p, context, place);
    case Token.Super:
      return parseSuper(p, context, place);
    case Token.Class:
    case Token.At:
      return parseClassExpression(p, context);
    case Token.Import:
      return parseImportExpression(p, context, place);
    case Token.BigInt:
      return parseBigIntLiteral(p);
    case Token.PrivateName:
      return parsePrivateOperand(p, context, place);
  }
  if (token & Trait.Identifier && !(p.newline && p.recovery?.startsStatement(p))) {
    const name = parseIdentifierReference(p, context);
    return p.token === Token.Arrow ? parseArrow(p, context, place, name, false, start) : name;
  }
  if (token === Token.Less && looksLikeJsx(p)) {
    unexpected(p, '', Code.JsxSyntax).skipJsx(p);
    return createInvalidExpression(
      p,
      createIdentifierReference({ hasOffsets: true, lastEnd: start }, '', start),
      start,
    );
  }
  if (unexpected(p, '', Code.ExpectedExpression).skipStray(p, context, Trait.Expression))
    return parseOperand(p, context, Place.Heritage);
  return createIdentifierReference(p, '', missingAt(p));
}

/** The `#a` of `#a in b`, which the `in` takes as its left operand at once. */
function parsePrivateOperand(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  if (place < (Token.In & Trait.Precedence) && !(context & Context.NoIn) && peek(p) === Token.In) {
    return parsePrivateIdentifier(p, Kind.PrivateUse) as unknown as AssignmentOperand;
  }
  reportAtToken(p, Code.MisplacedPrivateName);
  return createInvalidExpression(p, parsePrivateIdentifier(p, Kind.None), start);
}

export function parseHole(p: Parser): Elison {
  const { start } = p;
  next(p);
  return createElison(p, start);
}

function parseArrayElement(p: Parser, context: Context): ArrayElement {
  return p.token === Token.Comma ? parseHole(p) : parseArgument(p, context);
}

export function parseArgument(p: Parser, context: Context): Argument {
  if (p.token !== Token.Ellipsis) return parseAssignment(p, context);
  const { start } = p;
  next(p);
  const spread = createSpreadElement(p, parseAssignment(p, context), start);
  if ((p.token as Token) === Token.Comma) postpone(p, spread, null);
  return spread;
}
