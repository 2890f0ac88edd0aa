/** A full heap kills the process with no word of the cause, so a tree that may not fit is refused beforehand. */
import { Failure } from './failure.ts';

/** An estimate of the heap that a token needs in the densest code, in bytes: for its nodes, and for each extra. */
const COSTS = { nodes: 70, cst: 40, loc: 230, recover: 200, errors: 600, stripping: 100 };
const MIB: number = 2 ** 20;

export type Extras = { [Name in 'cst' | 'loc' | 'recover' | 'errors' | 'stripping']?: boolean };

/** At least as many as there are: the words of strings and comments count too. */
function countTokens(text: string): number {
  const token = /\w+|\S/g;
  let count = 0;
  while (token.test(text)) count++;
  return count;
}

export function checkRoom(text: string, extras: Extras, heapLimit: number): void {
  const wanted = (['cst', 'loc', 'recover', 'errors', 'stripping'] as const).filter((name) => extras[name]);
  const cost = wanted.reduce((sum, name) => sum + COSTS[name], COSTS.nodes);
  if (text.length * cost <= heapLimit) return;
  const needed = countTokens(text) * cost;
  if (needed <= heapLimit) return;
  const remedy = `NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / MIB)}`;
  throw new Failure(`its tree may not fit in Node's heap of ${Math.floor(heapLimit / MIB)} MiB; set ${remedy}`);
}
