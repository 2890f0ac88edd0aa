/** Finds a declared name in its node, which in TypeScript also spans the decorators before it and the type after it. */
import { Char, charAt, lineEnd } from '../../lexer/chars.ts';
import { isIdentifierPart, isIdentifierStart } from '../../lexer/unicode.ts';
import type { Named, NodeOf } from './collector.ts';

/** The fewest characters by which an escape is longer than what it stands for. */
const ESCAPE_EXCESS = 5;

function nextWordStart(text: string, offset: number, limit: number): number {
  while (offset < limit && charAt(text, offset) !== Char.Backslash) {
    if (isIdentifierStart(text.codePointAt(offset) as number)) break;
    if (text.startsWith('//', offset)) offset = lineEnd(text, offset);
    else offset = text.startsWith('/*', offset) ? text.indexOf('*/', offset + 2) + 2 || limit : offset + 1;
  }
  return offset;
}

function endOfEscapedWord(text: string, offset: number, limit: number): number {
  while (offset < limit) {
    const point = text.codePointAt(offset) as number;
    if (text.startsWith('\\u{', offset)) offset = text.indexOf('}', offset) + 1 || limit;
    else if (point === Char.Backslash || isIdentifierPart(point)) offset += point > 0xffff ? 2 : 1;
    else break;
  }
  return Math.min(offset, limit);
}

/** The stretch of the node in which the name stands, with nothing else but white space, comments and a `!`. */
function roomOf({ start, end, decorators, typeAnnotation, optional }: NodeOf<'BindingIdentifier'>): [number, number] {
  return [decorators?.at(-1)?.end ?? start, (typeAnnotation?.start ?? end) - (optional ? 1 : 0)];
}

/** Without the text, the name is taken to stand where people write it: first, or after decorators, last. */
export function nameIn(node: NodeOf<'BindingIdentifier'>, text: string | undefined): Named {
  const { name } = node;
  const [from, to] = roomOf(node);
  if (from === node.start && to === node.end) return node;
  if (text === undefined) {
    const start = from === node.start ? from : to - name.length;
    return { name, start, end: start + name.length };
  }
  const start = from === node.start ? from : nextWordStart(text, from, to);
  return { name, start, end: text.startsWith(name, start) ? start + name.length : endOfEscapedWord(text, start, to) };
}

/** Whether `nameIn` may be wrong without the text. */
export function isInDoubt(node: NodeOf<'BindingIdentifier'>): boolean {
  const [from, to] = roomOf(node);
  const excess = to - from - node.name.length;
  if (from === node.start) return to !== node.end && excess >= ESCAPE_EXCESS;
  return excess > (to === node.end ? ESCAPE_EXCESS - 1 : 1);
}
