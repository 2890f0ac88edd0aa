// Generated from the tables in parser/ast by `npm run generate`. Do not edit.

/** What a format has to define: a builder for each native node, and the answers to `ast/questions.ts`. */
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
    contents: unknown,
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
