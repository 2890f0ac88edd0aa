// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
// The build puts one format's builders in this module's place, so only a run of the source chooses among them.
import type { Builder } from '../../ast/base.ts';
import * as native from '../../ast/builders.ts';

type Native = typeof native;

function buildersOf(p: Builder | null): Native {
  return (p?.layout?.builders ?? native) as Native;
}

export const createScript: Native['createScript'] = (p, directives, leafs, webCompat, start) =>
  buildersOf(p).createScript(p, directives, leafs, webCompat, start);
export const createModule: Native['createModule'] = (p, directives, leafs, webCompat, start) =>
  buildersOf(p).createModule(p, directives, leafs, webCompat, start);
export const createDirective: Native['createDirective'] = (p, value, raw, start) =>
  buildersOf(p).createDirective(p, value, raw, start);
export const createBlockStatement: Native['createBlockStatement'] = (p, leafs, start) =>
  buildersOf(p).createBlockStatement(p, leafs, start);
export const createEmptyStatement: Native['createEmptyStatement'] = (p, start) =>
  buildersOf(p).createEmptyStatement(p, start);
export const createExpressionStatement: Native['createExpressionStatement'] = (p, expression, start) =>
  buildersOf(p).createExpressionStatement(p, expression, start);
export const createIfStatement: Native['createIfStatement'] = (p, expression, consequent, alternate, start) =>
  buildersOf(p).createIfStatement(p, expression, consequent, alternate, start);
export const createDoWhileStatement: Native['createDoWhileStatement'] = (p, statement, expression, start) =>
  buildersOf(p).createDoWhileStatement(p, statement, expression, start);
export const createWhileStatement: Native['createWhileStatement'] = (p, expression, statement, start) =>
  buildersOf(p).createWhileStatement(p, expression, statement, start);
export const createForStatement: Native['createForStatement'] = (
  p,
  initializer,
  condition,
  incrementor,
  variableDeclarationList,
  statement,
  start,
) =>
  buildersOf(p).createForStatement(p, initializer, condition, incrementor, variableDeclarationList, statement, start);
export const createForInStatement: Native['createForInStatement'] = (p, initializer, expression, statement, start) =>
  buildersOf(p).createForInStatement(p, initializer, expression, statement, start);
export const createForOfStatement: Native['createForOfStatement'] = (
  p,
  initializer,
  expression,
  statement,
  isAwait,
  start,
) => buildersOf(p).createForOfStatement(p, initializer, expression, statement, isAwait, start);
export const createForBinding: Native['createForBinding'] = (p, declarations, start) =>
  buildersOf(p).createForBinding(p, declarations, start);
export const createSwitchStatement: Native['createSwitchStatement'] = (p, expression, clauses, start) =>
  buildersOf(p).createSwitchStatement(p, expression, clauses, start);
export const createCaseClause: Native['createCaseClause'] = (p, expression, leafs, start) =>
  buildersOf(p).createCaseClause(p, expression, leafs, start);
export const createDefaultClause: Native['createDefaultClause'] = (p, leafs, start) =>
  buildersOf(p).createDefaultClause(p, leafs, start);
export const createContinueStatement: Native['createContinueStatement'] = (p, label, start) =>
  buildersOf(p).createContinueStatement(p, label, start);
export const createBreakStatement: Native['createBreakStatement'] = (p, label, start) =>
  buildersOf(p).createBreakStatement(p, label, start);
export const createReturnStatement: Native['createReturnStatement'] = (p, expression, start) =>
  buildersOf(p).createReturnStatement(p, expression, start);
export const createWithStatement: Native['createWithStatement'] = (p, expression, statement, start) =>
  buildersOf(p).createWithStatement(p, expression, statement, start);
export const createLabelledStatement: Native['createLabelledStatement'] = (p, label, labelledItem, start) =>
  buildersOf(p).createLabelledStatement(p, label, labelledItem, start);
export const createThrowStatement: Native['createThrowStatement'] = (p, expression, start) =>
  buildersOf(p).createThrowStatement(p, expression, start);
export const createTryStatement: Native['createTryStatement'] = (p, block, catchClause, finalizer, start) =>
  buildersOf(p).createTryStatement(p, block, catchClause, finalizer, start);
export const createCatchClause: Native['createCatchClause'] = (p, binding, block, start) =>
  buildersOf(p).createCatchClause(p, binding, block, start);
export const createDebuggerStatement: Native['createDebuggerStatement'] = (p, start) =>
  buildersOf(p).createDebuggerStatement(p, start);
export const createInvalidStatement: Native['createInvalidStatement'] = (p, statement, start) =>
  buildersOf(p).createInvalidStatement(p, statement, start);
