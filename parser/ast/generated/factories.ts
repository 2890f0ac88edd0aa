// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
// Each node is one object literal of its final shape, which V8 stores without slack.
import type { Builder } from '../base.ts';
import type * as ast from './language-nodes.ts';

export function createScript(
  p: Builder,
  directives: ast.Directive[],
  leafs: ast.StatementListItem[],
  webCompat: boolean,
  start: number,
): ast.Script {
  return p.hasOffsets
    ? { type: 'Script', directives, leafs, webCompat, start, end: p.lastEnd }
    : { type: 'Script', directives, leafs, webCompat };
}

export function createModule(
  p: Builder,
  directives: ast.Directive[],
  leafs: ast.ModuleItem[],
  webCompat: boolean,
  start: number,
): ast.Module {
  return p.hasOffsets
    ? { type: 'Module', directives, leafs, webCompat, start, end: p.lastEnd }
    : { type: 'Module', directives, leafs, webCompat };
}

export function createDirective(p: Builder, value: string, raw: string, start: number): ast.Directive {
  return p.hasOffsets ? { type: 'Directive', value, raw, start, end: p.lastEnd } : { type: 'Directive', value, raw };
}

export function createBlockStatement(p: Builder, leafs: ast.StatementListItem[], start: number): ast.BlockStatement {
  return p.hasOffsets ? { type: 'BlockStatement', leafs, start, end: p.lastEnd } : { type: 'BlockStatement', leafs };
}

export function createEmptyStatement(p: Builder, start: number): ast.EmptyStatement {
  return p.hasOffsets ? { type: 'EmptyStatement', start, end: p.lastEnd } : { type: 'EmptyStatement' };
}

export function createExpressionStatement(
  p: Builder,
  expression: ast.Expression,
  start: number,
): ast.ExpressionStatement {
  return p.hasOffsets
    ? { type: 'ExpressionStatement', expression, start, end: p.lastEnd }
    : { type: 'ExpressionStatement', expression };
}

export function createIfStatement(
  p: Builder,
  expression: ast.Expression,
  consequent: ast.Statement | ast.FunctionDeclaration,
  alternate: ast.Statement | ast.FunctionDeclaration | null,
  start: number,
): ast.IfStatement {
  return p.hasOffsets
    ? { type: 'IfStatement', expression, consequent, alternate, start, end: p.lastEnd }
    : { type: 'IfStatement', expression, consequent, alternate };
}

export function createDoWhileStatement(
  p: Builder,
  statement: ast.Statement,
  expression: ast.Expression,
  start: number,
): ast.DoWhileStatement {
  return p.hasOffsets
    ? { type: 'DoWhileStatement', statement, expression, start, end: p.lastEnd }
    : { type: 'DoWhileStatement', statement, expression };
}

export function createWhileStatement(
  p: Builder,
  expression: ast.Expression,
  statement: ast.Statement,
  start: number,
): ast.WhileStatement {
  return p.hasOffsets
    ? { type: 'WhileStatement', expression, statement, start, end: p.lastEnd }
    : { type: 'WhileStatement', expression, statement };
}

export function createForStatement(
  p: Builder,
  initializer: ast.VariableDeclaration[] | ast.LexicalDeclaration | ast.UsingDeclaration | ast.Expression | null,
  condition: ast.Expression | null,
  incrementor: ast.Expression | null,
  variableDeclarationList: boolean,
  statement: ast.Statement,
  start: number,
): ast.ForStatement {
  return p.hasOffsets
    ? {
        type: 'ForStatement',
        initializer,
        condition,
        incrementor,
        variableDeclarationList,
        statement,
        start,
        end: p.lastEnd,
      }
    : { type: 'ForStatement', initializer, condition, incrementor, variableDeclarationList, statement };
}

export function createForInStatement(
  p: Builder,
  initializer: ast.ForDeclaration | ast.AssignmentTarget,
  expression: ast.Expression,
  statement: ast.Statement,
  start: number,
): ast.ForInStatement {
  return p.hasOffsets
    ? { type: 'ForInStatement', initializer, expression, statement, start, end: p.lastEnd }
    : { type: 'ForInStatement', initializer, expression, statement };
}

export function createForOfStatement(
  p: Builder,
  initializer: ast.ForDeclaration | ast.AssignmentTarget,
  expression: ast.AssignmentOperand,
  statement: ast.Statement,
  isAwait: boolean,
  start: number,
): ast.ForOfStatement {
  return p.hasOffsets
    ? { type: 'ForOfStatement', initializer, expression, statement, await: isAwait, start, end: p.lastEnd }
    : { type: 'ForOfStatement', initializer, expression, statement, await: isAwait };
}

export function createForBinding(p: Builder, declarations: ast.VariableDeclaration[], start: number): ast.ForBinding {
  return p.hasOffsets
    ? { type: 'ForBinding', declarations, start, end: p.lastEnd }
    : { type: 'ForBinding', declarations };
}

