/** The callbacks among acorn's options. */

import type { Hooks } from '../../lexer/lexer.ts';
import { Token } from '../../lexer/token.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { createComment } from '../../trees/estree/comments.ts';
import type { Layout } from '../../trees/estree/layout.ts';
import type { Position } from '../../trees/estree/nodes.ts';
import { type AcornToken, emitAcornTokens } from '../../trees/tokens/acorn.ts';
import type { TokenList } from '../../trees/tokens/eslint.ts';
import { assignRoles } from '../../trees/tokens/roles.ts';
import { currentToken, endToken, type Scanned } from '../../trees/tokens/scanned.ts';
import type { Options } from './options.ts';

export function hasCallbacks({ onToken, onComment, onInsertedSemicolon, onTrailingComma }: Options): boolean {
  return !!(onToken || onComment || onInsertedSemicolon || onTrailingComma);
}

export function withoutCallbacks(options: Options): Options {
  return {
    ...options,
    onToken: undefined,
    onComment: undefined,
    onInsertedSemicolon: undefined,
    onTrailingComma: undefined,
  };
}

function closesList(source: string, offset: number): boolean {
  return [')', ']', '}'].includes(source[skipTrivia(source, offset, true)]);
}

/** All but `onToken`, and the layout's own list of tokens. */
export function hooksFor(options: Options, layout: Layout): Hooks {
  const { onComment, onInsertedSemicolon, onTrailingComma } = options;
  const { source } = layout;
  const tokens = layout.tokens as TokenList | null;
  const positionAt = (offset: number): Position | undefined => layout.locator?.lines.positionAt(offset);
  const hooks: Hooks = {};
  if (onComment) {
    hooks.onComment = (kind, start, end) => {
      const comment = createComment(layout, kind, start, end);
      if (Array.isArray(onComment)) onComment.push(comment);
      else onComment(comment.type === 'Block', comment.value, start, end, positionAt(start), positionAt(end));
    };
  }
  if (onInsertedSemicolon) hooks.onInsertedSemicolon = (offset) => onInsertedSemicolon(offset, positionAt(offset));
  if (tokens || onTrailingComma) {
    hooks.onToken = (token, start, end, name) => {
      tokens?.add(token, start, end, name);
      if (onTrailingComma && token === Token.Comma && closesList(source, end))
        onTrailingComma(start, positionAt(start));
    };
  }
  return hooks;
}

export function emitterFor({ onToken }: Options): (token: AcornToken) => void {
  return Array.isArray(onToken) ? (token) => onToken.push(token) : onToken || (() => {});
}

export function emitLocated(scanned: Scanned, layout: Layout, emit: (token: AcornToken) => void): void {
  emitAcornTokens(scanned, layout.source, (token) => emit(layout.apart(layout.locate(token, token.start, token.end))));
}

/** A token's type depends on the tree, so with `onToken` every callback waits for the end of the parse, in its order. */
export function parseWithTokens(options: Options, layout: Layout, parseWith: (hooks: Hooks) => object): object {
  const events: (Scanned | (() => void))[] = [];
  const later = <Values extends unknown[]>(callback: ((...values: Values) => unknown) | undefined) =>
    callback && ((...values: Values): void => void events.push(() => callback(...values)));
  const { onComment, onInsertedSemicolon, onToken } = hooksFor(
    { ...options, onTrailingComma: later(options.onTrailingComma) },
    layout,
  );
  const tokens: Scanned[] = [];
  try {
    const tree = parseWith({
      onComment: later(onComment),
      onInsertedSemicolon: later(onInsertedSemicolon),
      onToken(token, start, end, name, p) {
        const scanned = currentToken(p);
        tokens.push(scanned);
        events.push(scanned);
        onToken?.(token, start, end, name, p);
      },
    });
    assignRoles(tokens, tree);
    if ((tree as { type: string }).type === 'Program') events.push(endToken(layout.source));
    return tree;
  } finally {
    const emit = emitterFor(options);
    for (const event of events) {
      if (typeof event === 'function') event();
      else emitLocated(event, layout, emit);
    }
  }
}
