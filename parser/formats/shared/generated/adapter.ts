// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
import type { Conversion } from '../../custom/conversion.ts';
import type { Dictionary } from '../../custom/generated/dictionary.ts';
import type { Builders } from './builders.ts';

/** A dictionary whose entries call a format's builders. `siteAt` gives what stands in for the parser at a node's end. */
export function dictionaryOf<Site>(
  builders: Builders<Site>,
  siteAt: (call: Conversion<Site>, end: number) => Site,
): Required<Omit<Dictionary<unknown, Site>, 'RootNode'>> {
  return {
    Script(_source, directives, leafs, webCompat, start, end) {
      return builders.createScript(siteAt(this, end), directives, leafs, webCompat, start);
    },
    Module(_source, directives, leafs, webCompat, start, end) {
      return builders.createModule(siteAt(this, end), directives, leafs, webCompat, start);
    },
    Directive(value, raw, start, end) {
      return builders.createDirective(siteAt(this, end), value, raw, start);
    },
    BlockStatement(leafs, start, end) {
      return builders.createBlockStatement(siteAt(this, end), leafs, start);
    },
    EmptyStatement(start, end) {
      return builders.createEmptyStatement(siteAt(this, end), start);
    },
    ExpressionStatement(expression, start, end) {
      return builders.createExpressionStatement(siteAt(this, end), expression, start);
    },
    IfStatement(expression, consequent, alternate, start, end) {
      return builders.createIfStatement(siteAt(this, end), expression, consequent, alternate, start);
    },
    DoWhileStatement(statement, expression, start, end) {
      return builders.createDoWhileStatement(siteAt(this, end), statement, expression, start);
    },
    WhileStatement(expression, statement, start, end) {
      return builders.createWhileStatement(siteAt(this, end), expression, statement, start);
    },
    ForStatement(initializer, condition, incrementor, variableDeclarationList, statement, start, end) {
      return builders.createForStatement(
        siteAt(this, end),
        initializer,
        condition,
        incrementor,
        variableDeclarationList,
        statement,
        start,
      );
    },
    ForInStatement(initializer, expression, statement, start, end) {
      return builders.createForInStatement(siteAt(this, end), initializer, expression, statement, start);
    },
    ForOfStatement(initializer, expression, statement, isAwait, start, end) {
      return builders.createForOfStatement(siteAt(this, end), initializer, expression, statement, isAwait, start);
    },
    ForBinding(declarations, start, end) {
      return builders.createForBinding(siteAt(this, end), declarations, start);
    },
    SwitchStatement(expression, clauses, start, end) {
      return builders.createSwitchStatement(siteAt(this, end), expression, clauses, start);
    },
    CaseClause(expression, leafs, start, end) {
      return builders.createCaseClause(siteAt(this, end), expression, leafs, start);
    },
    DefaultClause(leafs, start, end) {
      return builders.createDefaultClause(siteAt(this, end), leafs, start);
    },
    ContinueStatement(label, start, end) {
      return builders.createContinueStatement(siteAt(this, end), label, start);
    },
    BreakStatement(label, start, end) {
      return builders.createBreakStatement(siteAt(this, end), label, start);
    },
    ReturnStatement(expression, start, end) {
      return builders.createReturnStatement(siteAt(this, end), expression, start);
    },
    WithStatement(expression, statement, start, end) {
      return builders.createWithStatement(siteAt(this, end), expression, statement, start);
    },
    LabelledStatement(label, labelledItem, start, end) {
      return builders.createLabelledStatement(siteAt(this, end), label, labelledItem, start);
    },
    ThrowStatement(expression, start, end) {
      return builders.createThrowStatement(siteAt(this, end), expression, start);
    },
    TryStatement(block, catchClause, finalizer, start, end) {
      return builders.createTryStatement(siteAt(this, end), block, catchClause, finalizer, start);
    },
    CatchClause(binding, block, start, end) {
      return builders.createCatchClause(siteAt(this, end), binding, block, start);
    },
    DebuggerStatement(start, end) {
      return builders.createDebuggerStatement(siteAt(this, end), start);
    },
    InvalidStatement(statement, start, end) {
      return builders.createInvalidStatement(siteAt(this, end), statement, start);
    },
    VariableStatement(declarations, start, end) {
      return builders.createVariableStatement(siteAt(this, end), declarations, start);
    },
    VariableDeclaration(binding, initializer, start, end) {
      return builders.createVariableDeclaration(siteAt(this, end), binding, initializer, start);
    },
    LexicalDeclaration(isConst, declarations, start, end) {
      return builders.createLexicalDeclaration(siteAt(this, end), isConst, declarations, start);
    },
    UsingDeclaration(isAwait, declarations, start, end) {
      return builders.createUsingDeclaration(siteAt(this, end), isAwait, declarations, start);
    },
    LexicalBinding(binding, initializer, start, end) {
      return builders.createLexicalBinding(siteAt(this, end), binding, initializer, start);
    },
    FunctionDeclaration(name, generator, async, params, contents, start, end) {
      return builders.createFunctionDeclaration(siteAt(this, end), name, generator, async, params, contents, start);
    },
    FunctionExpression(name, generator, async, params, contents, start, end) {
      return builders.createFunctionExpression(siteAt(this, end), name, generator, async, params, contents, start);
    },
    ArrowFunction(params, contents, arrowParameters, async, start, end) {
      return builders.createArrowFunction(siteAt(this, end), params, contents, arrowParameters, async, start);
    },
    FunctionBody(directives, leafs, start, end) {
      return builders.createFunctionBody(siteAt(this, end), directives, leafs, start);
    },
    MethodDefinition(
      async,
      generator,
      getter,
      setter,
      name,
      propertySetParameterList,
      uniqueFormalParameters,
      contents,
      start,
      end,
    ) {
      return builders.createMethodDefinition(
        siteAt(this, end),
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
    },
    ClassDeclaration(decorators, name, heritage, elements, start, end) {
      return builders.createClassDeclaration(siteAt(this, end), decorators, name, heritage, elements, start);
    },
    ClassExpression(decorators, name, heritage, elements, start, end) {
      return builders.createClassExpression(siteAt(this, end), decorators, name, heritage, elements, start);
    },
    ClassElement(decorators, isStatic, method, start, end) {
      return builders.createClassElement(siteAt(this, end), decorators, isStatic, method, start);
    },
    FieldDefinition(decorators, isStatic, accessor, name, initializer, start, end) {
      return builders.createFieldDefinition(
        siteAt(this, end),
        decorators,
        isStatic,
        accessor,
        name,
        initializer,
        start,
      );
    },
    ClassStaticBlock(leafs, start, end) {
      return builders.createClassStaticBlock(siteAt(this, end), leafs, start);
    },
    Semicolon(start, end) {
      return builders.createSemicolon(siteAt(this, end), start);
    },
    Decorator(expression, start, end) {
      return builders.createDecorator(siteAt(this, end), expression, start);
    },
    ImportDeclaration(phase, importClause, fromClause, moduleSpecifier, withClause, start, end) {
      return builders.createImportDeclaration(
        siteAt(this, end),
        phase,
        importClause,
        fromClause,
        moduleSpecifier,
        withClause,
        start,
      );
    },
    ImportClause(defaultBinding, nameSpaceImport, namedImports, start, end) {
      return builders.createImportClause(siteAt(this, end), defaultBinding, nameSpaceImport, namedImports, start);
    },
    NamedImports(importsList, start, end) {
      return builders.createNamedImports(siteAt(this, end), importsList, start);
    },
    ImportSpecifier(name, moduleExportName, binding, start, end) {
      return builders.createImportSpecifier(siteAt(this, end), name, moduleExportName, binding, start);
    },
    ExportDeclaration(declaration, namedExports, exportFromClause, fromClause, withClause, start, end) {
      return builders.createExportDeclaration(
        siteAt(this, end),
        declaration,
        namedExports,
        exportFromClause,
        fromClause,
        withClause,
        start,
      );
    },
    ExportSpecifier(name, binding, moduleExportName, start, end) {
      return builders.createExportSpecifier(siteAt(this, end), name, binding, moduleExportName, start);
    },
    ExportFromClause(namedBinding, moduleExportName, start, end) {
      return builders.createExportFromClause(siteAt(this, end), namedBinding, moduleExportName, start);
    },
    ExportDefault(declaration, start, end) {
      return builders.createExportDefault(siteAt(this, end), declaration, start);
    },
    WithClause(attributes, start, end) {
      return builders.createWithClause(siteAt(this, end), attributes, start);
    },
    ImportAttribute(key, value, start, end) {
      return builders.createImportAttribute(siteAt(this, end), key, value, start);
    },
    IdentifierReference(name, start, end) {
      return builders.createIdentifierReference(siteAt(this, end), name, start);
    },
    BindingIdentifier(name, start, end) {
      return builders.createBindingIdentifier(siteAt(this, end), name, start);
    },
    IdentifierName(name, start, end) {
      return builders.createIdentifierName(siteAt(this, end), name, start);
    },
    LabelIdentifier(name, start, end) {
      return builders.createLabelIdentifier(siteAt(this, end), name, start);
    },
    PrivateIdentifier(name, start, end) {
      return builders.createPrivateIdentifier(siteAt(this, end), name, start);
    },
    NullLiteral(value, start, end) {
      return builders.createNullLiteral(siteAt(this, end), value, start);
    },
    BooleanLiteral(value, start, end) {
      return builders.createBooleanLiteral(siteAt(this, end), value, start);
    },
    NumericLiteral(value, start, end) {
      return builders.createNumericLiteral(siteAt(this, end), value, start);
    },
    BigIntLiteral(value, start, end) {
      return builders.createBigIntLiteral(siteAt(this, end), value, start);
    },
    StringLiteral(value, start, end) {
      return builders.createStringLiteral(siteAt(this, end), value, start);
    },
    RegularExpressionLiteral(pattern, flag, start, end) {
      return builders.createRegularExpressionLiteral(siteAt(this, end), pattern, flag, start);
    },
    TemplateLiteral(raw, value, start, end) {
      return builders.createTemplateLiteral(siteAt(this, end), raw, value, start);
    },
    TemplateExpression(elements, start, end) {
      return builders.createTemplateExpression(siteAt(this, end), elements, start);
    },
    TemplateElement(raw, value, expression, start, end) {
      return builders.createTemplateElement(siteAt(this, end), raw, value, expression, start);
    },
    TaggedTemplate(member, literal, start, end) {
      return builders.createTaggedTemplate(siteAt(this, end), member, literal, start);
    },
    ThisExpression(start, end) {
      return builders.createThisExpression(siteAt(this, end), start);
    },
    ArrayLiteral(elements, start, end) {
      return builders.createArrayLiteral(siteAt(this, end), elements, start);
    },
    Elison(start, end) {
      return builders.createElison(siteAt(this, end), start);
    },
    SpreadElement(argument, start, end) {
      return builders.createSpreadElement(siteAt(this, end), argument, start);
    },
    ObjectLiteral(properties, start, end) {
      return builders.createObjectLiteral(siteAt(this, end), properties, start);
    },
    PropertyName(key, value, start, end) {
      return builders.createPropertyName(siteAt(this, end), key, value, start);
    },
    ComputedPropertyName(expression, start, end) {
      return builders.createComputedPropertyName(siteAt(this, end), expression, start);
    },
    SpreadProperty(argument, start, end) {
      return builders.createSpreadProperty(siteAt(this, end), argument, start);
    },
    CoverInitializedName(left, right, start, end) {
      return builders.createCoverInitializedName(siteAt(this, end), left, right, start);
    },
    ParenthesisExpression(expression, start, end) {
      return builders.createParenthesisExpression(siteAt(this, end), expression, start);
    },
    MemberExpression(member, expression, computed, start, end) {
      return builders.createMemberExpression(siteAt(this, end), member, expression, computed, start);
    },
    SuperProperty(superValue, computed, start, end) {
      return builders.createSuperProperty(siteAt(this, end), superValue, computed, start);
    },
    CallExpression(expression, argumentsValue, start, end) {
      return builders.createCallExpression(siteAt(this, end), expression, argumentsValue, start);
    },
    SuperCall(argumentsValue, start, end) {
      return builders.createSuperCall(siteAt(this, end), argumentsValue, start);
    },
    NewExpression(expression, argumentsValue, start, end) {
      return builders.createNewExpression(siteAt(this, end), expression, argumentsValue, start);
    },
    NewTarget(start, end) {
      return builders.createNewTarget(siteAt(this, end), start);
    },
    ImportMeta(start, end) {
      return builders.createImportMeta(siteAt(this, end), start);
    },
    ImportCall(phase, importValue, options, start, end) {
      return builders.createImportCall(siteAt(this, end), phase, importValue, options, start);
    },
    OptionalExpression(member, chain, start, end) {
      return builders.createOptionalExpression(siteAt(this, end), member, chain, start);
    },
    OptionalChain(chain, start, end) {
      return builders.createOptionalChain(siteAt(this, end), chain, start);
    },
    MemberChain(chain, member, computed, start, end) {
      return builders.createMemberChain(siteAt(this, end), chain, member, computed, start);
    },
    CallChain(chain, argumentsValue, start, end) {
      return builders.createCallChain(siteAt(this, end), chain, argumentsValue, start);
    },
    PrefixUpdateExpression(operator, operand, start, end) {
      return builders.createPrefixUpdateExpression(siteAt(this, end), operator, operand, start);
    },
    PostfixUpdateExpression(operator, operand, start, end) {
      return builders.createPostfixUpdateExpression(siteAt(this, end), operator, operand, start);
    },
    UnaryExpression(operator, operand, start, end) {
      return builders.createUnaryExpression(siteAt(this, end), operator, operand, start);
    },
    AwaitExpression(expression, start, end) {
      return builders.createAwaitExpression(siteAt(this, end), expression, start);
    },
    BinaryExpression(left, operator, right, start, end) {
      return builders.createBinaryExpression(siteAt(this, end), left, operator, right, start);
    },
    ConditionalExpression(shortCircuit, consequent, alternate, start, end) {
      return builders.createConditionalExpression(siteAt(this, end), shortCircuit, consequent, alternate, start);
    },
    YieldExpression(delegate, argument, start, end) {
      return builders.createYieldExpression(siteAt(this, end), delegate, argument, start);
    },
    AssignmentExpression(left, operator, right, start, end) {
      return builders.createAssignmentExpression(siteAt(this, end), left, operator, right, start);
    },
    CommaOperator(expressions, start, end) {
      return builders.createCommaOperator(siteAt(this, end), expressions, start);
    },
    InvalidExpression(expression, start, end) {
      return builders.createInvalidExpression(siteAt(this, end), expression, start);
    },
    ArrayAssignmentPattern(elements, start, end) {
      return builders.createArrayAssignmentPattern(siteAt(this, end), elements, start);
    },
    ObjectAssignmentPattern(properties, start, end) {
      return builders.createObjectAssignmentPattern(siteAt(this, end), properties, start);
    },
    AssignmentElement(left, right, start, end) {
      return builders.createAssignmentElement(siteAt(this, end), left, right, start);
    },
    AssignmentRestElement(argument, start, end) {
      return builders.createAssignmentRestElement(siteAt(this, end), argument, start);
    },
    AssignmentRestProperty(argument, start, end) {
      return builders.createAssignmentRestProperty(siteAt(this, end), argument, start);
    },
    ArrayBindingPattern(elements, start, end) {
      return builders.createArrayBindingPattern(siteAt(this, end), elements, start);
    },
    ObjectBindingPattern(properties, start, end) {
      return builders.createObjectBindingPattern(siteAt(this, end), properties, start);
    },
    BindingElement(left, right, start, end) {
      return builders.createBindingElement(siteAt(this, end), left, right, start);
    },
    BindingRestElement(argument, start, end) {
      return builders.createBindingRestElement(siteAt(this, end), argument, start);
    },
    BindingRestProperty(argument, start, end) {
      return builders.createBindingRestProperty(siteAt(this, end), argument, start);
    },
  };
}
