/** Classes with `abstract`, type parameters and `implements`. */

import type { Builder } from '../../ast/base.ts';
import { finishList } from '../../ast/finished-list.ts';
import type * as ast from '../../ast/generated/language-nodes.ts';
import { startOf } from '../../ast/offsets.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { closeClassScope } from '../../early/private-names.ts';
import { isAtLess } from '../../lexer/angles.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt } from '../../lexer/contextual.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, reportAtNode, take, unexpected } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { Form, isExpression } from '../functions/functions.ts';
import {
  createClassDeclaration,
  createClassExpression,
  createMemberExpression,
  shapeOf,
} from '../generated/builders.ts';
import {
  addClassHead,
  createTSClassImplements,
  decoratorOf,
  isAbstractField,
  parametersOf,
} from '../generated/type-builders.ts';
import { itemsOf, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { checkParameterModifiers } from './bindings.ts';
import { parseTypedMember } from './class-members.ts';
import { parseTypeArguments, parseTypeParameters } from './generics.ts';
import { parseQualifier, parseUnreservedName } from './primary-types.ts';
import { takeContextual } from './words.ts';

const typedMembers: ListRule<ast.ClassMember> = {
  kind: ListKind.Members,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key | Trait.Generator | Trait.ClassOnly,
  weight: Weight.TypedClassBody,
  item: 'a method, a field',
  parseItem: parseTypedMember,
};

/** The `A.B<C>, D` after `implements`, or after the `extends` of an interface. */
export function parseHeritageList<Made>(
  p: Parser,
  context: Context,
  create: (
    p: Builder,
    expression: ast.TSClassImplements['expression'],
    typeArguments: ast.TSTypeParameterInstantiation | null,
    start: number,
  ) => Made,
): Made[] {
  const list: Made[] = [];
  do {
    const { start } = p;
    const startsClause = contextualAt(p) === Contextual.Implements && peek(p) !== Token.Comma && peek(p) !== Token.Dot;
    if (startsClause) unexpected(p, 'a name');
    let name: ast.TSClassImplements['expression'] = parseUnreservedName(p);
    while (take(p, Token.Dot)) name = createMemberExpression(p, name, parseQualifier(p), false, start);
    list.push(create(p, name, isAtLess(p) ? parseTypeArguments(p, context) : null, start));
  } while (take(p, Token.Comma) && !(p.leniency && p.token === Token.LeftBrace));
  return finishList(list);
}

/** What a class has before its body. It is on the heap, so that nested classes take little stack. */
interface ClassHead {
  readonly context: Context;
  readonly isAbstract: boolean;
  readonly name: ast.BindingIdentifier | null;
  readonly typeParameters: ast.TSTypeParameterDeclaration | null;
  heritage: ast.LeftHandSideExpression | null;
  superTypeArguments: ast.TSTypeParameterInstantiation | null;
  interfaces: ast.TSClassImplements[] | null;
}

function parseClassName(p: Parser, context: Context, form: Form | Place): ast.BindingIdentifier | null {
  const startsHeritage =
    p.token === Token.Extends || (contextualAt(p) === Contextual.Implements && peek(p) & Trait.Name);
  if (form !== Form.Declaration && (!(p.token & Trait.Name) || startsHeritage)) return null;
  if (isExpression(form)) return parseBindingIdentifier(p, context, Kind.None);
  return parseBindingIdentifier(p, context, context & Context.Ambient ? Kind.AmbientClass : Kind.Class);
}

/** From `abstract` or `class`, up to `extends`. */
function parseClassStart(p: Parser, outer: Context, form: Form | Place): ClassHead {
  const isAbstract = takeContextual(p, Contextual.Abstract);
  next(p);
  const strictness = outer & Context.Ambient ? Context.None : Context.Strict;
  const context = (outer & ~(Context.Restrictions | Context.Derived)) | strictness;
  const name = parseClassName(p, context, form);
  const typeParameters = parseTypeParameters(p, context, true);
  return { context, isAbstract, name, typeParameters, heritage: null, superTypeArguments: null, interfaces: null };
}

/** After the expression that follows `extends`, which has taken the type arguments unless `{` or a word is next. */
function parseAfterExtends(p: Parser, head: ClassHead): void {
  const { heritage, context } = head;
  const shape = heritage && shapeOf(p, heritage);
  if (shape?.type === 'TSInstantiationExpression') {
    head.heritage = shape.expression;
    head.superTypeArguments = shape.typeArguments;
  } else if (heritage !== null && isAtLess(p)) head.superTypeArguments = parseTypeArguments(p, context);
  if (heritage !== null && p.leniency) take(p, Token.Comma);
  if (takeContextual(p, Contextual.Implements))
    head.interfaces = parseHeritageList(p, context, createTSClassImplements);
}

export function startsClass(p: Parser): boolean {
  return (
    p.token === Token.Class || (contextualAt(p) === Contextual.Abstract && peek(p) === Token.Class && !p.peekedNewline)
  );
}

/** From `abstract` or `class`, after its decorators. */
export function parseTypedClass<Made extends ast.ClassDeclaration | ast.ClassExpression>(
  p: Parser,
  context: Context,
  form: Form | Place,
  decorators?: ast.Decorator[],
): Made {
  decorators ??= [];
  const start = decorators.length > 0 ? (startOf(decorators[0]) as number) : p.start;
  const { indent } = p;
  if (isExpression(form) ? p.token !== Token.Class : !startsClass(p))
    return refuseDecorators(p, form, decorators, start) as Made;
  const head = parseClassStart(p, context, form);
  if (take(p, Token.Extends))
    head.heritage = parseOperand(p, head.context, Place.Heritage) as ast.LeftHandSideExpression;
  parseAfterExtends(p, head);
  const base = p.logTop;
  context =
    (head.context & ~(Context.Level | Context.InAny)) | (head.heritage === null ? Context.None : Context.Derived);
  const elements = parseList(p, context, typedMembers, expect(p, head.context, Token.LeftBrace), indent);
  closeClassScope(p, base);
  return finishClass(p, head, form, decorators, elements, start) as Made;
}

function refuseDecorators(p: Parser, form: Form | Place, decorators: ast.Decorator[], start: number): ast.Node {
  reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
  p.afterError = true;
  return (isExpression(form) ? createClassExpression : createClassDeclaration)(p, decorators, null, null, [], start);
}

function finishClass(
  p: Parser,
  head: ClassHead,
  form: Form | Place,
  decorators: ast.Decorator[],
  elements: ast.ClassMember[],
  start: number,
): ast.Node {
  const { isAbstract, name, typeParameters, heritage, superTypeArguments, interfaces } = head;
  if (isExpression(form)) checkExpressionMembers(p, itemsOf(p, elements));
  const node = (isExpression(form) ? createClassExpression : createClassDeclaration)(
    p,
    decorators,
    name,
    heritage,
    elements,
    start,
  );
  return addClassHead(p, node, isAbstract, typeParameters, superTypeArguments, interfaces, start);
}

/** Only the older style of decorator may stand before a parameter or an abstract field, and it needs a declaration. */
function checkExpressionMembers(p: Parser, members: ast.ClassMember[]): void {
  for (const member of members) {
    checkParameterModifiers(p, parametersOf(p, member), true, false);
    const decorator = isAbstractField(p, member) && decoratorOf(p, member as ast.FieldDefinition);
    if (decorator) reportAtNode(p, Code.MisplacedMemberDecorator, decorator, 'an abstract field of a class expression');
  }
}
