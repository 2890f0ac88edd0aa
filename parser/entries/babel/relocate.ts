/** `ranges` and the `start…` options. They are a pass over the finished tree, so that other parses pay nothing. */

import type { AnyNode, Location, Position } from '../../trees/babel/nodes.ts';
import { childrenOf, descend } from '../../trees/shared/children.ts';
import type { ParserOptions } from './options.ts';

/** The position of the source's first character. On the first line, its column and its offset stand for each other. */
export function originOf({ startLine, startColumn, startIndex }: ParserOptions): Position {
  const line = startLine ?? 1;
  if (line === 1) return { line, column: startColumn ?? startIndex ?? 0, index: startIndex ?? startColumn ?? 0 };
  return { line, column: startColumn ?? 0, index: startIndex ?? 0 };
}

export function moved({ line, column, index }: Position, origin: Position): Position {
  return {
    line: line + origin.line - 1,
    column: line === 1 ? column + origin.column : column,
    index: index + origin.index,
  };
}

function move(node: Pick<AnyNode, 'start' | 'end' | 'loc' | 'extra'>, origin: Position): void {
  const loc = node.loc as Location;
  node.start += origin.index;
  node.end += origin.index;
  // The two nodes for one name share their `loc`, so it is replaced, not changed.
  node.loc = { ...loc, start: moved(loc.start, origin), end: moved(loc.end, origin) };
  if (node.extra?.parenStart !== undefined) node.extra.parenStart += origin.index;
  if (node.extra?.trailingComma !== undefined) node.extra.trailingComma += origin.index;
}

export function relocate(file: AnyNode, origin: Position, ranges: boolean): void {
  const moves = origin.line !== 1 || origin.column !== 0 || origin.index !== 0;
  // The comments are among the tokens.
  if (moves) for (const item of (file.tokens ?? file.comments) as AnyNode[]) move(item, origin);
  if (!moves && !ranges) return;
  descend(file, (node) => {
    if (moves) move(node, origin);
    if (ranges) node.range = [node.start, node.end];
    // Under the plugin `estree`, Babel 7 has its options in two fields.
    return node.type === 'ImportExpression' ? [...new Set(childrenOf(node))] : childrenOf(node);
  });
}
