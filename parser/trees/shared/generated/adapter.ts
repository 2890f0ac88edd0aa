// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
import type { Conversion } from '../../dictionary/conversion.ts';
import type { Dictionary } from '../../dictionary/generated/language-dictionary.ts';
import type { TypeBuilders } from './builders.ts';

/** A dictionary whose entries call a format's builders. `siteAt` gives what stands in for the parser at a node's end. */
export function dictionaryOf<Site extends { readonly builders: TypeBuilders<Site> }>(
  siteAt: (call: Conversion<Site>, end: number) => Site,
): Required<Omit<Dictionary<unknown, Site>, 'RootNode'>> {
  return {
    Script(_source, directives, leafs, webCompat, start, end) {
      const site = siteAt(this, end);
      return site.builders.createScript(site, directives, leafs, webCompat, start);
    },
    Module(_source, directives, leafs, webCompat, start, end) {
      const site = siteAt(this, end);
      return site.builders.createModule(site, directives, leafs, webCompat, start);
    },
    Directive(value, raw, start, end) {
      const site = siteAt(this, end);
      return site.builders.createDirective(site, value, raw, start);
    },
    BlockStatement(leafs, start, end) {
      const site = siteAt(this, end);
      return site.builders.createBlockStatement(site, leafs, start);
    },
    EmptyStatement(start, end) {
      const site = siteAt(this, end);
      return site.builders.createEmptyStatement(site, start);
    },
    ExpressionStatement(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createExpressionStatement(site, expression, start);
    },
    IfStatement(expression, consequent, alternate, start, end) {
      const site = siteAt(this, end);
      return site.builders.createIfStatement(site, expression, consequent, alternate, start);
    },
    DoWhileStatement(statement, expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createDoWhileStatement(site, statement, expression, start);
    },
    WhileStatement(expression, statement, start, end) {
      const site = siteAt(this, end);
      return site.builders.createWhileStatement(site, expression, statement, start);
    },
    ForStatement(initializer, condition, incrementor, variableDeclarationList, statement, start, end) {
      const site = siteAt(this, end);
      return site.builders.createForStatement(
        site,
        initializer,
        condition,
        incrementor,
        variableDeclarationList,
        statement,
        start,
      );
    },
    ForInStatement(initializer, expression, statement, start, end) {
      const site = siteAt(this, end);
      return site.builders.createForInStatement(site, initializer, expression, statement, start);
    },
    ForOfStatement(initializer, expression, statement, isAwait, start, end) {
      const site = siteAt(this, end);
      return site.builders.createForOfStatement(site, initializer, expression, statement, isAwait, start);
    },
    ForBinding(declarations, start, end) {
      const site = siteAt(this, end);
      return site.builders.createForBinding(site, declarations, start);
    },
    SwitchStatement(expression, clauses, start, end) {
      const site = siteAt(this, end);
      return site.builders.createSwitchStatement(site, expression, clauses, start);
    },
    CaseClause(expression, leafs, start, end) {
      const site = siteAt(this, end);
      return site.builders.createCaseClause(site, expression, leafs, start);
    },
    DefaultClause(leafs, start, end) {
      const site = siteAt(this, end);
      return site.builders.createDefaultClause(site, leafs, start);
    },
    ContinueStatement(label, start, end) {
      const site = siteAt(this, end);
      return site.builders.createContinueStatement(site, label, start);
    },
    BreakStatement(label, start, end) {
      const site = siteAt(this, end);
      return site.builders.createBreakStatement(site, label, start);
    },
    ReturnStatement(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createReturnStatement(site, expression, start);
    },
    WithStatement(expression, statement, start, end) {
      const site = siteAt(this, end);
      return site.builders.createWithStatement(site, expression, statement, start);
    },
    LabelledStatement(label, labelledItem, start, end) {
      const site = siteAt(this, end);
      return site.builders.createLabelledStatement(site, label, labelledItem, start);
    },
    ThrowStatement(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createThrowStatement(site, expression, start);
    },
    TryStatement(block, catchClause, finalizer, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTryStatement(site, block, catchClause, finalizer, start);
    },
    CatchClause(binding, block, start, end) {
      const site = siteAt(this, end);
      return site.builders.createCatchClause(site, binding, block, start);
    },
    DebuggerStatement(start, end) {
      const site = siteAt(this, end);
      return site.builders.createDebuggerStatement(site, start);
    },
    InvalidStatement(statement, start, end) {
      const site = siteAt(this, end);
      return site.builders.createInvalidStatement(site, statement, start);
    },
    VariableStatement(declarations, start, end, declare) {
      const site = siteAt(this, end);
      let node = site.builders.createVariableStatement(site, declarations, start);
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    VariableDeclaration(binding, initializer, start, end, definite) {
      const site = siteAt(this, end);
      let node = site.builders.createVariableDeclaration(site, binding, initializer, start);
      if (definite !== undefined) node = site.builders.addDefinite(site, node, start);
      return node;
    },
    LexicalDeclaration(isConst, declarations, start, end, declare) {
      const site = siteAt(this, end);
      let node = site.builders.createLexicalDeclaration(site, isConst, declarations, start);
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    UsingDeclaration(isAwait, declarations, start, end) {
      const site = siteAt(this, end);
      return site.builders.createUsingDeclaration(site, isAwait, declarations, start);
    },
    LexicalBinding(binding, initializer, start, end, definite) {
      const site = siteAt(this, end);
      let node = site.builders.createLexicalBinding(site, binding, initializer, start);
      if (definite !== undefined) node = site.builders.addDefinite(site, node, start);
      return node;
    },
    FunctionDeclaration(name, generator, async, params, contents, start, end, typeParameters, returnType, declare) {
      const site = siteAt(this, end);
      let node = site.builders.createFunctionDeclaration(site, name, generator, async, params, contents, start);
      if (typeParameters !== undefined || returnType !== undefined)
        node = site.builders.addSignature(site, node, typeParameters ?? null, returnType ?? null, start);
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    FunctionExpression(name, generator, async, params, contents, start, end, typeParameters, returnType) {
      const site = siteAt(this, end);
      let node = site.builders.createFunctionExpression(site, name, generator, async, params, contents, start);
      if (typeParameters !== undefined || returnType !== undefined)
        node = site.builders.addSignature(site, node, typeParameters ?? null, returnType ?? null, start);
      return node;
    },
    ArrowFunction(params, contents, arrowParameters, async, start, end, typeParameters, returnType) {
      const site = siteAt(this, end);
      let node = site.builders.createArrowFunction(site, params, contents, arrowParameters, async, start);
      if (typeParameters !== undefined || returnType !== undefined)
        node = site.builders.addSignature(site, node, typeParameters ?? null, returnType ?? null, start);
      return node;
    },
    FunctionBody(directives, leafs, start, end) {
      const site = siteAt(this, end);
      return site.builders.createFunctionBody(site, directives, leafs, start);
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
      typeParameters,
      returnType,
      optional,
    ) {
      const site = siteAt(this, end);
      let node = site.builders.createMethodDefinition(
        site,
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
      if (typeParameters !== undefined || returnType !== undefined)
        node = site.builders.addSignature(site, node, typeParameters ?? null, returnType ?? null, start);
      if (optional !== undefined) node = site.builders.addOptional(site, node, start);
      return node;
    },
    ClassDeclaration(
      decorators,
      name,
      heritage,
      elements,
      start,
      end,
      abstract,
      typeParameters,
      superTypeArguments,
      implementsValue,
      declare,
    ) {
      const site = siteAt(this, end);
      let node = site.builders.createClassDeclaration(site, decorators, name, heritage, elements, start);
      if (
        abstract !== undefined ||
        typeParameters !== undefined ||
        superTypeArguments !== undefined ||
        implementsValue !== undefined
      )
        node = site.builders.addClassHead(
          site,
          node,
          abstract ?? false,
          typeParameters ?? null,
          superTypeArguments ?? null,
          implementsValue ?? null,
          start,
        );
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    ClassExpression(
      decorators,
      name,
      heritage,
      elements,
      start,
      end,
      abstract,
      typeParameters,
      superTypeArguments,
      implementsValue,
    ) {
      const site = siteAt(this, end);
      let node = site.builders.createClassExpression(site, decorators, name, heritage, elements, start);
      if (
        abstract !== undefined ||
        typeParameters !== undefined ||
        superTypeArguments !== undefined ||
        implementsValue !== undefined
      )
        node = site.builders.addClassHead(
          site,
          node,
          abstract ?? false,
          typeParameters ?? null,
          superTypeArguments ?? null,
          implementsValue ?? null,
          start,
        );
      return node;
    },
    ClassElement(decorators, isStatic, method, start, end, accessibility, abstract, override) {
      const site = siteAt(this, end);
      let node = site.builders.createClassElement(site, decorators, isStatic, method, start);
      if (accessibility !== undefined || abstract !== undefined || override !== undefined)
        node = site.builders.addMemberModifiers(
          site,
          node,
          accessibility ?? null,
          abstract ?? false,
          override ?? false,
          start,
        );
      return node;
    },
    FieldDefinition(
      decorators,
      isStatic,
      accessor,
      name,
      initializer,
      start,
      end,
      accessibility,
      abstract,
      override,
      declare,
      readonly,
      optional,
      typeAnnotation,
      definite,
    ) {
      const site = siteAt(this, end);
      let node = site.builders.createFieldDefinition(site, decorators, isStatic, accessor, name, initializer, start);
      if (accessibility !== undefined || abstract !== undefined || override !== undefined)
        node = site.builders.addMemberModifiers(
          site,
          node,
          accessibility ?? null,
          abstract ?? false,
          override ?? false,
          start,
        );
      if (declare !== undefined || readonly !== undefined)
        node = site.builders.addFieldModifiers(site, node, declare ?? false, readonly ?? false, start);
      if (optional !== undefined || typeAnnotation !== undefined)
        node = site.builders.addAnnotation(site, node, optional ?? false, typeAnnotation ?? null, start);
      if (definite !== undefined) node = site.builders.addDefinite(site, node, start);
      return node;
    },
    ClassStaticBlock(leafs, start, end) {
      const site = siteAt(this, end);
      return site.builders.createClassStaticBlock(site, leafs, start);
    },
    Semicolon(start, end) {
      const site = siteAt(this, end);
      return site.builders.createSemicolon(site, start);
    },
    Decorator(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createDecorator(site, expression, start);
    },
    ImportDeclaration(phase, importClause, fromClause, moduleSpecifier, withClause, start, end, importKind) {
      const site = siteAt(this, end);
      let node = site.builders.createImportDeclaration(
        site,
        phase,
        importClause,
        fromClause,
        moduleSpecifier,
        withClause,
        start,
      );
      if (importKind !== undefined) node = site.builders.addImportKind(site, node, start);
      return node;
    },
    ImportClause(defaultBinding, nameSpaceImport, namedImports, start, end) {
      const site = siteAt(this, end);
      return site.builders.createImportClause(site, defaultBinding, nameSpaceImport, namedImports, start);
    },
    NamedImports(importsList, start, end) {
      const site = siteAt(this, end);
      return site.builders.createNamedImports(site, importsList, start);
    },
    ImportSpecifier(name, moduleExportName, binding, start, end, importKind) {
      const site = siteAt(this, end);
      let node = site.builders.createImportSpecifier(site, name, moduleExportName, binding, start);
      if (importKind !== undefined) node = site.builders.addImportKind(site, node, start);
      return node;
    },
    ExportDeclaration(declaration, namedExports, exportFromClause, fromClause, withClause, start, end, exportKind) {
      const site = siteAt(this, end);
      let node = site.builders.createExportDeclaration(
        site,
        declaration,
        namedExports,
        exportFromClause,
        fromClause,
        withClause,
        start,
      );
      if (exportKind !== undefined) node = site.builders.addExportKind(site, node, start);
      return node;
    },
    ExportSpecifier(name, binding, moduleExportName, start, end, exportKind) {
      const site = siteAt(this, end);
      let node = site.builders.createExportSpecifier(site, name, binding, moduleExportName, start);
      if (exportKind !== undefined) node = site.builders.addExportKind(site, node, start);
      return node;
    },
    ExportFromClause(namedBinding, moduleExportName, start, end) {
      const site = siteAt(this, end);
      return site.builders.createExportFromClause(site, namedBinding, moduleExportName, start);
    },
    ExportDefault(declaration, start, end) {
      const site = siteAt(this, end);
      return site.builders.createExportDefault(site, declaration, start);
    },
    WithClause(attributes, start, end, assert) {
      const site = siteAt(this, end);
      let node = site.builders.createWithClause(site, attributes, start);
      if (assert !== undefined) node = site.builders.addAssert(site, node, start);
      return node;
    },
    ImportAttribute(key, value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createImportAttribute(site, key, value, start);
    },
    IdentifierReference(name, start, end) {
      const site = siteAt(this, end);
      return site.builders.createIdentifierReference(site, name, start);
    },
    BindingIdentifier(name, start, end, optional, typeAnnotation, decorators) {
      const site = siteAt(this, end);
      let node = site.builders.createBindingIdentifier(site, name, start);
      if (optional !== undefined || typeAnnotation !== undefined)
        node = site.builders.addAnnotation(site, node, optional ?? false, typeAnnotation ?? null, start);
      if (decorators !== undefined) node = site.builders.addDecorators(site, node, decorators, start);
      return node;
    },
    IdentifierName(name, start, end) {
      const site = siteAt(this, end);
      return site.builders.createIdentifierName(site, name, start);
    },
    LabelIdentifier(name, start, end) {
      const site = siteAt(this, end);
      return site.builders.createLabelIdentifier(site, name, start);
    },
    PrivateIdentifier(name, start, end) {
      const site = siteAt(this, end);
      return site.builders.createPrivateIdentifier(site, name, start);
    },
    NullLiteral(value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createNullLiteral(site, value, start);
    },
    BooleanLiteral(value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createBooleanLiteral(site, value, start);
    },
    NumericLiteral(value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createNumericLiteral(site, value, start);
    },
    BigIntLiteral(value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createBigIntLiteral(site, value, start);
    },
    StringLiteral(value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createStringLiteral(site, value, start);
    },
    RegularExpressionLiteral(pattern, flag, start, end) {
      const site = siteAt(this, end);
      return site.builders.createRegularExpressionLiteral(site, pattern, flag, start);
    },
    TemplateLiteral(raw, value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTemplateLiteral(site, raw, value, start);
    },
    TemplateExpression(elements, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTemplateExpression(site, elements, start);
    },
    TemplateElement(raw, value, expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTemplateElement(site, raw, value, expression, start);
    },
    TaggedTemplate(member, literal, start, end, typeArguments) {
      const site = siteAt(this, end);
      let node = site.builders.createTaggedTemplate(site, member, literal, start);
      if (typeArguments !== undefined) node = site.builders.addTypeArguments(site, node, typeArguments, start);
      return node;
    },
    ThisExpression(start, end) {
      const site = siteAt(this, end);
      return site.builders.createThisExpression(site, start);
    },
    ArrayLiteral(elements, start, end) {
      const site = siteAt(this, end);
      return site.builders.createArrayLiteral(site, elements, start);
    },
    Elison(start, end) {
      const site = siteAt(this, end);
      return site.builders.createElison(site, start);
    },
    SpreadElement(argument, start, end) {
      const site = siteAt(this, end);
      return site.builders.createSpreadElement(site, argument, start);
    },
    ObjectLiteral(properties, start, end) {
      const site = siteAt(this, end);
      return site.builders.createObjectLiteral(site, properties, start);
    },
    PropertyName(key, value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createPropertyName(site, key, value, start);
    },
    ComputedPropertyName(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createComputedPropertyName(site, expression, start);
    },
    SpreadProperty(argument, start, end) {
      const site = siteAt(this, end);
      return site.builders.createSpreadProperty(site, argument, start);
    },
    CoverInitializedName(left, right, start, end) {
      const site = siteAt(this, end);
      return site.builders.createCoverInitializedName(site, left, right, start);
    },
    ParenthesisExpression(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createParenthesisExpression(site, expression, start);
    },
    MemberExpression(member, expression, computed, start, end) {
      const site = siteAt(this, end);
      return site.builders.createMemberExpression(site, member, expression, computed, start);
    },
    SuperProperty(superValue, computed, start, end) {
      const site = siteAt(this, end);
      return site.builders.createSuperProperty(site, superValue, computed, start);
    },
    CallExpression(expression, argumentsValue, start, end, typeArguments) {
      const site = siteAt(this, end);
      let node = site.builders.createCallExpression(site, expression, argumentsValue, start);
      if (typeArguments !== undefined) node = site.builders.addTypeArguments(site, node, typeArguments, start);
      return node;
    },
    SuperCall(argumentsValue, start, end) {
      const site = siteAt(this, end);
      return site.builders.createSuperCall(site, argumentsValue, start);
    },
    NewExpression(expression, argumentsValue, start, end, typeArguments) {
      const site = siteAt(this, end);
      let node = site.builders.createNewExpression(site, expression, argumentsValue, start);
      if (typeArguments !== undefined) node = site.builders.addTypeArguments(site, node, typeArguments, start);
      return node;
    },
    NewTarget(start, end) {
      const site = siteAt(this, end);
      return site.builders.createNewTarget(site, start);
    },
    ImportMeta(start, end) {
      const site = siteAt(this, end);
      return site.builders.createImportMeta(site, start);
    },
    ImportCall(phase, importValue, options, start, end) {
      const site = siteAt(this, end);
      return site.builders.createImportCall(site, phase, importValue, options, start);
    },
    OptionalExpression(member, chain, start, end) {
      const site = siteAt(this, end);
      return site.builders.createOptionalExpression(site, member, chain, start);
    },
    OptionalChain(chain, start, end) {
      const site = siteAt(this, end);
      return site.builders.createOptionalChain(site, chain, start);
    },
    MemberChain(chain, member, computed, start, end) {
      const site = siteAt(this, end);
      return site.builders.createMemberChain(site, chain, member, computed, start);
    },
    CallChain(chain, argumentsValue, start, end, typeArguments) {
      const site = siteAt(this, end);
      let node = site.builders.createCallChain(site, chain, argumentsValue, start);
      if (typeArguments !== undefined) node = site.builders.addTypeArguments(site, node, typeArguments, start);
      return node;
    },
    PrefixUpdateExpression(operator, operand, start, end) {
      const site = siteAt(this, end);
      return site.builders.createPrefixUpdateExpression(site, operator, operand, start);
    },
    PostfixUpdateExpression(operator, operand, start, end) {
      const site = siteAt(this, end);
      return site.builders.createPostfixUpdateExpression(site, operator, operand, start);
    },
    UnaryExpression(operator, operand, start, end) {
      const site = siteAt(this, end);
      return site.builders.createUnaryExpression(site, operator, operand, start);
    },
    AwaitExpression(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createAwaitExpression(site, expression, start);
    },
    BinaryExpression(left, operator, right, start, end) {
      const site = siteAt(this, end);
      return site.builders.createBinaryExpression(site, left, operator, right, start);
    },
    ConditionalExpression(shortCircuit, consequent, alternate, start, end) {
      const site = siteAt(this, end);
      return site.builders.createConditionalExpression(site, shortCircuit, consequent, alternate, start);
    },
    YieldExpression(delegate, argument, start, end) {
      const site = siteAt(this, end);
      return site.builders.createYieldExpression(site, delegate, argument, start);
    },
    AssignmentExpression(left, operator, right, start, end) {
      const site = siteAt(this, end);
      return site.builders.createAssignmentExpression(site, left, operator, right, start);
    },
    CommaOperator(expressions, start, end) {
      const site = siteAt(this, end);
      return site.builders.createCommaOperator(site, expressions, start);
    },
    InvalidExpression(expression, start, end, optional, typeAnnotation, decorators) {
      const site = siteAt(this, end);
      let node = site.builders.createInvalidExpression(site, expression, start);
      if (optional !== undefined || typeAnnotation !== undefined)
        node = site.builders.addAnnotation(site, node, optional ?? false, typeAnnotation ?? null, start);
      if (decorators !== undefined) node = site.builders.addDecorators(site, node, decorators, start);
      return node;
    },
    ArrayAssignmentPattern(elements, start, end) {
      const site = siteAt(this, end);
      return site.builders.createArrayAssignmentPattern(site, elements, start);
    },
    ObjectAssignmentPattern(properties, start, end) {
      const site = siteAt(this, end);
      return site.builders.createObjectAssignmentPattern(site, properties, start);
    },
    AssignmentElement(left, right, start, end) {
      const site = siteAt(this, end);
      return site.builders.createAssignmentElement(site, left, right, start);
    },
    AssignmentRestElement(argument, start, end) {
      const site = siteAt(this, end);
      return site.builders.createAssignmentRestElement(site, argument, start);
    },
    AssignmentRestProperty(argument, start, end) {
      const site = siteAt(this, end);
      return site.builders.createAssignmentRestProperty(site, argument, start);
    },
    ArrayBindingPattern(elements, start, end, optional, typeAnnotation, decorators) {
      const site = siteAt(this, end);
      let node = site.builders.createArrayBindingPattern(site, elements, start);
      if (optional !== undefined || typeAnnotation !== undefined)
        node = site.builders.addAnnotation(site, node, optional ?? false, typeAnnotation ?? null, start);
      if (decorators !== undefined) node = site.builders.addDecorators(site, node, decorators, start);
      return node;
    },
    ObjectBindingPattern(properties, start, end, optional, typeAnnotation, decorators) {
      const site = siteAt(this, end);
      let node = site.builders.createObjectBindingPattern(site, properties, start);
      if (optional !== undefined || typeAnnotation !== undefined)
        node = site.builders.addAnnotation(site, node, optional ?? false, typeAnnotation ?? null, start);
      if (decorators !== undefined) node = site.builders.addDecorators(site, node, decorators, start);
      return node;
    },
    BindingElement(left, right, start, end, decorators) {
      const site = siteAt(this, end);
      let node = site.builders.createBindingElement(site, left, right, start);
      if (decorators !== undefined) node = site.builders.addDecorators(site, node, decorators, start);
      return node;
    },
    BindingRestElement(argument, start, end, optional, typeAnnotation, decorators) {
      const site = siteAt(this, end);
      let node = site.builders.createBindingRestElement(site, argument, start);
      if (optional !== undefined || typeAnnotation !== undefined)
        node = site.builders.addAnnotation(site, node, optional ?? false, typeAnnotation ?? null, start);
      if (decorators !== undefined) node = site.builders.addDecorators(site, node, decorators, start);
      return node;
    },
    BindingRestProperty(argument, start, end) {
      const site = siteAt(this, end);
      return site.builders.createBindingRestProperty(site, argument, start);
    },
    TSTypeAnnotation(typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeAnnotation(site, typeAnnotation, start);
    },
    TSTypeParameterDeclaration(params, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeParameterDeclaration(site, params, start);
    },
    TSTypeParameter(isConst, isIn, out, name, constraint, defaultValue, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeParameter(site, isConst, isIn, out, name, constraint, defaultValue, start);
    },
    TSTypeParameterInstantiation(params, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeParameterInstantiation(site, params, start);
    },
    TSAnyKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSAnyKeyword(site, start);
    },
    TSBigIntKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSBigIntKeyword(site, start);
    },
    TSBooleanKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSBooleanKeyword(site, start);
    },
    TSIntrinsicKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSIntrinsicKeyword(site, start);
    },
    TSNeverKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSNeverKeyword(site, start);
    },
    TSNullKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSNullKeyword(site, start);
    },
    TSNumberKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSNumberKeyword(site, start);
    },
    TSObjectKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSObjectKeyword(site, start);
    },
    TSStringKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSStringKeyword(site, start);
    },
    TSSymbolKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSSymbolKeyword(site, start);
    },
    TSUndefinedKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSUndefinedKeyword(site, start);
    },
    TSUnknownKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSUnknownKeyword(site, start);
    },
    TSVoidKeyword(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSVoidKeyword(site, start);
    },
    TSThisType(start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSThisType(site, start);
    },
    TSTypeReference(typeName, typeArguments, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeReference(site, typeName, typeArguments, start);
    },
    TSQualifiedName(left, right, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSQualifiedName(site, left, right, start);
    },
    TSLiteralType(literal, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSLiteralType(site, literal, start);
    },
    TSTemplateLiteralType(elements, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTemplateLiteralType(site, elements, start);
    },
    TSUnionType(types, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSUnionType(site, types, start);
    },
    TSIntersectionType(types, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSIntersectionType(site, types, start);
    },
    TSArrayType(elementType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSArrayType(site, elementType, start);
    },
    TSIndexedAccessType(objectType, indexType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSIndexedAccessType(site, objectType, indexType, start);
    },
    TSTupleType(elementTypes, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTupleType(site, elementTypes, start);
    },
    TSOptionalType(typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSOptionalType(site, typeAnnotation, start);
    },
    TSRestType(typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSRestType(site, typeAnnotation, start);
    },
    TSNamedTupleMember(label, optional, elementType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSNamedTupleMember(site, label, optional, elementType, start);
    },
    TSTypeLiteral(members, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeLiteral(site, members, start);
    },
    TSMappedType(readonly, key, constraint, nameType, optional, typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSMappedType(
        site,
        readonly,
        key,
        constraint,
        nameType,
        optional,
        typeAnnotation,
        start,
      );
    },
    TSFunctionType(typeParameters, params, returnType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSFunctionType(site, typeParameters, params, returnType, start);
    },
    TSConstructorType(abstract, typeParameters, params, returnType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSConstructorType(site, abstract, typeParameters, params, returnType, start);
    },
    TSConditionalType(checkType, extendsType, trueType, falseType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSConditionalType(site, checkType, extendsType, trueType, falseType, start);
    },
    TSInferType(typeParameter, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSInferType(site, typeParameter, start);
    },
    TSTypeOperator(operator, typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeOperator(site, operator, typeAnnotation, start);
    },
    TSTypeQuery(exprName, typeArguments, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeQuery(site, exprName, typeArguments, start);
    },
    TSImportType(source, options, qualifier, typeArguments, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSImportType(site, source, options, qualifier, typeArguments, start);
    },
    TSTypePredicate(asserts, parameterName, typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypePredicate(site, asserts, parameterName, typeAnnotation, start);
    },
    TSParenthesizedType(typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSParenthesizedType(site, typeAnnotation, start);
    },
    TSPropertySignature(readonly, key, optional, typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSPropertySignature(site, readonly, key, optional, typeAnnotation, start);
    },
    TSMethodSignature(kind, key, optional, typeParameters, params, returnType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSMethodSignature(
        site,
        kind,
        key,
        optional,
        typeParameters,
        params,
        returnType,
        start,
      );
    },
    TSCallSignatureDeclaration(typeParameters, params, returnType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSCallSignatureDeclaration(site, typeParameters, params, returnType, start);
    },
    TSConstructSignatureDeclaration(typeParameters, params, returnType, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSConstructSignatureDeclaration(site, typeParameters, params, returnType, start);
    },
    TSIndexSignature(isStatic, readonly, parameters, typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSIndexSignature(site, isStatic, readonly, parameters, typeAnnotation, start);
    },
    TSAsExpression(expression, typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSAsExpression(site, expression, typeAnnotation, start);
    },
    TSSatisfiesExpression(expression, typeAnnotation, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSSatisfiesExpression(site, expression, typeAnnotation, start);
    },
    TSTypeAssertion(typeAnnotation, expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSTypeAssertion(site, typeAnnotation, expression, start);
    },
    TSNonNullExpression(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSNonNullExpression(site, expression, start);
    },
    TSInstantiationExpression(expression, typeArguments, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSInstantiationExpression(site, expression, typeArguments, start);
    },
    TSInterfaceDeclaration(id, typeParameters, extendsValue, body, start, end, declare) {
      const site = siteAt(this, end);
      let node = site.builders.createTSInterfaceDeclaration(site, id, typeParameters, extendsValue, body, start);
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    TSInterfaceHeritage(expression, typeArguments, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSInterfaceHeritage(site, expression, typeArguments, start);
    },
    TSInterfaceBody(body, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSInterfaceBody(site, body, start);
    },
    TSTypeAliasDeclaration(id, typeParameters, typeAnnotation, start, end, declare) {
      const site = siteAt(this, end);
      let node = site.builders.createTSTypeAliasDeclaration(site, id, typeParameters, typeAnnotation, start);
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    TSEnumDeclaration(isConst, id, body, start, end, declare) {
      const site = siteAt(this, end);
      let node = site.builders.createTSEnumDeclaration(site, isConst, id, body, start);
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    TSEnumBody(members, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSEnumBody(site, members, start);
    },
    TSEnumMember(id, initializer, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSEnumMember(site, id, initializer, start);
    },
    TSModuleDeclaration(kind, id, body, start, end, declare, withClause) {
      const site = siteAt(this, end);
      let node = site.builders.createTSModuleDeclaration(site, kind, id, body, start);
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      if (withClause !== undefined) node = site.builders.addModuleAttributes(site, node, withClause, start);
      return node;
    },
    TSModuleBlock(leafs, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSModuleBlock(site, leafs, start);
    },
    TSDeclareFunction(id, generator, async, typeParameters, params, returnType, start, end, declare) {
      const site = siteAt(this, end);
      let node = site.builders.createTSDeclareFunction(
        site,
        id,
        generator,
        async,
        typeParameters,
        params,
        returnType,
        start,
      );
      if (declare !== undefined) node = site.builders.addDeclare(site, node, start);
      return node;
    },
    TSClassImplements(expression, typeArguments, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSClassImplements(site, expression, typeArguments, start);
    },
    TSParameterProperty(decorators, accessibility, override, readonly, parameter, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSParameterProperty(
        site,
        decorators,
        accessibility,
        override,
        readonly,
        parameter,
        start,
      );
    },
    TSImportEqualsDeclaration(importKind, id, moduleReference, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSImportEqualsDeclaration(site, importKind, id, moduleReference, start);
    },
    TSExternalModuleReference(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSExternalModuleReference(site, expression, start);
    },
    TSExportAssignment(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSExportAssignment(site, expression, start);
    },
    TSNamespaceExportDeclaration(id, start, end) {
      const site = siteAt(this, end);
      return site.builders.createTSNamespaceExportDeclaration(site, id, start);
    },
    JSXElement(openingElement, children, closingElement, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXElement(site, openingElement, children, closingElement, start);
    },
    JSXOpeningElement(name, attributes, selfClosing, start, end, typeArguments) {
      const site = siteAt(this, end);
      let node = site.builders.createJSXOpeningElement(site, name, attributes, selfClosing, start);
      if (typeArguments !== undefined) node = site.builders.addTypeArguments(site, node, typeArguments, start);
      return node;
    },
    JSXClosingElement(name, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXClosingElement(site, name, start);
    },
    JSXFragment(openingFragment, children, closingFragment, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXFragment(site, openingFragment, children, closingFragment, start);
    },
    JSXOpeningFragment(start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXOpeningFragment(site, start);
    },
    JSXClosingFragment(start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXClosingFragment(site, start);
    },
    JSXIdentifier(name, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXIdentifier(site, name, start);
    },
    JSXMemberExpression(object, property, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXMemberExpression(site, object, property, start);
    },
    JSXNamespacedName(namespace, name, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXNamespacedName(site, namespace, name, start);
    },
    JSXAttribute(name, value, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXAttribute(site, name, value, start);
    },
    JSXSpreadAttribute(argument, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXSpreadAttribute(site, argument, start);
    },
    JSXText(value, raw, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXText(site, value, raw, start);
    },
    JSXExpressionContainer(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXExpressionContainer(site, expression, start);
    },
    JSXEmptyExpression(start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXEmptyExpression(site, start);
    },
    JSXSpreadChild(expression, start, end) {
      const site = siteAt(this, end);
      return site.builders.createJSXSpreadChild(site, expression, start);
    },
  };
}
