import type { Builder } from './base.ts';
import type { Node } from './generated/language-nodes.ts';

/** Makes a node span the text from `start` through the last token, if the parse keeps offsets. */
export function spanning<Made extends Node>(p: Builder, node: Made, start: number): Made {
  if (p.hasOffsets) {
    node.start = start;
    node.end = p.lastEnd;
  }
  return node;
}
