/** The root: `File` and `Program`. */
import { Context } from '../../lexer/context.ts';
import { hashbangEnd } from '../../lexer/trivia.ts';
import { attachComments } from './attach-comments.ts';
import { findComments } from './comments.ts';
import { type Call, type Entries, layoutOf, locate } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { topLevelAwaits } from './top-level-await.ts';

function interpreterOf(call: Call): AnyNode | null {
  const end = hashbangEnd(call.source);
  if (end === 0) return null;
  const value = call.source.slice('#!'.length, end);
  return { type: 'InterpreterDirective', start: 0, end, loc: locate(call, 0, end), value };
}

function file(
  call: Call,
  isModule: boolean,
  directives: unknown[],
  body: unknown[],
  webCompat: boolean,
  start: number,
  end: number,
): AnyNode {
  const layout = layoutOf(call);
  const program: AnyNode = {
    type: 'Program',
    start,
    end,
    loc: locate(call, start, end),
    sourceType: isModule ? 'module' : 'script',
    interpreter: interpreterOf(call),
    body,
    directives,
  };
  if (isModule) program.extra = { topLevelAwait: topLevelAwaits(program, call.source).length > 0 };
  const comments = layout.comments ?? (layout.hasText(end) ? findComments(layout, webCompat && !isModule) : []);
  if (layout.settings.attachComment) attachComments(layout, program, comments);
  return { type: 'File', start, end, loc: locate(call, start, end), errors: [], program, comments };
}

export const roots: Entries = {
  Script(_source, directives, leafs, webCompat, start, end) {
    return file(this, false, directives, leafs, webCompat, start, end);
  },
  Module(_source, directives, leafs, webCompat, start, end) {
    return file(this, true, directives, leafs, webCompat, start, end);
  },
  RootNode(_source, directives, leafs, webCompat, _text, _fileName, diagnostics, context, _flags, start, end) {
    const node = file(this, (context & Context.Module) !== 0, directives, leafs, webCompat, start, end);
    const layout = layoutOf(this);
    node.errors = diagnostics.map((error) => ({ ...error, pos: error.start, loc: layout.positionAt(error.start) }));
    return node;
  },
};