export function createSwitchStatement(
  p: Builder,
  expression: ast.Expression,
  clauses: ast.SwitchClause[],
  start: number,
): ast.SwitchStatement {
  return p.hasOffsets
    ? { type: 'SwitchStatement', expression, clauses, start, end: p.lastEnd }
    : { type: 'SwitchStatement', expression, clauses };
}

export function createCaseClause(
  p: Builder,
  expression: ast.Expression,
  leafs: ast.StatementListItem[],
  start: number,
): ast.CaseClause {
  return p.hasOffsets
    ? { type: 'CaseClause', expression, leafs, start, end: p.lastEnd }
    : { type: 'CaseClause', expression, leafs };
}

export function createDefaultClause(p: Builder, leafs: ast.StatementListItem[], start: number): ast.DefaultClause {
  return p.hasOffsets ? { type: 'DefaultClause', leafs, start, end: p.lastEnd } : { type: 'DefaultClause', leafs };
}

export function createContinueStatement(
  p: Builder,
  label: ast.LabelIdentifier | null,
  start: number,
): ast.ContinueStatement {
  return p.hasOffsets
    ? { type: 'ContinueStatement', label, start, end: p.lastEnd }
    : { type: 'ContinueStatement', label };
}

export function createBreakStatement(p: Builder, label: ast.LabelIdentifier | null, start: number): ast.BreakStatement {
  return p.hasOffsets ? { type: 'BreakStatement', label, start, end: p.lastEnd } : { type: 'BreakStatement', label };
}

export function createReturnStatement(
  p: Builder,
  expression: ast.Expression | null,
  start: number,
): ast.ReturnStatement {
  return p.hasOffsets
    ? { type: 'ReturnStatement', expression, start, end: p.lastEnd }
    : { type: 'ReturnStatement', expression };
}

export function createWithStatement(
  p: Builder,
  expression: ast.Expression,
  statement: ast.Statement,
  start: number,
): ast.WithStatement {
  return p.hasOffsets
    ? { type: 'WithStatement', expression, statement, start, end: p.lastEnd }
    : { type: 'WithStatement', expression, statement };
}

export function createLabelledStatement(
  p: Builder,
  label: ast.LabelIdentifier,
  labelledItem: ast.Statement | ast.FunctionDeclaration,
  start: number,
): ast.LabelledStatement {
  return p.hasOffsets
    ? { type: 'LabelledStatement', label, labelledItem, start, end: p.lastEnd }
    : { type: 'LabelledStatement', label, labelledItem };
}

export function createThrowStatement(p: Builder, expression: ast.Expression, start: number): ast.ThrowStatement {
  return p.hasOffsets
    ? { type: 'ThrowStatement', expression, start, end: p.lastEnd }
    : { type: 'ThrowStatement', expression };
}

export function createTryStatement(
  p: Builder,
  block: ast.BlockStatement,
  catchClause: ast.CatchClause | null,
  finalizer: ast.BlockStatement | null,
  start: number,
): ast.TryStatement {
  return p.hasOffsets
    ? { type: 'TryStatement', block, catchClause, finalizer, start, end: p.lastEnd }
    : { type: 'TryStatement', block, catchClause, finalizer };
}

export function createCatchClause(
  p: Builder,
  binding: ast.Binding | null,
  block: ast.BlockStatement,
  start: number,
): ast.CatchClause {
  return p.hasOffsets
    ? { type: 'CatchClause', binding, block, start, end: p.lastEnd }
    : { type: 'CatchClause', binding, block };
}

export function createDebuggerStatement(p: Builder, start: number): ast.DebuggerStatement {
  return p.hasOffsets ? { type: 'DebuggerStatement', start, end: p.lastEnd } : { type: 'DebuggerStatement' };
}

export function createInvalidStatement(p: Builder, statement: ast.ModuleItem, start: number): ast.InvalidStatement {
  return p.hasOffsets
    ? { type: 'InvalidStatement', statement, start, end: p.lastEnd }
    : { type: 'InvalidStatement', statement };
}

export function createVariableStatement(
  p: Builder,
  declarations: ast.VariableDeclaration[],
  start: number,
): ast.VariableStatement {
  return p.hasOffsets
    ? { type: 'VariableStatement', declarations, start, end: p.lastEnd }
    : { type: 'VariableStatement', declarations };
}

export function createVariableDeclaration(
  p: Builder,
  binding: ast.Binding,
  initializer: ast.AssignmentOperand | null,
  start: number,
): ast.VariableDeclaration {
  return p.hasOffsets
    ? { type: 'VariableDeclaration', binding, initializer, start, end: p.lastEnd }
    : { type: 'VariableDeclaration', binding, initializer };
}

export function createLexicalDeclaration(
  p: Builder,
  isConst: boolean,
  declarations: ast.LexicalBinding[],
  start: number,
): ast.LexicalDeclaration {
  return p.hasOffsets
    ? { type: 'LexicalDeclaration', isConst, declarations, start, end: p.lastEnd }
    : { type: 'LexicalDeclaration', isConst, declarations };
}

