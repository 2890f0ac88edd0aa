/** Babel's plugin `estree`, as a pass over the finished tree. Its result is neither Babel's tree nor quite acorn's. */

import { findCharacter, skipTrivia } from '../../lexer/trivia.ts';
import { childrenOf, descend } from '../shared/children.ts';
import { makeNode } from '../shared/make-node.ts';
import { regExpOrNull } from '../shared/regexp-value.ts';
import type { Layout } from './layout.ts';
import { bigIntOrNull } from './literals.ts';
import type { AnyNode, Location } from './nodes.ts';
import { coversParameters } from './stand-ins.ts';
import { addTypeScriptDefaults, reorderCoveredPatterns } from './typescript/estree-defaults.ts';

// biome-ignore format: a plain list
const FUNCTION_FIELDS: readonly string[] = ['id', 'generator', 'async', 'params', 'returnType', 'body', 'typeParameters'];
const LITERAL: RegExp = /^(?:Null|Boolean|Numeric|BigInt|String|RegExp|Directive)Literal$/;
const OUTER_FIELDS: readonly string[] = ['leadingComments', 'trailingComments'];

function moveFields(from: AnyNode, to: AnyNode, fields: readonly string[]): AnyNode {
  for (const field of fields) {
    if (!(field in from)) continue;
    to[field] = from[field];
    delete from[field];
  }
  return to;
}

function toLiteral(node: AnyNode, source: string, value: unknown, fields?: object): void {
  const { raw, rawValue, expressionValue, ...others } = node.extra ?? {};
  Object.assign(
    node,
    { type: node.type === 'JSXText' ? node.type : 'Literal', value, raw: source.slice(node.start, node.end) },
    fields,
  );
  if (Object.keys(others).length > 0) node.extra = others;
  else delete node.extra;
}

function convertLiteral(node: AnyNode, source: string): void {
  if (node.type === 'RegExpLiteral') {
    const { pattern, flags } = node as AnyNode & Record<'pattern' | 'flags', string>;
    delete node.pattern;
    delete node.flags;
    toLiteral(node, source, regExpOrNull(pattern, flags), { regex: { pattern, flags } });
  } else if (node.type === 'BigIntLiteral') {
    const digits = source.slice(node.start, node.end).replace(/[_n]/g, '');
    const value = bigIntOrNull(digits);
    toLiteral(node, source, value, { bigint: String(value ?? digits) });
  } else toLiteral(node, source, node.extra?.expressionValue ?? node.value ?? null);
}

function mergeDirectives(node: AnyNode): void {
  const directives = node.directives as AnyNode[];
  for (const directive of directives) {
    const expression = directive.value as AnyNode;
    Object.assign(directive, { type: 'ExpressionStatement', expression, directive: expression.value });
    delete directive.value;
  }
  node.body = directives.concat(node.body as AnyNode[]);
  delete node.directives;
}

/** The function takes the comments after its `(`, and those just before it lead it. */
function shareComments(source: string, method: AnyNode, value: AnyNode, parenthesis: number): void {
  const inner = (method.innerComments ?? []) as AnyNode[];
  const before = (value.typeParameters ?? method.key) as AnyNode;
  const near = inner.concat((before.trailingComments ?? []) as AnyNode[]);
  const leading = near.filter(({ start }) => skipTrivia(source, start, true) === parenthesis);
  const own = inner.filter(({ start }) => start > parenthesis);
  const kept = inner.filter(({ start }) => start < Math.min(leading[0]?.start ?? parenthesis, parenthesis));
  if (leading.length > 0) value.leadingComments = leading;
  if (own.length > 0) value.innerComments = own;
  if (kept.length > 0) method.innerComments = kept;
  else delete method.innerComments;
}

function moveAbstractToType(member: AnyNode): void {
  if (!member.abstract) return;
  member.type = `TSAbstract${member.type}`;
  delete member.abstract;
}

