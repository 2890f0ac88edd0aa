/** The root: `File` and `Program`. */

import { hashbangEnd } from '../../lexer/trivia.ts';
import { makeNode } from '../shared/make-node.ts';
import { attachComments } from './attach-comments.ts';
import { findComments } from './comments.ts';
import type { Layout, Site } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { topLevelAwaits } from './top-level-await.ts';

function interpreterOf(layout: Layout): AnyNode | null {
  const end = hashbangEnd(layout.source);
  if (end === 0) return null;
  return makeNode(layout, 0, end, { type: 'InterpreterDirective', value: layout.source.slice('#!'.length, end) });
}

function file(
  { layout, lastEnd: end }: Site,
  sourceType: 'script' | 'module',
  directives: unknown[],
  body: unknown[],
  htmlComments: boolean,
  start: number,
): AnyNode {
  const program = makeNode(layout, start, end, {
    type: 'Program',
    sourceType,
    interpreter: interpreterOf(layout),
    body,
    directives,
  });
  if (sourceType === 'module') program.extra = { topLevelAwait: topLevelAwaits(program, layout.source).length > 0 };
  const comments = layout.comments ?? (layout.hasText(end) ? findComments(layout, htmlComments) : []);
  if (layout.settings.attachComment) attachComments(layout, program, comments);
  return layout.apart(
    makeNode(layout, start, end, { type: 'File', errors: [], program: layout.apart(program), comments }),
  );
}

export function createScript(
  p: Site,
  directives: unknown[],
  leafs: unknown[],
  webCompat: boolean,
  start: number,
): AnyNode {
  return file(p, 'script', directives, leafs, webCompat && !p.layout.settings.isTypeScript, start);
}

export function createModule(
  p: Site,
  directives: unknown[],
  leafs: unknown[],
  _webCompat: boolean,
  start: number,
): AnyNode {
  return file(p, 'module', directives, leafs, false, start);
}
