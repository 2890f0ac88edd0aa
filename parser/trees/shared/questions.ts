/** The answers to `ast/questions.ts`, for ESTree and for Babel's tree. Only a direct parse asks. */
import { endOf, startOf } from '../../ast/offsets.ts';
import { ComputedKey, type Key } from './items.ts';
import type { Site, TypedNode } from './site.ts';

/** Any node of either format, with the fields that some have. */
interface Built extends TypedNode {
  name: string;
  operator: string;
  computed: boolean;
  shorthand: boolean;
  method: boolean;
  kind: string;
  directive: string;
  key: Built;
  value: Built;
  left: Built;
  right: Built;
  argument: Built;
  callee: Built;
  property: Built;
  expression: Built;
  id: Built;
  body: Built;
  init: Built | null;
  local: Built;
  typeArguments?: Built;
  typeParameters?: Built;
  elements: (Built | null)[];
  properties: Built[];
}

type Shape = { type: string };

const hole: Shape = { type: 'Elison' };

export function shapeOf(p: Site, node: Built | null): Shape {
  if (node === null) return hole;
  const pair = p.layout.parentheses.around(node);
  return pair === null
    ? ownShapeOf(node)
    : ({ type: 'ParenthesisExpression', start: pair.start, end: pair.end } as Shape);
}

export function bareShapeOf(_p: Site, node: Built): Shape {
  while (node.type === 'ParenthesizedExpression') node = node.expression;
  return ownShapeOf(node);
}

/** A node that the grammar asks no more about than its place, or that has the native fields, is its own shape. */
function ownShapeOf(node: Built): Shape & Record<string, unknown> {
  const { type } = node;
  if (type === 'MemberExpression') return node as never;
  const start = startOf(node);
  const end = endOf(node);
  switch (type) {
    case 'Identifier':
      return { type: 'IdentifierReference', start, end, name: node.name };
    case 'ArrayExpression':
      return { type: 'ArrayLiteral', start, end, elements: node.elements };
    case 'ArrayPattern':
      return { type: 'ArrayAssignmentPattern', start, end, elements: node.elements };
    case 'ObjectExpression':
      return { type: 'ObjectLiteral', start, end, properties: node.properties };
    case 'ObjectPattern':
      return { type: 'ObjectAssignmentPattern', start, end, properties: node.properties };
    case 'Property':
    case 'ObjectProperty':
      return propertyShapeOf(node);
    case 'AssignmentPattern':
      return { type: 'AssignmentElement', start, end, left: node.left, right: node.right };
    case 'RestElement':
      return { type: 'AssignmentRestElement', start, end, argument: node.argument };
    case 'LogicalExpression':
      return { type: 'BinaryExpression', start, end, operator: node.operator };
    case 'CallExpression':
      return { type: isSpecialCallee(node.callee) ? 'SuperCall' : type, start, end };
    case 'VariableDeclarator':
      return { type: 'VariableDeclaration', start, end, binding: node.id, initializer: node.init };
    case 'FunctionDeclaration':
      return { type, start, end, contents: node.body };
    case 'ExportSpecifier':
      return { type, start, end, name: node.local };
    case 'TSInstantiationExpression':
      return {
        type,
        start,
        end,
        expression: node.expression,
        typeArguments: node.typeArguments ?? node.typeParameters,
      };
    default:
      return node as never;
  }
}

/** `super(a)` and `import(a)` are no calls to the specification, so Annex B lets no code assign to them. */
function isSpecialCallee({ type }: Built): boolean {
  return type === 'Super' || type === 'Import';
}

function propertyShapeOf(property: Built): Shape & Record<string, unknown> {
  const { key, value } = property;
  const start = startOf(property);
  const end = endOf(property);
  if (property.shorthand) {
    if (value.type === 'Identifier') return ownShapeOf(value);
    return { type: 'AssignmentElement', start, end, left: key, right: value.right };
  }
  if (property.method || property.kind === 'get' || property.kind === 'set')
    return { type: 'MethodDefinition', start, end };
  return { type: 'PropertyName', start, end, key: property.computed ? new ComputedKey(key, endOf(key)) : key, value };
}

export function isName(_p: Site, node: Built): boolean {
  return node.type === 'Identifier';
}

export function isRest(_p: Site, node: Built): boolean {
  return node.type === 'RestElement';
}

export function isString(_p: Site, node: Built): boolean {
  return node.type !== 'Identifier';
}

export function isUseStrict(_p: Site, node: Built): boolean {
  return (node.type === 'Directive' ? (node.value.value as unknown) : node.directive) === 'use strict';
}

export function nameOfKey(_p: Site, key: Key): string | null {
  if (key instanceof ComputedKey) return null;
  const { type, name, value } = key as Built;
  if (type === 'Identifier') return name;
  return (type === 'Literal' || type === 'StringLiteral') && typeof value === 'string' ? value : null;
}

export function privateNameOf(_p: Site, shape: Built): Built | null {
  const link = shape.type === 'ChainExpression' ? shape.expression : shape;
  if (link.type !== 'MemberExpression' && link.type !== 'OptionalMemberExpression') return null;
  const { property } = link;
  return property.type === 'PrivateIdentifier' || property.type === 'PrivateName' ? property : null;
}

export function initializerOf(_p: Site, node: Built): Built {
  return node;
}
