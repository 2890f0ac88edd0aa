// Recorded from the release's declarations by `npm run record-release`. Do not edit.
import type { NodeBase, NodeMeta, Placed, Position, SourceLocation, DiagnosticCode, Diagnostic, RelatedPlace, Dictionary, Conversion, Converted, Options, ParseError, RecoveryOptions, Visitor, Language, TextChange, TextRange, Comment, CommentType, Node, NodeType, ModuleItem, StatementListItem, Declaration, Statement, SwitchClause, Expression, AssignmentOperand, BinaryOperand, UnaryOperand, LeftHandSideExpression, PrimaryExpression, Literal, Argument, ArrayElement, PropertyDefinition, PropertyKey, ClassElementName, ClassMember, ChainLink, SimpleAssignmentTarget, AssignmentPattern, AssignmentTarget, AssignmentItem, ArrayAssignmentItem, AssignmentProperty, BindingPattern, Binding, BindingItem, Parameter, ArrayBindingItem, BindingProperty, ForDeclaration, TSDeclaration, TSType, TSKeywordType, TSTupleElement, TSTypeElement, TSEntityName, JSXChild, JSXElementName, JSXAttributeItem, JSXAttributeValue, Script, Module, RootNode, Directive, BlockStatement, EmptyStatement, ExpressionStatement, IfStatement, DoWhileStatement, WhileStatement, ForStatement, ForInStatement, ForOfStatement, ForBinding, SwitchStatement, CaseClause, DefaultClause, ContinueStatement, BreakStatement, ReturnStatement, WithStatement, LabelledStatement, ThrowStatement, TryStatement, CatchClause, DebuggerStatement, InvalidStatement, VariableStatement, VariableDeclaration, LexicalDeclaration, UsingDeclaration, LexicalBinding, FunctionDeclaration, FunctionExpression, ArrowFunction, FunctionBody, MethodDefinition, ClassDeclaration, ClassExpression, ClassElement, FieldDefinition, ClassStaticBlock, Semicolon, Decorator, ImportDeclaration, ImportClause, NamedImports, ImportSpecifier, ExportDeclaration, ExportSpecifier, ExportFromClause, ExportDefault, WithClause, ImportAttribute, IdentifierReference, BindingIdentifier, IdentifierName, LabelIdentifier, PrivateIdentifier, NullLiteral, BooleanLiteral, NumericLiteral, BigIntLiteral, StringLiteral, RegularExpressionLiteral, TemplateLiteral, TemplateExpression, TemplateElement, TaggedTemplate, ThisExpression, ArrayLiteral, Elison, SpreadElement, ObjectLiteral, PropertyName, ComputedPropertyName, SpreadProperty, CoverInitializedName, ParenthesisExpression, MemberExpression, SuperProperty, CallExpression, SuperCall, NewExpression, NewTarget, ImportMeta, ImportCall, OptionalExpression, OptionalChain, MemberChain, CallChain, PrefixUpdateExpression, PostfixUpdateExpression, UnaryExpression, AwaitExpression, BinaryExpression, ConditionalExpression, YieldExpression, AssignmentExpression, CommaOperator, InvalidExpression, ArrayAssignmentPattern, ObjectAssignmentPattern, AssignmentElement, AssignmentRestElement, AssignmentRestProperty, ArrayBindingPattern, ObjectBindingPattern, BindingElement, BindingRestElement, BindingRestProperty, TSTypeAnnotation, TSTypeParameterDeclaration, TSTypeParameter, TSTypeParameterInstantiation, TSAnyKeyword, TSBigIntKeyword, TSBooleanKeyword, TSIntrinsicKeyword, TSNeverKeyword, TSNullKeyword, TSNumberKeyword, TSObjectKeyword, TSStringKeyword, TSSymbolKeyword, TSUndefinedKeyword, TSUnknownKeyword, TSVoidKeyword, TSThisType, TSTypeReference, TSQualifiedName, TSLiteralType, TSTemplateLiteralType, TSUnionType, TSIntersectionType, TSArrayType, TSIndexedAccessType, TSTupleType, TSOptionalType, TSRestType, TSNamedTupleMember, TSTypeLiteral, TSMappedType, TSFunctionType, TSConstructorType, TSConditionalType, TSInferType, TSTypeOperator, TSTypeQuery, TSImportType, TSTypePredicate, TSParenthesizedType, TSPropertySignature, TSMethodSignature, TSCallSignatureDeclaration, TSConstructSignatureDeclaration, TSIndexSignature, TSAsExpression, TSSatisfiesExpression, TSTypeAssertion, TSNonNullExpression, TSInstantiationExpression, TSInterfaceDeclaration, TSInterfaceHeritage, TSInterfaceBody, TSTypeAliasDeclaration, TSEnumDeclaration, TSEnumBody, TSEnumMember, TSModuleDeclaration, TSModuleBlock, TSDeclareFunction, TSClassImplements, TSParameterProperty, TSImportEqualsDeclaration, TSExternalModuleReference, TSExportAssignment, TSNamespaceExportDeclaration, JSXElement, JSXOpeningElement, JSXClosingElement, JSXFragment, JSXOpeningFragment, JSXClosingFragment, JSXIdentifier, JSXMemberExpression, JSXNamespacedName, JSXAttribute, JSXSpreadAttribute, JSXText, JSXExpressionContainer, JSXEmptyExpression, JSXSpreadChild } from 'escarp/typescript';

type Child = { converted: true };
declare function read<Values extends unknown[]>(...values: Values): Child;

