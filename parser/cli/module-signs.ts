/** Statements that a script may have, but that make a text a module where only its syntax can tell. */
import type { Node } from '../ast/generated/language-nodes.ts';

/** The parameters of the function in which Node runs a CommonJS file. */
const WRAPPER_NAMES: string[] = ['exports', 'require', 'module', '__filename', '__dirname'];

/** Whether a statement, or a part of one, lexically declares one of them. Node takes that as a sign of a module. */
export function redeclaresWrapperName(node: Node | null): boolean {
  switch (node?.type) {
    case 'BindingIdentifier':
      return WRAPPER_NAMES.includes(node.name);
    case 'ClassDeclaration':
      return redeclaresWrapperName(node.name);
    case 'LexicalDeclaration':
    case 'UsingDeclaration':
      return node.declarations.some(({ binding }) => redeclaresWrapperName(binding));
    case 'ArrayBindingPattern':
      return node.elements.some(redeclaresWrapperName);
    case 'ObjectBindingPattern':
      return node.properties.some(redeclaresWrapperName);
    case 'PropertyName':
      return redeclaresWrapperName(node.value);
    case 'BindingElement':
      return redeclaresWrapperName(node.left);
    case 'BindingRestElement':
    case 'BindingRestProperty':
      return redeclaresWrapperName(node.argument);
    default:
      return false;
  }
}

/** `export = a` and `import a = require('a')`. */
export function isTypeScriptModuleItem(node: Node): boolean {
  if (node.type === 'TSImportEqualsDeclaration') return node.moduleReference.type === 'TSExternalModuleReference';
  return node.type === 'TSExportAssignment';
}
