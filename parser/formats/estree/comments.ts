import type { Hooks } from '../../lexer/lexer.ts';
import type { Comment } from './nodes.ts';

export type CommentKind = Parameters<NonNullable<Hooks['onComment']>>[0];

const openers: Record<CommentKind, string> = {
  SingleLine: '//',
  MultiLine: '/*',
  HTMLOpen: '<!--',
  HTMLClose: '-->',
  Hashbang: '#!',
};

export function createComment(source: string, kind: CommentKind, start: number, end: number): Comment {
  const isBlock = kind === 'MultiLine';
  const value = source.slice(start + openers[kind].length, isBlock ? end - '*/'.length : end);
  return { type: isBlock ? 'Block' : 'Line', value, start, end };
}
