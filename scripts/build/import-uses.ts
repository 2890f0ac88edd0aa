import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// `import` would first scan all of its source for exports.
const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');

/** A use of an imported name, or a call of it with one argument. */
export interface ImportUse {
  /** As the module exports it. */
  name: string;
  start: number;
  end: number;
  argument?: string;
}

/** The uses of what a file of TypeScript imports from one module, in order. Throws if the file shadows such a name. */
export function usesOfImports(text: string, isModule: (specifier: string) => boolean): ImportUse[] {
  const file = ts.createSourceFile('source.ts', text, ts.ScriptTarget.Latest, true);
  const imported = new Map<string, string>();
  for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
    if (!isModule((moduleSpecifier as TypeScript.StringLiteral).text)) continue;
    for (const { name, propertyName = name } of (importClause?.namedBindings as TypeScript.NamedImports | undefined)
      ?.elements ?? [])
      imported.set(name.text, propertyName.text);
  }
  const uses: ImportUse[] = [];
  function visit(node: TypeScript.Node): void {
    if (ts.isImportDeclaration(node)) return;
    const name = ts.isIdentifier(node) ? imported.get(node.text) : undefined;
    const { parent } = node;
    if (name === undefined) ts.forEachChild(node, visit);
    else if (ts.isCallExpression(parent) && parent.expression === node)
      uses.push({ name, start: parent.getStart(), end: parent.end, argument: parent.arguments[0].getText() });
    else if ((parent as TypeScript.NamedDeclaration).name !== node)
      uses.push({ name, start: node.getStart(), end: node.end });
    else if (!ts.isPropertyAccessExpression(parent) && !ts.isPropertyAssignment(parent))
      throw new Error(`The build cannot settle ${name} in: ${parent.getText()}`);
  }
  visit(file);
  return uses;
}
