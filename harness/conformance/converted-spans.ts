import { traverse } from '../bench/traverse.ts';

/** In the peers' trees, comments and decorators may stand outside the node that holds them. */
const OUTSIDERS: readonly string[] = ['CommentLine', 'CommentBlock', 'Decorator'];

/** The first node of an ESTree or a Babel tree that does not lie inside its parent and the text. */
export function findMisplacedNode(tree: object, length: number): string | null {
  const whole = { type: 'text', start: 0, end: length };
  let fault: string | null = null;
  traverse(tree, whole, (node, parent) => {
    const { type, start, end } = node;
    const around = OUTSIDERS.includes(type) ? whole : parent;
    if (!(around.start <= start && start <= end && end <= around.end))
      fault ??= `a ${type} at ${start}..${end}, outside its ${around.type} at ${around.start}..${around.end}`;
    return node;
  });
  return fault;
}
