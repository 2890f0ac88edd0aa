/** What TypeScript adds to a parameter and to a variable. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { startOf } from '../../ast/offsets.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { report } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { reportAtNode, take } from '../expect.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { parseDecorators } from '../functions/decorators.ts';
import { parseBinding } from '../functions/patterns.ts';
import {
  createBindingElement,
  createBindingIdentifier,
  createBindingRestElement,
  createInvalidExpression,
  createLexicalBinding,
  createVariableDeclaration,
  isName,
  shapeOf,
} from '../generated/builders.ts';
import {
  addAnnotation,
  addDecorators,
  addDefinite,
  createTSParameterProperty,
  decoratorOf,
} from '../generated/type-builders.ts';
import { ListKind, type ListRule } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { lenientBuilders } from './lenient.ts';
import { parseAnnotation } from './types.ts';
import { accessibilityOf, checkModifiers, isAtModifier, Modifiers, parseModifierWords } from './words.ts';

function parametersUpTo(closer: Token): ListRule<ast.Parameter> {
  const starts = Trait.Name | Trait.Pattern | Trait.Rest | Trait.Decorator;
  return {
    kind: ListKind.Names,
    closer,
    starts,
    weight: Weight.TypedParameters,
    item: 'a parameter',
    parseItem: parseTypedParameter,
  };
}

export const typedParameters: ListRule<ast.Parameter> = parametersUpTo(Token.RightParen);
export const indexParameters: ListRule<ast.Parameter> = parametersUpTo(Token.RightBracket);

type Annotated = ast.Binding | ast.BindingRestElement;

/** Gives a binding the `: A` that may follow it. */
export function annotate<Made extends Annotated>(
  p: Parser,
  context: Context,
  binding: Made,
  isOptional: boolean,
): Made {
  if (!isOptional && p.token !== Token.Colon) return binding;
  return addAnnotation(p, binding, isOptional, parseAnnotation(p, context), startOf(binding) as number);
}

export function annotateVariable(p: Parser, context: Context, binding: ast.Binding): void {
  const { start } = p;
  annotate(p, context, binding, false);
  if (context & Context.NoIn && (p.token === Token.In || p.token === Token.Of)) {
    report(p, Code.AnnotationNotAllowed, start, p.lastEnd, p.word.spelling);
  }
}

/** From the `!` of `let a!: A`. */
export function parseDefinite(
  p: Parser,
  context: Context,
  keyword: Token,
  binding: ast.Binding,
  start: number,
): ast.VariableDeclaration | ast.LexicalBinding {
  const mark = p.start;
  next(p);
  const isFit = p.token === Token.Colon && isName(p, binding) && (keyword === Token.Var || keyword === Token.Let);
  if (p.token === Token.Colon) annotateVariable(p, context, binding);
  const initializer = take(p, Token.Assign) ? parseOperand(p, context, Place.Far) : null;
  if (!isFit || initializer !== null) report(p, Code.InvalidDefinite, mark, mark + 1);
  const declarator = (keyword === Token.Var ? createVariableDeclaration : createLexicalBinding)(
    p,
    binding,
    initializer,
    start,
  );
  return addDefinite(p, declarator, start);
}

/** They are evaluated with the class, so an `await` in them is not one among parameters. */
function parseParameterDecorators(p: Parser, context: Context): ast.Decorator[] {
  const { suspendAt } = p;
  const decorators = parseDecorators(p, context | Context.Await);
  p.suspendAt = suspendAt;
  return decorators;
}

function parseTypedParameter(p: Parser, context: Context): ast.Parameter {
  if (p.token === Token.At || isAtModifier(p)) return parseModifiedParameter(p, context);
  return parsePlainParameter(p, context);
}

function parseModifiedParameter(p: Parser, context: Context): ast.Parameter {
  const { start } = p;
  const decorators = parseParameterDecorators(p, context);
  const modifiersStart = p.start;
  const found = parseModifierWords(p, Trait.Name | Trait.Pattern | Trait.Rest);
  checkModifiers(
    p,
    found,
    Modifiers.Accessibility | Modifiers.Override | Modifiers.Readonly,
    modifiersStart,
    p.lastEnd,
  );
  const isPlainName = (p.token & Trait.Name) !== 0;
  if (p.token === Token.This && decorators.length > 0)
    reportAtNode(p, Code.MisplacedMemberDecorator, decorators[0], "'this'");
  const parameter = parsePlainParameter(p, context);
  if (found === Modifiers.None)
    return decorators.length > 0 ? addDecorators(p, parameter, decorators, start) : parameter;
  if (!isPlainName) report(p, Code.InvalidParameterProperty, start, p.lastEnd);
  const isOverride = (found & Modifiers.Override) !== 0;
  const isReadonly = (found & Modifiers.Readonly) !== 0;
  return createTSParameterProperty(p, decorators, accessibilityOf(found), isOverride, isReadonly, parameter, start);
}

function parsePlainParameter(p: Parser, context: Context): Annotated | ast.BindingElement {
  const { start } = p;
  if (take(p, Token.Ellipsis)) return parseRest(p, context, start);
  if (take(p, Token.This)) return annotate(p, context, createBindingIdentifier(p, 'this', start), false);
  const binding = annotate(p, context, parseBinding(p, context, Kind.Parameter), take(p, Token.Question));
  return take(p, Token.Assign) ? createBindingElement(p, binding, parseOperand(p, context, Place.Far), start) : binding;
}

function parseRest(p: Parser, context: Context, start: number): Annotated {
  const name = createBindingRestElement(p, parseBinding(p, context, Kind.Parameter), start);
  const rest = annotate(p, context, name, take(p, Token.Question));
  if (take(p, Token.Assign)) {
    const value = parseOperand(p, context, Place.Far);
    if (p.leniency) return lenientBuilders(p).respan(p, rest, start);
    report(p, Code.InvalidRest, start, p.lastEnd);
    return createInvalidExpression(p, value, start);
  }
  // An ambient declaration may have a comma after it.
  if (p.token === Token.Comma && !(context & Context.Ambient && peek(p) === Token.RightParen)) {
    report(p, Code.RestNotLast, start, p.lastEnd);
  }
  return rest;
}

export function withoutModifiers(p: Parser, parameter: ast.Parameter): ast.Parameter {
  const shape = shapeOf(p, parameter);
  return shape.type === 'TSParameterProperty' ? shape.parameter : parameter;
}

/** Only what follows a list of parameters tells whether they may have modifiers and decorators. */
export function checkParameterModifiers(
  p: Parser,
  params: ast.Parameter[],
  allowsProperties: boolean,
  allowsDecorators: boolean,
): void {
  for (const parameter of params) {
    const decorator = allowsDecorators ? undefined : decoratorOf(p, parameter);
    if (parameter.type === 'TSParameterProperty' && !allowsProperties) {
      reportAtNode(p, Code.InvalidParameterProperty, parameter);
    } else if (decorator) reportAtNode(p, Code.MisplacedMemberDecorator, decorator, 'this parameter');
  }
}