export const createVariableStatement: Native['createVariableStatement'] = (p, declarations, start) =>
  buildersOf(p).createVariableStatement(p, declarations, start);
export const createVariableDeclaration: Native['createVariableDeclaration'] = (p, binding, initializer, start) =>
  buildersOf(p).createVariableDeclaration(p, binding, initializer, start);
export const createLexicalDeclaration: Native['createLexicalDeclaration'] = (p, isConst, declarations, start) =>
  buildersOf(p).createLexicalDeclaration(p, isConst, declarations, start);
export const createUsingDeclaration: Native['createUsingDeclaration'] = (p, isAwait, declarations, start) =>
  buildersOf(p).createUsingDeclaration(p, isAwait, declarations, start);
export const createLexicalBinding: Native['createLexicalBinding'] = (p, binding, initializer, start) =>
  buildersOf(p).createLexicalBinding(p, binding, initializer, start);
export const createFunctionDeclaration: Native['createFunctionDeclaration'] = (
  p,
  name,
  generator,
  async,
  params,
  contents,
  start,
) => buildersOf(p).createFunctionDeclaration(p, name, generator, async, params, contents, start);
export const createFunctionExpression: Native['createFunctionExpression'] = (
  p,
  name,
  generator,
  async,
  params,
  contents,
  start,
) => buildersOf(p).createFunctionExpression(p, name, generator, async, params, contents, start);
export const createArrowFunction: Native['createArrowFunction'] = (
  p,
  params,
  contents,
  arrowParameters,
  async,
  start,
) => buildersOf(p).createArrowFunction(p, params, contents, arrowParameters, async, start);
export const createFunctionBody: Native['createFunctionBody'] = (p, directives, leafs, start) =>
  buildersOf(p).createFunctionBody(p, directives, leafs, start);
export const createMethodDefinition: Native['createMethodDefinition'] = (
  p,
  async,
  generator,
  getter,
  setter,
  name,
  propertySetParameterList,
  uniqueFormalParameters,
  contents,
  start,
) =>
  buildersOf(p).createMethodDefinition(
    p,
    async,
    generator,
    getter,
    setter,
    name,
    propertySetParameterList,
    uniqueFormalParameters,
    contents,
    start,
  );
export const createClassDeclaration: Native['createClassDeclaration'] = (
  p,
  decorators,
  name,
  heritage,
  elements,
  start,
) => buildersOf(p).createClassDeclaration(p, decorators, name, heritage, elements, start);
export const createClassExpression: Native['createClassExpression'] = (
  p,
  decorators,
  name,
  heritage,
  elements,
  start,
) => buildersOf(p).createClassExpression(p, decorators, name, heritage, elements, start);
export const createClassElement: Native['createClassElement'] = (p, decorators, isStatic, method, start) =>
  buildersOf(p).createClassElement(p, decorators, isStatic, method, start);
export const createFieldDefinition: Native['createFieldDefinition'] = (
  p,
  decorators,
  isStatic,
  accessor,
  name,
  initializer,
  start,
) => buildersOf(p).createFieldDefinition(p, decorators, isStatic, accessor, name, initializer, start);
export const createClassStaticBlock: Native['createClassStaticBlock'] = (p, leafs, start) =>
  buildersOf(p).createClassStaticBlock(p, leafs, start);
export const createSemicolon: Native['createSemicolon'] = (p, start) => buildersOf(p).createSemicolon(p, start);
export const createDecorator: Native['createDecorator'] = (p, expression, start) =>
  buildersOf(p).createDecorator(p, expression, start);
export const createImportDeclaration: Native['createImportDeclaration'] = (
  p,
  phase,
  importClause,
  fromClause,
  moduleSpecifier,
  withClause,
  start,
) => buildersOf(p).createImportDeclaration(p, phase, importClause, fromClause, moduleSpecifier, withClause, start);
export const createImportClause: Native['createImportClause'] = (
  p,
  defaultBinding,
  nameSpaceImport,
  namedImports,
  start,
) => buildersOf(p).createImportClause(p, defaultBinding, nameSpaceImport, namedImports, start);
export const createNamedImports: Native['createNamedImports'] = (p, importsList, start) =>
  buildersOf(p).createNamedImports(p, importsList, start);
export const createImportSpecifier: Native['createImportSpecifier'] = (p, name, moduleExportName, binding, start) =>
  buildersOf(p).createImportSpecifier(p, name, moduleExportName, binding, start);
