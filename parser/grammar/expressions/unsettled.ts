/** Mistakes that a later `=` or `=>` may yet excuse. Those still here when their statement ends are reported. */

import type { Node } from '../../ast/generated/language-nodes.ts';
import { startOf } from '../../ast/offsets.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { raise } from '../../lexer/lexer.ts';
import type { Parser } from '../parser.ts';

/** An update may hand a conversion copies of the nodes, so where there are offsets, those are the keys. */
export type Unsettled = Map<Node | number, Diagnostic | null>;

export function postpone(p: Parser, node: Node, diagnostic: Diagnostic | null): void {
  p.coverAt = p.lastEnd;
  p.unsettled ??= new Map();
  p.unsettled.set(startOf(node) ?? node, p.afterError ? null : diagnostic);
}

/** Forgets what was postponed for a node that became a pattern, and tells whether there was anything. */
export function excuse(p: Parser, node: Node): boolean {
  return p.unsettled?.delete(startOf(node) ?? node) ?? false;
}

export function settle(p: Parser, unsettled: Unsettled): void {
  p.unsettled = null;
  for (const diagnostic of unsettled.values()) if (diagnostic !== null) raise(p, diagnostic);
}
