/** The marks of parameters and variables, and the signatures of arrows. Annotations are nodes, and need no rule. */
import { hasLineBreak } from '../../lexer/trivia.ts';
import type { Eraser, Node, NodeOf } from './eraser.ts';

type Optional = NodeOf<'BindingIdentifier' | 'ArrayBindingPattern' | 'ObjectBindingPattern' | 'BindingRestElement'>;

function lastPartOf(node: Optional): Node | undefined {
  if (node.type === 'ArrayBindingPattern') return node.elements.at(-1);
  if (node.type === 'ObjectBindingPattern') return node.properties.at(-1);
  return node.type === 'BindingRestElement' ? node.argument : undefined;
}

/** `a?: B` and `{ a }?: B` */
export function eraseOptionalMark(eraser: Eraser, node: Optional): void {
  eraser.put(eraser.find('?', lastPartOf(node)?.end ?? node.start), ' ');
}

/** No line may break between `return` or `async` and the `(`, so that takes the place of the `<`. */
export function eraseArrowTypeParameters(eraser: Eraser, { start, end }: Node): void {
  const opener = eraser.tokenAfter(end);
  if (hasLineBreak(eraser.source, start, opener)) {
    eraser.put(start, '(');
    eraser.erase(start + 1, end);
    eraser.put(opener, ' ');
  } else {
    eraser.erase(start, end);
  }
}

/** No line may break between the `)` and the `=>`, so it takes the place of the type's last character. */
export function eraseArrowReturnType(eraser: Eraser, { start, end }: Node, arrow: NodeOf<'ArrowFunction'>): void {
  const last = (arrow.params as Node[]).at(-1) ?? arrow.typeParameters;
  const closer = eraser.find(')', last?.end ?? arrow.start);
  if (hasLineBreak(eraser.source, closer, end)) {
    eraser.put(closer, ' ');
    eraser.erase(start, end - 1);
    eraser.put(end - 1, ')');
  } else {
    eraser.erase(start, end);
  }
}
