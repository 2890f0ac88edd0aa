// Generated from the tables in parser/ast by `npm run generate`. Do not edit.

/** What a format has to define: a builder for each node of ECMAScript and JSX, and the answers to `ast/questions.ts`. */
export interface Builders<Site> {
  createScript(p: Site, directives: unknown[], leafs: unknown[], webCompat: boolean, start: number): unknown;
  createModule(p: Site, directives: unknown[], leafs: unknown[], webCompat: boolean, start: number): unknown;
  createDirective(p: Site, value: string, raw: string, start: number): unknown;
  createBlockStatement(p: Site, leafs: unknown[], start: number): unknown;
  createEmptyStatement(p: Site, start: number): unknown;
  createExpressionStatement(p: Site, expression: unknown, start: number): unknown;
  createIfStatement(
    p: Site,
    expression: unknown,
    consequent: unknown,
    alternate: unknown | null,
    start: number,
  ): unknown;
  createDoWhileStatement(p: Site, statement: unknown, expression: unknown, start: number): unknown;
  createWhileStatement(p: Site, expression: unknown, statement: unknown, start: number): unknown;
  createForStatement(
    p: Site,
    initializer: unknown[] | unknown | null,
    condition: unknown | null,
    incrementor: unknown | null,
    variableDeclarationList: boolean,
    statement: unknown,
    start: number,
  ): unknown;
  createForInStatement(p: Site, initializer: unknown, expression: unknown, statement: unknown, start: number): unknown;
  createForOfStatement(
    p: Site,
    initializer: unknown,
    expression: unknown,
    statement: unknown,
    isAwait: boolean,
    start: number,
  ): unknown;
  createForBinding(p: Site, declarations: unknown[], start: number): unknown;
  createSwitchStatement(p: Site, expression: unknown, clauses: unknown[], start: number): unknown;
  createCaseClause(p: Site, expression: unknown, leafs: unknown[], start: number): unknown;
  createDefaultClause(p: Site, leafs: unknown[], start: number): unknown;
  createContinueStatement(p: Site, label: unknown | null, start: number): unknown;
  createBreakStatement(p: Site, label: unknown | null, start: number): unknown;
  createReturnStatement(p: Site, expression: unknown | null, start: number): unknown;
  createWithStatement(p: Site, expression: unknown, statement: unknown, start: number): unknown;
  createLabelledStatement(p: Site, label: unknown, labelledItem: unknown, start: number): unknown;
  createThrowStatement(p: Site, expression: unknown, start: number): unknown;
  createTryStatement(
    p: Site,
    block: unknown,
    catchClause: unknown | null,
    finalizer: unknown | null,
    start: number,
  ): unknown;
  createCatchClause(p: Site, binding: unknown | null, block: unknown, start: number): unknown;
  createDebuggerStatement(p: Site, start: number): unknown;
  createInvalidStatement(p: Site, statement: unknown, start: number): unknown;
  createVariableStatement(p: Site, declarations: unknown[], start: number): unknown;
  createVariableDeclaration(p: Site, binding: unknown, initializer: unknown | null, start: number): unknown;
  createLexicalDeclaration(p: Site, isConst: boolean, declarations: unknown[], start: number): unknown;
  createUsingDeclaration(p: Site, isAwait: boolean, declarations: unknown[], start: number): unknown;
  createLexicalBinding(p: Site, binding: unknown, initializer: unknown | null, start: number): unknown;
  createFunctionDeclaration(
    p: Site,
    name: unknown | null,
    generator: boolean,
    async: boolean,
    params: unknown[],
    contents: unknown,
    start: number,
  ): unknown;
  createFunctionExpression(
    p: Site,
    name: unknown | null,
    generator: boolean,
    async: boolean,
    params: unknown[],
    contents: unknown,
    start: number,
  ): unknown;
  createArrowFunction(
    p: Site,
    params: unknown | unknown[],
    contents: unknown,
    arrowParameters: boolean,
    async: boolean,
    start: number,
  ): unknown;
  createFunctionBody(p: Site, directives: unknown[], leafs: unknown[], start: number): unknown;
  createMethodDefinition(
    p: Site,
    async: boolean,
    generator: boolean,
    getter: boolean,
    setter: boolean,
    name: unknown,
    propertySetParameterList: unknown | null,
    uniqueFormalParameters: unknown[],
    contents: unknown | null,
    start: number,
  ): unknown;
  createClassDeclaration(
    p: Site,
    decorators: unknown[],
    name: unknown | null,
    heritage: unknown | null,
    elements: unknown[],
    start: number,
  ): unknown;
  createClassExpression(
    p: Site,
    decorators: unknown[],
    name: unknown | null,
    heritage: unknown | null,
    elements: unknown[],
    start: number,
  ): unknown;
  createClassElement(p: Site, decorators: unknown[], isStatic: boolean, method: unknown, start: number): unknown;
  createFieldDefinition(
    p: Site,
    decorators: unknown[],
    isStatic: boolean,
    accessor: boolean,
    name: unknown,
    initializer: unknown | null,
    start: number,
  ): unknown;
  createClassStaticBlock(p: Site, leafs: unknown[], start: number): unknown;
  createSemicolon(p: Site, start: number): unknown;
  createDecorator(p: Site, expression: unknown, start: number): unknown;
  createImportDeclaration(
    p: Site,
    phase: 'source' | 'defer' | null,
    importClause: unknown | null,
    fromClause: unknown | null,
    moduleSpecifier: unknown | null,
    withClause: unknown | null,
    start: number,
  ): unknown;
  createImportClause(
    p: Site,
    defaultBinding: unknown | null,
    nameSpaceImport: unknown | null,
    namedImports: unknown | null,
    start: number,
  ): unknown;
  createNamedImports(p: Site, importsList: unknown[], start: number): unknown;
  createImportSpecifier(
    p: Site,
    name: unknown | null,
    moduleExportName: unknown | null,
    binding: unknown,
    start: number,
  ): unknown;
  createExportDeclaration(
    p: Site,
    declaration: unknown | null,
    namedExports: unknown[],
    exportFromClause: unknown | null,
    fromClause: unknown | null,
    withClause: unknown | null,
    start: number,
  ): unknown;
  createExportSpecifier(
    p: Site,
    name: unknown,
    binding: unknown | null,
    moduleExportName: unknown | null,
    start: number,
  ): unknown;
  createExportFromClause(
    p: Site,
    namedBinding: unknown | null,
    moduleExportName: unknown | null,
    start: number,
  ): unknown;
  createExportDefault(p: Site, declaration: unknown, start: number): unknown;
  createWithClause(p: Site, attributes: unknown[], start: number): unknown;
  createImportAttribute(p: Site, key: unknown, value: unknown, start: number): unknown;
  createIdentifierReference(p: Site, name: string, start: number): unknown;
  createBindingIdentifier(p: Site, name: string, start: number): unknown;
  createIdentifierName(p: Site, name: string, start: number): unknown;
  createLabelIdentifier(p: Site, name: string, start: number): unknown;
  createPrivateIdentifier(p: Site, name: string, start: number): unknown;
  createNullLiteral(p: Site, value: null, start: number): unknown;
  createBooleanLiteral(p: Site, value: boolean, start: number): unknown;
  createNumericLiteral(p: Site, value: number, start: number): unknown;
  createBigIntLiteral(p: Site, value: string, start: number): unknown;
  createStringLiteral(p: Site, value: string, start: number): unknown;
  createRegularExpressionLiteral(p: Site, pattern: string, flag: string, start: number): unknown;
  createTemplateLiteral(p: Site, raw: string, value: string | null, start: number): unknown;
  createTemplateExpression(p: Site, elements: unknown[], start: number): unknown;
  createTemplateElement(p: Site, raw: string, value: string | null, expression: unknown | null, start: number): unknown;
  createTaggedTemplate(p: Site, member: unknown, literal: unknown, start: number): unknown;
  createThisExpression(p: Site, start: number): unknown;
  createArrayLiteral(p: Site, elements: unknown[], start: number): unknown;
  createElison(p: Site, start: number): unknown;
  createSpreadElement(p: Site, argument: unknown, start: number): unknown;
  createObjectLiteral(p: Site, properties: unknown[], start: number): unknown;
  createPropertyName(p: Site, key: unknown, value: unknown, start: number): unknown;
  createComputedPropertyName(p: Site, expression: unknown, start: number): unknown;
  createSpreadProperty(p: Site, argument: unknown, start: number): unknown;
  createCoverInitializedName(p: Site, left: unknown, right: unknown, start: number): unknown;
  createParenthesisExpression(p: Site, expression: unknown, start: number): unknown;
  createMemberExpression(p: Site, member: unknown, expression: unknown, computed: boolean, start: number): unknown;
  createSuperProperty(p: Site, superValue: unknown, computed: boolean, start: number): unknown;
  createCallExpression(p: Site, expression: unknown, argumentsValue: unknown[], start: number): unknown;
  createSuperCall(p: Site, argumentsValue: unknown[], start: number): unknown;
  createNewExpression(p: Site, expression: unknown, argumentsValue: unknown[], start: number): unknown;
  createNewTarget(p: Site, start: number): unknown;
  createImportMeta(p: Site, start: number): unknown;
  createImportCall(
    p: Site,
    phase: 'source' | 'defer' | null,
    importValue: unknown,
    options: unknown | null,
    start: number,
  ): unknown;
  createOptionalExpression(p: Site, member: unknown, chain: unknown, start: number): unknown;
  createOptionalChain(p: Site, chain: unknown, start: number): unknown;
  createMemberChain(p: Site, chain: unknown | null, member: unknown, computed: boolean, start: number): unknown;
  createCallChain(p: Site, chain: unknown | null, argumentsValue: unknown[], start: number): unknown;
  createPrefixUpdateExpression(p: Site, operator: '++' | '--', operand: unknown, start: number): unknown;
  createPostfixUpdateExpression(p: Site, operator: '++' | '--', operand: unknown, start: number): unknown;
  createUnaryExpression(
    p: Site,
    operator: '+' | '-' | '!' | '~' | 'delete' | 'void' | 'typeof',
    operand: unknown,
    start: number,
  ): unknown;
  createAwaitExpression(p: Site, expression: unknown, start: number): unknown;
  createBinaryExpression(
    p: Site,
    left: unknown,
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
    right: unknown,
    start: number,
  ): unknown;
  createConditionalExpression(
    p: Site,
    shortCircuit: unknown,
    consequent: unknown,
    alternate: unknown,
    start: number,
  ): unknown;
  createYieldExpression(p: Site, delegate: boolean, argument: unknown | null, start: number): unknown;
  createAssignmentExpression(
    p: Site,
    left: unknown,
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
    right: unknown,
    start: number,
  ): unknown;
  createCommaOperator(p: Site, expressions: unknown[], start: number): unknown;
  createInvalidExpression(p: Site, expression: unknown, start: number): unknown;
  createArrayAssignmentPattern(p: Site, elements: unknown[], start: number): unknown;
  createObjectAssignmentPattern(p: Site, properties: unknown[], start: number): unknown;
  createAssignmentElement(p: Site, left: unknown, right: unknown, start: number): unknown;
  createAssignmentRestElement(p: Site, argument: unknown, start: number): unknown;
  createAssignmentRestProperty(p: Site, argument: unknown, start: number): unknown;
  createArrayBindingPattern(p: Site, elements: unknown[], start: number): unknown;
  createObjectBindingPattern(p: Site, properties: unknown[], start: number): unknown;
  createBindingElement(p: Site, left: unknown, right: unknown, start: number): unknown;
  createBindingRestElement(p: Site, argument: unknown, start: number): unknown;
  createBindingRestProperty(p: Site, argument: unknown, start: number): unknown;
  createJSXElement(
    p: Site,
    openingElement: unknown,
    children: unknown[],
    closingElement: unknown | null,
    start: number,
  ): unknown;
  createJSXOpeningElement(p: Site, name: unknown, attributes: unknown[], selfClosing: boolean, start: number): unknown;
  createJSXClosingElement(p: Site, name: unknown, start: number): unknown;
  createJSXFragment(
    p: Site,
    openingFragment: unknown,
    children: unknown[],
    closingFragment: unknown | null,
    start: number,
  ): unknown;
  createJSXOpeningFragment(p: Site, start: number): unknown;
  createJSXClosingFragment(p: Site, start: number): unknown;
  createJSXIdentifier(p: Site, name: string, start: number): unknown;
  createJSXMemberExpression(p: Site, object: unknown, property: unknown, start: number): unknown;
  createJSXNamespacedName(p: Site, namespace: unknown, name: unknown, start: number): unknown;
  createJSXAttribute(p: Site, name: unknown, value: unknown | null, start: number): unknown;
  createJSXSpreadAttribute(p: Site, argument: unknown, start: number): unknown;
  createJSXText(p: Site, value: string, raw: string, start: number): unknown;
  createJSXExpressionContainer(p: Site, expression: unknown, start: number): unknown;
  createJSXEmptyExpression(p: Site, start: number): unknown;
  createJSXSpreadChild(p: Site, expression: unknown, start: number): unknown;
  bareShapeOf(p: Site, node: never): unknown;
  initializerOf(p: Site, node: never): unknown;
  isName(p: Site, node: never): unknown;
  isRest(p: Site, node: never): unknown;
  isString(p: Site, node: never): unknown;
  isUseStrict(p: Site, node: never): unknown;
  nameOfKey(p: Site, node: never): unknown;
  privateNameOf(p: Site, node: never): unknown;
  shapeOf(p: Site, node: never): unknown;
}

