import type { Eraser, Node, NodeOf } from './eraser.ts';

const TYPE_MODIFIERS: readonly string[] = ['public', 'protected', 'private', 'override', 'readonly'];

function afterDecorators({ decorators, start }: { decorators: readonly Node[]; start: number }): number {
  return decorators.at(-1)?.end ?? start;
}

/** `abstract`, and the whole `implements` clause. */
export function eraseClassHead(eraser: Eraser, node: NodeOf<'ClassDeclaration' | 'ClassExpression'>): void {
  const { name, typeParameters, heritage, superTypeArguments, implements: interfaces = [] } = node;
  if (node.abstract) {
    const first = name ?? typeParameters ?? heritage ?? interfaces[0];
    eraser.eraseKeywords(['abstract'], afterDecorators(node), first?.start ?? node.end);
  }
  if (interfaces.length === 0) return;
  const before = superTypeArguments ?? heritage ?? typeParameters ?? name;
  eraser.eraseKeywords(['implements'], before?.end ?? afterDecorators(node), interfaces[0].start);
  eraser.erase(interfaces[0].start, interfaces[interfaces.length - 1].end);
}

/** Erases what is TypeScript's in the head of a member, and says whether anything is left of it. */
export function eraseInMember(eraser: Eraser, node: NodeOf<'ClassElement' | 'FieldDefinition'>): boolean {
  const isField = node.type === 'FieldDefinition';
  if (node.abstract || (isField ? node.declare : node.method.contents === null)) {
    // It is no overload: TypeScript writes it with an empty body.
    if (!isField && !node.abstract && (node.method.getter || node.method.setter))
      eraser.refuse('unerasable-accessor', node);
    // With `experimentalDecorators` it would run, though its member is gone.
    if (node.decorators.length > 0) eraser.refuse('unerasable-decorator', node.decorators[0]);
    eraser.erase(node.start, node.end);
    return false;
  }
  const { name, optional } = isField ? node : node.method;
  if (node.accessibility || node.override || (isField && node.readonly)) {
    eraser.eraseKeywords(TYPE_MODIFIERS, afterDecorators(node), name.start);
  }
  if (optional || (isField && node.definite)) eraser.put(eraser.tokenAfter(name.end), ' ');
  return true;
}
