import { createClassDeclaration, createClassExpression } from '../../ast/generated/factories.ts';
import type { ClassDeclaration, ClassExpression, ClassMember, Decorator } from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { Kind } from '../../scope/declarations.ts';
import { closeClassScope } from '../../scope/private-names.ts';
import { expect, reportAtNode, take } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { parseLeftHandSide } from '../expressions/meta.ts';
import { Place } from '../expressions/operands.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { type Parser, Weight } from '../parser.ts';
import { parseClassMember } from './class-members.ts';
import { parseDecorators } from './decorators.ts';

const memberList: ListRule<ClassMember> = {
  kind: ListKind.Members,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key | Trait.Generator | Trait.ClassOnly,
  weight: Weight.Heavy,
  item: 'a method, a field',
  parseItem: parseClassMember,
};

/** From the word `class`. All of a class is strict, its name included. */
function parseClass<Made>(
  p: Parser,
  outer: Context,
  create: typeof createClassDeclaration | typeof createClassExpression,
  decorators: Decorator[],
  needsName: boolean,
  start: number,
): Made {
  const { indent } = p;
  if (!take(p, Token.Class)) {
    reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
    p.quiet = true;
    return create(p, decorators, null, null, [], start) as Made;
  }
  const context = (outer & ~(Context.NoIn | Context.Derived)) | Context.Strict;
  const hasName = p.token & Trait.Name && p.token !== Token.Extends;
  const kind = create === createClassDeclaration ? Kind.Lexical : Kind.None;
  const name = hasName || needsName ? parseBindingIdentifier(p, context, kind) : null;
  const heritage = take(p, Token.Extends) ? parseLeftHandSide(p, context, Place.Heritage) : null;

  const base = p.logTop;
  const opener = expect(p, context, Token.LeftBrace);
  const inner = (context & ~(Context.Level | Context.InAny)) | (heritage === null ? Context.None : Context.Derived);
  p.depth += Weight.Light;
  const elements = parseList(p, inner, memberList, opener, indent);
  p.depth -= Weight.Light;
  closeClassScope(p, base);
  return create(p, decorators, name, heritage, elements, start) as Made;
}

export function parseClassExpression(p: Parser, context: Context): ClassExpression {
  const { start } = p;
  return parseClass(p, context, createClassExpression, parseDecorators(p, context), false, start);
}

/** The decorators may have been read already, before an `export`. */
export function parseClassDeclaration(
  p: Parser,
  context: Context,
  before: Decorator[] | null,
  needsName: boolean,
  start: number,
): ClassDeclaration {
  const decorators = parseDecorators(p, context);
  if (before === null) return parseClass(p, context, createClassDeclaration, decorators, needsName, start);
  if (decorators.length > 0) reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
  return parseClass(p, context, createClassDeclaration, before.concat(decorators), needsName, start);
}