function splitMethod(layout: Layout, node: AnyNode): void {
  const isProperty = node.type === 'ObjectMethod';
  const typeParameters = node.typeParameters as AnyNode | undefined;
  const parenthesis = findCharacter(layout.source, '(', (typeParameters ?? (node.key as AnyNode)).end, node.end);
  const type = layout.isBabel8 && node.body === undefined ? 'TSEmptyBodyFunctionExpression' : 'FunctionExpression';
  const value = makeNode(layout, typeParameters?.start ?? parenthesis, node.end, { type });
  node.value = moveFields(node, value, FUNCTION_FIELDS);
  shareComments(layout.source, node, value, parenthesis);
  node.computed ??= false;
  node.type = isProperty ? 'Property' : 'MethodDefinition';
  if (layout.isBabel8) moveAbstractToType(node);
  if (isProperty) Object.assign(node, { kind: node.kind === 'method' ? 'init' : node.kind, shorthand: false });
}

function isLink({ type }: AnyNode): boolean {
  return type === 'OptionalMemberExpression' || type === 'OptionalCallExpression';
}

/** What stands before a run of `!`, up to any parentheses. */
function withoutAssertions(node: AnyNode): AnyNode {
  let inner = node;
  while (inner.type === 'TSNonNullExpression' && (inner === node || !inner.extra?.parenthesized))
    inner = inner.expression as AnyNode;
  return inner;
}

function endsChain(node: AnyNode): boolean {
  const link = withoutAssertions(node);
  return isLink(link) && (link === node || !link.extra?.parenthesized);
}

/** In `a?.b<C>?.()` the type arguments are within the chain. */
function continuesChain(link: AnyNode, outer: AnyNode): boolean {
  return link.type === 'TSInstantiationExpression' && outer.optional === true;
}

/** The last link becomes the chain, so that what holds it need not change. */
function wrapChain(node: AnyNode): void {
  const { parenthesized, parenStart, ...own } = node.extra ?? {};
  const { extra, leadingComments, trailingComments, ...fields } = node;
  const expression: AnyNode = { ...fields, ...(Object.keys(own).length > 0 && { extra: own }) };
  for (const field in node) if (!['start', 'end', 'loc', ...OUTER_FIELDS].includes(field)) delete node[field];
  Object.assign(
    node,
    { type: 'ChainExpression', expression },
    parenthesized && { extra: { parenthesized, parenStart } },
  );
  for (let link = expression, outer = link; link === expression || !link.extra?.parenthesized; ) {
    if (isLink(link)) link.type = link.type.slice('Optional'.length);
    else if (link.type !== 'TSNonNullExpression' && !continuesChain(link, outer)) break;
    outer = link;
    link = (link.object ?? link.callee ?? link.expression) as AnyNode;
  }
}

/** Babel makes the chain of `a?.b<C>` last. By then the link has the comments after it, and those before it are still free. */
function wrapInstantiated(node: AnyNode): void {
  const chain = node.expression as AnyNode;
  if (!endsChain(chain) || chain.extra?.parenthesized) return;
  wrapChain(chain);
  moveFields(chain, chain.expression as AnyNode, ['trailingComments']);
  if (!node.extra?.parenthesized) moveFields(node, chain, ['leadingComments']);
}

function convertCall({ isBabel8 }: Layout, node: AnyNode): void {
  if ((node.callee as AnyNode).type !== 'Import') {
    node.optional ??= false;
    return;
  }
  const [source, options = null] = node.arguments as AnyNode[];
  Object.assign(node, { type: 'ImportExpression', source, options }, !isBabel8 && { attributes: options });
  delete node.callee;
  delete node.arguments;
}

