import type { Hooks } from '../../lexer/lexer.ts';
import type { Layout } from './layout.ts';
import type { Comment } from './nodes.ts';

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
  const value = layout.source.slice(start + openers[kind].length, isBlock ? end - '*/'.length : end);
  return layout.makeItem(isBlock ? 'Block' : 'Line', value, start, end);
}
