import type { CommentType } from '../../lexer/lexer.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import type { Layout } from './layout.ts';
import type { AnyNode } from './nodes.ts';

export function createComment(layout: Layout, kind: CommentType, start: number, end: number): AnyNode {
  const { source } = layout;
  const isBlock = kind === 'MultiLine';
  const textStart = start + (kind === 'HTMLOpen' ? '<!--'.length : kind === 'HTMLClose' ? '-->'.length : '//'.length);
  // In a recovered tree, a comment may never be closed.
  const value = source.slice(textStart, isBlock && source.endsWith('*/', end) ? end - '*/'.length : end);
  return {
    type: isBlock ? 'CommentBlock' : 'CommentLine',
    value,
    start,
    end,
    loc: layout.locate(start, end, undefined),
  };
}

function stringEnd(source: string, start: number): number {
  for (let offset = start + 1; offset < source.length; offset++) {
    const char = source[offset];
    if (char === source[start]) return offset + 1;
    if (char === '\n' || char === '\r') return offset;
    if (char === '\\') offset += source.startsWith('\r\n', offset + 1) ? 2 : 1;
  }
  return source.length;
}

/** Finds the comments without the scanner. Only regular expressions, templates and JSX cannot be told without the tree. */
export function findComments(layout: Layout, htmlComments: boolean): AnyNode[] {
  const { source, opaqueEnds } = layout;
  const comments: AnyNode[] = [];
  const add = (kind: CommentType, start: number, end: number): void => {
    comments.push(createComment(layout, kind, start, end));
  };
  let offset = skipTrivia(source, 0, htmlComments, add);
  while (offset < source.length) {
    const char = source[offset];
    if (char === '"' || char === "'") offset = opaqueEnds?.get(offset) ?? stringEnd(source, offset);
    else if (char === '/' || char === '`' || char === '}' || char === '>')
      offset = opaqueEnds?.get(offset) ?? offset + 1;
    // `a<<!--b` holds no comment.
    else offset += char === '<' && source[offset + 1] === '<' ? 2 : 1;
    offset = skipTrivia(source, offset, htmlComments, add);
  }
  return comments;
}
