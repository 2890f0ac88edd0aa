/** Words read straight from the text around an error. A long one is cut short, so that each question takes little time. */
import { charAt } from './chars.ts';
import { isIdentifierPart } from './unicode.ts';

/** How far before a token its message may read. An update reads an item with errors again if an edit is this near. */
export const LOOK_BEHIND = 12;

export function wordBefore(source: string, end: number): string {
  let start = end;
  while (start > end - LOOK_BEHIND && start > 0 && isIdentifierPart(source.charCodeAt(start - 1))) start--;
  return source.slice(start, end);
}

export function wordAt(source: string, start: number): string {
  let end = start;
  while (end < start + LOOK_BEHIND && isIdentifierPart(charAt(source, end))) end++;
  return source.slice(start, end);
}

export function blanksStart(source: string, end: number): number {
  let start = end;
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--;
  return start;
}