function convertExport(layout: Layout, node: AnyNode): void {
  const [first] = (node.specifiers ?? []) as AnyNode[];
  if (first?.type === 'ExportNamespaceSpecifier') {
    Object.assign(node, { type: 'ExportAllDeclaration', exported: first.exported });
    delete node.specifiers;
  }
  const { decorators, start } = (node.declaration ?? {}) as AnyNode;
  const last = (decorators as AnyNode[] | undefined)?.at(-1);
  if (last && start === node.start)
    layout.respan(node, findCharacter(layout.source, 'e', last.end, node.end), node.end);
}

function convertClassFeature({ isBabel8 }: Layout, node: AnyNode): void {
  if (node.type === 'PrivateName') {
    Object.assign(node, { type: 'PrivateIdentifier', name: (node.id as AnyNode).name });
    delete node.id;
  } else {
    node.type = node.type === 'ClassAccessorProperty' ? 'AccessorProperty' : 'PropertyDefinition';
    node.computed ??= false;
    if (isBabel8 || node.type === 'AccessorProperty') moveAbstractToType(node);
  }
}

function convert(layout: Layout, node: AnyNode): void {
  if (LITERAL.test(node.type) || node.type === 'JSXText') convertLiteral(node, layout.source);
  else if (node.directives) mergeDirectives(node);
  else if (endsChain(node)) wrapChain(node);
  switch (node.type) {
    case 'ObjectProperty':
      Object.assign(node, { type: 'Property', kind: 'init' });
      break;
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
    case 'TSDeclareMethod':
      splitMethod(layout, node);
      break;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'TSDeclareFunction':
    case 'TSEmptyBodyFunctionExpression':
      node.expression = node.body !== undefined && (node.body as AnyNode).type !== 'BlockStatement';
      break;
    case 'MemberExpression':
      node.optional ??= false;
      break;
    case 'CallExpression':
      convertCall(layout, node);
      break;
    case 'TSInstantiationExpression':
      wrapInstantiated(node);
      break;
    case 'ExportAllDeclaration':
      node.exported = null;
      break;
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      convertExport(layout, node);
      break;
    case 'PrivateName':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      if (layout.isBabel8 || layout.settings.plugins?.classFeatures) convertClassFeature(layout, node);
  }
}

/** The proposal's decorators have a grammar of their own, whose members and call Babel gives no `optional`. */
function dropOptional(decorator: AnyNode): void {
  let link = decorator.expression as AnyNode;
  while (link.type !== 'Identifier' && 'optional' in link && !link.extra?.parenthesized) {
    delete link.optional;
    link = (link.object ?? link.callee) as AnyNode;
  }
}

export function convertToEstree(layout: Layout, root: AnyNode): void {
  const decorators: AnyNode[] = [];
  const arrows: AnyNode[] = [];
  descend(root, (node) => {
    convert(layout, node);
    if (layout.settings.isTypeScript) addTypeScriptDefaults(layout, node);
    if (layout.settings.isTypeScript && coversParameters(node)) arrows.push(node);
    if (node.type === 'Decorator' && !layout.hasLegacyDecorators) decorators.push(node);
    if (node.type === 'TSNonNullExpression') return [withoutAssertions(node)];
    // The first word of `import.meta` gets no defaults.
    return (node.meta as AnyNode | undefined)?.name === 'import' ? [node.property as AnyNode] : childrenOf(node);
  });
  decorators.forEach(dropOptional);
  arrows.forEach(reorderCoveredPatterns);
}

/** ESTree's positions have no `index`. Babel 7 hides it. */
export function hideIndexes({ loc }: Pick<AnyNode, 'loc'>): void {
  Object.defineProperty(loc?.start, 'index', { enumerable: false });
  Object.defineProperty(loc?.end, 'index', { enumerable: false });
}

/** Babel 8 leaves it out. The positions are replaced, as a comment may share them and keeps its own. */
export function dropIndexes({ loc }: Pick<AnyNode, 'loc'>): void {
  const { start, end } = loc as Location;
  Object.assign(loc as Location, {
    start: { line: start.line, column: start.column },
    end: { line: end.line, column: end.column },
  });
}
