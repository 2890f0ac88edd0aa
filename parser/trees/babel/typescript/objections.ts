/** Babel 8's objections to TypeScript that the grammar reads. */
import { Code } from '../../../diagnostics/generated/codes.ts';
import type { Layout } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';
import { object } from '../objections.ts';

/** `module A {}` is an error, and is read as a namespace. */
export function checkModuleName(layout: Layout, node: AnyNode): void {
  if ((node.id as AnyNode).type === 'StringLiteral') return;
  node.kind = 'namespace';
  const message = "In Babel 8 the name after 'module' is a string; write 'namespace'";
  object(layout, node, Code.UnexpectedToken, 'InlineModuleDeclarationMustUseString', message);
}

export function checkOverload(layout: Layout, { params }: AnyNode): void {
  const message = 'A parameter has a default only in a function with a body';
  for (const parameter of params as AnyNode[]) {
    if (parameter.type === 'AssignmentPattern')
      object(layout, parameter, Code.InitializerNotAllowed, 'UnexpectedParameterInitializer', message);
  }
}

/** For a member that is `abstract` or has `declare`. */
export function checkDecoratedField(layout: Layout, member: AnyNode): void {
  if (member.type !== 'ClassProperty' || member.decorators === undefined || layout.hasLegacyDecorators) return;
  const message = "A decorator on a field that is only declared needs the 'decorators-legacy' plugin";
  object(layout, member, Code.MisplacedMemberDecorator, 'DecoratorAbstractMethod', message);
}

function checkAmbientClass(layout: Layout, { body }: AnyNode): void {
  const message = 'A method of an ambient class has no body';
  for (const member of (body as AnyNode).body as AnyNode[]) {
    if (member.params !== undefined && member.body !== undefined)
      object(layout, member.body as AnyNode, Code.BodyNotAllowed, 'DeclareFunctionHasImplementation', message);
  }
}

/** Babel's name for the error, if a namespace cannot hold this statement. */
function reasonInNamespace(statement: AnyNode, isAmbient: boolean): string | undefined {
  switch (statement.type) {
    case 'ImportDeclaration':
      return 'ImportInTSNamespace';
    case 'TSImportEqualsDeclaration':
      return (statement.moduleReference as AnyNode).type === 'TSExternalModuleReference'
        ? 'ImportInTSNamespace'
        : undefined;
    case 'TSExportAssignment':
      return 'ExportAssignmentInTSNamespace';
    case 'TSNamespaceExportDeclaration':
      return 'NamespaceExportInTSNamespace';
    case 'ExportNamedDeclaration':
      return statement.source || !(statement.declaration || isAmbient) ? 'ExportInTSNamespace' : undefined;
    default:
      return statement.type.startsWith('Export') ? 'ExportInTSNamespace' : undefined;
  }
}

function inspectBlock(layout: Layout, block: AnyNode, isAmbient: boolean, isNamespace: boolean): void {
  for (const statement of block.body as AnyNode[]) {
    const reasonCode = isNamespace && reasonInNamespace(statement, isAmbient);
    if (reasonCode)
      object(
        layout,
        statement,
        Code.ModuleItemNotTopLevel,
        reasonCode,
        'A namespace cannot hold this import or export',
      );
    const node = (statement.declaration ?? statement) as AnyNode;
    const isDeclared = isAmbient || node.declare === true;
    if (node.type === 'ClassDeclaration' && isDeclared) checkAmbientClass(layout, node);
    else if (node.type === 'TSModuleDeclaration' && node.body)
      inspectBlock(layout, node.body as AnyNode, isDeclared, node.kind === 'namespace');
  }
}

/** A builder does not know what its statement will stand in, so these wait for the finished tree. */
export function inspectStatements(layout: Layout, { program }: AnyNode): void {
  const { isTypeScript, plugins } = layout.settings;
  if (isTypeScript && program) inspectBlock(layout, program as AnyNode, plugins?.dts === true, false);
}