export function createUsingDeclaration(
  p: Builder,
  isAwait: boolean,
  declarations: ast.LexicalBinding[],
  start: number,
): ast.UsingDeclaration {
  return p.hasOffsets
    ? { type: 'UsingDeclaration', await: isAwait, declarations, start, end: p.lastEnd }
    : { type: 'UsingDeclaration', await: isAwait, declarations };
}

export function createLexicalBinding(
  p: Builder,
  binding: ast.Binding,
  initializer: ast.AssignmentOperand | null,
  start: number,
): ast.LexicalBinding {
  return p.hasOffsets
    ? { type: 'LexicalBinding', binding, initializer, start, end: p.lastEnd }
    : { type: 'LexicalBinding', binding, initializer };
}

export function createFunctionDeclaration(
  p: Builder,
  name: ast.BindingIdentifier | null,
  generator: boolean,
  async: boolean,
  params: ast.Parameter[],
  contents: ast.FunctionBody,
  start: number,
): ast.FunctionDeclaration {
  return p.hasOffsets
    ? { type: 'FunctionDeclaration', name, generator, async, params, contents, start, end: p.lastEnd }
    : { type: 'FunctionDeclaration', name, generator, async, params, contents };
}

export function createFunctionExpression(
  p: Builder,
  name: ast.BindingIdentifier | null,
  generator: boolean,
  async: boolean,
  params: ast.Parameter[],
  contents: ast.FunctionBody,
  start: number,
): ast.FunctionExpression {
  return p.hasOffsets
    ? { type: 'FunctionExpression', name, generator, async, params, contents, start, end: p.lastEnd }
    : { type: 'FunctionExpression', name, generator, async, params, contents };
}

export function createArrowFunction(
  p: Builder,
  params: ast.BindingIdentifier | ast.Parameter[],
  contents: ast.FunctionBody | ast.AssignmentOperand,
  arrowParameters: boolean,
  async: boolean,
  start: number,
): ast.ArrowFunction {
  return p.hasOffsets
    ? { type: 'ArrowFunction', params, contents, arrowParameters, async, start, end: p.lastEnd }
    : { type: 'ArrowFunction', params, contents, arrowParameters, async };
}

export function createFunctionBody(
  p: Builder,
  directives: ast.Directive[],
  leafs: ast.StatementListItem[],
  start: number,
): ast.FunctionBody {
  return p.hasOffsets
    ? { type: 'FunctionBody', directives, leafs, start, end: p.lastEnd }
    : { type: 'FunctionBody', directives, leafs };
}

export function createMethodDefinition(
  p: Builder,
  async: boolean,
  generator: boolean,
  getter: boolean,
  setter: boolean,
  name: ast.ClassElementName,
  propertySetParameterList: ast.BindingItem | null | ast.TSParameterProperty,
  uniqueFormalParameters: ast.Parameter[],
  contents: ast.FunctionBody | null,
  start: number,
): ast.MethodDefinition {
  return p.hasOffsets
    ? {
        type: 'MethodDefinition',
        async,
        generator,
        getter,
        setter,
        name,
        propertySetParameterList,
        uniqueFormalParameters,
        contents,
        start,
        end: p.lastEnd,
      }
    : {
        type: 'MethodDefinition',
        async,
        generator,
        getter,
        setter,
        name,
        propertySetParameterList,
        uniqueFormalParameters,
        contents,
      };
}

export function createClassDeclaration(
  p: Builder,
  decorators: ast.Decorator[],
  name: ast.BindingIdentifier | null,
  heritage: ast.LeftHandSideExpression | null,
  elements: ast.ClassMember[],
  start: number,
): ast.ClassDeclaration {
  return p.hasOffsets
    ? { type: 'ClassDeclaration', decorators, name, heritage, elements, start, end: p.lastEnd }
    : { type: 'ClassDeclaration', decorators, name, heritage, elements };
}

export function createClassExpression(
  p: Builder,
  decorators: ast.Decorator[],
  name: ast.BindingIdentifier | null,
  heritage: ast.LeftHandSideExpression | null,
  elements: ast.ClassMember[],
  start: number,
): ast.ClassExpression {
  return p.hasOffsets
    ? { type: 'ClassExpression', decorators, name, heritage, elements, start, end: p.lastEnd }
    : { type: 'ClassExpression', decorators, name, heritage, elements };
}

export function createClassElement(
  p: Builder,
  decorators: ast.Decorator[],
  isStatic: boolean,
  method: ast.MethodDefinition,
  start: number,
): ast.ClassElement {
  return p.hasOffsets
    ? { type: 'ClassElement', decorators, static: isStatic, method, start, end: p.lastEnd }
    : { type: 'ClassElement', decorators, static: isStatic, method };
}

