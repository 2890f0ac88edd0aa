/** Statements that a script may have, but that make a text a module where only its syntax can tell. */

import type { BindingIdentifier, Node } from '../ast/generated/language-nodes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { createDiagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';

/** The parameters of the function in which Node runs a CommonJS file. */
const WRAPPER_NAMES: string[] = ['exports', 'require', 'module', '__filename', '__dirname'];

/** Those of them that a statement, or a part of one, declares lexically. CommonJS cannot, so that is the sign of a module. */
export function wrapperNamesIn(node: Node | null): BindingIdentifier[] {
  switch (node?.type) {
    case 'BindingIdentifier':
      return WRAPPER_NAMES.includes(node.name) ? [node] : [];
    case 'ClassDeclaration':
      return wrapperNamesIn(node.name);
    case 'LexicalDeclaration':
    case 'UsingDeclaration':
      return node.declarations.flatMap(({ binding }) => wrapperNamesIn(binding));
    case 'ArrayBindingPattern':
      return node.elements.flatMap(wrapperNamesIn);
    case 'ObjectBindingPattern':
      return node.properties.flatMap(wrapperNamesIn);
    case 'PropertyName':
      return wrapperNamesIn(node.value);
    case 'BindingElement':
      return wrapperNamesIn(node.left);
    case 'BindingRestElement':
    case 'BindingRestProperty':
      return wrapperNamesIn(node.argument);
    default:
      return [];
  }
}

export function describeWrapperClash({ name, start, end }: BindingIdentifier): Diagnostic {
  const diagnostic = createDiagnostic(Code.DuplicateDeclaration, start as number, end as number, name);
  return { ...diagnostic, message: `${diagnostic.message}: Node gives it to every CommonJS file` };
}

/** `export = a` and `import a = require('a')`. */
export function isTypeScriptModuleItem(node: Node): boolean {
  if (node.type === 'TSImportEqualsDeclaration') return node.moduleReference.type === 'TSExternalModuleReference';
  return node.type === 'TSExportAssignment';
}
