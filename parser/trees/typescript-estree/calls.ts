/** Members, calls and chains, with their type arguments. */

import { startOf } from '../../ast/offsets.ts';
import * as estree from '../estree/calls.ts';
import type * as es from '../estree/nodes.ts';
import { makeNode } from '../shared/make-node.ts';
import type { TokenMarks } from '../tokens/eslint.ts';
import { Mark } from '../tokens/eslint.ts';
import { withFormerField } from './former-fields.ts';
import type { Built, Site } from './site.ts';

function markAccess(tokens: TokenMarks | null, node: Built): void {
  if (tokens !== null && node.type === 'Identifier' && node.name !== '') tokens.mark(startOf(node), Mark.Access);
}

export function createMemberExpression(
  p: Site,
  object: Built,
  property: Built,
  computed: boolean,
  start: number,
): unknown {
  if (!computed) {
    markAccess(p.layout.tokens, property);
    // Not so in `(a).b`.
    if (p.layout.tokens !== null && startOf(object) === start) markAccess(p.layout.tokens, object);
  }
  return estree.createMemberExpression(p, object, property, computed, start);
}

export function createSuperProperty(p: Site, property: Built, computed: boolean, start: number): unknown {
  return createMemberExpression(p, estree.superAt(p.layout, start) as Built, property, computed, start);
}

export function createMemberChain(
  p: Site,
  object: unknown,
  property: Built,
  computed: boolean,
  start: number,
): unknown {
  if (!computed) markAccess(p.layout.tokens, property);
  return estree.createMemberChain(p, object, property, computed, start);
}

function firstLinkOf(link: Built): Built {
  while (!link.optional) link = (link.object ?? link.callee ?? link.expression) as Built;
  return link;
}

export function createOptionalExpression(p: Site, member: Built, last: Built, start: number): unknown {
  const { tokens } = p.layout;
  if (tokens !== null && startOf(member) === start && firstLinkOf(last).computed === false) markAccess(tokens, member);
  return estree.createOptionalExpression(
    p,
    member as unknown as es.Expression,
    last as unknown as es.CallExpression,
    start,
  );
}

function call(p: Site, callee: unknown, list: unknown, optional: boolean, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'CallExpression',
    arguments: list,
    callee,
    optional,
    typeArguments: undefined,
  });
}

export function createCallExpression(p: Site, callee: Built, list: unknown[], start: number): unknown {
  if (callee.type === 'TSImportKeyword') return createImportCall(p, null, list[0], list[1] ?? null, start);
  return call(p, callee, list, false, start);
}

export function createCallChain(p: Site, callee: unknown, list: unknown, start: number): unknown {
  return call(p, callee, list, callee === null, start);
}

export function createSuperCall(p: Site, list: unknown, start: number): unknown {
  return call(p, estree.superAt(p.layout, start), list, false, start);
}

export function createNewExpression(p: Site, callee: unknown, list: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'NewExpression',
    arguments: list,
    callee,
    typeArguments: undefined,
  });
}

export function createTaggedTemplate(p: Site, tag: unknown, quasi: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TaggedTemplateExpression',
    quasi,
    tag,
    typeArguments: undefined,
  });
}

export function createImportCall(
  { layout, lastEnd }: Site,
  phase: string | null,
  source: unknown,
  options: unknown,
  start: number,
): unknown {
  return withFormerField(
    layout,
    makeNode(layout, start, lastEnd, { type: 'ImportExpression', options, phase, source }),
    'attributes',
  );
}

export function addTypeArguments(_p: Site, node: Built, typeArguments: unknown): unknown {
  if (node.type !== 'ImportExpression') node.typeArguments = typeArguments;
  return node;
}

export function createTSInstantiationExpression(
  p: Site,
  expression: unknown,
  typeArguments: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSInstantiationExpression', expression, typeArguments });
}

/** The `!` of `a?.b!` is the chain's last link. */
export function createTSNonNullExpression({ layout, lastEnd: end }: Site, operand: Built, start: number): unknown {
  const endsChain = operand.type === 'ChainExpression' && !layout.closedChains?.has(operand);
  const node = makeNode(layout, start, end, {
    type: 'TSNonNullExpression',
    expression: endsChain ? operand.expression : operand,
  });
  return endsChain ? makeNode(layout, start, end, { type: 'ChainExpression', expression: node }) : node;
}