export function createFieldDefinition(
  p: Builder,
  decorators: ast.Decorator[],
  isStatic: boolean,
  accessor: boolean,
  name: ast.ClassElementName,
  initializer: ast.AssignmentOperand | null,
  start: number,
): ast.FieldDefinition {
  return p.hasOffsets
    ? { type: 'FieldDefinition', decorators, static: isStatic, accessor, name, initializer, start, end: p.lastEnd }
    : { type: 'FieldDefinition', decorators, static: isStatic, accessor, name, initializer };
}

export function createClassStaticBlock(
  p: Builder,
  leafs: ast.StatementListItem[],
  start: number,
): ast.ClassStaticBlock {
  return p.hasOffsets
    ? { type: 'ClassStaticBlock', leafs, start, end: p.lastEnd }
    : { type: 'ClassStaticBlock', leafs };
}

export function createSemicolon(p: Builder, start: number): ast.Semicolon {
  return p.hasOffsets ? { type: 'Semicolon', start, end: p.lastEnd } : { type: 'Semicolon' };
}

export function createDecorator(p: Builder, expression: ast.LeftHandSideExpression, start: number): ast.Decorator {
  return p.hasOffsets ? { type: 'Decorator', expression, start, end: p.lastEnd } : { type: 'Decorator', expression };
}

export function createImportDeclaration(
  p: Builder,
  phase: 'source' | 'defer' | null,
  importClause: ast.ImportClause | null,
  fromClause: ast.StringLiteral | null,
  moduleSpecifier: ast.StringLiteral | null,
  withClause: ast.WithClause | null,
  start: number,
): ast.ImportDeclaration {
  return p.hasOffsets
    ? { type: 'ImportDeclaration', phase, importClause, fromClause, moduleSpecifier, withClause, start, end: p.lastEnd }
    : { type: 'ImportDeclaration', phase, importClause, fromClause, moduleSpecifier, withClause };
}

export function createImportClause(
  p: Builder,
  defaultBinding: ast.BindingIdentifier | null,
  nameSpaceImport: ast.BindingIdentifier | null,
  namedImports: ast.NamedImports | null,
  start: number,
): ast.ImportClause {
  return p.hasOffsets
    ? { type: 'ImportClause', defaultBinding, nameSpaceImport, namedImports, start, end: p.lastEnd }
    : { type: 'ImportClause', defaultBinding, nameSpaceImport, namedImports };
}

export function createNamedImports(p: Builder, importsList: ast.ImportSpecifier[], start: number): ast.NamedImports {
  return p.hasOffsets
    ? { type: 'NamedImports', importsList, start, end: p.lastEnd }
    : { type: 'NamedImports', importsList };
}

export function createImportSpecifier(
  p: Builder,
  name: ast.IdentifierName | null,
  moduleExportName: ast.StringLiteral | null,
  binding: ast.BindingIdentifier,
  start: number,
): ast.ImportSpecifier {
  return p.hasOffsets
    ? { type: 'ImportSpecifier', name, moduleExportName, binding, start, end: p.lastEnd }
    : { type: 'ImportSpecifier', name, moduleExportName, binding };
}

export function createExportDeclaration(
  p: Builder,
  declaration:
    | ast.VariableStatement
    | ast.LexicalDeclaration
    | ast.FunctionDeclaration
    | ast.ClassDeclaration
    | ast.InvalidStatement
    | null
    | ast.TSDeclaration
    | ast.TSImportEqualsDeclaration,
  namedExports: ast.ExportSpecifier[],
  exportFromClause: ast.ExportFromClause | null,
  fromClause: ast.StringLiteral | null,
  withClause: ast.WithClause | null,
  start: number,
): ast.ExportDeclaration {
  return p.hasOffsets
    ? {
        type: 'ExportDeclaration',
        declaration,
        namedExports,
        exportFromClause,
        fromClause,
        withClause,
        start,
        end: p.lastEnd,
      }
    : { type: 'ExportDeclaration', declaration, namedExports, exportFromClause, fromClause, withClause };
}

export function createExportSpecifier(
  p: Builder,
  name: ast.IdentifierName | ast.StringLiteral,
  binding: ast.IdentifierName | null,
  moduleExportName: ast.StringLiteral | null,
  start: number,
): ast.ExportSpecifier {
  return p.hasOffsets
    ? { type: 'ExportSpecifier', name, binding, moduleExportName, start, end: p.lastEnd }
    : { type: 'ExportSpecifier', name, binding, moduleExportName };
}

export function createExportFromClause(
  p: Builder,
  namedBinding: ast.IdentifierName | null,
  moduleExportName: ast.StringLiteral | null,
  start: number,
): ast.ExportFromClause {
  return p.hasOffsets
    ? { type: 'ExportFromClause', namedBinding, moduleExportName, start, end: p.lastEnd }
    : { type: 'ExportFromClause', namedBinding, moduleExportName };
}

