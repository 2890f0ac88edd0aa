/** What `cst` says of the nodes of TypeScript and JSX. */
import type { NodeMeta } from '../ast/base.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import { Context } from '../lexer/context.ts';

// biome-ignore format: a plain list
const semicolonOwners: readonly string[] = [
  'TSTypeAliasDeclaration', 'TSDeclareFunction', 'TSImportEqualsDeclaration', 'TSExportAssignment',
  'TSNamespaceExportDeclaration', 'TSPropertySignature', 'TSMethodSignature', 'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration', 'TSIndexSignature',
];

export function ownsTypedSemicolon(node: Node): boolean {
  if (node.type === 'MethodDefinition') return node.contents === null;
  return node.type === 'TSModuleDeclaration' ? node.body === null : semicolonOwners.includes(node.type);
}

/** Whether what follows `export default` is a declaration that only TypeScript has. */
export function isTypedDefault({ type }: Node): boolean {
  return type === 'TSInterfaceDeclaration' || type === 'TSDeclareFunction';
}

/** The nodes that end between the tags of an element, where white space and `//` are text, and so the next token. */
const beforeChild: WeakSet<Node> = new WeakSet();

export function markBeforeChild<Made extends Node>(context: Context, node: Made): Made {
  if (context & Context.Cst) beforeChild.add(node);
  return node;
}

export function correctMeta(node: Node, lastCharacter: string): void {
  const meta = node.meta as NodeMeta;
  // A comma may end a member of a type.
  if (lastCharacter === ',' && ownsTypedSemicolon(node)) meta.asi = false;
  if (beforeChild.has(node)) meta.newlineBeforeNextToken = false;
}
