import type { Hooks } from '../../lexer/lexer.ts';
import type { Layout } from './layout.ts';
import type { Comment, Span } from './nodes.ts';

export type CommentKind = Parameters<NonNullable<Hooks['onComment']>>[0];

const openers: Record<CommentKind, string> = {
  SingleLine: '//',
  MultiLine: '/*',
  HTMLOpen: '<!--',
  HTMLClose: '-->',
  Hashbang: '#!',
};

export function createComment(layout: Layout, kind: CommentKind, start: number, end: number): Comment {
  const isBlock = kind === 'MultiLine';
  // In a recovered tree, a comment may never be closed.
  const value = layout.source.slice(
    start + openers[kind].length,
    isBlock && layout.source.endsWith('*/', end) ? end - '*/'.length : end,
  );
  return layout.makeItem(isBlock ? 'Block' : 'Line', value, start, end);
}

/** For ESLint, a hashbang has a type of its own. */
export function createEslintComment(layout: Layout, kind: CommentKind, start: number, end: number): Span {
  const comment = createComment(layout, kind, start, end);
  return kind === 'Hashbang' ? Object.assign(comment, { type: kind }) : comment;
}