export function createExportDefault(
  p: Builder,
  declaration:
    | ast.FunctionDeclaration
    | ast.ClassDeclaration
    | ast.AssignmentOperand
    | ast.TSInterfaceDeclaration
    | ast.TSDeclareFunction,
  start: number,
): ast.ExportDefault {
  return p.hasOffsets
    ? { type: 'ExportDefault', declaration, start, end: p.lastEnd }
    : { type: 'ExportDefault', declaration };
}

export function createWithClause(p: Builder, attributes: ast.ImportAttribute[], start: number): ast.WithClause {
  return p.hasOffsets ? { type: 'WithClause', attributes, start, end: p.lastEnd } : { type: 'WithClause', attributes };
}

export function createImportAttribute(
  p: Builder,
  key: ast.IdentifierName | ast.StringLiteral,
  value: ast.StringLiteral,
  start: number,
): ast.ImportAttribute {
  return p.hasOffsets
    ? { type: 'ImportAttribute', key, value, start, end: p.lastEnd }
    : { type: 'ImportAttribute', key, value };
}

export function createIdentifierReference(p: Builder, name: string, start: number): ast.IdentifierReference {
  return p.hasOffsets
    ? { type: 'IdentifierReference', name, start, end: p.lastEnd }
    : { type: 'IdentifierReference', name };
}

export function createBindingIdentifier(p: Builder, name: string, start: number): ast.BindingIdentifier {
  return p.hasOffsets
    ? { type: 'BindingIdentifier', name, start, end: p.lastEnd }
    : { type: 'BindingIdentifier', name };
}

export function createIdentifierName(p: Builder, name: string, start: number): ast.IdentifierName {
  return p.hasOffsets ? { type: 'IdentifierName', name, start, end: p.lastEnd } : { type: 'IdentifierName', name };
}

export function createLabelIdentifier(p: Builder, name: string, start: number): ast.LabelIdentifier {
  return p.hasOffsets ? { type: 'LabelIdentifier', name, start, end: p.lastEnd } : { type: 'LabelIdentifier', name };
}

export function createPrivateIdentifier(p: Builder, name: string, start: number): ast.PrivateIdentifier {
  return p.hasOffsets
    ? { type: 'PrivateIdentifier', name, start, end: p.lastEnd }
    : { type: 'PrivateIdentifier', name };
}

export function createNullLiteral(p: Builder, value: null, start: number): ast.NullLiteral {
  return p.hasOffsets ? { type: 'NullLiteral', value, start, end: p.lastEnd } : { type: 'NullLiteral', value };
}

export function createBooleanLiteral(p: Builder, value: boolean, start: number): ast.BooleanLiteral {
  return p.hasOffsets ? { type: 'BooleanLiteral', value, start, end: p.lastEnd } : { type: 'BooleanLiteral', value };
}

export function createNumericLiteral(p: Builder, value: number, start: number): ast.NumericLiteral {
  return p.hasOffsets ? { type: 'NumericLiteral', value, start, end: p.lastEnd } : { type: 'NumericLiteral', value };
}

export function createBigIntLiteral(p: Builder, value: string, start: number): ast.BigIntLiteral {
  return p.hasOffsets ? { type: 'BigIntLiteral', value, start, end: p.lastEnd } : { type: 'BigIntLiteral', value };
}

export function createStringLiteral(p: Builder, value: string, start: number): ast.StringLiteral {
  return p.hasOffsets ? { type: 'StringLiteral', value, start, end: p.lastEnd } : { type: 'StringLiteral', value };
}

export function createRegularExpressionLiteral(
  p: Builder,
  pattern: string,
  flag: string,
  start: number,
): ast.RegularExpressionLiteral {
  return p.hasOffsets
    ? { type: 'RegularExpressionLiteral', pattern, flag, start, end: p.lastEnd }
    : { type: 'RegularExpressionLiteral', pattern, flag };
}

export function createTemplateLiteral(
  p: Builder,
  raw: string,
  value: string | null,
  start: number,
): ast.TemplateLiteral {
  return p.hasOffsets
    ? { type: 'TemplateLiteral', raw, value, start, end: p.lastEnd }
    : { type: 'TemplateLiteral', raw, value };
}

export function createTemplateExpression(
  p: Builder,
  elements: ast.TemplateElement[],
  start: number,
): ast.TemplateExpression {
  return p.hasOffsets
    ? { type: 'TemplateExpression', elements, start, end: p.lastEnd }
    : { type: 'TemplateExpression', elements };
}

export function createTemplateElement(
  p: Builder,
  raw: string,
  value: string | null,
  expression: ast.Expression | null | ast.TSType,
  start: number,
): ast.TemplateElement {
  return p.hasOffsets
    ? { type: 'TemplateElement', raw, value, expression, start, end: p.lastEnd }
    : { type: 'TemplateElement', raw, value, expression };
}

