import type { Node } from '../../parser/ast/generated/nodes.ts';
import type { Core } from './package.ts';
import type { TokenBounds } from './token-bounds.ts';

type Fields = Record<string, unknown>;

/** Compares two trees without recursion, leaving out the fields of `left` that `ignores` names. */
function firstDifference(left: object, right: object, ignores: (node: Fields, key: string) => boolean): string | null {
  const pending = [left, right] as Fields[];
  while (pending.length > 0) {
    const second = pending.pop() as Fields;
    const first = pending.pop() as Fields;
    for (const key in second) if (!(key in first)) return `${first.type ?? 'a list'} gains ${key}`;
    for (const key in first) {
      const one = first[key];
      const other = second[key];
      if (ignores(first, key)) continue;
      if (typeof one === 'object' && one !== null && typeof other === 'object' && other !== null) {
        pending.push(one as Fields, other as Fields);
      } else if (!Object.is(one, other) || !(key in second)) {
        return `${key} of ${first.type ?? 'a list'} changes from ${String(one)} to ${String(other)}`;
      }
    }
  }
  return null;
}

/** JSON has no word for a number literal too large for a double; all else must survive. */
export function checkJsonRoundTrip(tree: Node): string | null {
  const isOverflow = (node: Fields, key: string): boolean =>
    key === 'value' && node.type === 'NumericLiteral' && node.value === Number.POSITIVE_INFINITY;
  const difference = firstDifference(tree, JSON.parse(JSON.stringify(tree)), isOverflow);
  return difference && `in JSON, ${difference}`;
}

/** Asking for offsets must change nothing else. */
export function checkSameWithoutOffsets(tree: Node, bare: Node): string | null {
  const difference = firstDifference(tree, bare, (_, key) => key === 'start' || key === 'end' || key === 'loc');
  return difference && `without offsets, ${difference}`;
}

/** The root spans the source, and every other node runs from the start of a token to the end of one. */
export function checkTokenBounds(
  walk: Core['walk'],
  tree: Node,
  length: number,
  { starts, ends }: TokenBounds,
): string | null {
  if (tree.start !== 0 || tree.end !== length) return `the root at ${tree.start}..${tree.end} does not span the source`;
  let fault: string | null = null;
  walk(tree, {
    enter({ type, start = 0, end = 0 }, parent): void {
      if (parent === null || (starts[start] && ends[end] && start < end)) return;
      fault ??= `${type} at ${start}..${end} does not start and end on tokens`;
    },
  });
  return fault;
}