export const createExportDeclaration: Native['createExportDeclaration'] = (
  p,
  declaration,
  namedExports,
  exportFromClause,
  fromClause,
  withClause,
  start,
) =>
  buildersOf(p).createExportDeclaration(p, declaration, namedExports, exportFromClause, fromClause, withClause, start);
export const createExportSpecifier: Native['createExportSpecifier'] = (p, name, binding, moduleExportName, start) =>
  buildersOf(p).createExportSpecifier(p, name, binding, moduleExportName, start);
export const createExportFromClause: Native['createExportFromClause'] = (p, namedBinding, moduleExportName, start) =>
  buildersOf(p).createExportFromClause(p, namedBinding, moduleExportName, start);
export const createExportDefault: Native['createExportDefault'] = (p, declaration, start) =>
  buildersOf(p).createExportDefault(p, declaration, start);
export const createWithClause: Native['createWithClause'] = (p, attributes, start) =>
  buildersOf(p).createWithClause(p, attributes, start);
export const createImportAttribute: Native['createImportAttribute'] = (p, key, value, start) =>
  buildersOf(p).createImportAttribute(p, key, value, start);
export const createIdentifierReference: Native['createIdentifierReference'] = (p, name, start) =>
  buildersOf(p).createIdentifierReference(p, name, start);
export const createBindingIdentifier: Native['createBindingIdentifier'] = (p, name, start) =>
  buildersOf(p).createBindingIdentifier(p, name, start);
export const createIdentifierName: Native['createIdentifierName'] = (p, name, start) =>
  buildersOf(p).createIdentifierName(p, name, start);
export const createLabelIdentifier: Native['createLabelIdentifier'] = (p, name, start) =>
  buildersOf(p).createLabelIdentifier(p, name, start);
export const createPrivateIdentifier: Native['createPrivateIdentifier'] = (p, name, start) =>
  buildersOf(p).createPrivateIdentifier(p, name, start);
export const createNullLiteral: Native['createNullLiteral'] = (p, value, start) =>
  buildersOf(p).createNullLiteral(p, value, start);
export const createBooleanLiteral: Native['createBooleanLiteral'] = (p, value, start) =>
  buildersOf(p).createBooleanLiteral(p, value, start);
export const createNumericLiteral: Native['createNumericLiteral'] = (p, value, start) =>
  buildersOf(p).createNumericLiteral(p, value, start);
export const createBigIntLiteral: Native['createBigIntLiteral'] = (p, value, start) =>
  buildersOf(p).createBigIntLiteral(p, value, start);
export const createStringLiteral: Native['createStringLiteral'] = (p, value, start) =>
  buildersOf(p).createStringLiteral(p, value, start);
export const createRegularExpressionLiteral: Native['createRegularExpressionLiteral'] = (p, pattern, flag, start) =>
  buildersOf(p).createRegularExpressionLiteral(p, pattern, flag, start);
export const createTemplateLiteral: Native['createTemplateLiteral'] = (p, raw, value, start) =>
  buildersOf(p).createTemplateLiteral(p, raw, value, start);
export const createTemplateExpression: Native['createTemplateExpression'] = (p, elements, start) =>
  buildersOf(p).createTemplateExpression(p, elements, start);
export const createTemplateElement: Native['createTemplateElement'] = (p, raw, value, expression, start) =>
  buildersOf(p).createTemplateElement(p, raw, value, expression, start);
export const createTaggedTemplate: Native['createTaggedTemplate'] = (p, member, literal, start) =>
  buildersOf(p).createTaggedTemplate(p, member, literal, start);
export const createThisExpression: Native['createThisExpression'] = (p, start) =>
  buildersOf(p).createThisExpression(p, start);
export const createArrayLiteral: Native['createArrayLiteral'] = (p, elements, start) =>
  buildersOf(p).createArrayLiteral(p, elements, start);
export const createElison: Native['createElison'] = (p, start) => buildersOf(p).createElison(p, start);
export const createSpreadElement: Native['createSpreadElement'] = (p, argument, start) =>
  buildersOf(p).createSpreadElement(p, argument, start);
export const createObjectLiteral: Native['createObjectLiteral'] = (p, properties, start) =>
  buildersOf(p).createObjectLiteral(p, properties, start);
export const createPropertyName: Native['createPropertyName'] = (p, key, value, start) =>
  buildersOf(p).createPropertyName(p, key, value, start);
export const createComputedPropertyName: Native['createComputedPropertyName'] = (p, expression, start) =>
  buildersOf(p).createComputedPropertyName(p, expression, start);
export const createSpreadProperty: Native['createSpreadProperty'] = (p, argument, start) =>
  buildersOf(p).createSpreadProperty(p, argument, start);