export function createTaggedTemplate(
  p: Builder,
  member: ast.LeftHandSideExpression,
  literal: ast.TemplateLiteral | ast.TemplateExpression,
  start: number,
): ast.TaggedTemplate {
  return p.hasOffsets
    ? { type: 'TaggedTemplate', member, literal, start, end: p.lastEnd }
    : { type: 'TaggedTemplate', member, literal };
}

export function createThisExpression(p: Builder, start: number): ast.ThisExpression {
  return p.hasOffsets ? { type: 'ThisExpression', start, end: p.lastEnd } : { type: 'ThisExpression' };
}

export function createArrayLiteral(p: Builder, elements: ast.ArrayElement[], start: number): ast.ArrayLiteral {
  return p.hasOffsets ? { type: 'ArrayLiteral', elements, start, end: p.lastEnd } : { type: 'ArrayLiteral', elements };
}

export function createElison(p: Builder, start: number): ast.Elison {
  return p.hasOffsets ? { type: 'Elison', start, end: p.lastEnd } : { type: 'Elison' };
}

export function createSpreadElement(p: Builder, argument: ast.AssignmentOperand, start: number): ast.SpreadElement {
  return p.hasOffsets
    ? { type: 'SpreadElement', argument, start, end: p.lastEnd }
    : { type: 'SpreadElement', argument };
}

export function createObjectLiteral(
  p: Builder,
  properties: ast.PropertyDefinition[],
  start: number,
): ast.ObjectLiteral {
  return p.hasOffsets
    ? { type: 'ObjectLiteral', properties, start, end: p.lastEnd }
    : { type: 'ObjectLiteral', properties };
}

export function createPropertyName<Value extends ast.Node>(
  p: Builder,
  key: ast.PropertyKey,
  value: Value,
  start: number,
): ast.PropertyName<Value> {
  return p.hasOffsets
    ? { type: 'PropertyName', key, value, start, end: p.lastEnd }
    : { type: 'PropertyName', key, value };
}

export function createComputedPropertyName(
  p: Builder,
  expression: ast.AssignmentOperand,
  start: number,
): ast.ComputedPropertyName {
  return p.hasOffsets
    ? { type: 'ComputedPropertyName', expression, start, end: p.lastEnd }
    : { type: 'ComputedPropertyName', expression };
}

export function createSpreadProperty(p: Builder, argument: ast.AssignmentOperand, start: number): ast.SpreadProperty {
  return p.hasOffsets
    ? { type: 'SpreadProperty', argument, start, end: p.lastEnd }
    : { type: 'SpreadProperty', argument };
}

export function createCoverInitializedName(
  p: Builder,
  left: ast.IdentifierReference,
  right: ast.AssignmentOperand,
  start: number,
): ast.CoverInitializedName {
  return p.hasOffsets
    ? { type: 'CoverInitializedName', left, right, start, end: p.lastEnd }
    : { type: 'CoverInitializedName', left, right };
}

export function createParenthesisExpression(
  p: Builder,
  expression: ast.Expression,
  start: number,
): ast.ParenthesisExpression {
  return p.hasOffsets
    ? { type: 'ParenthesisExpression', expression, start, end: p.lastEnd }
    : { type: 'ParenthesisExpression', expression };
}

export function createMemberExpression(
  p: Builder,
  member: ast.LeftHandSideExpression,
  expression: ast.Expression | ast.IdentifierName | ast.PrivateIdentifier,
  computed: boolean,
  start: number,
): ast.MemberExpression {
  return p.hasOffsets
    ? { type: 'MemberExpression', member, expression, computed, start, end: p.lastEnd }
    : { type: 'MemberExpression', member, expression, computed };
}

export function createSuperProperty(
  p: Builder,
  superValue: ast.Expression | ast.IdentifierName | ast.PrivateIdentifier,
  computed: boolean,
  start: number,
): ast.SuperProperty {
  return p.hasOffsets
    ? { type: 'SuperProperty', super: superValue, computed, start, end: p.lastEnd }
    : { type: 'SuperProperty', super: superValue, computed };
}

export function createCallExpression(
  p: Builder,
  expression: ast.LeftHandSideExpression,
  argumentsValue: ast.Argument[],
  start: number,
): ast.CallExpression {
  return p.hasOffsets
    ? { type: 'CallExpression', expression, arguments: argumentsValue, start, end: p.lastEnd }
    : { type: 'CallExpression', expression, arguments: argumentsValue };
}

export function createSuperCall(p: Builder, argumentsValue: ast.Argument[], start: number): ast.SuperCall {
  return p.hasOffsets
    ? { type: 'SuperCall', arguments: argumentsValue, start, end: p.lastEnd }
    : { type: 'SuperCall', arguments: argumentsValue };
}

export function createNewExpression(
  p: Builder,
  expression: ast.LeftHandSideExpression,
  argumentsValue: ast.Argument[],
  start: number,
): ast.NewExpression {
  return p.hasOffsets
    ? { type: 'NewExpression', expression, arguments: argumentsValue, start, end: p.lastEnd }
    : { type: 'NewExpression', expression, arguments: argumentsValue };
}

