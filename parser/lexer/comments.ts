import { charAt, isLineBreak, isWhiteSpace, lineEnd } from './chars.ts';
import type { CommentType } from './lexer.ts';
import { skipTrivia } from './trivia.ts';

export interface Comment {
  type: CommentType;
  /** The text without its delimiters. */
  comment: string;
  start: number;
  end: number;
  /** A line break follows, before the next comment or token. */
  newLine: boolean;
}

function readComment(source: string, type: CommentType, start: number, end: number): Comment {
  const textStart = start + (type === 'HTMLOpen' ? 4 : type === 'HTMLClose' ? 3 : 2);
  const isClosed = type === 'MultiLine' && end - 2 >= textStart && source.endsWith('*/', end);
  let after = end;
  while (isWhiteSpace(charAt(source, after))) after++;
  const comment = source.slice(textStart, isClosed ? end - 2 : end);
  return { type, comment, start, end, newLine: isLineBreak(charAt(source, after)) };
}

function extractComments(source: string, position: number, trailing: boolean, html: boolean): Comment[] {
  if (typeof source !== 'string') throw new TypeError('The source must be a string');
  if (typeof position !== 'number') throw new TypeError('The position must be a number');
  if (typeof trailing !== 'boolean') throw new TypeError("'trailing' must be a boolean");
  if (!Number.isInteger(position) || position < 0 || position > source.length) {
    throw new RangeError(`The position must be a whole number from 0 to ${source.length}, not ${position}`);
  }
  const comments: Comment[] = [];
  const nextToken = skipTrivia(source, position, html, (type, start, end) => {
    comments.push(readComment(source, type, start, end));
  });
  if (position === 0 && !trailing) return comments;
  const firstLineEnd = position + lineEnd(source.slice(position, nextToken), 0);
  return comments.filter((comment) => comment.start < firstLineEnd === trailing);
}

/**
 * The comments from `position` up to the next token, HTML-like ones included. The trailing ones start on that line;
 * the leading ones are the rest, or all of them at position 0.
 */
export function extractCommentsScript(source: string, position: number, trailing = false): Comment[] {
  return extractComments(source, position, trailing, true);
}

/** The same as `extractCommentsScript` for a module, which has no HTML-like comments. */
export function extractCommentsModule(source: string, position: number, trailing = false): Comment[] {
  return extractComments(source, position, trailing, false);
}
