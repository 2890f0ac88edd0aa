/** Types, and the declarations of them. */
import { Mark, type ScopeFact } from '../summary.ts';
import {
  type AnyNode,
  type Collector,
  declare,
  enterScope,
  leaveScope,
  type NodeOf,
  type Rules,
  use,
  visit,
  visitAll,
} from './collector.ts';
import { declareFunction, visitSignature } from './functions.ts';

/** The `A` of `A.B.C`. */
export function firstNameOf(node: AnyNode): AnyNode {
  while (node.type === 'TSQualifiedName' || node.type === 'MemberExpression') {
    node = node.type === 'TSQualifiedName' ? node.left : node.member;
  }
  return node;
}

function useType(c: Collector, name: AnyNode): void {
  const first = firstNameOf(name);
  // `as const` names nothing.
  if (first.type !== 'IdentifierReference' || first.name === 'const') return;
  use(c, first, (first === name ? Mark.Type : Mark.Namespace) | Mark.Read | Mark.TypeOnly);
}

function visitHeritage(c: Collector, node: NodeOf<'TSInterfaceHeritage' | 'TSClassImplements'>): void {
  useType(c, node.expression);
  visit(c, node.typeArguments);
}

type Bodiless = NodeOf<
  | 'TSFunctionType'
  | 'TSConstructorType'
  | 'TSCallSignatureDeclaration'
  | 'TSConstructSignatureDeclaration'
  | 'TSMethodSignature'
  | 'TSDeclareFunction'
>;

function visitBodiless(c: Collector, node: Bodiless): void {
  enterScope(c, 'signature', node.type === 'TSMethodSignature' ? node.key.end : node.start, node.end);
  visitSignature(c, node, node.params);
  leaveScope(c);
}

function visitTypeDeclaration(c: Collector, node: NodeOf<'TSInterfaceDeclaration' | 'TSTypeAliasDeclaration'>): void {
  const isInterface = node.type === 'TSInterfaceDeclaration';
  declare(c, node.id, isInterface ? 'interface' : 'type', Mark.Type);
  if (node.typeParameters !== null) enterScope(c, 'type', node.typeParameters.start, node.end).owner = node.id.name;
  visit(c, node.typeParameters);
  if (isInterface) visitAll(c, node.extends);
  visit(c, isInterface ? node.body : node.typeAnnotation);
  if (node.typeParameters !== null) leaveScope(c);
}

/** The conditional type after whose `extends` the `infer` at this offset stands. */
function inferringScope(from: ScopeFact, offset: number): ScopeFact | null {
  let scope: ScopeFact | null = from;
  while (scope !== null && !(scope.kind === 'conditional-type' && offset < scope.bodyStart)) scope = scope.parent;
  return scope;
}

export const typeRules: Rules = {
  TSTypeAnnotation: (c, node) => visit(c, node.typeAnnotation),
  TSTypeReference(c, node) {
    useType(c, node.typeName);
    visit(c, node.typeArguments);
  },
  TSInterfaceHeritage: visitHeritage,
  TSClassImplements: visitHeritage,
  TSTypeParameter(c, node) {
    declare(c, node.name, 'type-parameter', Mark.Type | Mark.InHead);
    visit(c, node.constraint);
    visit(c, node.default);
  },
  TSInterfaceDeclaration: visitTypeDeclaration,
  TSTypeAliasDeclaration: visitTypeDeclaration,
  TSFunctionType: visitBodiless,
  TSConstructorType: visitBodiless,
  TSCallSignatureDeclaration: visitBodiless,
  TSConstructSignatureDeclaration: visitBodiless,
  TSMethodSignature(c, node) {
    visit(c, node.key);
    visitBodiless(c, node);
  },
  TSDeclareFunction(c, node) {
    declareFunction(c, node, node.id);
    visitBodiless(c, node);
  },
  TSIndexSignature(c, node) {
    enterScope(c, 'signature', node.start, node.end);
    visitSignature(c, { returnType: node.typeAnnotation }, node.parameters);
    leaveScope(c);
  },
  TSMappedType(c, node) {
    enterScope(c, 'type', node.start, node.end);
    declare(c, node.key, 'type-parameter', Mark.Type);
    visit(c, node.constraint);
    visit(c, node.nameType);
    visit(c, node.typeAnnotation);
    leaveScope(c);
  },
  TSConditionalType(c, { checkType, extendsType, trueType, falseType }) {
    visit(c, checkType);
    // What is inferred is in reach in the true branch alone.
    enterScope(c, 'conditional-type', extendsType.start, trueType.end).bodyStart = trueType.start;
    visit(c, extendsType);
    visit(c, trueType);
    leaveScope(c);
    visit(c, falseType);
  },
  TSInferType(c, { start, typeParameter }) {
    const here = c.scope;
    // Anywhere else it is an error, and declares nothing.
    const home = inferringScope(here, start);
    c.scope = home ?? here;
    if (home !== null) declare(c, typeParameter.name, 'type-parameter', Mark.Type);
    c.scope = here;
    const countBefore = c.names.length;
    visit(c, typeParameter.constraint);
    for (const fact of c.names.slice(countBefore)) {
      if (fact.kind === null && fact.name === typeParameter.name.name) fact.marks |= Mark.SeesInferred;
    }
  },
};
