/** The imports and exports in TypeScript's tree of a file. */
import ts from 'typescript';
import type { Entries, Entry } from './module-facts.ts';

/** Left out of TypeScript's declarations. */
const { isInstantiatedModule } = ts as unknown as {
  isInstantiatedModule(node: ts.Node, keepsConstEnums: boolean): boolean;
};

function entryOf(statement: ts.Node, source: ts.Node | undefined, fields: Partial<Entry>): Entry {
  const clause = (statement as ts.ImportDeclaration).attributes?.elements ?? [];
  return {
    kind: 'named',
    statement: { start: statement.getStart() },
    specifier: source && ts.isStringLiteralLike(source) ? source.text : null,
    specifierSpan: source ? { start: source.getStart(), end: source.end } : null,
    attributes: Object.fromEntries(clause.map(({ name, value }) => [name.text, (value as ts.StringLiteral).text])),
    imported: null,
    local: null,
    exported: null,
    isType: false,
    phase: null,
    ...fields,
  };
}

function entriesOfImport(node: ts.ImportDeclaration): Entry[] {
  const { name, namedBindings, phaseModifier } = node.importClause ?? {};
  const isType = phaseModifier === ts.SyntaxKind.TypeKeyword;
  const names: Partial<Entry>[] = name ? [{ imported: 'default', local: name.text }] : [];
  if (namedBindings && ts.isNamespaceImport(namedBindings))
    names.push({ imported: '*', local: namedBindings.name.text });
  else
    for (const { propertyName, name, isTypeOnly } of namedBindings?.elements ?? [])
      names.push({ imported: (propertyName ?? name).text, local: name.text, isType: isType || isTypeOnly });
  const phase = phaseModifier === ts.SyntaxKind.DeferKeyword ? 'defer' : null;
  return (names.length > 0 ? names : [{}]).map((own) => entryOf(node, node.moduleSpecifier, { isType, phase, ...own }));
}

function importsOf(node: ts.Node): Entry[] {
  if (ts.isImportDeclaration(node)) return entriesOfImport(node);
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    const entry = entryOf(node, node.moduleReference.expression, {
      imported: '*',
      local: node.name.text,
      isType: node.isTypeOnly,
    });
    // export import a = require('a')
    return [
      {
        ...entry,
        statement: {
          start: node
            .getChildren()
            .find(({ kind }) => kind === ts.SyntaxKind.ImportKeyword)
            ?.getStart() as number,
        },
      },
    ];
  }
  if (ts.isImportTypeNode(node)) {
    const start = node.getChildAt(node.isTypeOf ? 1 : 0).getStart();
    return [
      entryOf(node, (node.argument as ts.LiteralTypeNode).literal, {
        kind: 'dynamic',
        statement: { start },
        isType: true,
      }),
    ];
  }
  if (!ts.isCallExpression(node)) return [];
  const { expression: callee } = node;
  const phase = ts.isMetaProperty(callee) && ['source', 'defer'].includes(callee.name.text) ? callee.name.text : null;
  const isImport = phase !== null || callee.kind === ts.SyntaxKind.ImportKeyword;
  return isImport ? [entryOf(node, node.arguments[0], { kind: 'dynamic', phase: phase as Entry['phase'] })] : [];
}

function entriesOfExport(node: ts.ExportDeclaration): Entry[] {
  const { exportClause: clause, moduleSpecifier: source, isTypeOnly: isType } = node;
  if (!clause || ts.isNamespaceExport(clause))
    return [entryOf(node, source, { imported: '*', exported: clause?.name.text ?? null, isType })];
  if (clause.elements.length === 0) return [entryOf(node, source, { kind: 'bare', isType })];
  return clause.elements.map(({ propertyName, name, isTypeOnly }) => {
    const inner = { [source ? 'imported' : 'local']: (propertyName ?? name).text };
    return entryOf(node, source, { ...inner, exported: name.text, isType: isType || isTypeOnly });
  });
}

function namesDeclaredBy(node: ts.Node): string[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesDeclaredBy);
  const { name } = node as ts.BindingElement;
  return !name ? [] : 'elements' in name ? name.elements.flatMap(namesDeclaredBy) : [name.text];
}

function declaresOnlyTypes(node: ts.Node): boolean {
  if (ts.isModuleDeclaration(node)) return !isInstantiatedModule(node, true);
  return ts.isImportEqualsDeclaration(node)
    ? node.isTypeOnly
    : ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

function exportsOf(node: ts.Statement): Entry[] {
  if (ts.isExportDeclaration(node)) return entriesOfExport(node);
  if (ts.isExportAssignment(node)) {
    const local = ts.isIdentifier(node.expression) ? node.expression.text : null;
    return [entryOf(node, undefined, { kind: 'default', local, exported: node.isExportEquals ? null : 'default' })];
  }
  const flags = ts.getCombinedModifierFlags(node as ts.Node as ts.Declaration);
  if (!(flags & ts.ModifierFlags.Export)) return [];
  const [names, isType] = [namesDeclaredBy(node), declaresOnlyTypes(node)];
  if (flags & ts.ModifierFlags.Default)
    return [entryOf(node, undefined, { kind: 'default', local: names[0] ?? null, exported: 'default', isType })];
  return names.map((local) => entryOf(node, undefined, { kind: 'declaration', local, exported: local, isType }));
}

export function declaredEntries(file: ts.SourceFile): Entries {
  const imports: Entry[] = [];
  function visit(node: ts.Node): void {
    imports.push(...importsOf(node));
    ts.forEachChild(node, visit);
  }
  visit(file);
  return { imports, exports: file.statements.flatMap(exportsOf) };
}
