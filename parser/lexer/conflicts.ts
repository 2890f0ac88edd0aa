/** The markers of a merge conflict. The first side is read as code, and the others are passed over like comments. */

import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { isLineBreak, lineEnd } from './chars.ts';
import { type Lexer, lookAhead } from './lexer.ts';
import { skipTrivia } from './trivia.ts';

const MARKER_LENGTH = 7;

function isConflictMarker(source: string, offset: number): boolean {
  const sign = source[offset];
  const end = offset + MARKER_LENGTH;
  if ((offset > 0 && !isLineBreak(source.charCodeAt(offset - 1))) || !'<|=>'.includes(sign)) return false;
  if (!source.startsWith(sign.repeat(MARKER_LENGTH), offset)) return false;
  return sign === '=' ? lineEnd(source, end) === end : source[end] === ' ';
}

/** Where the side that is not read would end: at the next marker, or with the source. */
function sideEnd(source: string, start: number): number {
  if (source[start] === '<' || source[start] === '>') return start;
  let line = lineEnd(source, start) + 1;
  while (line < source.length && !isConflictMarker(source, line)) line = lineEnd(source, line) + 1;
  return Math.min(line, source.length);
}

/** The end of the marker at `start`, and of the side after it if that is passed over. */
function conflictEnd(source: string, start: number): number {
  const after = sideEnd(source, start);
  return ['|=', '=>'].includes(source[start] + source[after]) ? after : lineEnd(source, start);
}

export function startsConflict(p: Lexer, offset: number): boolean {
  const { source } = p;
  if (source[offset] !== source[offset + 1]) return false;
  lookAhead(p, offset + MARKER_LENGTH + 1);
  return isConflictMarker(source, offset);
}

function describeMarker(source: string, start: number): Diagnostic {
  return createDiagnostic(Code.MergeConflict, start, lineEnd(source, start), source[start].repeat(MARKER_LENGTH));
}

/** Of the markers before one token, only the first is its `tokenError`. Recovery lists the others at the end. */
export function skipConflict(p: Lexer, start: number): number {
  const { source } = p;
  p.tokenError ??= describeMarker(source, start);
  p.watching = true;
  lookAhead(p, sideEnd(source, start) + MARKER_LENGTH + 1);
  return conflictEnd(source, start);
}

/** The marker at `start`, and those that follow before the next token. */
export function listMarkers(source: string, start: number): Diagnostic[] {
  const markers: Diagnostic[] = [];
  for (let at = start; isConflictMarker(source, at); at = skipTrivia(source, conflictEnd(source, at), false)) {
    markers.push(describeMarker(source, at));
  }
  return markers;
}
