import type {
  BindingIdentifier,
  ClassDeclaration,
  ClassExpression,
  ClassMember,
  Decorator,
  LeftHandSideExpression,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { closeClassScope } from '../../early/private-names.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, reportAtNode, take } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { createClassDeclaration, createClassExpression } from '../generated/builders.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseTypedClass } from '../typescript/classes.ts';
import { parseClassMember } from './class-members.ts';
import { parseDecorators } from './decorators.ts';
import { Form, isExpression } from './functions.ts';

const memberList: ListRule<ClassMember> = {
  kind: ListKind.Members,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key | Trait.Generator | Trait.ClassOnly,
  weight: Weight.ClassBody,
  item: 'a method, a field',
  parseItem: parseClassMember,
};

function parseClassName(p: Parser, context: Context, form: Form | Place): BindingIdentifier | null {
  if (form !== Form.Declaration && (!(p.token & Trait.Name) || p.token === Token.Extends)) return null;
  return parseBindingIdentifier(p, context, isExpression(form) ? Kind.None : Kind.Lexical);
}

/** From the word `class`, after its decorators. All of a class is strict, its name included. */
export function parseClass<Made extends ClassDeclaration | ClassExpression>(
  p: Parser,
  context: Context,
  form: Form | Place,
  decorators?: Decorator[],
): Made {
  decorators ??= [];
  const start = decorators.length > 0 ? (decorators[0].start as number) : p.start;
  const { indent } = p;
  let name: BindingIdentifier | null = null;
  let heritage: LeftHandSideExpression | null = null;
  let elements: ClassMember[] = [];
  needEdition(p, Edition.ES2015, 'A class', start);
  if (take(p, Token.Class)) {
    context = (context & ~(Context.NoIn | Context.Derived)) | Context.Strict;
    name = parseClassName(p, context, form);
    if (take(p, Token.Extends)) heritage = parseOperand(p, context, Place.Heritage) as LeftHandSideExpression;
    const base = p.logTop;
    const opener = expect(p, context, Token.LeftBrace);
    context = (context & ~(Context.Level | Context.InAny)) | (heritage === null ? Context.None : Context.Derived);
    elements = parseList(p, context, memberList, opener, indent);
    closeClassScope(p, base);
  } else {
    reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
    p.afterError = true;
  }
  return (
    isExpression(form)
      ? createClassExpression(p, decorators, name, heritage, elements, start)
      : createClassDeclaration(p, decorators, name, heritage, elements, start)
  ) as Made;
}

export function parseDecoratedClass(p: Parser, context: Context): ClassExpression {
  const decorators = parseDecorators(p, context);
  return (readsTypes(p) ? parseTypedClass : parseClass)(p, context, Place.Whole, decorators);
}

/** The decorators may have been read already, before an `export`. */
export function parseClassDeclaration(
  p: Parser,
  context: Context,
  before: Decorator[] | null,
  form: Form,
): ClassDeclaration {
  const decorators = parseDecorators(p, context);
  if (before !== null && decorators.length > 0) reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
  return parseClass(p, context, form, before?.concat(decorators) ?? decorators);
}
