/** Statements that are erased whole, and those that cannot be. */
import { hasValues } from '../../analysis/collect/namespaces.ts';
import type { Eraser, Node } from './eraser.ts';

/** Whether a node is a statement for which TypeScript writes nothing. */
export function isOnlyTypes(node: Node): boolean {
  switch (node.type) {
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSDeclareFunction':
    case 'TSNamespaceExportDeclaration':
      return true;
    case 'VariableStatement':
    case 'LexicalDeclaration':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return node.declare === true;
    case 'TSModuleDeclaration':
      return node.declare === true || !hasValues(node);
    case 'ImportDeclaration':
    case 'TSImportEqualsDeclaration':
      return node.importKind === 'type';
    case 'ExportDeclaration':
      return node.declaration === null ? node.exportKind === 'type' : isOnlyTypes(node.declaration);
    case 'ExportDefault':
      return isOnlyTypes(node.declaration);
    default:
      return false;
  }
}

export function eraseStatement(eraser: Eraser, { start, end }: Node, parent: Node): void {
  if ('leafs' in parent) {
    eraser.erase(start, end);
  } else {
    // `if (a) type B = C` still needs a body.
    eraser.put(start, ';');
    eraser.erase(start + 1, end);
  }
}
