/** One run of the grammar, as a script or as a module. */

import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { parseLoneExpression, WHOLE_SOURCE } from '../../grammar/lone-expression.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import { attachComments } from '../../trees/babel/attach-comments.ts';
import { createComment } from '../../trees/babel/comments.ts';
import type { Layout, LayoutSettings } from '../../trees/babel/layout.ts';
import type { AnyNode } from '../../trees/babel/nodes.ts';
import { convertPlaceholders } from '../../trees/babel/placeholders.ts';
import { hasPlugin } from '../../trees/babel/plugin-checks.ts';
import type { Plugins } from '../../trees/babel/plugins.ts';
import { assignRoles } from '../../trees/tokens/roles.ts';
import { currentToken, type Scanned } from '../../trees/tokens/scanned.ts';
import { inBabelOrder } from './error-order.ts';
import { errorsOfObjections, listedError } from './errors.ts';
import { refuseTypeArguments } from './flow.ts';
import { forgiving } from './forgiven.ts';
import type { ParserOptions } from './options.ts';
import { excusesFor } from './recoverable.ts';
import type { Release } from './release.ts';
import { listTokens } from './token-list.ts';

export type Goal = (layout: Layout, context: Context, hooks: Hooks) => AnyNode;

export const fileGoal: Goal = (layout, context, hooks) =>
  parseProgram(layout.source, context, hooks, layout) as unknown as AnyNode;

export const expressionGoal: Goal = (layout, context, hooks) => {
  const { source } = layout;
  const comments = layout.comments as AnyNode[];
  const expression = parseLoneExpression(source, context, hooks, layout, WHOLE_SOURCE) as AnyNode;
  if (layout.settings.attachComment) {
    attachComments(layout, { type: 'File', start: 0, end: source.length, loc: null, expression }, comments);
  }
  return Object.assign(expression, { comments, errors: [] });
};

/** The checked arguments of `parse` or `parseExpression`. */
export interface Request {
  readonly release: Release;
  readonly goal: Goal;
  readonly source: string;
  readonly options: ParserOptions;
  readonly plugins: Plugins;
  readonly settings: LayoutSettings;
  /** Whether to let through the TypeScript that only Babel takes. */
  readonly forgives?: boolean;
}

export function parseOnce({ release, goal, options, forgives }: Request, layout: Layout, context: Context): AnyNode {
  const comments: AnyNode[] = [];
  const errors: Diagnostic[] = [];
  const scanned: Scanned[] = [];
  const isAllFlow = layout.settings.plugins?.all;
  const hasPlaceholders = hasPlugin(layout, 'placeholders');
  const allowing = layout.isBabel8 ? { ...options, allowSuperOutsideMethod: false } : options;
  const excuses = excusesFor(allowing, (context & Context.Module) !== 0, hasPlaceholders, errors);
  const hooks: Hooks = {
    onComment(kind, start, end) {
      if (kind !== 'Hashbang') comments.push(createComment(layout, kind, start, end));
    },
    onToken:
      options.tokens || isAllFlow || hasPlaceholders
        ? (_token, _start, _end, _name, p) => scanned.push(currentToken(p))
        : undefined,
    excuses: forgives || (excuses && layout.settings.isTypeScript) ? forgiving(layout, excuses) : excuses,
    hasPlaceholders,
    followsBabel: true,
  };
  layout.comments = comments;
  const root = goal(layout, context, hooks);
  release.inspect?.(layout, root);
  const objections = errorsOfObjections(layout, !!options.errorRecovery);
  if (hooks.onToken) assignRoles(scanned, root);
  if (isAllFlow) refuseTypeArguments(layout.source, scanned);
  if (options.tokens) root.tokens = listTokens(layout, release.tokenStyle, scanned, root);
  if (hasPlaceholders) convertPlaceholders(layout, root, scanned);
  root.errors = inBabelOrder(layout.source, root, [
    ...errors.map((error) => listedError(layout, error)),
    ...objections,
  ]);
  return root;
}
