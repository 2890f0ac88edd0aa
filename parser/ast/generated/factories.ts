// Generated from parser/ast/table.ts by `npm run generate`. Do not edit.
// A frequent node is one object literal of its final shape, which V8 stores without slack. The rest spare that code.
import { type Builder, withOffsets } from '../base.ts';
import type * as ast from './nodes.ts';

export function createScript(
  p: Builder,
  directives: ast.Directive[],
  leafs: ast.StatementListItem[],
  webCompat: boolean,
  start: number,
): ast.Script {
  return withOffsets<ast.Script>(p, { type: 'Script', directives, leafs, webCompat }, start);
}

export function createModule(
  p: Builder,
  directives: ast.Directive[],
  leafs: ast.ModuleItem[],
  webCompat: boolean,
  start: number,
): ast.Module {
  return withOffsets<ast.Module>(p, { type: 'Module', directives, leafs, webCompat }, start);
}

export function createDirective(p: Builder, value: string, raw: string, start: number): ast.Directive {
  return withOffsets<ast.Directive>(p, { type: 'Directive', value, raw }, start);
}

export function createBlockStatement(p: Builder, leafs: ast.StatementListItem[], start: number): ast.BlockStatement {
  return p.hasOffsets ? { type: 'BlockStatement', leafs, start, end: p.lastEnd } : { type: 'BlockStatement', leafs };
}

export function createEmptyStatement(p: Builder, start: number): ast.EmptyStatement {
  return withOffsets<ast.EmptyStatement>(p, { type: 'EmptyStatement' }, start);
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
  return withOffsets<ast.DoWhileStatement>(p, { type: 'DoWhileStatement', statement, expression }, start);
}

export function createWhileStatement(
  p: Builder,
  expression: ast.Expression,
  statement: ast.Statement,
  start: number,
): ast.WhileStatement {
  return withOffsets<ast.WhileStatement>(p, { type: 'WhileStatement', expression, statement }, start);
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
  return withOffsets<ast.ForStatement>(
    p,
    { type: 'ForStatement', initializer, condition, incrementor, variableDeclarationList, statement },
    start,
  );
}

export function createForInStatement(
  p: Builder,
  initializer: ast.ForDeclaration | ast.AssignmentTarget,
  expression: ast.Expression,
  statement: ast.Statement,
  start: number,
): ast.ForInStatement {
  return withOffsets<ast.ForInStatement>(p, { type: 'ForInStatement', initializer, expression, statement }, start);
}

export function createForOfStatement(
  p: Builder,
  initializer: ast.ForDeclaration | ast.AssignmentTarget,
  expression: ast.AssignmentOperand,
  statement: ast.Statement,
  isAwait: boolean,
  start: number,
): ast.ForOfStatement {
  return withOffsets<ast.ForOfStatement>(
    p,
    { type: 'ForOfStatement', initializer, expression, statement, await: isAwait },
    start,
  );
}

export function createForBinding(p: Builder, declarations: ast.VariableDeclaration[], start: number): ast.ForBinding {
  return withOffsets<ast.ForBinding>(p, { type: 'ForBinding', declarations }, start);
}

export function createSwitchStatement(
  p: Builder,
  expression: ast.Expression,
  clauses: ast.SwitchClause[],
  start: number,
): ast.SwitchStatement {
  return withOffsets<ast.SwitchStatement>(p, { type: 'SwitchStatement', expression, clauses }, start);
}

export function createCaseClause(
  p: Builder,
  expression: ast.Expression,
  leafs: ast.StatementListItem[],
  start: number,
): ast.CaseClause {
  return withOffsets<ast.CaseClause>(p, { type: 'CaseClause', expression, leafs }, start);
}

export function createDefaultClause(p: Builder, leafs: ast.StatementListItem[], start: number): ast.DefaultClause {
  return withOffsets<ast.DefaultClause>(p, { type: 'DefaultClause', leafs }, start);
}