export const createCoverInitializedName: Native['createCoverInitializedName'] = (p, left, right, start) =>
  buildersOf(p).createCoverInitializedName(p, left, right, start);
export const createParenthesisExpression: Native['createParenthesisExpression'] = (p, expression, start) =>
  buildersOf(p).createParenthesisExpression(p, expression, start);
export const createMemberExpression: Native['createMemberExpression'] = (p, member, expression, computed, start) =>
  buildersOf(p).createMemberExpression(p, member, expression, computed, start);
export const createSuperProperty: Native['createSuperProperty'] = (p, superValue, computed, start) =>
  buildersOf(p).createSuperProperty(p, superValue, computed, start);
export const createCallExpression: Native['createCallExpression'] = (p, expression, argumentsValue, start) =>
  buildersOf(p).createCallExpression(p, expression, argumentsValue, start);
export const createSuperCall: Native['createSuperCall'] = (p, argumentsValue, start) =>
  buildersOf(p).createSuperCall(p, argumentsValue, start);
export const createNewExpression: Native['createNewExpression'] = (p, expression, argumentsValue, start) =>
  buildersOf(p).createNewExpression(p, expression, argumentsValue, start);
export const createNewTarget: Native['createNewTarget'] = (p, start) => buildersOf(p).createNewTarget(p, start);
export const createImportMeta: Native['createImportMeta'] = (p, start) => buildersOf(p).createImportMeta(p, start);
export const createImportCall: Native['createImportCall'] = (p, phase, importValue, options, start) =>
  buildersOf(p).createImportCall(p, phase, importValue, options, start);
export const createOptionalExpression: Native['createOptionalExpression'] = (p, member, chain, start) =>
  buildersOf(p).createOptionalExpression(p, member, chain, start);
export const createOptionalChain: Native['createOptionalChain'] = (p, chain, start) =>
  buildersOf(p).createOptionalChain(p, chain, start);
export const createMemberChain: Native['createMemberChain'] = (p, chain, member, computed, start) =>
  buildersOf(p).createMemberChain(p, chain, member, computed, start);
export const createCallChain: Native['createCallChain'] = (p, chain, argumentsValue, start) =>
  buildersOf(p).createCallChain(p, chain, argumentsValue, start);
export const createPrefixUpdateExpression: Native['createPrefixUpdateExpression'] = (p, operator, operand, start) =>
  buildersOf(p).createPrefixUpdateExpression(p, operator, operand, start);
export const createPostfixUpdateExpression: Native['createPostfixUpdateExpression'] = (p, operator, operand, start) =>
  buildersOf(p).createPostfixUpdateExpression(p, operator, operand, start);
export const createUnaryExpression: Native['createUnaryExpression'] = (p, operator, operand, start) =>
  buildersOf(p).createUnaryExpression(p, operator, operand, start);
export const createAwaitExpression: Native['createAwaitExpression'] = (p, expression, start) =>
  buildersOf(p).createAwaitExpression(p, expression, start);
export const createBinaryExpression: Native['createBinaryExpression'] = (p, left, operator, right, start) =>
  buildersOf(p).createBinaryExpression(p, left, operator, right, start);
export const createConditionalExpression: Native['createConditionalExpression'] = (
  p,
  shortCircuit,
  consequent,
  alternate,
  start,
) => buildersOf(p).createConditionalExpression(p, shortCircuit, consequent, alternate, start);
export const createYieldExpression: Native['createYieldExpression'] = (p, delegate, argument, start) =>
  buildersOf(p).createYieldExpression(p, delegate, argument, start);
export const createAssignmentExpression: Native['createAssignmentExpression'] = (p, left, operator, right, start) =>
  buildersOf(p).createAssignmentExpression(p, left, operator, right, start);
export const createCommaOperator: Native['createCommaOperator'] = (p, expressions, start) =>
  buildersOf(p).createCommaOperator(p, expressions, start);
export const createInvalidExpression: Native['createInvalidExpression'] = (p, expression, start) =>
  buildersOf(p).createInvalidExpression(p, expression, start);
export const createArrayAssignmentPattern: Native['createArrayAssignmentPattern'] = (p, elements, start) =>
  buildersOf(p).createArrayAssignmentPattern(p, elements, start);
export const createObjectAssignmentPattern: Native['createObjectAssignmentPattern'] = (p, properties, start) =>
  buildersOf(p).createObjectAssignmentPattern(p, properties, start);
export const createAssignmentElement: Native['createAssignmentElement'] = (p, left, right, start) =>
  buildersOf(p).createAssignmentElement(p, left, right, start);
export const createAssignmentRestElement: Native['createAssignmentRestElement'] = (p, argument, start) =>
  buildersOf(p).createAssignmentRestElement(p, argument, start);
