/** Imports and exports: the names that they declare and use, and their records. */

import { EXPLICIT_EXPORTS, Mark, type NameFact } from '../summary.ts';
import type { Export, Import } from '../types.ts';
import {
  type AnyNode,
  type Collector,
  declare,
  type NodeOf,
  placeDeclaration,
  type Rules,
  use,
  varScopeOf,
  visit,
  visitNow,
} from './collector.ts';
import { createEntry, type Shared, sharedBy, textOf } from './module-entries.ts';
import { firstNameOf } from './types.ts';

/** An import or an export takes a name with every meaning that it has. */
function aliasMarks(isType: boolean): Mark {
  return isType ? Mark.Meaning | Mark.TypeOnly : Mark.Meaning;
}

/** What a namespace exports is no export of the file. */
function addExport(c: Collector, entry: Export): void {
  if (c.scope.parent === null) c.exports.push(entry);
}

function addImport(c: Collector, entry: Import, local: NodeOf<'BindingIdentifier'>, marks: Mark = Mark.None): void {
  if (local.name === '') return;
  declare(c, local, 'import', aliasMarks(entry.isType) | marks);
  c.imports.push(entry);
}

function visitImport(c: Collector, node: NodeOf<'ImportDeclaration'>): void {
  const shared = sharedBy(node, node.fromClause ?? node.moduleSpecifier, node.withClause, node.importKind === 'type');
  const { defaultBinding, nameSpaceImport, namedImports } = node.importClause ?? {};
  const countBefore = c.imports.length;
  if (defaultBinding) {
    const entry = createEntry('default', defaultBinding, shared, { imported: 'default', local: defaultBinding });
    addImport(c, entry, defaultBinding);
  }
  if (nameSpaceImport) {
    const entry = createEntry('namespace', nameSpaceImport, shared, { imported: '*', local: nameSpaceImport });
    addImport(c, entry, nameSpaceImport);
  }
  for (const specifier of namedImports?.importsList ?? []) {
    const { binding: local, importKind } = specifier;
    const outerName = specifier.name ?? specifier.moduleExportName;
    const own = { imported: textOf(outerName ?? local), local, isType: importKind === 'type' };
    addImport(c, createEntry('named', specifier, shared, own), local, outerName ? Mark.None : Mark.ImportShorthand);
  }
  if (c.imports.length === countBefore) c.imports.push(createEntry('bare', node, shared, {}));
}

function noteExplicitExports(c: Collector, { start, end }: AnyNode): void {
  placeDeclaration(c, { name: EXPLICIT_EXPORTS, start, end, scope: c.scope, kind: 'const', marks: Mark.Unlisted });
}

/** Returns the names that it declares. */
function visitExported(c: Collector, declaration: AnyNode): NameFact[] {
  // In broken text, `export var` may stand in a block.
  const holder = declaration.type === 'VariableStatement' ? varScopeOf(c.scope) : c.scope;
  const countBefore = holder.declarations?.length ?? 0;
  visitNow(c, declaration);
  const declared = holder.declarations?.slice(countBefore).filter(({ marks }) => !(marks & Mark.Unlisted)) ?? [];
  for (const fact of declared) fact.marks |= Mark.Exported;
  return declared;
}

function isTypeAlone({ marks }: NameFact): boolean {
  return !(marks & Mark.Value) || (marks & Mark.TypeOnly) !== 0;
}

function visitSpecifier(c: Collector, node: NodeOf<'ExportSpecifier'>, shared: Shared): void {
  const { name } = node;
  const outerName = node.binding ?? node.moduleExportName;
  const isType = shared.isType || node.exportKind === 'type';
  const local = shared.specifierSpan === null && name.type === 'IdentifierName' ? name : null;
  if (local !== null) use(c, local, aliasMarks(isType) | Mark.Read | (outerName ? Mark.None : Mark.ExportShorthand));
  const own = { imported: local ? null : textOf(name), local, exported: textOf(outerName ?? name), isType };
  if (textOf(name) !== null && own.exported !== null) addExport(c, createEntry('named', node, shared, own));
}

function visitExport(c: Collector, node: NodeOf<'ExportDeclaration'>): void {
  const { declaration, exportFromClause: star, namedExports, fromClause } = node;
  const shared = sharedBy(node, fromClause, node.withClause, declaration === null && node.exportKind === 'type');
  if (declaration !== null) {
    for (const local of visitExported(c, declaration)) {
      const own = { local, exported: local.name, isType: isTypeAlone(local) };
      addExport(c, createEntry('declaration', local, shared, own));
    }
  } else if (star !== null) {
    const exported = textOf(star.namedBinding ?? star.moduleExportName);
    addExport(c, createEntry(exported === null ? 'star' : 'namespace', star, shared, { imported: '*', exported }));
  } else if (namedExports.length === 0 && fromClause !== null) addExport(c, createEntry('bare', node, shared, {}));
  if (declaration === null) noteExplicitExports(c, node);
  for (const specifier of namedExports) visitSpecifier(c, specifier, shared);
}

/** `export default …` and `export = …` */
function visitMainExport(c: Collector, node: AnyNode, value: AnyNode): void {
  const isName = value.type === 'IdentifierReference' && value.name !== '';
  if (isName) use(c, value, Mark.Meaning | Mark.Read);
  const [declared] = isName ? [] : visitExported(c, value);
  if (declared === undefined) noteExplicitExports(c, node);
  const isDefault = node.type === 'ExportDefault';
  const own = {
    local: isName ? value : declared,
    exported: isDefault ? 'default' : null,
    isType: value.type === 'TSInterfaceDeclaration',
  };
  addExport(c, createEntry(isDefault ? 'default' : 'assignment', node, sharedBy(node, null, null, false), own));
}

export const moduleRules: Rules = {
  ImportDeclaration: visitImport,
  ExportDeclaration: visitExport,
  ExportDefault: (c, node) => visitMainExport(c, node, node.declaration),
  TSExportAssignment: (c, node) => visitMainExport(c, node, node.expression),
  ImportCall(c, node) {
    c.imports.push(createEntry('dynamic', node, sharedBy(node, node.import, node.options, false), {}));
    visit(c, node.import);
    visit(c, node.options);
  },
  TSImportType(c, node) {
    c.imports.push(createEntry('dynamic', node, sharedBy(node, node.source, node.options, true), {}));
    visit(c, node.typeArguments);
  },
  TSImportEqualsDeclaration(c, node) {
    const { id: local, moduleReference: target } = node;
    const isType = node.importKind === 'type';
    if (target.type === 'TSExternalModuleReference') {
      const shared = sharedBy(node, target.expression, null, isType);
      addImport(c, createEntry('require', local, shared, { imported: '*', local }), local);
      return;
    }
    declare(c, local, 'import', aliasMarks(isType));
    const first = firstNameOf(target);
    if (first.type === 'IdentifierReference') use(c, first, Mark.Namespace | Mark.Read);
  },
};