export function createContinueStatement(
  p: Builder,
  label: ast.LabelIdentifier | null,
  start: number,
): ast.ContinueStatement {
  return withOffsets<ast.ContinueStatement>(p, { type: 'ContinueStatement', label }, start);
}

export function createBreakStatement(p: Builder, label: ast.LabelIdentifier | null, start: number): ast.BreakStatement {
  return withOffsets<ast.BreakStatement>(p, { type: 'BreakStatement', label }, start);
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
  return withOffsets<ast.WithStatement>(p, { type: 'WithStatement', expression, statement }, start);
}

export function createLabelledStatement(
  p: Builder,
  label: ast.LabelIdentifier,
  labelledItem: ast.Statement | ast.FunctionDeclaration,
  start: number,
): ast.LabelledStatement {
  return withOffsets<ast.LabelledStatement>(p, { type: 'LabelledStatement', label, labelledItem }, start);
}

export function createThrowStatement(p: Builder, expression: ast.Expression, start: number): ast.ThrowStatement {
  return withOffsets<ast.ThrowStatement>(p, { type: 'ThrowStatement', expression }, start);
}

export function createTryStatement(
  p: Builder,
  block: ast.BlockStatement,
  catchClause: ast.CatchClause | null,
  finalizer: ast.BlockStatement | null,
  start: number,
): ast.TryStatement {
  return withOffsets<ast.TryStatement>(p, { type: 'TryStatement', block, catchClause, finalizer }, start);
}

export function createCatchClause(
  p: Builder,
  binding: ast.Binding | null,
  block: ast.BlockStatement,
  start: number,
): ast.CatchClause {
  return withOffsets<ast.CatchClause>(p, { type: 'CatchClause', binding, block }, start);
}

export function createDebuggerStatement(p: Builder, start: number): ast.DebuggerStatement {
  return withOffsets<ast.DebuggerStatement>(p, { type: 'DebuggerStatement' }, start);
}

export function createInvalidStatement(p: Builder, statement: ast.ModuleItem, start: number): ast.InvalidStatement {
  return withOffsets<ast.InvalidStatement>(p, { type: 'InvalidStatement', statement }, start);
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
  return withOffsets<ast.UsingDeclaration>(p, { type: 'UsingDeclaration', await: isAwait, declarations }, start);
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
  return withOffsets<ast.FunctionDeclaration>(
    p,
    { type: 'FunctionDeclaration', name, generator, async, params, contents },
    start,
  );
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
  return withOffsets<ast.FunctionExpression>(
    p,
    { type: 'FunctionExpression', name, generator, async, params, contents },
    start,
  );
}

export function createArrowFunction(
  p: Builder,
  params: ast.BindingIdentifier | ast.Parameter[],
  contents: ast.FunctionBody | ast.AssignmentOperand,
  arrowParameters: boolean,
  async: boolean,
  start: number,
): ast.ArrowFunction {
  return withOffsets<ast.ArrowFunction>(p, { type: 'ArrowFunction', params, contents, arrowParameters, async }, start);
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
  propertySetParameterList: ast.BindingItem | null,
  uniqueFormalParameters: ast.Parameter[],
  contents: ast.FunctionBody,
  start: number,
): ast.MethodDefinition {
  return withOffsets<ast.MethodDefinition>(
    p,
    {
      type: 'MethodDefinition',
      async,
      generator,
      getter,
      setter,
      name,
      propertySetParameterList,
      uniqueFormalParameters,
      contents,
    },
    start,
  );
}

export function createClassDeclaration(
  p: Builder,
  decorators: ast.Decorator[],
  name: ast.BindingIdentifier | null,
  heritage: ast.LeftHandSideExpression | null,
  elements: ast.ClassMember[],
  start: number,
): ast.ClassDeclaration {
  return withOffsets<ast.ClassDeclaration>(
    p,
    { type: 'ClassDeclaration', decorators, name, heritage, elements },
    start,
  );
}

