/** Members, calls, optional chains and parentheses. */

import { endOf } from '../../ast/offsets.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Layout, Site } from './layout.ts';
import { identifier } from './literals.ts';
import type * as es from './nodes.ts';
import { withFieldFrom } from './older-nodes.ts';

/** A link of an optional chain. It learns its start, and the first one its object, from the `OptionalExpression`. */
type Link = es.MemberExpression | es.CallExpression | (es.NodeOf<'TSNonNullExpression'> & { expression: Link });

export function createParenthesisExpression(
  { layout, lastEnd: end }: Site,
  expression: es.Expression,
  start: number,
): unknown {
  if (layout.settings.preserveParens)
    return makeNode(layout, start, end, { type: 'ParenthesizedExpression', expression });
  layout.parentheses.add(expression, start, end);
  if (expression.type === 'ChainExpression') {
    layout.closedChains ??= new Set();
    layout.closedChains.add(expression);
  }
  return expression;
}

export function createMemberExpression(
  p: Site,
  object: unknown,
  property: unknown,
  computed: boolean,
  start: number,
): unknown {
  return p.layout.edition < Edition.ES2020
    ? makeNode(p.layout, start, p.lastEnd, { type: 'MemberExpression', object, property, computed })
    : makeNode(p.layout, start, p.lastEnd, { type: 'MemberExpression', object, property, computed, optional: false });
}

export function createCallExpression(p: Site, callee: unknown, list: unknown, start: number): unknown {
  return p.layout.edition < Edition.ES2020
    ? makeNode(p.layout, start, p.lastEnd, { type: 'CallExpression', callee, arguments: list })
    : makeNode(p.layout, start, p.lastEnd, { type: 'CallExpression', callee, arguments: list, optional: false });
}

export function superAt(layout: Layout, start: number): unknown {
  return makeNode(layout, start, start + 'super'.length, { type: 'Super' });
}

export function createSuperProperty(p: Site, property: unknown, computed: boolean, start: number): unknown {
  return createMemberExpression(p, superAt(p.layout, start), property, computed, start);
}

export function createSuperCall(p: Site, list: unknown, start: number): unknown {
  return createCallExpression(p, superAt(p.layout, start), list, start);
}

function metaProperty({ layout, lastEnd: end }: Site, keyword: string, name: string, start: number): unknown {
  const meta = identifier(layout, keyword, start, Math.min(start + keyword.length, end));
  // In a recovered tree the name may be cut short or missing.
  const property = identifier(layout, name, Math.max(end - name.length, meta.end), end);
  return makeNode(layout, start, end, { type: 'MetaProperty', meta, property });
}

export function createNewTarget(p: Site, start: number): unknown {
  return metaProperty(p, 'new', 'target', start);
}

export function createImportMeta(p: Site, start: number): unknown {
  return metaProperty(p, 'import', 'meta', start);
}

export function createImportCall(
  p: Site,
  phase: string | null,
  source: unknown,
  options: unknown,
  start: number,
): unknown {
  const node = makeNode(p.layout, start, p.lastEnd, { type: 'ImportExpression', source, options });
  return withFieldFrom(p, Edition.ES2025, 'options', phase === null ? node : { ...node, phase });
}

export function createMemberChain(
  p: Site,
  object: unknown,
  property: unknown,
  computed: boolean,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'MemberExpression',
    object,
    property,
    computed,
    optional: object === null,
  });
}

export function createCallChain(p: Site, callee: unknown, list: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'CallExpression',
    callee,
    arguments: list,
    optional: callee === null,
  });
}

function attachChain(layout: Layout, base: es.Expression, last: Link, start: number): void {
  for (let link = last; ; ) {
    layout.respan(link, start, endOf(link));
    if (link.type === 'TSNonNullExpression') link = link.expression;
    else if (!link.optional) link = (link.type === 'MemberExpression' ? link.object : link.callee) as Link;
    else {
      if (link.type === 'MemberExpression') link.object = base;
      else link.callee = base;
      return;
    }
  }
}

export function createOptionalExpression(
  { layout, lastEnd: end }: Site,
  member: es.Expression,
  last: Link,
  start: number,
): unknown {
  const continues = member.type === 'ChainExpression' && !layout.closedChains?.has(member);
  attachChain(layout, continues ? member.expression : member, last, start);
  return makeNode(layout, start, end, { type: 'ChainExpression', expression: last });
}