export function createNewTarget(p: Builder, start: number): ast.NewTarget {
  return p.hasOffsets ? { type: 'NewTarget', start, end: p.lastEnd } : { type: 'NewTarget' };
}

export function createImportMeta(p: Builder, start: number): ast.ImportMeta {
  return p.hasOffsets ? { type: 'ImportMeta', start, end: p.lastEnd } : { type: 'ImportMeta' };
}

export function createImportCall(
  p: Builder,
  phase: 'source' | 'defer' | null,
  importValue: ast.AssignmentOperand,
  options: ast.AssignmentOperand | null,
  start: number,
): ast.ImportCall {
  return p.hasOffsets
    ? { type: 'ImportCall', phase, import: importValue, options, start, end: p.lastEnd }
    : { type: 'ImportCall', phase, import: importValue, options };
}

export function createOptionalExpression(
  p: Builder,
  member: ast.LeftHandSideExpression,
  chain: ast.OptionalChain,
  start: number,
): ast.OptionalExpression {
  return p.hasOffsets
    ? { type: 'OptionalExpression', member, chain, start, end: p.lastEnd }
    : { type: 'OptionalExpression', member, chain };
}

export function createOptionalChain(p: Builder, chain: ast.ChainLink, start: number): ast.OptionalChain {
  return p.hasOffsets ? { type: 'OptionalChain', chain, start, end: p.lastEnd } : { type: 'OptionalChain', chain };
}

export function createMemberChain(
  p: Builder,
  chain: ast.ChainLink | null,
  member: ast.Expression | ast.IdentifierName | ast.PrivateIdentifier,
  computed: boolean,
  start: number,
): ast.MemberChain {
  return p.hasOffsets
    ? { type: 'MemberChain', chain, member, computed, start, end: p.lastEnd }
    : { type: 'MemberChain', chain, member, computed };
}

export function createCallChain(
  p: Builder,
  chain: ast.ChainLink | null,
  argumentsValue: ast.Argument[],
  start: number,
): ast.CallChain {
  return p.hasOffsets
    ? { type: 'CallChain', chain, arguments: argumentsValue, start, end: p.lastEnd }
    : { type: 'CallChain', chain, arguments: argumentsValue };
}

export function createPrefixUpdateExpression(
  p: Builder,
  operator: '++' | '--',
  operand: ast.SimpleAssignmentTarget,
  start: number,
): ast.PrefixUpdateExpression {
  return p.hasOffsets
    ? { type: 'PrefixUpdateExpression', operator, operand, start, end: p.lastEnd }
    : { type: 'PrefixUpdateExpression', operator, operand };
}

export function createPostfixUpdateExpression(
  p: Builder,
  operator: '++' | '--',
  operand: ast.SimpleAssignmentTarget,
  start: number,
): ast.PostfixUpdateExpression {
  return p.hasOffsets
    ? { type: 'PostfixUpdateExpression', operator, operand, start, end: p.lastEnd }
    : { type: 'PostfixUpdateExpression', operator, operand };
}

export function createUnaryExpression(
  p: Builder,
  operator: '+' | '-' | '!' | '~' | 'delete' | 'void' | 'typeof',
  operand: ast.UnaryOperand,
  start: number,
): ast.UnaryExpression {
  return p.hasOffsets
    ? { type: 'UnaryExpression', operator, operand, start, end: p.lastEnd }
    : { type: 'UnaryExpression', operator, operand };
}

export function createAwaitExpression(p: Builder, expression: ast.UnaryOperand, start: number): ast.AwaitExpression {
  return p.hasOffsets
    ? { type: 'AwaitExpression', expression, start, end: p.lastEnd }
    : { type: 'AwaitExpression', expression };
}

export function createBinaryExpression(
  p: Builder,
  left: ast.BinaryOperand | ast.PrivateIdentifier,
  operator:
    | '??'
    | '||'
    | '&&'
    | '|'
    | '^'
    | '&'
    | '=='
    | '!='
    | '==='
    | '!=='
    | '<'
    | '>'
    | '<='
    | '>='
    | 'instanceof'
    | 'in'
    | '<<'
    | '>>'
    | '>>>'
    | '+'
    | '-'
    | '*'
    | '/'
    | '%'
    | '**',
  right: ast.BinaryOperand,
  start: number,
): ast.BinaryExpression {
  return p.hasOffsets
    ? { type: 'BinaryExpression', left, operator, right, start, end: p.lastEnd }
    : { type: 'BinaryExpression', left, operator, right };
}

export function createConditionalExpression(
  p: Builder,
  shortCircuit: ast.BinaryOperand,
  consequent: ast.AssignmentOperand,
  alternate: ast.AssignmentOperand,
  start: number,
): ast.ConditionalExpression {
  return p.hasOffsets
    ? { type: 'ConditionalExpression', shortCircuit, consequent, alternate, start, end: p.lastEnd }
    : { type: 'ConditionalExpression', shortCircuit, consequent, alternate };
}