export function createClassExpression(
  p: Builder,
  decorators: ast.Decorator[],
  name: ast.BindingIdentifier | null,
  heritage: ast.LeftHandSideExpression | null,
  elements: ast.ClassMember[],
  start: number,
): ast.ClassExpression {
  return withOffsets<ast.ClassExpression>(p, { type: 'ClassExpression', decorators, name, heritage, elements }, start);
}

export function createClassElement(
  p: Builder,
  decorators: ast.Decorator[],
  isStatic: boolean,
  method: ast.MethodDefinition,
  start: number,
): ast.ClassElement {
  return withOffsets<ast.ClassElement>(p, { type: 'ClassElement', decorators, static: isStatic, method }, start);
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
  return withOffsets<ast.FieldDefinition>(
    p,
    { type: 'FieldDefinition', decorators, static: isStatic, accessor, name, initializer },
    start,
  );
}

export function createClassStaticBlock(
  p: Builder,
  leafs: ast.StatementListItem[],
  start: number,
): ast.ClassStaticBlock {
  return withOffsets<ast.ClassStaticBlock>(p, { type: 'ClassStaticBlock', leafs }, start);
}

export function createSemicolon(p: Builder, start: number): ast.Semicolon {
  return withOffsets<ast.Semicolon>(p, { type: 'Semicolon' }, start);
}

export function createDecorator(p: Builder, expression: ast.LeftHandSideExpression, start: number): ast.Decorator {
  return withOffsets<ast.Decorator>(p, { type: 'Decorator', expression }, start);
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
  return withOffsets<ast.ImportDeclaration>(
    p,
    { type: 'ImportDeclaration', phase, importClause, fromClause, moduleSpecifier, withClause },
    start,
  );
}

export function createImportClause(
  p: Builder,
  defaultBinding: ast.BindingIdentifier | null,
  nameSpaceImport: ast.BindingIdentifier | null,
  namedImports: ast.NamedImports | null,
  start: number,
): ast.ImportClause {
  return withOffsets<ast.ImportClause>(
    p,
    { type: 'ImportClause', defaultBinding, nameSpaceImport, namedImports },
    start,
  );
}

export function createNamedImports(p: Builder, importsList: ast.ImportSpecifier[], start: number): ast.NamedImports {
  return withOffsets<ast.NamedImports>(p, { type: 'NamedImports', importsList }, start);
}

export function createImportSpecifier(
  p: Builder,
  name: ast.IdentifierName | null,
  moduleExportName: ast.StringLiteral | null,
  binding: ast.BindingIdentifier,
  start: number,
): ast.ImportSpecifier {
  return withOffsets<ast.ImportSpecifier>(p, { type: 'ImportSpecifier', name, moduleExportName, binding }, start);
}

export function createExportDeclaration(
  p: Builder,
  declaration:
    | ast.VariableStatement
    | ast.LexicalDeclaration
    | ast.FunctionDeclaration
    | ast.ClassDeclaration
    | ast.InvalidStatement
    | null,
  namedExports: ast.ExportSpecifier[],
  exportFromClause: ast.ExportFromClause | null,
  fromClause: ast.StringLiteral | null,
  withClause: ast.WithClause | null,
  start: number,
): ast.ExportDeclaration {
  return withOffsets<ast.ExportDeclaration>(
    p,
    { type: 'ExportDeclaration', declaration, namedExports, exportFromClause, fromClause, withClause },
    start,
  );
}

export function createExportSpecifier(
  p: Builder,
  name: ast.IdentifierName | ast.StringLiteral,
  binding: ast.IdentifierName | null,
  moduleExportName: ast.StringLiteral | null,
  start: number,
): ast.ExportSpecifier {
  return withOffsets<ast.ExportSpecifier>(p, { type: 'ExportSpecifier', name, binding, moduleExportName }, start);
}

