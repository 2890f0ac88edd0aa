// Recorded from the release's declarations by `npm run record-release`. Do not edit.
import type { NodeBase, NodeMeta, Placed, Position, SourceLocation, Diagnostic, DiagnosticCode, RelatedPlace, ParseError, Conversion, Converted, Dictionary, Options, RecoveryOptions, TextChange, TextRange, Visitor, Comment, CommentType, Node, NodeType, ModuleItem, StatementListItem, Declaration, Statement, SwitchClause, Expression, AssignmentOperand, BinaryOperand, UnaryOperand, LeftHandSideExpression, PrimaryExpression, Literal, Argument, ArrayElement, PropertyDefinition, PropertyKey, ClassElementName, ClassMember, ChainLink, SimpleAssignmentTarget, AssignmentPattern, AssignmentTarget, AssignmentItem, ArrayAssignmentItem, AssignmentProperty, BindingPattern, Binding, BindingItem, Parameter, ArrayBindingItem, BindingProperty, ForDeclaration, Script, Module, RootNode, Directive, BlockStatement, EmptyStatement, ExpressionStatement, IfStatement, DoWhileStatement, WhileStatement, ForStatement, ForInStatement, ForOfStatement, ForBinding, SwitchStatement, CaseClause, DefaultClause, ContinueStatement, BreakStatement, ReturnStatement, WithStatement, LabelledStatement, ThrowStatement, TryStatement, CatchClause, DebuggerStatement, InvalidStatement, VariableStatement, VariableDeclaration, LexicalDeclaration, UsingDeclaration, LexicalBinding, FunctionDeclaration, FunctionExpression, ArrowFunction, FunctionBody, MethodDefinition, ClassDeclaration, ClassExpression, ClassElement, FieldDefinition, ClassStaticBlock, Semicolon, Decorator, ImportDeclaration, ImportClause, NamedImports, ImportSpecifier, ExportDeclaration, ExportSpecifier, ExportFromClause, ExportDefault, WithClause, ImportAttribute, IdentifierReference, BindingIdentifier, IdentifierName, LabelIdentifier, PrivateIdentifier, NullLiteral, BooleanLiteral, NumericLiteral, BigIntLiteral, StringLiteral, RegularExpressionLiteral, TemplateLiteral, TemplateExpression, TemplateElement, TaggedTemplate, ThisExpression, ArrayLiteral, Elison, SpreadElement, ObjectLiteral, PropertyName, ComputedPropertyName, SpreadProperty, CoverInitializedName, ParenthesisExpression, MemberExpression, SuperProperty, CallExpression, SuperCall, NewExpression, NewTarget, ImportMeta, ImportCall, OptionalExpression, OptionalChain, MemberChain, CallChain, PrefixUpdateExpression, PostfixUpdateExpression, UnaryExpression, AwaitExpression, BinaryExpression, ConditionalExpression, YieldExpression, AssignmentExpression, CommaOperator, InvalidExpression, ArrayAssignmentPattern, ObjectAssignmentPattern, AssignmentElement, AssignmentRestElement, AssignmentRestProperty, ArrayBindingPattern, ObjectBindingPattern, BindingElement, BindingRestElement, BindingRestProperty } from 'escarp';

type Child = { converted: true };
declare function read<Values extends unknown[]>(...values: Values): Child;