export function createYieldExpression(
  p: Builder,
  delegate: boolean,
  argument: ast.AssignmentOperand | null,
  start: number,
): ast.YieldExpression {
  return p.hasOffsets
    ? { type: 'YieldExpression', delegate, argument, start, end: p.lastEnd }
    : { type: 'YieldExpression', delegate, argument };
}

export function createAssignmentExpression(
  p: Builder,
  left: ast.AssignmentTarget,
  operator:
    | '='
    | '+='
    | '-='
    | '*='
    | '/='
    | '%='
    | '**='
    | '<<='
    | '>>='
    | '>>>='
    | '&='
    | '|='
    | '^='
    | '&&='
    | '||='
    | '??=',
  right: ast.AssignmentOperand,
  start: number,
): ast.AssignmentExpression {
  return p.hasOffsets
    ? { type: 'AssignmentExpression', left, operator, right, start, end: p.lastEnd }
    : { type: 'AssignmentExpression', left, operator, right };
}

export function createCommaOperator(
  p: Builder,
  expressions: ast.AssignmentOperand[],
  start: number,
): ast.CommaOperator {
  return p.hasOffsets
    ? { type: 'CommaOperator', expressions, start, end: p.lastEnd }
    : { type: 'CommaOperator', expressions };
}

export function createInvalidExpression(
  p: Builder,
  expression: ast.Expression | ast.AssignmentPattern | ast.PrivateIdentifier | ast.MethodDefinition,
  start: number,
): ast.InvalidExpression {
  return p.hasOffsets
    ? { type: 'InvalidExpression', expression, start, end: p.lastEnd }
    : { type: 'InvalidExpression', expression };
}

export function createArrayAssignmentPattern(
  p: Builder,
  elements: ast.ArrayAssignmentItem[],
  start: number,
): ast.ArrayAssignmentPattern {
  return p.hasOffsets
    ? { type: 'ArrayAssignmentPattern', elements, start, end: p.lastEnd }
    : { type: 'ArrayAssignmentPattern', elements };
}

export function createObjectAssignmentPattern(
  p: Builder,
  properties: ast.AssignmentProperty[],
  start: number,
): ast.ObjectAssignmentPattern {
  return p.hasOffsets
    ? { type: 'ObjectAssignmentPattern', properties, start, end: p.lastEnd }
    : { type: 'ObjectAssignmentPattern', properties };
}

export function createAssignmentElement(
  p: Builder,
  left: ast.AssignmentTarget,
  right: ast.AssignmentOperand,
  start: number,
): ast.AssignmentElement {
  return p.hasOffsets
    ? { type: 'AssignmentElement', left, right, start, end: p.lastEnd }
    : { type: 'AssignmentElement', left, right };
}

export function createAssignmentRestElement(
  p: Builder,
  argument: ast.AssignmentTarget,
  start: number,
): ast.AssignmentRestElement {
  return p.hasOffsets
    ? { type: 'AssignmentRestElement', argument, start, end: p.lastEnd }
    : { type: 'AssignmentRestElement', argument };
}

export function createAssignmentRestProperty(
  p: Builder,
  argument: ast.SimpleAssignmentTarget,
  start: number,
): ast.AssignmentRestProperty {
  return p.hasOffsets
    ? { type: 'AssignmentRestProperty', argument, start, end: p.lastEnd }
    : { type: 'AssignmentRestProperty', argument };
}

export function createArrayBindingPattern(
  p: Builder,
  elements: ast.ArrayBindingItem[],
  start: number,
): ast.ArrayBindingPattern {
  return p.hasOffsets
    ? { type: 'ArrayBindingPattern', elements, start, end: p.lastEnd }
    : { type: 'ArrayBindingPattern', elements };
}

export function createObjectBindingPattern(
  p: Builder,
  properties: ast.BindingProperty[],
  start: number,
): ast.ObjectBindingPattern {
  return p.hasOffsets
    ? { type: 'ObjectBindingPattern', properties, start, end: p.lastEnd }
    : { type: 'ObjectBindingPattern', properties };
}

export function createBindingElement(
  p: Builder,
  left: ast.Binding,
  right: ast.AssignmentOperand,
  start: number,
): ast.BindingElement {
  return p.hasOffsets
    ? { type: 'BindingElement', left, right, start, end: p.lastEnd }
    : { type: 'BindingElement', left, right };
}

export function createBindingRestElement(p: Builder, argument: ast.Binding, start: number): ast.BindingRestElement {
  return p.hasOffsets
    ? { type: 'BindingRestElement', argument, start, end: p.lastEnd }
    : { type: 'BindingRestElement', argument };
}

export function createBindingRestProperty(p: Builder, argument: ast.Binding, start: number): ast.BindingRestProperty {
  return p.hasOffsets
    ? { type: 'BindingRestProperty', argument, start, end: p.lastEnd }
    : { type: 'BindingRestProperty', argument };
}
