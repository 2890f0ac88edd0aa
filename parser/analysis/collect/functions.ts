/** Functions, and classes. */
import { findUseStrict } from '../../grammar/functions/bodies.ts';
import { Mark, type ScopeFact } from '../summary.ts';
import {
  type AnyNode,
  type Collector,
  declare,
  enterScope,
  leaveScope,
  type NodeOf,
  type Rules,
  visit,
  visitAll,
} from './collector.ts';
import { visitBraced } from './lists.ts';
import { declarePattern } from './patterns.ts';

interface Signature {
  readonly typeParameters?: AnyNode | null;
  readonly returnType?: AnyNode | null;
}

export function visitSignature(c: Collector, node: Signature, parameters: readonly AnyNode[]): void {
  if (node.typeParameters) c.scope.valuesStart = node.typeParameters.end;
  visit(c, node.typeParameters);
  for (const parameter of parameters) declarePattern(c, parameter, 'parameter', Mark.Value | Mark.InHead);
  visit(c, node.returnType);
}

/** The parameters and the body share a scope, since `function f(a) { var a; }` has one `a` to rename. */
function visitFunction(
  c: Collector,
  node: NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunction' | 'MethodDefinition'>,
  start: number,
  parameters: readonly AnyNode[],
): void {
  const { contents } = node;
  const scope = enterScope(c, contents === null ? 'signature' : 'function', start, node.end);
  scope.hasArguments = contents !== null && node.type !== 'ArrowFunction';
  visitSignature(c, node, parameters);
  if (contents !== null) visitBody(c, contents, scope);
  leaveScope(c);
}

function visitBody(c: Collector, body: AnyNode, scope: ScopeFact): void {
  scope.bodyStart = body.start;
  if (body.type === 'FunctionBody') {
    scope.isStrict = Boolean(findUseStrict(null, body.directives));
    visitBraced(c, body, 'leafs');
  } else visit(c, body);
}

export function declareFunction(
  c: Collector,
  node: NodeOf<'FunctionDeclaration' | 'TSDeclareFunction'>,
  name: NodeOf<'BindingIdentifier'> | null,
): void {
  declare(c, name, 'function', node.async || node.generator ? Mark.Value : Mark.Value | Mark.MayHoist);
}

function visitClass(c: Collector, node: NodeOf<'ClassDeclaration' | 'ClassExpression'>): void {
  const isDeclaration = node.type === 'ClassDeclaration';
  visitAll(c, node.decorators);
  if (isDeclaration) declare(c, node.name, 'class', Mark.Value | Mark.Type);
  const scope = enterScope(c, 'class', node.decorators.at(-1)?.end ?? node.start, node.end);
  scope.isStrict = true;
  if (isDeclaration) scope.owner = node.name?.name ?? null;
  else declare(c, node.name, 'class', Mark.Value | Mark.Type);
  visit(c, node.typeParameters);
  visit(c, node.heritage);
  visit(c, node.superTypeArguments);
  visitAll(c, node.implements);
  visitBraced(c, node, 'elements');
  leaveScope(c);
}

export const functionRules: Rules = {
  FunctionDeclaration(c, node) {
    declareFunction(c, node, node.name);
    visitFunction(c, node, node.start, node.params);
  },
  FunctionExpression(c, node) {
    const hasName = node.name !== null;
    if (hasName) enterScope(c, 'function-name', node.start, node.end);
    declare(c, node.name, 'function', Mark.Value);
    visitFunction(c, node, node.start, node.params);
    if (hasName) leaveScope(c);
  },
  ArrowFunction(c, node) {
    visitFunction(c, node, node.start, Array.isArray(node.params) ? node.params : [node.params]);
  },
  MethodDefinition(c, node) {
    const { name, propertySetParameterList: value, uniqueFormalParameters: others } = node;
    visit(c, name);
    visitFunction(c, node, name.end, value === null ? others : [value, ...others]);
  },
  ClassDeclaration: visitClass,
  ClassExpression: visitClass,
  ClassStaticBlock(c, node) {
    enterScope(c, 'static-block', node.start, node.end);
    visitBraced(c, node, 'leafs');
    leaveScope(c);
  },
};
