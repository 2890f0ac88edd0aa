/** Members, calls, optional chains and parentheses. */

import { findCharacter } from '../../lexer/trivia.ts';
import { makeNode } from '../shared/make-node.ts';
import { upTo } from '../shared/source-scan.ts';
import type { Site } from './layout.ts';
import { identifier } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { requirePhase } from './plugin-checks.ts';
import { trailingCommaOf, withTrailingComma } from './trailing-commas.ts';

export function createParenthesisExpression(p: Site, expression: AnyNode, start: number): unknown {
  const { layout, lastEnd: end } = p;
  if (layout.settings.createParenthesizedExpressions) {
    return makeNode(layout, start, end, { type: 'ParenthesizedExpression', expression });
  }
  layout.parentheses.add(expression, start, end);
  return parenthesized(expression, start);
}

/** Notes the parentheses on what they hold. */
export function parenthesized(expression: AnyNode, start: number): AnyNode {
  const { extra } = expression;
  if (extra === undefined) {
    expression.extra = { parenthesized: true, parenStart: start };
  } else {
    extra.parenthesized = true;
    extra.parenStart = start;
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
  return makeNode(p.layout, start, p.lastEnd, { type: 'MemberExpression', object, computed, property });
}

export function createCallExpression(
  { layout, lastEnd: end }: Site,
  callee: unknown,
  list: unknown[],
  start: number,
): unknown {
  const node = makeNode(layout, start, end, { type: 'CallExpression', callee, arguments: list });
  return withTrailingComma(layout.source, node, list, start, end);
}

function keyword(p: Site, type: 'Super' | 'Import', start: number): AnyNode {
  return makeNode(p.layout, start, upTo(start + type.length, p.lastEnd), { type });
}

export function createSuperProperty(p: Site, property: unknown, computed: boolean, start: number): unknown {
  return createMemberExpression(p, keyword(p, 'Super', start), property, computed, start);
}

export function createSuperCall(p: Site, list: unknown[], start: number): unknown {
  return createCallExpression(p, keyword(p, 'Super', start), list, start);
}

function metaProperty(
  { layout, lastEnd: end }: Site,
  word: string,
  wordEnd: number,
  name: string,
  start: number,
): AnyNode {
  const meta = identifier(layout, word, start, wordEnd);
  // In a recovered tree the name may be cut short or missing.
  const property = identifier(layout, name, upTo(Math.max(end - name.length, wordEnd), end), end);
  return makeNode(layout, start, end, { type: 'MetaProperty', meta, property });
}

export function createNewTarget(p: Site, start: number): unknown {
  return metaProperty(p, 'new', upTo(start + 'new'.length, p.lastEnd), 'target', start);
}

export function createImportMeta(p: Site, start: number): unknown {
  p.layout.sawModuleSyntax = true;
  // Babel's `import` reaches up to the dot.
  const dot = findCharacter(p.layout.source, '.', upTo(start + 'import'.length, p.lastEnd), p.lastEnd);
  return metaProperty(p, 'import', dot, 'meta', start);
}

export function createImportCall(
  p: Site,
  phase: 'source' | 'defer' | null,
  source: AnyNode,
  options: AnyNode | null,
  start: number,
): unknown {
  const { layout, lastEnd: end } = p;
  const list = options === null ? [source] : [source, options];
  if (phase === null && !layout.settings.createImportExpressions) {
    return createCallExpression(p, keyword(p, 'Import', start), list, start);
  }
  // In this form Babel 7 notes the comma on the last argument.
  const last = options ?? source;
  const trailingComma = trailingCommaOf(layout.source, list, start, end);
  if (trailingComma >= 0 && !layout.isBabel8) last.extra = { ...last.extra, trailingComma };
  const node = makeNode(layout, start, end, { type: 'ImportExpression', source, options });
  if (phase === null) return node;
  requirePhase(layout, phase, start, end);
  return { ...node, phase };
}

// A link learns its start and `loc`, and the first one what it applies to, from the `OptionalExpression`.
export function createMemberChain(
  p: Site,
  object: unknown,
  property: unknown,
  computed: boolean,
  start: number,
): AnyNode {
  const optional = object === null;
  return { type: 'OptionalMemberExpression', start, end: p.lastEnd, loc: null, object, computed, property, optional };
}

export function createCallChain(
  { layout, lastEnd: end }: Site,
  callee: unknown,
  list: unknown[],
  start: number,
): AnyNode {
  const optional = callee === null;
  const node = { type: 'OptionalCallExpression', start, end, loc: null, callee, optional, arguments: list };
  return optional ? node : withTrailingComma(layout.source, node, list, start, end);
}

export function createOptionalExpression(p: Site, base: unknown, last: AnyNode, start: number): unknown {
  for (let link = last; ; ) {
    const { type } = link;
    const field =
      type === 'OptionalMemberExpression' ? 'object' : type === 'OptionalCallExpression' ? 'callee' : 'expression';
    link.start = start;
    link.loc = p.layout.locate(start, link.end, undefined);
    if (link.optional) {
      link[field] = base;
      return last;
    }
    link = link[field] as AnyNode;
  }
}