export function createExportFromClause(
  p: Builder,
  namedBinding: ast.IdentifierName | null,
  moduleExportName: ast.StringLiteral | null,
  start: number,
): ast.ExportFromClause {
  return withOffsets<ast.ExportFromClause>(p, { type: 'ExportFromClause', namedBinding, moduleExportName }, start);
}

export function createExportDefault(
  p: Builder,
  declaration: ast.FunctionDeclaration | ast.ClassDeclaration | ast.AssignmentOperand,
  start: number,
): ast.ExportDefault {
  return withOffsets<ast.ExportDefault>(p, { type: 'ExportDefault', declaration }, start);
}

export function createWithClause(p: Builder, attributes: ast.ImportAttribute[], start: number): ast.WithClause {
  return withOffsets<ast.WithClause>(p, { type: 'WithClause', attributes }, start);
}

export function createImportAttribute(
  p: Builder,
  key: ast.IdentifierName | ast.StringLiteral,
  value: ast.StringLiteral,
  start: number,
): ast.ImportAttribute {
  return withOffsets<ast.ImportAttribute>(p, { type: 'ImportAttribute', key, value }, start);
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
  return withOffsets<ast.LabelIdentifier>(p, { type: 'LabelIdentifier', name }, start);
}

export function createPrivateIdentifier(p: Builder, name: string, start: number): ast.PrivateIdentifier {
  return withOffsets<ast.PrivateIdentifier>(p, { type: 'PrivateIdentifier', name }, start);
}

export function createNullLiteral(p: Builder, value: null, start: number): ast.NullLiteral {
  return p.hasOffsets ? { type: 'NullLiteral', value, start, end: p.lastEnd } : { type: 'NullLiteral', value };
}

export function createBooleanLiteral(p: Builder, value: boolean, start: number): ast.BooleanLiteral {
  return withOffsets<ast.BooleanLiteral>(p, { type: 'BooleanLiteral', value }, start);
}

export function createNumericLiteral(p: Builder, value: number, start: number): ast.NumericLiteral {
  return p.hasOffsets ? { type: 'NumericLiteral', value, start, end: p.lastEnd } : { type: 'NumericLiteral', value };
}

export function createBigIntLiteral(p: Builder, value: string, start: number): ast.BigIntLiteral {
  return withOffsets<ast.BigIntLiteral>(p, { type: 'BigIntLiteral', value }, start);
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
  return withOffsets<ast.RegularExpressionLiteral>(p, { type: 'RegularExpressionLiteral', pattern, flag }, start);
}

export function createTemplateLiteral(
  p: Builder,
  raw: string,
  value: string | null,
  start: number,
): ast.TemplateLiteral {
  return withOffsets<ast.TemplateLiteral>(p, { type: 'TemplateLiteral', raw, value }, start);
}

export function createTemplateExpression(
  p: Builder,
  elements: ast.TemplateElement[],
  start: number,
): ast.TemplateExpression {
  return withOffsets<ast.TemplateExpression>(p, { type: 'TemplateExpression', elements }, start);
}

export function createTemplateElement(
  p: Builder,
  raw: string,
  value: string | null,
  expression: ast.Expression | null,
  start: number,
): ast.TemplateElement {
  return withOffsets<ast.TemplateElement>(p, { type: 'TemplateElement', raw, value, expression }, start);
}

export function createTaggedTemplate(
  p: Builder,
  member: ast.LeftHandSideExpression,
  literal: ast.TemplateLiteral | ast.TemplateExpression,
  start: number,
): ast.TaggedTemplate {
  return withOffsets<ast.TaggedTemplate>(p, { type: 'TaggedTemplate', member, literal }, start);
}

export function createThisExpression(p: Builder, start: number): ast.ThisExpression {
  return p.hasOffsets ? { type: 'ThisExpression', start, end: p.lastEnd } : { type: 'ThisExpression' };
}

