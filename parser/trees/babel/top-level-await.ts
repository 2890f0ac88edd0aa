import { lastAtMost } from '../../text/search.ts';
import { childrenOf, descend } from '../shared/children.ts';
import type { AnyNode } from './nodes.ts';

/** Where the word stands, in comments and strings too. The search stops at each first letter, and `w` is the rarer. */
function placesOfAwait(source: string): number[] {
  const places: number[] = [];
  for (let at = source.indexOf('wait'); at >= 0; at = source.indexOf('wait', at + 1)) places.push(at);
  return places;
}

/** Each `await`, `for await` and `await using` outside all functions. */
export function topLevelAwaits(program: AnyNode, source: string): AnyNode[] {
  const awaits: AnyNode[] = [];
  const places = placesOfAwait(source);
  const hasText = source !== '' && program.end <= source.length;
  if (hasText && places.length === 0) return awaits;
  const mayAwait = ({ start, end }: AnyNode): boolean => !hasText || places[lastAtMost(places, end)] >= start;
  descend(program, (node) => {
    if (node.type === 'AwaitExpression' || node.await || node.kind === 'await using') awaits.push(node);
    // A method's key and decorators are evaluated outside it.
    const skipped = node.params && node.body;
    return childrenOf(node).filter((child) => child !== skipped && mayAwait(child));
  });
  return awaits;
}
