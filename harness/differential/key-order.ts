/** Walkers such as estree-walker visit a node's children in the order of its keys, so that order is part of a format. */
import { type Difference, type Holder, pathOf } from './compare.ts';

/** Of a node's keys, those that must be in the peer's order. */
export type KeptOrder = 'all keys' | 'children';

interface Occurrences {
  count: number;
  first: string;
}

/** One wrong order recurs in thousands of cases, so each is reported once. */
export class KeyOrders {
  private readonly wrong: Map<string, Occurrences> = new Map();

  private readonly kept: KeptOrder;

  constructor(kept: KeptOrder = 'all keys') {
    this.kept = kept;
  }

  /** `pair` holds two objects with the same keys in different orders. */
  note(pair: Difference, caseName: string): void {
    const fault = wrongOrderOf(pair, this.kept);
    if (fault === null) return;
    const known = this.wrong.get(fault);
    if (known) known.count++;
    else this.wrong.set(fault, { count: 1, first: `${caseName}: ${pathOf(pair)}` });
  }

  failures(): string[] {
    return Array.from(this.wrong, ([fault, { count, first }]) => `${fault} (${count} in all; first in ${first})`);
  }
}

/** Tokens and comments have a `type` too, but no children to walk. */
function isNode({ expected, parent }: Difference): boolean {
  return typeof (expected as Holder).type === 'string' && parent?.key !== 'tokens' && parent?.key !== 'comments';
}

/** A node, or a list that is there for nodes. */
function holdsChildren(key: string, value: unknown): boolean {
  if (!Array.isArray(value)) return typeof (value as Holder | null | undefined)?.type === 'string';
  return !/^(?:range|errors|tokens|comments)$|Comments$/.test(key);
}

function keysOf(holder: Holder, kept: KeptOrder): string {
  const keys = Object.keys(holder);
  return (kept === 'children' ? keys.filter((key) => holdsChildren(key, holder[key])) : keys).join(' ');
}

export function wrongOrderOf(pair: Difference, kept: KeptOrder): string | null {
  if (!isNode(pair)) return null;
  const [actual, expected] = [keysOf(pair.actual as Holder, kept), keysOf(pair.expected as Holder, kept)];
  return actual === expected ? null : `keys of ${(pair.expected as Holder).type}: expected ${expected}, got ${actual}`;
}
