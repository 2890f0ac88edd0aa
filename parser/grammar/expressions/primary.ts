import type {
  Argument,
  ArrayElement,
  ArrayLiteral,
  AssignmentOperand,
  BooleanLiteral,
  ClassExpression,
  Elison,
  FunctionExpression,
  NullLiteral,
  ThisExpression,
} from '../../ast/generated/language-nodes.ts';
import { readsJsx, readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { missingAt, unexpected } from '../expect.ts';
import { looksLikeJsx } from '../foreign-syntax.ts';
import { ArrowHead, parseAsyncStart, parseParenthesized } from '../functions/arrows.ts';
import { parseClass, parseDecoratedClass } from '../functions/classes.ts';
import { parseFunction, startsAsyncFunction } from '../functions/functions.ts';
import {
  createArrayLiteral,
  createBooleanLiteral,
  createElison,
  createIdentifierReference,
  createInvalidExpression,
  createNullLiteral,
  createSpreadElement,
  createThisExpression,
} from '../generated/builders.ts';
import { parseElements } from '../jsx/elements.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { endingAt } from '../parser.ts';
import { parseTypedClass } from '../typescript/classes.ts';
import { parseTypedFunction } from '../typescript/functions.ts';
import { parseIdentifierReference, parsePrivateIdentifier } from './identifiers.ts';
import { parseBigIntLiteral, parseNumericLiteral, parseRegularExpression, parseStringLiteral } from './literals.ts';
import { parseImportExpression, parseNew, parseSuper } from './meta.ts';
import { parseObjectLiteral } from './objects.ts';
import { Place, parseOperand } from './operands.ts';
import { parseAssignment } from './operators.ts';
import { parseTemplate } from './templates.ts';
import { postpone } from './unsettled.ts';

const arrayElements: ListRule<ArrayElement> = {
  kind: ListKind.Values,
  closer: Token.RightBracket,
  starts: Trait.Expression | Trait.Rest | Trait.Hole,
  weight: Weight.Values,
  item: 'an expression',
  parseItem: parseArrayElement,
};

type Production = (p: Parser, context: Context, place: number) => AssignmentOperand | ArrowHead;

/** The production that the current token starts. `parseOperand` calls it, so that this choice takes no stack. */
export function primaryAt(p: Parser): Production {
  switch (p.token) {
    case Token.This:
      return parseThis;
    case Token.Number:
      return parseNumericLiteral;
    case Token.String:
      return parseStringLiteral;
    case Token.LeftParen:
      return parseParenthesized;
    case Token.Null:
    case Token.True:
    case Token.False:
      return parseWordLiteral;
    case Token.LeftBrace:
      return parseObjectLiteral;
    case Token.LeftBracket:
      return parseArrayLiteral;
    case Token.Function:
      return readsTypes(p) ? parseTypedFunction<FunctionExpression> : parseFunction<FunctionExpression>;
    case Token.New:
      return parseNew;
    case Token.TemplateOpen:
    case Token.TemplateClose:
      return parseUntaggedTemplate;
    case Token.Slash:
    case Token.SlashAssign:
      return parseRegularExpression;
    case Token.Async:
      return startsAsyncFunction(p)
        ? readsTypes(p)
          ? parseTypedFunction<FunctionExpression>
          : parseFunction<FunctionExpression>
        : parseAsyncStart;
    case Token.Super:
      return parseSuper;
    case Token.Class:
      return readsTypes(p) ? parseTypedClass<ClassExpression> : parseClass<ClassExpression>;
    case Token.At:
      return parseDecoratedClass;
    case Token.Import:
      return parseImportExpression;
    case Token.BigInt:
      return parseBigIntLiteral;
    case Token.PrivateName:
      return parsePrivateOperand;
    default:
      return readsJsx(p) && !readsTypes(p) && p.token === Token.Less ? parseElements : parseNameOrMistake;
  }
}

function parseThis(p: Parser): ThisExpression {
  const { start } = p;
  next(p);
  return createThisExpression(p, start);
}

function parseWordLiteral(p: Parser): NullLiteral | BooleanLiteral {
  const { token, start } = p;
  next(p);
  return token === Token.Null
    ? createNullLiteral(p, null, start)
    : createBooleanLiteral(p, token === Token.True, start);
}

function parseArrayLiteral(p: Parser, context: Context): ArrayLiteral {
  const { start } = p;
  const elements = parseList(p, context | Context.InBrackets, arrayElements, HERE, p.indent);
  return createArrayLiteral(p, elements, start);
}

function parseUntaggedTemplate(p: Parser, context: Context): AssignmentOperand {
  return parseTemplate(p, context, false);
}

function parseNameOrMistake(p: Parser, context: Context): AssignmentOperand | ArrowHead {
  const { token, start } = p;
  if (token & Trait.Identifier && !(p.newline && p.recovery?.startsStatement(p))) {
    const name = parseIdentifierReference(p, context);
    return p.token === Token.Arrow ? new ArrowHead(name, false, start) : name;
  }
  if (token === Token.Less && !readsTypes(p) && looksLikeJsx(p)) {
    unexpected(p, '', Code.JsxSyntax).skipJsx(p);
    return createInvalidExpression(p, createIdentifierReference(endingAt(p, start), '', start), start);
  }
  if ((readsTypes(p) || readsJsx(p)) && token === Token.Arrow) {
    unexpected(p, '', Code.ExpectedExpression);
    return new ArrowHead([], false, start);
  }
  if (unexpected(p, '', Code.ExpectedExpression).skipStray(p, context, Trait.Expression)) {
    return parseOperand(p, context, Place.Heritage);
  }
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
  needEdition(p, Edition.ES2015, "A spread ('...')", start);
  next(p);
  const spread = createSpreadElement(p, parseAssignment(p, context), start);
  if ((p.token as Token) === Token.Comma) postpone(p, spread, null);
  return spread;
}