/** And for TypeScript: its nodes, what it adds to others, and the answers to `ast/type-questions.ts`. */
export interface TypeBuilders<Site> extends Builders<Site> {
  createTSTypeAnnotation(p: Site, typeAnnotation: unknown, start: number): unknown;
  createTSTypeParameterDeclaration(p: Site, params: unknown[], start: number): unknown;
  createTSTypeParameter(
    p: Site,
    isConst: boolean,
    isIn: boolean,
    out: boolean,
    name: unknown,
    constraint: unknown | null,
    defaultValue: unknown | null,
    start: number,
  ): unknown;
  createTSTypeParameterInstantiation(p: Site, params: unknown[], start: number): unknown;
  createTSAnyKeyword(p: Site, start: number): unknown;
  createTSBigIntKeyword(p: Site, start: number): unknown;
  createTSBooleanKeyword(p: Site, start: number): unknown;
  createTSIntrinsicKeyword(p: Site, start: number): unknown;
  createTSNeverKeyword(p: Site, start: number): unknown;
  createTSNullKeyword(p: Site, start: number): unknown;
  createTSNumberKeyword(p: Site, start: number): unknown;
  createTSObjectKeyword(p: Site, start: number): unknown;
  createTSStringKeyword(p: Site, start: number): unknown;
  createTSSymbolKeyword(p: Site, start: number): unknown;
  createTSUndefinedKeyword(p: Site, start: number): unknown;
  createTSUnknownKeyword(p: Site, start: number): unknown;
  createTSVoidKeyword(p: Site, start: number): unknown;
  createTSThisType(p: Site, start: number): unknown;
  createTSTypeReference(p: Site, typeName: unknown, typeArguments: unknown | null, start: number): unknown;
  createTSQualifiedName(p: Site, left: unknown, right: unknown, start: number): unknown;
  createTSLiteralType(p: Site, literal: unknown, start: number): unknown;
  createTSTemplateLiteralType(p: Site, elements: unknown[], start: number): unknown;
  createTSUnionType(p: Site, types: unknown[], start: number): unknown;
  createTSIntersectionType(p: Site, types: unknown[], start: number): unknown;
  createTSArrayType(p: Site, elementType: unknown, start: number): unknown;
  createTSIndexedAccessType(p: Site, objectType: unknown, indexType: unknown, start: number): unknown;
  createTSTupleType(p: Site, elementTypes: unknown[], start: number): unknown;
  createTSOptionalType(p: Site, typeAnnotation: unknown, start: number): unknown;
  createTSRestType(p: Site, typeAnnotation: unknown, start: number): unknown;
  createTSNamedTupleMember(p: Site, label: unknown, optional: boolean, elementType: unknown, start: number): unknown;
  createTSTypeLiteral(p: Site, members: unknown[], start: number): unknown;
  createTSMappedType(
    p: Site,
    readonly: boolean | '+' | '-',
    key: unknown,
    constraint: unknown,
    nameType: unknown | null,
    optional: boolean | '+' | '-',
    typeAnnotation: unknown | null,
    start: number,
  ): unknown;
  createTSFunctionType(
    p: Site,
    typeParameters: unknown | null,
    params: unknown[],
    returnType: unknown,
    start: number,
  ): unknown;
  createTSConstructorType(
    p: Site,
    abstract: boolean,
    typeParameters: unknown | null,
    params: unknown[],
    returnType: unknown,
    start: number,
  ): unknown;
  createTSConditionalType(
    p: Site,
    checkType: unknown,
    extendsType: unknown,
    trueType: unknown,
    falseType: unknown,
    start: number,
  ): unknown;
  createTSInferType(p: Site, typeParameter: unknown, start: number): unknown;
  createTSTypeOperator(
    p: Site,
    operator: 'keyof' | 'readonly' | 'unique',
    typeAnnotation: unknown,
    start: number,
  ): unknown;
  createTSTypeQuery(p: Site, exprName: unknown, typeArguments: unknown | null, start: number): unknown;
  createTSImportType(
    p: Site,
    source: unknown,
    options: unknown | null,
    qualifier: unknown | null,
    typeArguments: unknown | null,
    start: number,
  ): unknown;
  createTSTypePredicate(
    p: Site,
    asserts: boolean,
    parameterName: unknown,
    typeAnnotation: unknown | null,
    start: number,
  ): unknown;
  createTSParenthesizedType(p: Site, typeAnnotation: unknown, start: number): unknown;
  createTSPropertySignature(
    p: Site,
    readonly: boolean,
    key: unknown,
    optional: boolean,
    typeAnnotation: unknown | null,
    start: number,
  ): unknown;
  createTSMethodSignature(
    p: Site,
    kind: 'method' | 'get' | 'set',
    key: unknown,
    optional: boolean,
    typeParameters: unknown | null,
    params: unknown[],
    returnType: unknown | null,
    start: number,
  ): unknown;
  createTSCallSignatureDeclaration(
    p: Site,
    typeParameters: unknown | null,
    params: unknown[],
    returnType: unknown | null,
    start: number,
  ): unknown;
  createTSConstructSignatureDeclaration(
    p: Site,
    typeParameters: unknown | null,
    params: unknown[],
    returnType: unknown | null,
    start: number,
  ): unknown;
  createTSIndexSignature(
    p: Site,
    isStatic: boolean,
    readonly: boolean,
    parameters: unknown[],
    typeAnnotation: unknown | null,
    start: number,
  ): unknown;
  createTSAsExpression(p: Site, expression: unknown, typeAnnotation: unknown, start: number): unknown;
  createTSSatisfiesExpression(p: Site, expression: unknown, typeAnnotation: unknown, start: number): unknown;
  createTSTypeAssertion(p: Site, typeAnnotation: unknown, expression: unknown, start: number): unknown;
  createTSNonNullExpression(p: Site, expression: unknown, start: number): unknown;
  createTSInstantiationExpression(p: Site, expression: unknown, typeArguments: unknown, start: number): unknown;
  createTSInterfaceDeclaration(
    p: Site,
    id: unknown,
    typeParameters: unknown | null,
    extendsValue: unknown[],
    body: unknown,
    start: number,
  ): unknown;
  createTSInterfaceHeritage(p: Site, expression: unknown, typeArguments: unknown | null, start: number): unknown;
  createTSInterfaceBody(p: Site, body: unknown[], start: number): unknown;
  createTSTypeAliasDeclaration(
    p: Site,
    id: unknown,
    typeParameters: unknown | null,
    typeAnnotation: unknown,
    start: number,
  ): unknown;
  createTSEnumDeclaration(p: Site, isConst: boolean, id: unknown, body: unknown, start: number): unknown;
  createTSEnumBody(p: Site, members: unknown[], start: number): unknown;
  createTSEnumMember(p: Site, id: unknown, initializer: unknown | null, start: number): unknown;
  createTSModuleDeclaration(
    p: Site,
    kind: 'namespace' | 'module' | 'global',
    id: unknown,
    body: unknown | null,
    start: number,
  ): unknown;
  createTSModuleBlock(p: Site, leafs: unknown[], start: number): unknown;
  createTSDeclareFunction(
    p: Site,
    id: unknown | null,
    generator: boolean,
    async: boolean,
    typeParameters: unknown | null,
    params: unknown[],
    returnType: unknown | null,
    start: number,
  ): unknown;
  createTSClassImplements(p: Site, expression: unknown, typeArguments: unknown | null, start: number): unknown;
  createTSParameterProperty(
    p: Site,
    decorators: unknown[],
    accessibility: 'public' | 'protected' | 'private' | null,
    override: boolean,
    readonly: boolean,
    parameter: unknown,
    start: number,
  ): unknown;
  createTSImportEqualsDeclaration(
    p: Site,
    importKind: 'value' | 'type',
    id: unknown,
    moduleReference: unknown,
    start: number,
  ): unknown;
  createTSExternalModuleReference(p: Site, expression: unknown, start: number): unknown;
  createTSExportAssignment(p: Site, expression: unknown, start: number): unknown;
  createTSNamespaceExportDeclaration(p: Site, id: unknown, start: number): unknown;
  addMemberModifiers(
    p: Site,
    node: unknown,
    accessibility: 'public' | 'protected' | 'private' | null,
    abstract: boolean,
    override: boolean,
    start: number,
  ): unknown;
  addFieldModifiers(p: Site, node: unknown, declare: boolean, readonly: boolean, start: number): unknown;
  addAnnotation(p: Site, node: unknown, optional: boolean, typeAnnotation: unknown | null, start: number): unknown;
  addDefinite(p: Site, node: unknown, start: number): unknown;
  addDecorators(p: Site, node: unknown, decorators: unknown[], start: number): unknown;
  addSignature(
    p: Site,
    node: unknown,
    typeParameters: unknown | null,
    returnType: unknown | null,
    start: number,
  ): unknown;
  addOptional(p: Site, node: unknown, start: number): unknown;
  addClassHead(
    p: Site,
    node: unknown,
    abstract: boolean,
    typeParameters: unknown | null,
    superTypeArguments: unknown | null,
    implementsValue: unknown[] | null,
    start: number,
  ): unknown;
  addDeclare(p: Site, node: unknown, start: number): unknown;
  addTypeArguments(p: Site, node: unknown, typeArguments: unknown, start: number): unknown;
  addImportKind(p: Site, node: unknown, start: number): unknown;
  addExportKind(p: Site, node: unknown, start: number): unknown;
  addAssert(p: Site, node: unknown, start: number): unknown;
  addModuleAttributes(p: Site, node: unknown, withClause: unknown, start: number): unknown;
  bareNameOf(p: Site, node: never): unknown;
  decoratorOf(p: Site, node: never): unknown;
  isAbstractField(p: Site, node: never): unknown;
  parametersOf(p: Site, node: never): unknown;
}