export function createArrayLiteral(p: Builder, elements: ast.ArrayElement[], start: number): ast.ArrayLiteral {
  return p.hasOffsets ? { type: 'ArrayLiteral', elements, start, end: p.lastEnd } : { type: 'ArrayLiteral', elements };
}

export function createElison(p: Builder, start: number): ast.Elison {
  return withOffsets<ast.Elison>(p, { type: 'Elison' }, start);
}

export function createSpreadElement(p: Builder, argument: ast.AssignmentOperand, start: number): ast.SpreadElement {
  return withOffsets<ast.SpreadElement>(p, { type: 'SpreadElement', argument }, start);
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
  return withOffsets<ast.ComputedPropertyName>(p, { type: 'ComputedPropertyName', expression }, start);
}

export function createSpreadProperty(p: Builder, argument: ast.AssignmentOperand, start: number): ast.SpreadProperty {
  return withOffsets<ast.SpreadProperty>(p, { type: 'SpreadProperty', argument }, start);
}

export function createCoverInitializedName(
  p: Builder,
  left: ast.IdentifierReference,
  right: ast.AssignmentOperand,
  start: number,
): ast.CoverInitializedName {
  return withOffsets<ast.CoverInitializedName>(p, { type: 'CoverInitializedName', left, right }, start);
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
  return withOffsets<ast.SuperProperty>(p, { type: 'SuperProperty', super: superValue, computed }, start);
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
  return withOffsets<ast.SuperCall>(p, { type: 'SuperCall', arguments: argumentsValue }, start);
}

export function createNewExpression(
  p: Builder,
  expression: ast.LeftHandSideExpression,
  argumentsValue: ast.Argument[],
  start: number,
): ast.NewExpression {
  return withOffsets<ast.NewExpression>(p, { type: 'NewExpression', expression, arguments: argumentsValue }, start);
}

export function createNewTarget(p: Builder, start: number): ast.NewTarget {
  return withOffsets<ast.NewTarget>(p, { type: 'NewTarget' }, start);
}

export function createImportMeta(p: Builder, start: number): ast.ImportMeta {
  return withOffsets<ast.ImportMeta>(p, { type: 'ImportMeta' }, start);
}

export function createImportCall(
  p: Builder,
  phase: 'source' | 'defer' | null,
  importValue: ast.AssignmentOperand,
  options: ast.AssignmentOperand | null,
  start: number,
): ast.ImportCall {
  return withOffsets<ast.ImportCall>(p, { type: 'ImportCall', phase, import: importValue, options }, start);
}

export function createOptionalExpression(
  p: Builder,
  member: ast.LeftHandSideExpression,
  chain: ast.OptionalChain,
  start: number,
): ast.OptionalExpression {
  return withOffsets<ast.OptionalExpression>(p, { type: 'OptionalExpression', member, chain }, start);
}

export function createOptionalChain(p: Builder, chain: ast.ChainLink, start: number): ast.OptionalChain {
  return withOffsets<ast.OptionalChain>(p, { type: 'OptionalChain', chain }, start);
}

export function createMemberChain(
  p: Builder,
  chain: ast.ChainLink | null,
  member: ast.Expression | ast.IdentifierName | ast.PrivateIdentifier,
  computed: boolean,
  start: number,
): ast.MemberChain {
  return withOffsets<ast.MemberChain>(p, { type: 'MemberChain', chain, member, computed }, start);
}

export function createCallChain(
  p: Builder,
  chain: ast.ChainLink | null,
  argumentsValue: ast.Argument[],
  start: number,
): ast.CallChain {
  return withOffsets<ast.CallChain>(p, { type: 'CallChain', chain, arguments: argumentsValue }, start);
}

export function createPrefixUpdateExpression(
  p: Builder,
  operator: '++' | '--',
  operand: ast.SimpleAssignmentTarget,
  start: number,
): ast.PrefixUpdateExpression {
  return withOffsets<ast.PrefixUpdateExpression>(p, { type: 'PrefixUpdateExpression', operator, operand }, start);
}