export function readFields(node: Node): Child {
  switch (node.type) {
    case 'Script': return read<[Directive[], StatementListItem[], boolean]>(node.directives, node.leafs, node.webCompat);
    case 'Module': return read<[Directive[], ModuleItem[], boolean]>(node.directives, node.leafs, node.webCompat);
    case 'RootNode': return read<[Placed<Directive[]>, Placed<ModuleItem[]>, boolean, string, string, Diagnostic[], number, number]>(node.directives, node.leafs, node.webCompat, node.text, node.fileName, node.diagnostics, node.context, node.mutualFlags);
    case 'Directive': return read<[string, string]>(node.value, node.raw);
    case 'BlockStatement': return read<[StatementListItem[]]>(node.leafs);
    case 'EmptyStatement': return read<[]>();
    case 'ExpressionStatement': return read<[Expression]>(node.expression);
    case 'IfStatement': return read<[Expression, FunctionDeclaration | Statement, FunctionDeclaration | Statement | null]>(node.expression, node.consequent, node.alternate);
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
    case 'LabelledStatement': return read<[LabelIdentifier, FunctionDeclaration | Statement]>(node.label, node.labelledItem);
    case 'ThrowStatement': return read<[Expression]>(node.expression);
    case 'TryStatement': return read<[BlockStatement, CatchClause | null, BlockStatement | null]>(node.block, node.catchClause, node.finalizer);
    case 'CatchClause': return read<[Binding | null, BlockStatement]>(node.binding, node.block);
    case 'DebuggerStatement': return read<[]>();
    case 'InvalidStatement': return read<[ModuleItem]>(node.statement);
    case 'VariableStatement': return read<[VariableDeclaration[]]>(node.declarations);
    case 'VariableDeclaration': return read<[Binding, AssignmentOperand | null]>(node.binding, node.initializer);
    case 'LexicalDeclaration': return read<[boolean, LexicalBinding[]]>(node.isConst, node.declarations);
    case 'UsingDeclaration': return read<[boolean, LexicalBinding[]]>(node.await, node.declarations);
    case 'LexicalBinding': return read<[Binding, AssignmentOperand | null]>(node.binding, node.initializer);
    case 'FunctionDeclaration': return read<[BindingIdentifier | null, boolean, boolean, Parameter[], FunctionBody]>(node.name, node.generator, node.async, node.params, node.contents);
    case 'FunctionExpression': return read<[BindingIdentifier | null, boolean, boolean, Parameter[], FunctionBody]>(node.name, node.generator, node.async, node.params, node.contents);
    case 'ArrowFunction': return read<[BindingIdentifier | Parameter[], FunctionBody | AssignmentOperand, boolean, boolean]>(node.params, node.contents, node.arrowParameters, node.async);
    case 'FunctionBody': return read<[Directive[], StatementListItem[]]>(node.directives, node.leafs);
    case 'MethodDefinition': return read<[boolean, boolean, boolean, boolean, ClassElementName, BindingItem | null, Parameter[], FunctionBody]>(node.async, node.generator, node.getter, node.setter, node.name, node.propertySetParameterList, node.uniqueFormalParameters, node.contents);
    case 'ClassDeclaration': return read<[Decorator[], BindingIdentifier | null, LeftHandSideExpression | null, ClassMember[]]>(node.decorators, node.name, node.heritage, node.elements);
    case 'ClassExpression': return read<[Decorator[], BindingIdentifier | null, LeftHandSideExpression | null, ClassMember[]]>(node.decorators, node.name, node.heritage, node.elements);
    case 'ClassElement': return read<[Decorator[], boolean, MethodDefinition]>(node.decorators, node.static, node.method);
    case 'FieldDefinition': return read<[Decorator[], boolean, boolean, ClassElementName, AssignmentOperand | null]>(node.decorators, node.static, node.accessor, node.name, node.initializer);
    case 'ClassStaticBlock': return read<[StatementListItem[]]>(node.leafs);
    case 'Semicolon': return read<[]>();
    case 'Decorator': return read<[LeftHandSideExpression]>(node.expression);
    case 'ImportDeclaration': return read<["source" | "defer" | null, ImportClause | null, StringLiteral | null, StringLiteral | null, WithClause | null]>(node.phase, node.importClause, node.fromClause, node.moduleSpecifier, node.withClause);
    case 'ImportClause': return read<[BindingIdentifier | null, BindingIdentifier | null, NamedImports | null]>(node.defaultBinding, node.nameSpaceImport, node.namedImports);
    case 'NamedImports': return read<[ImportSpecifier[]]>(node.importsList);
    case 'ImportSpecifier': return read<[IdentifierName | null, StringLiteral | null, BindingIdentifier]>(node.name, node.moduleExportName, node.binding);
    case 'ExportDeclaration': return read<[InvalidStatement | VariableStatement | LexicalDeclaration | FunctionDeclaration | ClassDeclaration | null, ExportSpecifier[], ExportFromClause | null, StringLiteral | null, WithClause | null]>(node.declaration, node.namedExports, node.exportFromClause, node.fromClause, node.withClause);
    case 'ExportSpecifier': return read<[IdentifierName | StringLiteral, IdentifierName | null, StringLiteral | null]>(node.name, node.binding, node.moduleExportName);
    case 'ExportFromClause': return read<[IdentifierName | null, StringLiteral | null]>(node.namedBinding, node.moduleExportName);
    case 'ExportDefault': return read<[FunctionDeclaration | ClassDeclaration | AssignmentOperand]>(node.declaration);
    case 'WithClause': return read<[ImportAttribute[]]>(node.attributes);
    case 'ImportAttribute': return read<[IdentifierName | StringLiteral, StringLiteral]>(node.key, node.value);
    case 'IdentifierReference': return read<[string]>(node.name);
    case 'BindingIdentifier': return read<[string]>(node.name);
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
    case 'TemplateElement': return read<[string, string | null, Expression | null]>(node.raw, node.value, node.expression);
    case 'TaggedTemplate': return read<[LeftHandSideExpression, TemplateLiteral | TemplateExpression]>(node.member, node.literal);
    case 'ThisExpression': return read<[]>();
    case 'ArrayLiteral': return read<[ArrayElement[]]>(node.elements);
    case 'Elison': return read<[]>();
    case 'SpreadElement': return read<[AssignmentOperand]>(node.argument);
    case 'ObjectLiteral': return read<[PropertyDefinition[]]>(node.properties);
    case 'PropertyName': return read<[PropertyKey, FunctionExpression | ArrowFunction | ClassExpression | IdentifierReference | BindingIdentifier | NullLiteral | BooleanLiteral | NumericLiteral | BigIntLiteral | StringLiteral | RegularExpressionLiteral | TemplateLiteral | TemplateExpression | TaggedTemplate | ThisExpression | ArrayLiteral | ObjectLiteral | ParenthesisExpression | MemberExpression | SuperProperty | CallExpression | SuperCall | NewExpression | NewTarget | ImportMeta | ImportCall | OptionalExpression | PrefixUpdateExpression | PostfixUpdateExpression | UnaryExpression | AwaitExpression | BinaryExpression | ConditionalExpression | YieldExpression | AssignmentExpression | InvalidExpression | ArrayAssignmentPattern | ObjectAssignmentPattern | AssignmentElement | ArrayBindingPattern | ObjectBindingPattern | BindingElement]>(node.key, node.value);
    case 'ComputedPropertyName': return read<[AssignmentOperand]>(node.expression);
    case 'SpreadProperty': return read<[AssignmentOperand]>(node.argument);
    case 'CoverInitializedName': return read<[IdentifierReference, AssignmentOperand]>(node.left, node.right);
    case 'ParenthesisExpression': return read<[Expression]>(node.expression);
    case 'MemberExpression': return read<[LeftHandSideExpression, IdentifierName | PrivateIdentifier | Expression, boolean]>(node.member, node.expression, node.computed);
    case 'SuperProperty': return read<[IdentifierName | PrivateIdentifier | Expression, boolean]>(node.super, node.computed);
    case 'CallExpression': return read<[LeftHandSideExpression, Argument[]]>(node.expression, node.arguments);
    case 'SuperCall': return read<[Argument[]]>(node.arguments);
    case 'NewExpression': return read<[LeftHandSideExpression, Argument[]]>(node.expression, node.arguments);
    case 'NewTarget': return read<[]>();
    case 'ImportMeta': return read<[]>();
    case 'ImportCall': return read<["source" | "defer" | null, AssignmentOperand, AssignmentOperand | null]>(node.phase, node.import, node.options);
    case 'OptionalExpression': return read<[LeftHandSideExpression, OptionalChain]>(node.member, node.chain);
    case 'OptionalChain': return read<[ChainLink]>(node.chain);
    case 'MemberChain': return read<[ChainLink | null, IdentifierName | PrivateIdentifier | Expression, boolean]>(node.chain, node.member, node.computed);
    case 'CallChain': return read<[ChainLink | null, Argument[]]>(node.chain, node.arguments);
    case 'PrefixUpdateExpression': return read<["++" | "--", SimpleAssignmentTarget]>(node.operator, node.operand);
    case 'PostfixUpdateExpression': return read<["++" | "--", SimpleAssignmentTarget]>(node.operator, node.operand);
    case 'UnaryExpression': return read<["+" | "-" | "!" | "~" | "delete" | "void" | "typeof", UnaryOperand]>(node.operator, node.operand);
    case 'AwaitExpression': return read<[UnaryOperand]>(node.expression);
    case 'BinaryExpression': return read<[PrivateIdentifier | BinaryOperand, "??" | "||" | "&&" | "|" | "^" | "&" | "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=" | "instanceof" | "in" | "<<" | ">>" | ">>>" | "+" | "-" | "*" | "/" | "%" | "**", BinaryOperand]>(node.left, node.operator, node.right);
    case 'ConditionalExpression': return read<[BinaryOperand, AssignmentOperand, AssignmentOperand]>(node.shortCircuit, node.consequent, node.alternate);
    case 'YieldExpression': return read<[boolean, AssignmentOperand | null]>(node.delegate, node.argument);
    case 'AssignmentExpression': return read<[AssignmentTarget, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | "<<=" | ">>=" | ">>>=" | "&=" | "|=" | "^=" | "&&=" | "||=" | "??=", AssignmentOperand]>(node.left, node.operator, node.right);
    case 'CommaOperator': return read<[AssignmentOperand[]]>(node.expressions);
    case 'InvalidExpression': return read<[MethodDefinition | PrivateIdentifier | Expression | AssignmentPattern]>(node.expression);
    case 'ArrayAssignmentPattern': return read<[ArrayAssignmentItem[]]>(node.elements);
    case 'ObjectAssignmentPattern': return read<[AssignmentProperty[]]>(node.properties);
    case 'AssignmentElement': return read<[AssignmentTarget, AssignmentOperand]>(node.left, node.right);
    case 'AssignmentRestElement': return read<[AssignmentTarget]>(node.argument);
    case 'AssignmentRestProperty': return read<[SimpleAssignmentTarget]>(node.argument);
    case 'ArrayBindingPattern': return read<[ArrayBindingItem[]]>(node.elements);
    case 'ObjectBindingPattern': return read<[BindingProperty[]]>(node.properties);
    case 'BindingElement': return read<[Binding, AssignmentOperand]>(node.left, node.right);
    case 'BindingRestElement': return read<[Binding]>(node.argument);
    case 'BindingRestProperty': return read<[Binding]>(node.argument);
    default: return node satisfies never;
  }
}

