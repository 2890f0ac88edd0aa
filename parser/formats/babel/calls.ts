/** Members, calls and optional chains. */
import { findCharacter } from '../shared/source-scan.ts';
import { type Call, type Entries, layoutOf, locate, upTo } from './layout.ts';
import { identifier } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { requirePhase } from './proposals.ts';
import { trailingCommaOf, withTrailingComma } from './trailing-commas.ts';

function keyword(call: Call, type: 'Super' | 'Import', start: number, limit: number): AnyNode {
  const end = upTo(start + type.length, limit);
  return { type, start, end, loc: locate(call, start, end) };
}

function member(
  call: Call,
  object: unknown,
  property: unknown,
  computed: boolean,
  start: number,
  end: number,
): AnyNode {
  return { type: 'MemberExpression', start, end, loc: locate(call, start, end), object, computed, property };
}

function callOf(call: Call, callee: unknown, list: unknown[], start: number, end: number): AnyNode {
  const node = { type: 'CallExpression', start, end, loc: locate(call, start, end), callee, arguments: list };
  return withTrailingComma(call.source, node, list, start, end);
}

function metaProperty(call: Call, meta: AnyNode, name: string, end: number): AnyNode {
  const { start } = meta;
  // In a recovered tree the name may be cut short or missing.
  const property = identifier(call, name, upTo(Math.max(end - name.length, meta.end), end), end);
  return { type: 'MetaProperty', start, end, loc: locate(call, start, end), meta, property };
}

export const calls: Entries = {
  MemberExpression(object, property, computed, start, end) {
    return member(this, object, property, computed, start, end);
  },
  SuperProperty(property, computed, start, end) {
    return member(this, keyword(this, 'Super', start, end), property, computed, start, end);
  },
  CallExpression(callee, list, start, end) {
    return callOf(this, callee, list, start, end);
  },
  SuperCall(list, start, end) {
    return callOf(this, keyword(this, 'Super', start, end), list, start, end);
  },
  NewExpression(callee, list, start, end) {
    return { type: 'NewExpression', start, end, loc: locate(this, start, end), callee, arguments: list };
  },
  NewTarget(start, end) {
    return metaProperty(this, identifier(this, 'new', start, upTo(start + 'new'.length, end)), 'target', end);
  },
  ImportMeta(start, end) {
    layoutOf(this).sawImportMeta = true;
    // Babel's `import` reaches up to the dot.
    const dot = findCharacter(this.source, '.', upTo(start + 'import'.length, end), end);
    return metaProperty(this, identifier(this, 'import', start, dot), 'meta', end);
  },
  ImportCall(phase, source: AnyNode, options: AnyNode | null, start, end) {
    const layout = layoutOf(this);
    const list = options === null ? [source] : [source, options];
    if (phase === null && !layout.settings.createImportExpressions) {
      return callOf(this, keyword(this, 'Import', start, end), list, start, end);
    }
    // In this form Babel notes the comma on the last argument.
    const last = options ?? source;
    const trailingComma = trailingCommaOf(this.source, list, start, end);
    if (trailingComma >= 0) last.extra = { ...last.extra, trailingComma };
    const node = { type: 'ImportExpression', start, end, loc: locate(this, start, end), source, options };
    if (phase === null) return node;
    requirePhase(layout, phase, start, end);
    return { ...node, phase };
  },

  // A link learns its start and `loc`, and the first one what it applies to, from the `OptionalExpression`.
  MemberChain(object, property, computed, start, end) {
    const optional = object === null;
    return { type: 'OptionalMemberExpression', start, end, loc: null, object, computed, property, optional };
  },
  CallChain(callee, list, start, end) {
    const optional = callee === null;
    const node = { type: 'OptionalCallExpression', start, end, loc: null, callee, optional, arguments: list };
    return optional ? node : withTrailingComma(this.source, node, list, start, end);
  },
  OptionalChain(last) {
    return last;
  },
  OptionalExpression(base, last: AnyNode, start) {
    for (let link = last; ; ) {
      const field = link.type === 'OptionalMemberExpression' ? 'object' : 'callee';
      link.start = start;
      link.loc = locate(this, start, link.end);
      if (link.optional) {
        link[field] = base;
        return last;
      }
      link = link[field] as AnyNode;
    }
  },
};