export function createPostfixUpdateExpression(
  p: Builder,
  operator: '++' | '--',
  operand: ast.SimpleAssignmentTarget,
  start: number,
): ast.PostfixUpdateExpression {
  return withOffsets<ast.PostfixUpdateExpression>(p, { type: 'PostfixUpdateExpression', operator, operand }, start);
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
  return withOffsets<ast.AwaitExpression>(p, { type: 'AwaitExpression', expression }, start);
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
  return withOffsets<ast.YieldExpression>(p, { type: 'YieldExpression', delegate, argument }, start);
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
  return withOffsets<ast.CommaOperator>(p, { type: 'CommaOperator', expressions }, start);
}

export function createInvalidExpression(
  p: Builder,
  expression: ast.Expression | ast.AssignmentPattern | ast.PrivateIdentifier | ast.MethodDefinition,
  start: number,
): ast.InvalidExpression {
  return withOffsets<ast.InvalidExpression>(p, { type: 'InvalidExpression', expression }, start);
}

export function createArrayAssignmentPattern(
  p: Builder,
  elements: ast.ArrayAssignmentItem[],
  start: number,
): ast.ArrayAssignmentPattern {
  return withOffsets<ast.ArrayAssignmentPattern>(p, { type: 'ArrayAssignmentPattern', elements }, start);
}

export function createObjectAssignmentPattern(
  p: Builder,
  properties: ast.AssignmentProperty[],
  start: number,
): ast.ObjectAssignmentPattern {
  return withOffsets<ast.ObjectAssignmentPattern>(p, { type: 'ObjectAssignmentPattern', properties }, start);
}

export function createAssignmentElement(
  p: Builder,
  left: ast.AssignmentTarget,
  right: ast.AssignmentOperand,
  start: number,
): ast.AssignmentElement {
  return withOffsets<ast.AssignmentElement>(p, { type: 'AssignmentElement', left, right }, start);
}

export function createAssignmentRestElement(
  p: Builder,
  argument: ast.AssignmentTarget,
  start: number,
): ast.AssignmentRestElement {
  return withOffsets<ast.AssignmentRestElement>(p, { type: 'AssignmentRestElement', argument }, start);
}

export function createAssignmentRestProperty(
  p: Builder,
  argument: ast.SimpleAssignmentTarget,
  start: number,
): ast.AssignmentRestProperty {
  return withOffsets<ast.AssignmentRestProperty>(p, { type: 'AssignmentRestProperty', argument }, start);
}

export function createArrayBindingPattern(
  p: Builder,
  elements: ast.ArrayBindingItem[],
  start: number,
): ast.ArrayBindingPattern {
  return withOffsets<ast.ArrayBindingPattern>(p, { type: 'ArrayBindingPattern', elements }, start);
}

export function createObjectBindingPattern(
  p: Builder,
  properties: ast.BindingProperty[],
  start: number,
): ast.ObjectBindingPattern {
  return withOffsets<ast.ObjectBindingPattern>(p, { type: 'ObjectBindingPattern', properties }, start);
}

export function createBindingElement(
  p: Builder,
  left: ast.Binding,
  right: ast.AssignmentOperand,
  start: number,
): ast.BindingElement {
  return withOffsets<ast.BindingElement>(p, { type: 'BindingElement', left, right }, start);
}

export function createBindingRestElement(p: Builder, argument: ast.Binding, start: number): ast.BindingRestElement {
  return withOffsets<ast.BindingRestElement>(p, { type: 'BindingRestElement', argument }, start);
}

export function createBindingRestProperty(p: Builder, argument: ast.Binding, start: number): ast.BindingRestProperty {
  return withOffsets<ast.BindingRestProperty>(p, { type: 'BindingRestProperty', argument }, start);
}
