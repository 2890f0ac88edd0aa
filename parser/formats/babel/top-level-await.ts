import { childrenOf, descend } from './children.ts';
import type { AnyNode } from './nodes.ts';

/** Each `await`, `for await` and `await using` outside all functions. */
export function topLevelAwaits(program: AnyNode, source: string): AnyNode[] {
  const awaits: AnyNode[] = [];
  // The search stops at each first letter, and `w` is the rarer.
  if (source !== '' && !source.includes('wait')) return awaits;
  descend(program, (node) => {
    if (node.type === 'AwaitExpression' || node.await || node.kind === 'await using') awaits.push(node);
    // A method's key and decorators are evaluated outside it.
    return node.params ? childrenOf(node).filter((child) => child !== node.body) : childrenOf(node);
  });
  return awaits;
}