export const createAssignmentRestProperty: Native['createAssignmentRestProperty'] = (p, argument, start) =>
  buildersOf(p).createAssignmentRestProperty(p, argument, start);
export const createArrayBindingPattern: Native['createArrayBindingPattern'] = (p, elements, start) =>
  buildersOf(p).createArrayBindingPattern(p, elements, start);
export const createObjectBindingPattern: Native['createObjectBindingPattern'] = (p, properties, start) =>
  buildersOf(p).createObjectBindingPattern(p, properties, start);
export const createBindingElement: Native['createBindingElement'] = (p, left, right, start) =>
  buildersOf(p).createBindingElement(p, left, right, start);
export const createBindingRestElement: Native['createBindingRestElement'] = (p, argument, start) =>
  buildersOf(p).createBindingRestElement(p, argument, start);
export const createBindingRestProperty: Native['createBindingRestProperty'] = (p, argument, start) =>
  buildersOf(p).createBindingRestProperty(p, argument, start);
export const createJSXElement: Native['createJSXElement'] = (p, openingElement, children, closingElement, start) =>
  buildersOf(p).createJSXElement(p, openingElement, children, closingElement, start);
export const createJSXOpeningElement: Native['createJSXOpeningElement'] = (p, name, attributes, selfClosing, start) =>
  buildersOf(p).createJSXOpeningElement(p, name, attributes, selfClosing, start);
export const createJSXClosingElement: Native['createJSXClosingElement'] = (p, name, start) =>
  buildersOf(p).createJSXClosingElement(p, name, start);
export const createJSXFragment: Native['createJSXFragment'] = (p, openingFragment, children, closingFragment, start) =>
  buildersOf(p).createJSXFragment(p, openingFragment, children, closingFragment, start);
export const createJSXOpeningFragment: Native['createJSXOpeningFragment'] = (p, start) =>
  buildersOf(p).createJSXOpeningFragment(p, start);
export const createJSXClosingFragment: Native['createJSXClosingFragment'] = (p, start) =>
  buildersOf(p).createJSXClosingFragment(p, start);
export const createJSXIdentifier: Native['createJSXIdentifier'] = (p, name, start) =>
  buildersOf(p).createJSXIdentifier(p, name, start);
export const createJSXMemberExpression: Native['createJSXMemberExpression'] = (p, object, property, start) =>
  buildersOf(p).createJSXMemberExpression(p, object, property, start);
export const createJSXNamespacedName: Native['createJSXNamespacedName'] = (p, namespace, name, start) =>
  buildersOf(p).createJSXNamespacedName(p, namespace, name, start);
export const createJSXAttribute: Native['createJSXAttribute'] = (p, name, value, start) =>
  buildersOf(p).createJSXAttribute(p, name, value, start);
export const createJSXSpreadAttribute: Native['createJSXSpreadAttribute'] = (p, argument, start) =>
  buildersOf(p).createJSXSpreadAttribute(p, argument, start);
export const createJSXText: Native['createJSXText'] = (p, value, raw, start) =>
  buildersOf(p).createJSXText(p, value, raw, start);
export const createJSXExpressionContainer: Native['createJSXExpressionContainer'] = (p, expression, start) =>
  buildersOf(p).createJSXExpressionContainer(p, expression, start);
export const createJSXEmptyExpression: Native['createJSXEmptyExpression'] = (p, start) =>
  buildersOf(p).createJSXEmptyExpression(p, start);
export const createJSXSpreadChild: Native['createJSXSpreadChild'] = (p, expression, start) =>
  buildersOf(p).createJSXSpreadChild(p, expression, start);
export const bareShapeOf: Native['bareShapeOf'] = (p, node) => buildersOf(p).bareShapeOf(p, node);
export const initializerOf: Native['initializerOf'] = (p, node) => buildersOf(p).initializerOf(p, node);
export const isName: Native['isName'] = (p, node) => buildersOf(p).isName(p, node);
export const isRest: Native['isRest'] = (p, node) => buildersOf(p).isRest(p, node);
export const isString: Native['isString'] = (p, node) => buildersOf(p).isString(p, node);
export const isUseStrict: Native['isUseStrict'] = (p, node) => buildersOf(p).isUseStrict(p, node);
export const nameOfKey: Native['nameOfKey'] = (p, node) => buildersOf(p).nameOfKey(p, node);
export const privateNameOf: Native['privateNameOf'] = (p, node) => buildersOf(p).privateNameOf(p, node);
export const shapeOf: Native['shapeOf'] = (p, node) => buildersOf(p).shapeOf(p, node);
