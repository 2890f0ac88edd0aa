/** Walkers such as estree-walker visit a node's children in the order of its keys, so that order is part of a format. */
import { type Difference, type Holder, pathOf } from './compare.ts';

interface Occurrences {
  count: number;
  first: string;
}

/** One wrong order recurs in thousands of cases, so each is reported once. */
export class KeyOrders {
  private readonly wrong: Map<string, Occurrences> = new Map();

  /** `pair` holds two objects with the same keys in different orders. */
  note(pair: Difference, caseName: string): void {
    if (!isNode(pair)) return;
    const expected = pair.expected as Holder;
    const fault = `keys of ${expected.type}: expected ${keysOf(expected)}, got ${keysOf(pair.actual as Holder)}`;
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

function keysOf(holder: Holder): string {
  return Object.keys(holder).join(' ');
}
