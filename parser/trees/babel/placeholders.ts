/**
 * The plugin `placeholders`, on which @babel/template, and so every preset, depends. The grammar takes each for a name, an
 * empty block or a string. This pass tells from its place what it stands for.
 */

import { Code } from '../../diagnostics/generated/codes.ts';
import { childrenOf, descend } from '../shared/children.ts';
import type { Scanned } from '../tokens/scanned.ts';
import { isPlaceholder } from '../tokens/scanned.ts';
import { putLast } from './key-order.ts';
import type { Layout } from './layout.ts';
import { identifier } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { refusal } from './plugin-checks.ts';

const MARK: string = '%%';
// biome-ignore format: a plain list
const KEPT_FIELDS: readonly string[] = [
  'start', 'end', 'loc', 'range', 'leadingComments', 'trailingComments', 'typeAnnotation', 'comments', 'errors', 'tokens',
];
const NAME_FIELDS: readonly string[] = ['key', 'property', 'label', 'local', 'imported', 'exported', 'id'];
const PATTERN_HOLDERS: readonly string[] = ['ArrayPattern', 'RestElement', 'CatchClause'];

function isPattern(node: AnyNode, parent: AnyNode): boolean {
  const { type } = parent;
  if (type === 'VariableDeclarator') return parent.id === node;
  if (parent.left === node)
    return type !== 'BinaryExpression' && type !== 'LogicalExpression' && (parent.operator ?? '=') === '=';
  return PATTERN_HOLDERS.includes(type) || (parent.params as AnyNode[] | undefined)?.includes(node) === true;
}

function expectedFor(node: AnyNode, parent: AnyNode, isInPattern: boolean): string {
  if (isPattern(node, parent)) return 'Pattern';
  if (parent.shorthand || (!parent.computed && NAME_FIELDS.some((field) => parent[field] === node)))
    return 'Identifier';
  if (parent.type.startsWith('TS') && parent.expression !== node) return 'Identifier';
  return isInPattern && parent.value === node ? 'Pattern' : 'Expression';
}

function toPlaceholder(layout: Layout, node: AnyNode, start: number, expectedNode: string): void {
  const nameStart = start + MARK.length;
  const nameEnd = layout.source.indexOf(MARK, nameStart);
  const { extra } = node;
  for (const field in node) if (!KEPT_FIELDS.includes(field)) delete node[field];
  const name = identifier(layout, layout.source.slice(nameStart, nameEnd), nameStart, nameEnd);
  const loc = layout.locate(start, node.end, undefined);
  Object.assign(node, { type: 'Placeholder', start, loc, name, expectedNode }, extra?.parenthesized && { extra });
  putLast(node, 'typeAnnotation');
}

function convert(layout: Layout, node: AnyNode, parent: AnyNode, isInPattern: boolean): void {
  const { source } = layout;
  const { type, start, end } = node;
  if (type === 'ClassBody' && source.endsWith(MARK, end)) {
    toPlaceholder(layout, node, source.lastIndexOf(MARK, end - 2 * MARK.length), type);
  } else if (source.startsWith(MARK, start)) {
    if (type === 'Identifier') toPlaceholder(layout, node, start, expectedFor(node, parent, isInPattern));
    else if (type === 'BlockStatement' || type === 'StringLiteral') toPlaceholder(layout, node, start, type);
    else if (type === 'ExpressionStatement' && (node.expression as AnyNode).type === 'Identifier')
      toPlaceholder(layout, node, start, 'Statement');
  }
}

export function convertPlaceholders(layout: Layout, root: AnyNode, tokens: Scanned[]): void {
  const patternParts = new Set<AnyNode>();
  const converted = new Set<number>();
  descend({ type: 'Root', start: 0, end: 0, loc: null, root } as AnyNode, (parent) => {
    const children = childrenOf(parent);
    for (const child of children) {
      if (parent.type === 'ObjectPattern') patternParts.add(child);
      convert(layout, child, parent, patternParts.has(parent));
      if (child.type === 'Placeholder') converted.add(child.start);
    }
    if ((parent.label as AnyNode | null | undefined)?.type === 'Placeholder') putLast(parent, 'body');
    return children;
  });
  // The grammar lets one stand for any name or braces, also those of a tag or a `switch`.
  const misplaced = tokens.find((token) => isPlaceholder(layout.source, token) && !converted.has(token.start));
  if (misplaced) throw refusal(layout, Code.UnexpectedToken, misplaced, 'A placeholder cannot stand here');
}
