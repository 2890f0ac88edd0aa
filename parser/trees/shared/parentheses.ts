import { endOf, startOf } from '../../ast/offsets.ts';
import { lastStartingBy } from '../../text/search.ts';
import type { Span } from './site.ts';

/** It names its node by offsets, so that the list keeps no part of a dropped tree alive. */
interface Pair extends Span {
  readonly nodeStart: number;
  readonly nodeEnd: number;
}

function nodeEndOf(pair: Pair): number {
  return pair.nodeEnd;
}

/** Where the parentheses were that a tree has no nodes for. Few are ever asked about, so a list does, and no map. */
export class Parentheses {
  private readonly pairs: Pair[] = [];
  /** The greatest end of a node in them. */
  private reach: number = -1;
  /** A parse closes them in order. A dictionary gets the statements of a function before the code around it. */
  private isSorted: boolean = true;

  add(node: Span, start: number, end: number): void {
    const nodeEnd = endOf(node);
    if (nodeEnd < this.reach) this.isSorted = false;
    else this.reach = nodeEnd;
    this.pairs.push({ start, end, nodeStart: startOf(node), nodeEnd });
  }

  /** Only a direct parse backtracks, so the pairs are in order. */
  dropFrom(offset: number): void {
    const { pairs } = this;
    while (pairs.length > 0 && pairs[pairs.length - 1].start >= offset) pairs.pop();
    this.reach = pairs.length > 0 ? pairs[pairs.length - 1].nodeEnd : -1;
  }

  /** The outermost pair around just this node. */
  around(node: Span): Span | null {
    const end = endOf(node);
    if (end > this.reach) return null;
    const { pairs } = this;
    if (!this.isSorted) pairs.sort((one, other) => one.nodeEnd - other.nodeEnd);
    this.isSorted = true;
    for (let index = lastStartingBy(pairs, end, nodeEndOf); index >= 0 && pairs[index].nodeEnd === end; index--) {
      if (pairs[index].nodeStart === startOf(node)) return pairs[index];
    }
    return null;
  }
}