export function readFields(node: Node): Child {
  switch (node.type) {
    case 'Script': return read<[Directive[], StatementListItem[], boolean]>(node.directives, node.leafs, node.webCompat);
    case 'Module': return read<[Directive[], ModuleItem[], boolean]>(node.directives, node.leafs, node.webCompat);
    case 'RootNode': return read<[Placed<Directive[]>, Placed<ModuleItem[]>, boolean, string, string, Diagnostic[], number, number, "jsx" | "ts" | "tsx" | "dts" | undefined]>(node.directives, node.leafs, node.webCompat, node.text, node.fileName, node.diagnostics, node.context, node.mutualFlags, node.lang);
    case 'Directive': return read<[string, string]>(node.value, node.raw);
    case 'BlockStatement': return read<[StatementListItem[]]>(node.leafs);
    case 'EmptyStatement': return read<[]>();
    case 'ExpressionStatement': return read<[Expression]>(node.expression);
    case 'IfStatement': return read<[Expression, Statement, Statement | null]>(node.expression, node.consequent, node.alternate);
    case 'DoWhileStatement': return read<[Statement, Expression]>(node.statement, node.expression);
    case 'WhileStatement': return read<[Expression, Statement]>(node.expression, node.statement);
    case 'ForStatement': return read<[LexicalDeclaration | UsingDeclaration | Expression | VariableDeclaration[] | null, Expression | null, Expression | null, boolean, Statement]>(node.initializer, node.condition, node.incrementor, node.variableDeclarationList, node.statement);
    case 'ForInStatement': return read<[AssignmentTarget | ForDeclaration, Expression, Statement]>(node.initializer, node.expression, node.statement);
    case 'ForOfStatement': return read<[AssignmentTarget | ForDeclaration, AssignmentOperand, Statement, boolean]>(node.initializer, node.expression, node.statement, node.await);
    case 'ForBinding': return read<[VariableDeclaration[]]>(node.declarations);
    case 'SwitchStatement': return read<[Expression, SwitchClause[]]>(node.expression, node.clauses);
    case 'CaseClause': return read<[Expression, StatementListItem[]]>(node.expression, node.leafs);
    case 'DefaultClause': return read<[StatementListItem[]]>(node.leafs);
    case 'ContinueStatement': return read<[LabelIdentifier | null]>(node.label);
    case 'BreakStatement': return read<[LabelIdentifier | null]>(node.label);
    case 'ReturnStatement': return read<[Expression | null]>(node.expression);
    case 'WithStatement': return read<[Expression, Statement]>(node.expression, node.statement);
    case 'LabelledStatement': return read<[LabelIdentifier, Statement]>(node.label, node.labelledItem);
    case 'ThrowStatement': return read<[Expression]>(node.expression);
    case 'TryStatement': return read<[BlockStatement, CatchClause | null, BlockStatement | null]>(node.block, node.catchClause, node.finalizer);
    case 'CatchClause': return read<[Binding | null, BlockStatement]>(node.binding, node.block);
    case 'DebuggerStatement': return read<[]>();
    case 'InvalidStatement': return read<[ModuleItem]>(node.statement);
    case 'VariableStatement': return read<[VariableDeclaration[], true | undefined]>(node.declarations, node.declare);
    case 'VariableDeclaration': return read<[Binding, AssignmentOperand | null, true | undefined]>(node.binding, node.initializer, node.definite);
    case 'LexicalDeclaration': return read<[boolean, LexicalBinding[], true | undefined]>(node.isConst, node.declarations, node.declare);
    case 'UsingDeclaration': return read<[boolean, LexicalBinding[]]>(node.await, node.declarations);
    case 'LexicalBinding': return read<[Binding, AssignmentOperand | null, true | undefined]>(node.binding, node.initializer, node.definite);
    case 'FunctionDeclaration': return read<[BindingIdentifier | null, boolean, boolean, Parameter[], FunctionBody, TSTypeParameterDeclaration | undefined, TSTypeAnnotation | undefined, true | undefined]>(node.name, node.generator, node.async, node.params, node.contents, node.typeParameters, node.returnType, node.declare);
    case 'FunctionExpression': return read<[BindingIdentifier | null, boolean, boolean, Parameter[], FunctionBody, TSTypeParameterDeclaration | undefined, TSTypeAnnotation | undefined]>(node.name, node.generator, node.async, node.params, node.contents, node.typeParameters, node.returnType);
    case 'ArrowFunction': return read<[BindingIdentifier | Parameter[], FunctionBody | AssignmentOperand, boolean, boolean, TSTypeParameterDeclaration | undefined, TSTypeAnnotation | undefined]>(node.params, node.contents, node.arrowParameters, node.async, node.typeParameters, node.returnType);
    case 'FunctionBody': return read<[Directive[], StatementListItem[]]>(node.directives, node.leafs);
    case 'MethodDefinition': return read<[boolean, boolean, boolean, boolean, ClassElementName, TSParameterProperty | BindingItem | null, Parameter[], FunctionBody | null, TSTypeParameterDeclaration | undefined, TSTypeAnnotation | undefined, true | undefined]>(node.async, node.generator, node.getter, node.setter, node.name, node.propertySetParameterList, node.uniqueFormalParameters, node.contents, node.typeParameters, node.returnType, node.optional);
    case 'ClassDeclaration': return read<[Decorator[], BindingIdentifier | null, LeftHandSideExpression | null, ClassMember[], true | undefined, TSTypeParameterDeclaration | undefined, TSTypeParameterInstantiation | undefined, TSClassImplements[] | undefined, true | undefined]>(node.decorators, node.name, node.heritage, node.elements, node.abstract, node.typeParameters, node.superTypeArguments, node.implements, node.declare);
    case 'ClassExpression': return read<[Decorator[], BindingIdentifier | null, LeftHandSideExpression | null, ClassMember[], true | undefined, TSTypeParameterDeclaration | undefined, TSTypeParameterInstantiation | undefined, TSClassImplements[] | undefined]>(node.decorators, node.name, node.heritage, node.elements, node.abstract, node.typeParameters, node.superTypeArguments, node.implements);
    case 'ClassElement': return read<[Decorator[], boolean, MethodDefinition, "public" | "protected" | "private" | undefined, true | undefined, true | undefined]>(node.decorators, node.static, node.method, node.accessibility, node.abstract, node.override);
    case 'FieldDefinition': return read<[Decorator[], boolean, boolean, ClassElementName, AssignmentOperand | null, "public" | "protected" | "private" | undefined, true | undefined, true | undefined, true | undefined, true | undefined, true | undefined, TSTypeAnnotation | undefined, true | undefined]>(node.decorators, node.static, node.accessor, node.name, node.initializer, node.accessibility, node.abstract, node.override, node.declare, node.readonly, node.optional, node.typeAnnotation, node.definite);
    case 'ClassStaticBlock': return read<[StatementListItem[]]>(node.leafs);
    case 'Semicolon': return read<[]>();
    case 'Decorator': return read<[LeftHandSideExpression]>(node.expression);
    case 'ImportDeclaration': return read<["source" | "defer" | null, ImportClause | null, StringLiteral | null, StringLiteral | null, WithClause | null, "type" | undefined]>(node.phase, node.importClause, node.fromClause, node.moduleSpecifier, node.withClause, node.importKind);
    case 'ImportClause': return read<[BindingIdentifier | null, BindingIdentifier | null, NamedImports | null]>(node.defaultBinding, node.nameSpaceImport, node.namedImports);
    case 'NamedImports': return read<[ImportSpecifier[]]>(node.importsList);
    case 'ImportSpecifier': return read<[IdentifierName | null, StringLiteral | null, BindingIdentifier, "type" | undefined]>(node.name, node.moduleExportName, node.binding, node.importKind);
    case 'ExportDeclaration': return read<[InvalidStatement | VariableStatement | LexicalDeclaration | FunctionDeclaration | ClassDeclaration | TSImportEqualsDeclaration | TSDeclaration | null, ExportSpecifier[], ExportFromClause | null, StringLiteral | null, WithClause | null, "type" | undefined]>(node.declaration, node.namedExports, node.exportFromClause, node.fromClause, node.withClause, node.exportKind);
    case 'ExportSpecifier': return read<[IdentifierName | StringLiteral, IdentifierName | null, StringLiteral | null, "type" | undefined]>(node.name, node.binding, node.moduleExportName, node.exportKind);
    case 'ExportFromClause': return read<[IdentifierName | null, StringLiteral | null]>(node.namedBinding, node.moduleExportName);
    case 'ExportDefault': return read<[FunctionDeclaration | ClassDeclaration | TSInterfaceDeclaration | TSDeclareFunction | AssignmentOperand]>(node.declaration);
    case 'WithClause': return read<[ImportAttribute[], true | undefined]>(node.attributes, node.assert);
    case 'ImportAttribute': return read<[IdentifierName | StringLiteral, StringLiteral]>(node.key, node.value);
    case 'IdentifierReference': return read<[string]>(node.name);
    case 'BindingIdentifier': return read<[string, true | undefined, TSTypeAnnotation | undefined, Decorator[] | undefined]>(node.name, node.optional, node.typeAnnotation, node.decorators);
    case 'IdentifierName': return read<[string]>(node.name);
    case 'LabelIdentifier': return read<[string]>(node.name);
    case 'PrivateIdentifier': return read<[string]>(node.name);
    case 'NullLiteral': return read<[null, string | undefined]>(node.value, node.raw);
    case 'BooleanLiteral': return read<[boolean, string | undefined]>(node.value, node.raw);
    case 'NumericLiteral': return read<[number, string | undefined]>(node.value, node.raw);
    case 'BigIntLiteral': return read<[string, string | undefined]>(node.value, node.raw);
    case 'StringLiteral': return read<[string, string | undefined]>(node.value, node.raw);
    case 'RegularExpressionLiteral': return read<[string, string, string | undefined]>(node.pattern, node.flag, node.raw);
    case 'TemplateLiteral': return read<[string, string | null]>(node.raw, node.value);
    case 'TemplateExpression': return read<[TemplateElement[]]>(node.elements);
    case 'TemplateElement': return read<[string, string | null, TSType | Expression | null]>(node.raw, node.value, node.expression);
    case 'TaggedTemplate': return read<[LeftHandSideExpression, TemplateLiteral | TemplateExpression, TSTypeParameterInstantiation | undefined]>(node.member, node.literal, node.typeArguments);
    case 'ThisExpression': return read<[]>();
    case 'ArrayLiteral': return read<[ArrayElement[]]>(node.elements);
    case 'Elison': return read<[]>();
    case 'SpreadElement': return read<[AssignmentOperand]>(node.argument);
    case 'ObjectLiteral': return read<[PropertyDefinition[]]>(node.properties);
    case 'PropertyName': return read<[PropertyKey, FunctionExpression | ArrowFunction | ClassExpression | IdentifierReference | BindingIdentifier | NullLiteral | BooleanLiteral | NumericLiteral | BigIntLiteral | StringLiteral | RegularExpressionLiteral | TemplateLiteral | TemplateExpression | TaggedTemplate | ThisExpression | ArrayLiteral | ObjectLiteral | ParenthesisExpression | MemberExpression | SuperProperty | CallExpression | SuperCall | NewExpression | NewTarget | ImportMeta | ImportCall | OptionalExpression | PrefixUpdateExpression | PostfixUpdateExpression | UnaryExpression | AwaitExpression | BinaryExpression | ConditionalExpression | YieldExpression | AssignmentExpression | InvalidExpression | ArrayAssignmentPattern | ObjectAssignmentPattern | AssignmentElement | ArrayBindingPattern | ObjectBindingPattern | BindingElement | TSAsExpression | TSSatisfiesExpression | TSTypeAssertion | TSNonNullExpression | TSInstantiationExpression | JSXElement | JSXFragment]>(node.key, node.value);
    case 'ComputedPropertyName': return read<[AssignmentOperand]>(node.expression);
    case 'SpreadProperty': return read<[AssignmentOperand]>(node.argument);
    case 'CoverInitializedName': return read<[IdentifierReference, AssignmentOperand]>(node.left, node.right);
    case 'ParenthesisExpression': return read<[Expression]>(node.expression);
    case 'MemberExpression': return read<[LeftHandSideExpression, IdentifierName | PrivateIdentifier | Expression, boolean]>(node.member, node.expression, node.computed);
    case 'SuperProperty': return read<[IdentifierName | PrivateIdentifier | Expression, boolean]>(node.super, node.computed);
    case 'CallExpression': return read<[LeftHandSideExpression, Argument[], TSTypeParameterInstantiation | undefined]>(node.expression, node.arguments, node.typeArguments);
    case 'SuperCall': return read<[Argument[]]>(node.arguments);
    case 'NewExpression': return read<[LeftHandSideExpression, Argument[], TSTypeParameterInstantiation | undefined]>(node.expression, node.arguments, node.typeArguments);
    case 'NewTarget': return read<[]>();
    case 'ImportMeta': return read<[]>();
    case 'ImportCall': return read<["source" | "defer" | null, AssignmentOperand, AssignmentOperand | null]>(node.phase, node.import, node.options);
    case 'OptionalExpression': return read<[LeftHandSideExpression, OptionalChain]>(node.member, node.chain);
    case 'OptionalChain': return read<[ChainLink]>(node.chain);
    case 'MemberChain': return read<[ChainLink | null, IdentifierName | PrivateIdentifier | Expression, boolean]>(node.chain, node.member, node.computed);
    case 'CallChain': return read<[ChainLink | null, Argument[], TSTypeParameterInstantiation | undefined]>(node.chain, node.arguments, node.typeArguments);
    case 'PrefixUpdateExpression': return read<["++" | "--", SimpleAssignmentTarget]>(node.operator, node.operand);
    case 'PostfixUpdateExpression': return read<["++" | "--", SimpleAssignmentTarget]>(node.operator, node.operand);
    case 'UnaryExpression': return read<["+" | "-" | "!" | "~" | "delete" | "void" | "typeof", UnaryOperand]>(node.operator, node.operand);
    case 'AwaitExpression': return read<[UnaryOperand]>(node.expression);
    case 'BinaryExpression': return read<[PrivateIdentifier | BinaryOperand, "??" | "||" | "&&" | "|" | "^" | "&" | "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=" | "instanceof" | "in" | "<<" | ">>" | ">>>" | "+" | "-" | "*" | "/" | "%" | "**", BinaryOperand]>(node.left, node.operator, node.right);
    case 'ConditionalExpression': return read<[BinaryOperand, AssignmentOperand, AssignmentOperand]>(node.shortCircuit, node.consequent, node.alternate);
    case 'YieldExpression': return read<[boolean, AssignmentOperand | null]>(node.delegate, node.argument);
    case 'AssignmentExpression': return read<[AssignmentTarget, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | "<<=" | ">>=" | ">>>=" | "&=" | "|=" | "^=" | "&&=" | "||=" | "??=", AssignmentOperand]>(node.left, node.operator, node.right);
    case 'CommaOperator': return read<[AssignmentOperand[]]>(node.expressions);
    case 'InvalidExpression': return read<[MethodDefinition | PrivateIdentifier | Expression | AssignmentPattern, true | undefined, TSTypeAnnotation | undefined, Decorator[] | undefined]>(node.expression, node.optional, node.typeAnnotation, node.decorators);
    case 'ArrayAssignmentPattern': return read<[ArrayAssignmentItem[]]>(node.elements);
    case 'ObjectAssignmentPattern': return read<[AssignmentProperty[]]>(node.properties);
    case 'AssignmentElement': return read<[AssignmentTarget, AssignmentOperand]>(node.left, node.right);
    case 'AssignmentRestElement': return read<[AssignmentTarget]>(node.argument);
    case 'AssignmentRestProperty': return read<[SimpleAssignmentTarget]>(node.argument);
    case 'ArrayBindingPattern': return read<[ArrayBindingItem[], true | undefined, TSTypeAnnotation | undefined, Decorator[] | undefined]>(node.elements, node.optional, node.typeAnnotation, node.decorators);
    case 'ObjectBindingPattern': return read<[BindingProperty[], true | undefined, TSTypeAnnotation | undefined, Decorator[] | undefined]>(node.properties, node.optional, node.typeAnnotation, node.decorators);
    case 'BindingElement': return read<[Binding, AssignmentOperand, Decorator[] | undefined]>(node.left, node.right, node.decorators);
    case 'BindingRestElement': return read<[Binding, true | undefined, TSTypeAnnotation | undefined, Decorator[] | undefined]>(node.argument, node.optional, node.typeAnnotation, node.decorators);
    case 'BindingRestProperty': return read<[Binding]>(node.argument);
    case 'TSTypeAnnotation': return read<[TSType]>(node.typeAnnotation);
    case 'TSTypeParameterDeclaration': return read<[TSTypeParameter[]]>(node.params);
    case 'TSTypeParameter': return read<[boolean, boolean, boolean, BindingIdentifier, TSType | null, TSType | null]>(node.const, node.in, node.out, node.name, node.constraint, node.default);
    case 'TSTypeParameterInstantiation': return read<[TSType[]]>(node.params);
    case 'TSAnyKeyword': return read<[]>();
    case 'TSBigIntKeyword': return read<[]>();
    case 'TSBooleanKeyword': return read<[]>();
    case 'TSIntrinsicKeyword': return read<[]>();
    case 'TSNeverKeyword': return read<[]>();
    case 'TSNullKeyword': return read<[]>();
    case 'TSNumberKeyword': return read<[]>();
    case 'TSObjectKeyword': return read<[]>();
    case 'TSStringKeyword': return read<[]>();
    case 'TSSymbolKeyword': return read<[]>();
    case 'TSUndefinedKeyword': return read<[]>();
    case 'TSUnknownKeyword': return read<[]>();
    case 'TSVoidKeyword': return read<[]>();
    case 'TSThisType': return read<[]>();
    case 'TSTypeReference': return read<[TSEntityName, TSTypeParameterInstantiation | null]>(node.typeName, node.typeArguments);
    case 'TSQualifiedName': return read<[BindingIdentifier | IdentifierName | ThisExpression | TSEntityName, IdentifierName | PrivateIdentifier]>(node.left, node.right);
    case 'TSLiteralType': return read<[BooleanLiteral | NumericLiteral | BigIntLiteral | StringLiteral | TemplateLiteral | UnaryExpression]>(node.literal);
    case 'TSTemplateLiteralType': return read<[TemplateElement[]]>(node.elements);
    case 'TSUnionType': return read<[TSType[]]>(node.types);
    case 'TSIntersectionType': return read<[TSType[]]>(node.types);
    case 'TSArrayType': return read<[TSType]>(node.elementType);
    case 'TSIndexedAccessType': return read<[TSType, TSType]>(node.objectType, node.indexType);
    case 'TSTupleType': return read<[TSTupleElement[]]>(node.elementTypes);
    case 'TSOptionalType': return read<[TSType]>(node.typeAnnotation);
    case 'TSRestType': return read<[TSNamedTupleMember | TSType]>(node.typeAnnotation);
    case 'TSNamedTupleMember': return read<[IdentifierName, boolean, TSType]>(node.label, node.optional, node.elementType);
    case 'TSTypeLiteral': return read<[TSTypeElement[]]>(node.members);
    case 'TSMappedType': return read<[boolean | "+" | "-", BindingIdentifier, TSType, TSType | null, boolean | "+" | "-", TSType | null]>(node.readonly, node.key, node.constraint, node.nameType, node.optional, node.typeAnnotation);
    case 'TSFunctionType': return read<[TSTypeParameterDeclaration | null, Parameter[], TSTypeAnnotation]>(node.typeParameters, node.params, node.returnType);
    case 'TSConstructorType': return read<[boolean, TSTypeParameterDeclaration | null, Parameter[], TSTypeAnnotation]>(node.abstract, node.typeParameters, node.params, node.returnType);
    case 'TSConditionalType': return read<[TSType, TSType, TSType, TSType]>(node.checkType, node.extendsType, node.trueType, node.falseType);
    case 'TSInferType': return read<[TSTypeParameter]>(node.typeParameter);
    case 'TSTypeOperator': return read<["readonly" | "keyof" | "unique", TSType]>(node.operator, node.typeAnnotation);
    case 'TSTypeQuery': return read<[ThisExpression | TSImportType | TSEntityName, TSTypeParameterInstantiation | null]>(node.exprName, node.typeArguments);
    case 'TSImportType': return read<[StringLiteral, ObjectLiteral | null, IdentifierName | TSQualifiedName | null, TSTypeParameterInstantiation | null]>(node.source, node.options, node.qualifier, node.typeArguments);
    case 'TSTypePredicate': return read<[boolean, IdentifierReference | TSThisType, TSTypeAnnotation | null]>(node.asserts, node.parameterName, node.typeAnnotation);
    case 'TSParenthesizedType': return read<[TSType]>(node.typeAnnotation);
    case 'TSPropertySignature': return read<[boolean, PropertyKey, boolean, TSTypeAnnotation | null]>(node.readonly, node.key, node.optional, node.typeAnnotation);
    case 'TSMethodSignature': return read<["method" | "get" | "set", PropertyKey, boolean, TSTypeParameterDeclaration | null, Parameter[], TSTypeAnnotation | null]>(node.kind, node.key, node.optional, node.typeParameters, node.params, node.returnType);
    case 'TSCallSignatureDeclaration': return read<[TSTypeParameterDeclaration | null, Parameter[], TSTypeAnnotation | null]>(node.typeParameters, node.params, node.returnType);
    case 'TSConstructSignatureDeclaration': return read<[TSTypeParameterDeclaration | null, Parameter[], TSTypeAnnotation | null]>(node.typeParameters, node.params, node.returnType);
    case 'TSIndexSignature': return read<[boolean, boolean, Parameter[], TSTypeAnnotation | null]>(node.static, node.readonly, node.parameters, node.typeAnnotation);
    case 'TSAsExpression': return read<[BinaryOperand, TSType]>(node.expression, node.typeAnnotation);
    case 'TSSatisfiesExpression': return read<[BinaryOperand, TSType]>(node.expression, node.typeAnnotation);
    case 'TSTypeAssertion': return read<[TSType, UnaryOperand]>(node.typeAnnotation, node.expression);
    case 'TSNonNullExpression': return read<[FunctionExpression | ClassExpression | IdentifierReference | NullLiteral | BooleanLiteral | NumericLiteral | BigIntLiteral | StringLiteral | RegularExpressionLiteral | TemplateLiteral | TemplateExpression | TaggedTemplate | ThisExpression | ArrayLiteral | ObjectLiteral | ParenthesisExpression | MemberExpression | SuperProperty | CallExpression | SuperCall | NewExpression | NewTarget | ImportMeta | ImportCall | OptionalExpression | MemberChain | CallChain | InvalidExpression | TSNonNullExpression | TSInstantiationExpression | JSXElement | JSXFragment]>(node.expression);
    case 'TSInstantiationExpression': return read<[LeftHandSideExpression, TSTypeParameterInstantiation]>(node.expression, node.typeArguments);
    case 'TSInterfaceDeclaration': return read<[BindingIdentifier, TSTypeParameterDeclaration | null, TSInterfaceHeritage[], TSInterfaceBody, true | undefined]>(node.id, node.typeParameters, node.extends, node.body, node.declare);
    case 'TSInterfaceHeritage': return read<[IdentifierReference | MemberExpression, TSTypeParameterInstantiation | null]>(node.expression, node.typeArguments);
    case 'TSInterfaceBody': return read<[TSTypeElement[]]>(node.body);
    case 'TSTypeAliasDeclaration': return read<[BindingIdentifier, TSTypeParameterDeclaration | null, TSType, true | undefined]>(node.id, node.typeParameters, node.typeAnnotation, node.declare);
    case 'TSEnumDeclaration': return read<[boolean, BindingIdentifier, TSEnumBody, true | undefined]>(node.const, node.id, node.body, node.declare);
    case 'TSEnumBody': return read<[TSEnumMember[]]>(node.members);
    case 'TSEnumMember': return read<[PropertyKey, AssignmentOperand | null]>(node.id, node.initializer);
    case 'TSModuleDeclaration': return read<["namespace" | "module" | "global", BindingIdentifier | IdentifierName | StringLiteral | TSQualifiedName, TSModuleBlock | null, true | undefined]>(node.kind, node.id, node.body, node.declare);
    case 'TSModuleBlock': return read<[ModuleItem[]]>(node.leafs);
    case 'TSDeclareFunction': return read<[BindingIdentifier | null, boolean, boolean, TSTypeParameterDeclaration | null, Parameter[], TSTypeAnnotation | null, true | undefined]>(node.id, node.generator, node.async, node.typeParameters, node.params, node.returnType, node.declare);
    case 'TSClassImplements': return read<[IdentifierReference | MemberExpression, TSTypeParameterInstantiation | null]>(node.expression, node.typeArguments);
    case 'TSParameterProperty': return read<[Decorator[], "public" | "protected" | "private" | null, boolean, boolean, Parameter]>(node.decorators, node.accessibility, node.override, node.readonly, node.parameter);
    case 'TSImportEqualsDeclaration': return read<["type" | "value", BindingIdentifier, TSExternalModuleReference | TSEntityName]>(node.importKind, node.id, node.moduleReference);
    case 'TSExternalModuleReference': return read<[StringLiteral]>(node.expression);
    case 'TSExportAssignment': return read<[AssignmentOperand]>(node.expression);
    case 'TSNamespaceExportDeclaration': return read<[IdentifierName]>(node.id);
    case 'JSXElement': return read<[JSXOpeningElement, JSXChild[], JSXClosingElement | null]>(node.openingElement, node.children, node.closingElement);
    case 'JSXOpeningElement': return read<[JSXElementName, JSXAttributeItem[], boolean, TSTypeParameterInstantiation | undefined]>(node.name, node.attributes, node.selfClosing, node.typeArguments);
    case 'JSXClosingElement': return read<[JSXElementName]>(node.name);
    case 'JSXFragment': return read<[JSXOpeningFragment, JSXChild[], JSXClosingFragment | null]>(node.openingFragment, node.children, node.closingFragment);
    case 'JSXOpeningFragment': return read<[]>();
    case 'JSXClosingFragment': return read<[]>();
    case 'JSXIdentifier': return read<[string]>(node.name);
    case 'JSXMemberExpression': return read<[JSXIdentifier | JSXMemberExpression, JSXIdentifier]>(node.object, node.property);
    case 'JSXNamespacedName': return read<[JSXIdentifier, JSXIdentifier]>(node.namespace, node.name);
    case 'JSXAttribute': return read<[JSXIdentifier | JSXNamespacedName, JSXAttributeValue | null]>(node.name, node.value);
    case 'JSXSpreadAttribute': return read<[Expression]>(node.argument);
    case 'JSXText': return read<[string, string]>(node.value, node.raw);
    case 'JSXExpressionContainer': return read<[JSXEmptyExpression | Expression]>(node.expression);
    case 'JSXEmptyExpression': return read<[]>();
    case 'JSXSpreadChild': return read<[Expression]>(node.expression);
    default: return node satisfies never;
  }
}