export const dictionary: Dictionary<Child> = {
  Script: ($source, $directives, $leafs, $webCompat, $start, $end) => read<[string, Child[], Child[], boolean, number, number]>($source, $directives, $leafs, $webCompat, $start, $end),
  Module: ($source, $directives, $leafs, $webCompat, $start, $end) => read<[string, Child[], Child[], boolean, number, number]>($source, $directives, $leafs, $webCompat, $start, $end),
  RootNode: ($source, $directives, $leafs, $webCompat, $text, $fileName, $diagnostics, $context, $mutualFlags, $start, $end) => read<[string, Child[], Child[], boolean, string, string, Diagnostic[], number, number, number, number]>($source, $directives, $leafs, $webCompat, $text, $fileName, $diagnostics, $context, $mutualFlags, $start, $end),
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
  VariableStatement: ($declarations, $start, $end) => read<[Child[], number, number]>($declarations, $start, $end),
  VariableDeclaration: ($binding, $initializer, $start, $end) => read<[Child, Child | null, number, number]>($binding, $initializer, $start, $end),
  LexicalDeclaration: ($isConst, $declarations, $start, $end) => read<[boolean, Child[], number, number]>($isConst, $declarations, $start, $end),
  UsingDeclaration: ($isAwait, $declarations, $start, $end) => read<[boolean, Child[], number, number]>($isAwait, $declarations, $start, $end),
  LexicalBinding: ($binding, $initializer, $start, $end) => read<[Child, Child | null, number, number]>($binding, $initializer, $start, $end),
  FunctionDeclaration: ($name, $generator, $async, $params, $contents, $start, $end) => read<[Child | null, boolean, boolean, Child[], Child, number, number]>($name, $generator, $async, $params, $contents, $start, $end),
  FunctionExpression: ($name, $generator, $async, $params, $contents, $start, $end) => read<[Child | null, boolean, boolean, Child[], Child, number, number]>($name, $generator, $async, $params, $contents, $start, $end),
  ArrowFunction: ($params, $contents, $arrowParameters, $async, $start, $end) => read<[Child | Child[], Child, boolean, boolean, number, number]>($params, $contents, $arrowParameters, $async, $start, $end),
  FunctionBody: ($directives, $leafs, $start, $end) => read<[Child[], Child[], number, number]>($directives, $leafs, $start, $end),
  MethodDefinition: ($async, $generator, $getter, $setter, $name, $propertySetParameterList, $uniqueFormalParameters, $contents, $start, $end) => read<[boolean, boolean, boolean, boolean, Child, Child | null, Child[], Child, number, number]>($async, $generator, $getter, $setter, $name, $propertySetParameterList, $uniqueFormalParameters, $contents, $start, $end),
  ClassDeclaration: ($decorators, $name, $heritage, $elements, $start, $end) => read<[Child[], Child | null, Child | null, Child[], number, number]>($decorators, $name, $heritage, $elements, $start, $end),
  ClassExpression: ($decorators, $name, $heritage, $elements, $start, $end) => read<[Child[], Child | null, Child | null, Child[], number, number]>($decorators, $name, $heritage, $elements, $start, $end),
  ClassElement: ($decorators, $isStatic, $method, $start, $end) => read<[Child[], boolean, Child, number, number]>($decorators, $isStatic, $method, $start, $end),
  FieldDefinition: ($decorators, $isStatic, $accessor, $name, $initializer, $start, $end) => read<[Child[], boolean, boolean, Child, Child | null, number, number]>($decorators, $isStatic, $accessor, $name, $initializer, $start, $end),
  ClassStaticBlock: ($leafs, $start, $end) => read<[Child[], number, number]>($leafs, $start, $end),
  Semicolon: ($start, $end) => read<[number, number]>($start, $end),
  Decorator: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  ImportDeclaration: ($phase, $importClause, $fromClause, $moduleSpecifier, $withClause, $start, $end) => read<["source" | "defer" | null, Child | null, Child | null, Child | null, Child | null, number, number]>($phase, $importClause, $fromClause, $moduleSpecifier, $withClause, $start, $end),
  ImportClause: ($defaultBinding, $nameSpaceImport, $namedImports, $start, $end) => read<[Child | null, Child | null, Child | null, number, number]>($defaultBinding, $nameSpaceImport, $namedImports, $start, $end),
  NamedImports: ($importsList, $start, $end) => read<[Child[], number, number]>($importsList, $start, $end),
  ImportSpecifier: ($name, $moduleExportName, $binding, $start, $end) => read<[Child | null, Child | null, Child, number, number]>($name, $moduleExportName, $binding, $start, $end),
  ExportDeclaration: ($declaration, $namedExports, $exportFromClause, $fromClause, $withClause, $start, $end) => read<[Child | null, Child[], Child | null, Child | null, Child | null, number, number]>($declaration, $namedExports, $exportFromClause, $fromClause, $withClause, $start, $end),
  ExportSpecifier: ($name, $binding, $moduleExportName, $start, $end) => read<[Child, Child | null, Child | null, number, number]>($name, $binding, $moduleExportName, $start, $end),
  ExportFromClause: ($namedBinding, $moduleExportName, $start, $end) => read<[Child | null, Child | null, number, number]>($namedBinding, $moduleExportName, $start, $end),
  ExportDefault: ($declaration, $start, $end) => read<[Child, number, number]>($declaration, $start, $end),
  WithClause: ($attributes, $start, $end) => read<[Child[], number, number]>($attributes, $start, $end),
  ImportAttribute: ($key, $value, $start, $end) => read<[Child, Child, number, number]>($key, $value, $start, $end),
  IdentifierReference: ($name, $start, $end) => read<[string, number, number]>($name, $start, $end),
  BindingIdentifier: ($name, $start, $end) => read<[string, number, number]>($name, $start, $end),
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
  TaggedTemplate: ($member, $literal, $start, $end) => read<[Child, Child, number, number]>($member, $literal, $start, $end),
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
  CallExpression: ($expression, $argumentsValue, $start, $end) => read<[Child, Child[], number, number]>($expression, $argumentsValue, $start, $end),
  SuperCall: ($argumentsValue, $start, $end) => read<[Child[], number, number]>($argumentsValue, $start, $end),
  NewExpression: ($expression, $argumentsValue, $start, $end) => read<[Child, Child[], number, number]>($expression, $argumentsValue, $start, $end),
  NewTarget: ($start, $end) => read<[number, number]>($start, $end),
  ImportMeta: ($start, $end) => read<[number, number]>($start, $end),
  ImportCall: ($phase, $importValue, $options, $start, $end) => read<["source" | "defer" | null, Child, Child | null, number, number]>($phase, $importValue, $options, $start, $end),
  OptionalExpression: ($member, $chain, $start, $end) => read<[Child, Child, number, number]>($member, $chain, $start, $end),
  OptionalChain: ($chain, $start, $end) => read<[Child, number, number]>($chain, $start, $end),
  MemberChain: ($chain, $member, $computed, $start, $end) => read<[Child | null, Child, boolean, number, number]>($chain, $member, $computed, $start, $end),
  CallChain: ($chain, $argumentsValue, $start, $end) => read<[Child | null, Child[], number, number]>($chain, $argumentsValue, $start, $end),
  PrefixUpdateExpression: ($operator, $operand, $start, $end) => read<["++" | "--", Child, number, number]>($operator, $operand, $start, $end),
  PostfixUpdateExpression: ($operator, $operand, $start, $end) => read<["++" | "--", Child, number, number]>($operator, $operand, $start, $end),
  UnaryExpression: ($operator, $operand, $start, $end) => read<["+" | "-" | "!" | "~" | "delete" | "void" | "typeof", Child, number, number]>($operator, $operand, $start, $end),
  AwaitExpression: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  BinaryExpression: ($left, $operator, $right, $start, $end) => read<[Child, "??" | "||" | "&&" | "|" | "^" | "&" | "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=" | "instanceof" | "in" | "<<" | ">>" | ">>>" | "+" | "-" | "*" | "/" | "%" | "**", Child, number, number]>($left, $operator, $right, $start, $end),
  ConditionalExpression: ($shortCircuit, $consequent, $alternate, $start, $end) => read<[Child, Child, Child, number, number]>($shortCircuit, $consequent, $alternate, $start, $end),
  YieldExpression: ($delegate, $argument, $start, $end) => read<[boolean, Child | null, number, number]>($delegate, $argument, $start, $end),
  AssignmentExpression: ($left, $operator, $right, $start, $end) => read<[Child, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | "<<=" | ">>=" | ">>>=" | "&=" | "|=" | "^=" | "&&=" | "||=" | "??=", Child, number, number]>($left, $operator, $right, $start, $end),
  CommaOperator: ($expressions, $start, $end) => read<[Child[], number, number]>($expressions, $start, $end),
  InvalidExpression: ($expression, $start, $end) => read<[Child, number, number]>($expression, $start, $end),
  ArrayAssignmentPattern: ($elements, $start, $end) => read<[Child[], number, number]>($elements, $start, $end),
  ObjectAssignmentPattern: ($properties, $start, $end) => read<[Child[], number, number]>($properties, $start, $end),
  AssignmentElement: ($left, $right, $start, $end) => read<[Child, Child, number, number]>($left, $right, $start, $end),
  AssignmentRestElement: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  AssignmentRestProperty: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  ArrayBindingPattern: ($elements, $start, $end) => read<[Child[], number, number]>($elements, $start, $end),
  ObjectBindingPattern: ($properties, $start, $end) => read<[Child[], number, number]>($properties, $start, $end),
  BindingElement: ($left, $right, $start, $end) => read<[Child, Child, number, number]>($left, $right, $start, $end),
  BindingRestElement: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
  BindingRestProperty: ($argument, $start, $end) => read<[Child, number, number]>($argument, $start, $end),
};