export const dictionary: Dictionary<Child> = {
  Script: ($source, $directives, $leafs, $webCompat, $start, $end) => read<[string, Child[], Child[], boolean, number, number]>($source, $directives, $leafs, $webCompat, $start, $end),
  Module: ($source, $directives, $leafs, $webCompat, $start, $end) => read<[string, Child[], Child[], boolean, number, number]>($source, $directives, $leafs, $webCompat, $start, $end),
  RootNode: ($source, $directives, $leafs, $webCompat, $text, $fileName, $diagnostics, $context, $mutualFlags, $start, $end, $lang) => read<[string, Child[], Child[], boolean, string, string, Diagnostic[], number, number, number, number, "jsx" | "ts" | "tsx" | "dts" | undefined]>($source, $directives, $leafs, $webCompat, $text, $fileName, $diagnostics, $context, $mutualFlags, $start, $end, $lang),
  Directive: ($value, $raw, $start, $end) => read<[string, string, number, number]>($value, $raw, $start, $end),
  BlockStatement: ($leafs, $start, $end) => read<[Child[], number, number]>($leafs, $start, $end),
  EmptyStatement: ($start, $end) => read<[number, number]>($start, $end),
  ExpressionStatement: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  IfStatement: ($expression, $consequent, $alternate, $start, $end) => read<[Child, Child, Child | null, number, number]>($expression, $consequent, $alternate, $start, $end),
  DoWhileStatement: ($statement, $expression, $start, $end) => read<[Child, Child, number, number]>($statement, $expression, $start, $end),
  WhileStatement: ($expression, $statement, $start, $end) => read<[Child, Child, number, number]>($expression, $statement, $start, $end),
  ForStatement: ($initializer, $condition, $incrementor, $variableDeclarationList, $statement, $start, $end) => read<[Child | Child[] | null, Child | null, Child | null, boolean, Child, number, number]>($initializer, $condition, $incrementor, $variableDeclarationList, $statement, $start, $end),
  ForInStatement: ($initializer, $expression, $statement, $start, $end) => read<[Child, Child, Child, number, number]>($initializer, $expression, $statement, $start, $end),
  ForOfStatement: ($initializer, $expression, $statement, $isAwait, $start, $end) => read<[Child, Child, Child, boolean, number, number]>($initializer, $expression, $statement, $isAwait, $start, $end),
  ForBinding: ($declarations, $start, $end) => read<[Child[], number, number]>($declarations, $start, $end),
  SwitchStatement: ($expression, $clauses, $start, $end) => read<[Child, Child[], number, number]>($expression, $clauses, $start, $end),
  CaseClause: ($expression, $leafs, $start, $end) => read<[Child, Child[], number, number]>($expression, $leafs, $start, $end),
  DefaultClause: ($leafs, $start, $end) => read<[Child[], number, number]>($leafs, $start, $end),
  ContinueStatement: ($label, $start, $end) => read<[Child | null, number, number]>($label, $start, $end),
  BreakStatement: ($label, $start, $end) => read<[Child | null, number, number]>($label, $start, $end),
  ReturnStatement: ($expression, $start, $end) => read<[Child | null, number, number]>($expression, $start, $end),
  WithStatement: ($expression, $statement, $start, $end) => read<[Child, Child, number, number]>($expression, $statement, $start, $end),
  LabelledStatement: ($label, $labelledItem, $start, $end) => read<[Child, Child, number, number]>($label, $labelledItem, $start, $end),
  ThrowStatement: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  TryStatement: ($block, $catchClause, $finalizer, $start, $end) => read<[Child, Child | null, Child | null, number, number]>($block, $catchClause, $finalizer, $start, $end),
  CatchClause: ($binding, $block, $start, $end) => read<[Child | null, Child, number, number]>($binding, $block, $start, $end),
  DebuggerStatement: ($start, $end) => read<[number, number]>($start, $end),
  InvalidStatement: ($statement, $start, $end) => read<[Child, number, number]>($statement, $start, $end),
  VariableStatement: ($declarations, $start, $end, $declare) => read<[Child[], number, number, true | undefined]>($declarations, $start, $end, $declare),
  VariableDeclaration: ($binding, $initializer, $start, $end, $definite) => read<[Child, Child | null, number, number, true | undefined]>($binding, $initializer, $start, $end, $definite),
  LexicalDeclaration: ($isConst, $declarations, $start, $end, $declare) => read<[boolean, Child[], number, number, true | undefined]>($isConst, $declarations, $start, $end, $declare),
  UsingDeclaration: ($isAwait, $declarations, $start, $end) => read<[boolean, Child[], number, number]>($isAwait, $declarations, $start, $end),
  LexicalBinding: ($binding, $initializer, $start, $end, $definite) => read<[Child, Child | null, number, number, true | undefined]>($binding, $initializer, $start, $end, $definite),
  FunctionDeclaration: ($name, $generator, $async, $params, $contents, $start, $end, $typeParameters, $returnType, $declare) => read<[Child | null, boolean, boolean, Child[], Child, number, number, Child | undefined, Child | undefined, true | undefined]>($name, $generator, $async, $params, $contents, $start, $end, $typeParameters, $returnType, $declare),
  FunctionExpression: ($name, $generator, $async, $params, $contents, $start, $end, $typeParameters, $returnType) => read<[Child | null, boolean, boolean, Child[], Child, number, number, Child | undefined, Child | undefined]>($name, $generator, $async, $params, $contents, $start, $end, $typeParameters, $returnType),
  ArrowFunction: ($params, $contents, $arrowParameters, $async, $start, $end, $typeParameters, $returnType) => read<[Child | Child[], Child, boolean, boolean, number, number, Child | undefined, Child | undefined]>($params, $contents, $arrowParameters, $async, $start, $end, $typeParameters, $returnType),
  FunctionBody: ($directives, $leafs, $start, $end) => read<[Child[], Child[], number, number]>($directives, $leafs, $start, $end),
  MethodDefinition: ($async, $generator, $getter, $setter, $name, $propertySetParameterList, $uniqueFormalParameters, $contents, $start, $end, $typeParameters, $returnType, $optional) => read<[boolean, boolean, boolean, boolean, Child, Child | null, Child[], Child | null, number, number, Child | undefined, Child | undefined, true | undefined]>($async, $generator, $getter, $setter, $name, $propertySetParameterList, $uniqueFormalParameters, $contents, $start, $end, $typeParameters, $returnType, $optional),
  ClassDeclaration: ($decorators, $name, $heritage, $elements, $start, $end, $abstract, $typeParameters, $superTypeArguments, $implementsValue, $declare) => read<[Child[], Child | null, Child | null, Child[], number, number, true | undefined, Child | undefined, Child | undefined, Child[] | undefined, true | undefined]>($decorators, $name, $heritage, $elements, $start, $end, $abstract, $typeParameters, $superTypeArguments, $implementsValue, $declare),
  ClassExpression: ($decorators, $name, $heritage, $elements, $start, $end, $abstract, $typeParameters, $superTypeArguments, $implementsValue) => read<[Child[], Child | null, Child | null, Child[], number, number, true | undefined, Child | undefined, Child | undefined, Child[] | undefined]>($decorators, $name, $heritage, $elements, $start, $end, $abstract, $typeParameters, $superTypeArguments, $implementsValue),
  ClassElement: ($decorators, $isStatic, $method, $start, $end, $accessibility, $abstract, $override) => read<[Child[], boolean, Child, number, number, "public" | "protected" | "private" | undefined, true | undefined, true | undefined]>($decorators, $isStatic, $method, $start, $end, $accessibility, $abstract, $override),
  FieldDefinition: ($decorators, $isStatic, $accessor, $name, $initializer, $start, $end, $accessibility, $abstract, $override, $declare, $readonly, $optional, $typeAnnotation, $definite) => read<[Child[], boolean, boolean, Child, Child | null, number, number, "public" | "protected" | "private" | undefined, true | undefined, true | undefined, true | undefined, true | undefined, true | undefined, Child | undefined, true | undefined]>($decorators, $isStatic, $accessor, $name, $initializer, $start, $end, $accessibility, $abstract, $override, $declare, $readonly, $optional, $typeAnnotation, $definite),
  ClassStaticBlock: ($leafs, $start, $end) => read<[Child[], number, number]>($leafs, $start, $end),
  Semicolon: ($start, $end) => read<[number, number]>($start, $end),
  Decorator: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  ImportDeclaration: ($phase, $importClause, $fromClause, $moduleSpecifier, $withClause, $start, $end, $importKind) => read<["source" | "defer" | null, Child | null, Child | null, Child | null, Child | null, number, number, "type" | undefined]>($phase, $importClause, $fromClause, $moduleSpecifier, $withClause, $start, $end, $importKind),
  ImportClause: ($defaultBinding, $nameSpaceImport, $namedImports, $start, $end) => read<[Child | null, Child | null, Child | null, number, number]>($defaultBinding, $nameSpaceImport, $namedImports, $start, $end),
  NamedImports: ($importsList, $start, $end) => read<[Child[], number, number]>($importsList, $start, $end),
  ImportSpecifier: ($name, $moduleExportName, $binding, $start, $end, $importKind) => read<[Child | null, Child | null, Child, number, number, "type" | undefined]>($name, $moduleExportName, $binding, $start, $end, $importKind),
  ExportDeclaration: ($declaration, $namedExports, $exportFromClause, $fromClause, $withClause, $start, $end, $exportKind) => read<[Child | null, Child[], Child | null, Child | null, Child | null, number, number, "type" | undefined]>($declaration, $namedExports, $exportFromClause, $fromClause, $withClause, $start, $end, $exportKind),
  ExportSpecifier: ($name, $binding, $moduleExportName, $start, $end, $exportKind) => read<[Child, Child | null, Child | null, number, number, "type" | undefined]>($name, $binding, $moduleExportName, $start, $end, $exportKind),
  ExportFromClause: ($namedBinding, $moduleExportName, $start, $end) => read<[Child | null, Child | null, number, number]>($namedBinding, $moduleExportName, $start, $end),
  ExportDefault: ($declaration, $start, $end) => read<[Child, number, number]>($declaration, $start, $end),
  WithClause: ($attributes, $start, $end, $assert) => read<[Child[], number, number, true | undefined]>($attributes, $start, $end, $assert),
  ImportAttribute: ($key, $value, $start, $end) => read<[Child, Child, number, number]>($key, $value, $start, $end),
  IdentifierReference: ($name, $start, $end) => read<[string, number, number]>($name, $start, $end),
  BindingIdentifier: ($name, $start, $end, $optional, $typeAnnotation, $decorators) => read<[string, number, number, true | undefined, Child | undefined, Child[] | undefined]>($name, $start, $end, $optional, $typeAnnotation, $decorators),
  IdentifierName: ($name, $start, $end) => read<[string, number, number]>($name, $start, $end),
  LabelIdentifier: ($name, $start, $end) => read<[string, number, number]>($name, $start, $end),
  PrivateIdentifier: ($name, $start, $end) => read<[string, number, number]>($name, $start, $end),
  NullLiteral: ($value, $start, $end) => read<[null, number, number]>($value, $start, $end),
  BooleanLiteral: ($value, $start, $end) => read<[boolean, number, number]>($value, $start, $end),
  NumericLiteral: ($value, $start, $end) => read<[number, number, number]>($value, $start, $end),
  BigIntLiteral: ($value, $start, $end) => read<[string, number, number]>($value, $start, $end),
  StringLiteral: ($value, $start, $end) => read<[string, number, number]>($value, $start, $end),
  RegularExpressionLiteral: ($pattern, $flag, $start, $end) => read<[string, string, number, number]>($pattern, $flag, $start, $end),
  TemplateLiteral: ($raw, $value, $start, $end) => read<[string, string | null, number, number]>($raw, $value, $start, $end),
  TemplateExpression: ($elements, $start, $end) => read<[Child[], number, number]>($elements, $start, $end),
  TemplateElement: ($raw, $value, $expression, $start, $end) => read<[string, string | null, Child | null, number, number]>($raw, $value, $expression, $start, $end),
  TaggedTemplate: ($member, $literal, $start, $end, $typeArguments) => read<[Child, Child, number, number, Child | undefined]>($member, $literal, $start, $end, $typeArguments),
  ThisExpression: ($start, $end) => read<[number, number]>($start, $end),
  ArrayLiteral: ($elements, $start, $end) => read<[Child[], number, number]>($elements, $start, $end),
  Elison: ($start, $end) => read<[number, number]>($start, $end),
  SpreadElement: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  ObjectLiteral: ($properties, $start, $end) => read<[Child[], number, number]>($properties, $start, $end),
  PropertyName: ($key, $value, $start, $end) => read<[Child, Child, number, number]>($key, $value, $start, $end),
  ComputedPropertyName: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  SpreadProperty: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  CoverInitializedName: ($left, $right, $start, $end) => read<[Child, Child, number, number]>($left, $right, $start, $end),
  ParenthesisExpression: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  MemberExpression: ($member, $expression, $computed, $start, $end) => read<[Child, Child, boolean, number, number]>($member, $expression, $computed, $start, $end),
  SuperProperty: ($superValue, $computed, $start, $end) => read<[Child, boolean, number, number]>($superValue, $computed, $start, $end),
  CallExpression: ($expression, $argumentsValue, $start, $end, $typeArguments) => read<[Child, Child[], number, number, Child | undefined]>($expression, $argumentsValue, $start, $end, $typeArguments),
  SuperCall: ($argumentsValue, $start, $end) => read<[Child[], number, number]>($argumentsValue, $start, $end),
  NewExpression: ($expression, $argumentsValue, $start, $end, $typeArguments) => read<[Child, Child[], number, number, Child | undefined]>($expression, $argumentsValue, $start, $end, $typeArguments),
  NewTarget: ($start, $end) => read<[number, number]>($start, $end),
  ImportMeta: ($start, $end) => read<[number, number]>($start, $end),
  ImportCall: ($phase, $importValue, $options, $start, $end) => read<["source" | "defer" | null, Child, Child | null, number, number]>($phase, $importValue, $options, $start, $end),
  OptionalExpression: ($member, $chain, $start, $end) => read<[Child, Child, number, number]>($member, $chain, $start, $end),
  OptionalChain: ($chain, $start, $end) => read<[Child, number, number]>($chain, $start, $end),
  MemberChain: ($chain, $member, $computed, $start, $end) => read<[Child | null, Child, boolean, number, number]>($chain, $member, $computed, $start, $end),
  CallChain: ($chain, $argumentsValue, $start, $end, $typeArguments) => read<[Child | null, Child[], number, number, Child | undefined]>($chain, $argumentsValue, $start, $end, $typeArguments),
  PrefixUpdateExpression: ($operator, $operand, $start, $end) => read<["++" | "--", Child, number, number]>($operator, $operand, $start, $end),
  PostfixUpdateExpression: ($operator, $operand, $start, $end) => read<["++" | "--", Child, number, number]>($operator, $operand, $start, $end),
  UnaryExpression: ($operator, $operand, $start, $end) => read<["+" | "-" | "!" | "~" | "delete" | "void" | "typeof", Child, number, number]>($operator, $operand, $start, $end),
  AwaitExpression: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  BinaryExpression: ($left, $operator, $right, $start, $end) => read<[Child, "??" | "||" | "&&" | "|" | "^" | "&" | "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=" | "instanceof" | "in" | "<<" | ">>" | ">>>" | "+" | "-" | "*" | "/" | "%" | "**", Child, number, number]>($left, $operator, $right, $start, $end),
  ConditionalExpression: ($shortCircuit, $consequent, $alternate, $start, $end) => read<[Child, Child, Child, number, number]>($shortCircuit, $consequent, $alternate, $start, $end),
  YieldExpression: ($delegate, $argument, $start, $end) => read<[boolean, Child | null, number, number]>($delegate, $argument, $start, $end),
  AssignmentExpression: ($left, $operator, $right, $start, $end) => read<[Child, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | "<<=" | ">>=" | ">>>=" | "&=" | "|=" | "^=" | "&&=" | "||=" | "??=", Child, number, number]>($left, $operator, $right, $start, $end),
  CommaOperator: ($expressions, $start, $end) => read<[Child[], number, number]>($expressions, $start, $end),
  InvalidExpression: ($expression, $start, $end, $optional, $typeAnnotation, $decorators) => read<[Child, number, number, true | undefined, Child | undefined, Child[] | undefined]>($expression, $start, $end, $optional, $typeAnnotation, $decorators),
  ArrayAssignmentPattern: ($elements, $start, $end) => read<[Child[], number, number]>($elements, $start, $end),
  ObjectAssignmentPattern: ($properties, $start, $end) => read<[Child[], number, number]>($properties, $start, $end),
  AssignmentElement: ($left, $right, $start, $end) => read<[Child, Child, number, number]>($left, $right, $start, $end),
  AssignmentRestElement: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  AssignmentRestProperty: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  ArrayBindingPattern: ($elements, $start, $end, $optional, $typeAnnotation, $decorators) => read<[Child[], number, number, true | undefined, Child | undefined, Child[] | undefined]>($elements, $start, $end, $optional, $typeAnnotation, $decorators),
  ObjectBindingPattern: ($properties, $start, $end, $optional, $typeAnnotation, $decorators) => read<[Child[], number, number, true | undefined, Child | undefined, Child[] | undefined]>($properties, $start, $end, $optional, $typeAnnotation, $decorators),
  BindingElement: ($left, $right, $start, $end, $decorators) => read<[Child, Child, number, number, Child[] | undefined]>($left, $right, $start, $end, $decorators),
  BindingRestElement: ($argument, $start, $end, $optional, $typeAnnotation, $decorators) => read<[Child, number, number, true | undefined, Child | undefined, Child[] | undefined]>($argument, $start, $end, $optional, $typeAnnotation, $decorators),
  BindingRestProperty: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  TSTypeAnnotation: ($typeAnnotation, $start, $end) => read<[Child, number, number]>($typeAnnotation, $start, $end),
  TSTypeParameterDeclaration: ($params, $start, $end) => read<[Child[], number, number]>($params, $start, $end),
  TSTypeParameter: ($isConst, $isIn, $out, $name, $constraint, $defaultValue, $start, $end) => read<[boolean, boolean, boolean, Child, Child | null, Child | null, number, number]>($isConst, $isIn, $out, $name, $constraint, $defaultValue, $start, $end),
  TSTypeParameterInstantiation: ($params, $start, $end) => read<[Child[], number, number]>($params, $start, $end),
  TSAnyKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSBigIntKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSBooleanKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSIntrinsicKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSNeverKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSNullKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSNumberKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSObjectKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSStringKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSSymbolKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSUndefinedKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSUnknownKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSVoidKeyword: ($start, $end) => read<[number, number]>($start, $end),
  TSThisType: ($start, $end) => read<[number, number]>($start, $end),
  TSTypeReference: ($typeName, $typeArguments, $start, $end) => read<[Child, Child | null, number, number]>($typeName, $typeArguments, $start, $end),
  TSQualifiedName: ($left, $right, $start, $end) => read<[Child, Child, number, number]>($left, $right, $start, $end),
  TSLiteralType: ($literal, $start, $end) => read<[Child, number, number]>($literal, $start, $end),
  TSTemplateLiteralType: ($elements, $start, $end) => read<[Child[], number, number]>($elements, $start, $end),
  TSUnionType: ($types, $start, $end) => read<[Child[], number, number]>($types, $start, $end),
  TSIntersectionType: ($types, $start, $end) => read<[Child[], number, number]>($types, $start, $end),
  TSArrayType: ($elementType, $start, $end) => read<[Child, number, number]>($elementType, $start, $end),
  TSIndexedAccessType: ($objectType, $indexType, $start, $end) => read<[Child, Child, number, number]>($objectType, $indexType, $start, $end),
  TSTupleType: ($elementTypes, $start, $end) => read<[Child[], number, number]>($elementTypes, $start, $end),
  TSOptionalType: ($typeAnnotation, $start, $end) => read<[Child, number, number]>($typeAnnotation, $start, $end),
  TSRestType: ($typeAnnotation, $start, $end) => read<[Child, number, number]>($typeAnnotation, $start, $end),
  TSNamedTupleMember: ($label, $optional, $elementType, $start, $end) => read<[Child, boolean, Child, number, number]>($label, $optional, $elementType, $start, $end),
  TSTypeLiteral: ($members, $start, $end) => read<[Child[], number, number]>($members, $start, $end),
  TSMappedType: ($readonly, $key, $constraint, $nameType, $optional, $typeAnnotation, $start, $end) => read<[boolean | "+" | "-", Child, Child, Child | null, boolean | "+" | "-", Child | null, number, number]>($readonly, $key, $constraint, $nameType, $optional, $typeAnnotation, $start, $end),
  TSFunctionType: ($typeParameters, $params, $returnType, $start, $end) => read<[Child | null, Child[], Child, number, number]>($typeParameters, $params, $returnType, $start, $end),
  TSConstructorType: ($abstract, $typeParameters, $params, $returnType, $start, $end) => read<[boolean, Child | null, Child[], Child, number, number]>($abstract, $typeParameters, $params, $returnType, $start, $end),
  TSConditionalType: ($checkType, $extendsType, $trueType, $falseType, $start, $end) => read<[Child, Child, Child, Child, number, number]>($checkType, $extendsType, $trueType, $falseType, $start, $end),
  TSInferType: ($typeParameter, $start, $end) => read<[Child, number, number]>($typeParameter, $start, $end),
  TSTypeOperator: ($operator, $typeAnnotation, $start, $end) => read<["readonly" | "keyof" | "unique", Child, number, number]>($operator, $typeAnnotation, $start, $end),
  TSTypeQuery: ($exprName, $typeArguments, $start, $end) => read<[Child, Child | null, number, number]>($exprName, $typeArguments, $start, $end),
  TSImportType: ($source, $options, $qualifier, $typeArguments, $start, $end) => read<[Child, Child | null, Child | null, Child | null, number, number]>($source, $options, $qualifier, $typeArguments, $start, $end),
  TSTypePredicate: ($asserts, $parameterName, $typeAnnotation, $start, $end) => read<[boolean, Child, Child | null, number, number]>($asserts, $parameterName, $typeAnnotation, $start, $end),
  TSParenthesizedType: ($typeAnnotation, $start, $end) => read<[Child, number, number]>($typeAnnotation, $start, $end),
  TSPropertySignature: ($readonly, $key, $optional, $typeAnnotation, $start, $end) => read<[boolean, Child, boolean, Child | null, number, number]>($readonly, $key, $optional, $typeAnnotation, $start, $end),
  TSMethodSignature: ($kind, $key, $optional, $typeParameters, $params, $returnType, $start, $end) => read<["method" | "get" | "set", Child, boolean, Child | null, Child[], Child | null, number, number]>($kind, $key, $optional, $typeParameters, $params, $returnType, $start, $end),
  TSCallSignatureDeclaration: ($typeParameters, $params, $returnType, $start, $end) => read<[Child | null, Child[], Child | null, number, number]>($typeParameters, $params, $returnType, $start, $end),
  TSConstructSignatureDeclaration: ($typeParameters, $params, $returnType, $start, $end) => read<[Child | null, Child[], Child | null, number, number]>($typeParameters, $params, $returnType, $start, $end),
  TSIndexSignature: ($isStatic, $readonly, $parameters, $typeAnnotation, $start, $end) => read<[boolean, boolean, Child[], Child | null, number, number]>($isStatic, $readonly, $parameters, $typeAnnotation, $start, $end),
  TSAsExpression: ($expression, $typeAnnotation, $start, $end) => read<[Child, Child, number, number]>($expression, $typeAnnotation, $start, $end),
  TSSatisfiesExpression: ($expression, $typeAnnotation, $start, $end) => read<[Child, Child, number, number]>($expression, $typeAnnotation, $start, $end),
  TSTypeAssertion: ($typeAnnotation, $expression, $start, $end) => read<[Child, Child, number, number]>($typeAnnotation, $expression, $start, $end),
  TSNonNullExpression: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  TSInstantiationExpression: ($expression, $typeArguments, $start, $end) => read<[Child, Child, number, number]>($expression, $typeArguments, $start, $end),
  TSInterfaceDeclaration: ($id, $typeParameters, $extendsValue, $body, $start, $end, $declare) => read<[Child, Child | null, Child[], Child, number, number, true | undefined]>($id, $typeParameters, $extendsValue, $body, $start, $end, $declare),
  TSInterfaceHeritage: ($expression, $typeArguments, $start, $end) => read<[Child, Child | null, number, number]>($expression, $typeArguments, $start, $end),
  TSInterfaceBody: ($body, $start, $end) => read<[Child[], number, number]>($body, $start, $end),
  TSTypeAliasDeclaration: ($id, $typeParameters, $typeAnnotation, $start, $end, $declare) => read<[Child, Child | null, Child, number, number, true | undefined]>($id, $typeParameters, $typeAnnotation, $start, $end, $declare),
  TSEnumDeclaration: ($isConst, $id, $body, $start, $end, $declare) => read<[boolean, Child, Child, number, number, true | undefined]>($isConst, $id, $body, $start, $end, $declare),
  TSEnumBody: ($members, $start, $end) => read<[Child[], number, number]>($members, $start, $end),
  TSEnumMember: ($id, $initializer, $start, $end) => read<[Child, Child | null, number, number]>($id, $initializer, $start, $end),
  TSModuleDeclaration: ($kind, $id, $body, $start, $end, $declare) => read<["namespace" | "module" | "global", Child, Child | null, number, number, true | undefined]>($kind, $id, $body, $start, $end, $declare),
  TSModuleBlock: ($leafs, $start, $end) => read<[Child[], number, number]>($leafs, $start, $end),
  TSDeclareFunction: ($id, $generator, $async, $typeParameters, $params, $returnType, $start, $end, $declare) => read<[Child | null, boolean, boolean, Child | null, Child[], Child | null, number, number, true | undefined]>($id, $generator, $async, $typeParameters, $params, $returnType, $start, $end, $declare),
  TSClassImplements: ($expression, $typeArguments, $start, $end) => read<[Child, Child | null, number, number]>($expression, $typeArguments, $start, $end),
  TSParameterProperty: ($decorators, $accessibility, $override, $readonly, $parameter, $start, $end) => read<[Child[], "public" | "protected" | "private" | null, boolean, boolean, Child, number, number]>($decorators, $accessibility, $override, $readonly, $parameter, $start, $end),
  TSImportEqualsDeclaration: ($importKind, $id, $moduleReference, $start, $end) => read<["type" | "value", Child, Child, number, number]>($importKind, $id, $moduleReference, $start, $end),
  TSExternalModuleReference: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  TSExportAssignment: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  TSNamespaceExportDeclaration: ($id, $start, $end) => read<[Child, number, number]>($id, $start, $end),
  JSXElement: ($openingElement, $children, $closingElement, $start, $end) => read<[Child, Child[], Child | null, number, number]>($openingElement, $children, $closingElement, $start, $end),
  JSXOpeningElement: ($name, $attributes, $selfClosing, $start, $end, $typeArguments) => read<[Child, Child[], boolean, number, number, Child | undefined]>($name, $attributes, $selfClosing, $start, $end, $typeArguments),
  JSXClosingElement: ($name, $start, $end) => read<[Child, number, number]>($name, $start, $end),
  JSXFragment: ($openingFragment, $children, $closingFragment, $start, $end) => read<[Child, Child[], Child | null, number, number]>($openingFragment, $children, $closingFragment, $start, $end),
  JSXOpeningFragment: ($start, $end) => read<[number, number]>($start, $end),
  JSXClosingFragment: ($start, $end) => read<[number, number]>($start, $end),
  JSXIdentifier: ($name, $start, $end) => read<[string, number, number]>($name, $start, $end),
  JSXMemberExpression: ($object, $property, $start, $end) => read<[Child, Child, number, number]>($object, $property, $start, $end),
  JSXNamespacedName: ($namespace, $name, $start, $end) => read<[Child, Child, number, number]>($namespace, $name, $start, $end),
  JSXAttribute: ($name, $value, $start, $end) => read<[Child, Child | null, number, number]>($name, $value, $start, $end),
  JSXSpreadAttribute: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  JSXText: ($value, $raw, $start, $end) => read<[string, string, number, number]>($value, $raw, $start, $end),
  JSXExpressionContainer: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  JSXEmptyExpression: ($start, $end) => read<[number, number]>($start, $end),
  JSXSpreadChild: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
};
