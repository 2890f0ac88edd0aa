// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
import type { LanguageDiagnostic as Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { NodeBase, Placed } from '../base.ts';

export type Node =
  | Script
  | Module
  | RootNode
  | Directive
  | BlockStatement
  | EmptyStatement
  | ExpressionStatement
  | IfStatement
  | DoWhileStatement
  | WhileStatement
  | ForStatement
  | ForInStatement
  | ForOfStatement
  | ForBinding
  | SwitchStatement
  | CaseClause
  | DefaultClause
  | ContinueStatement
  | BreakStatement
  | ReturnStatement
  | WithStatement
  | LabelledStatement
  | ThrowStatement
  | TryStatement
  | CatchClause
  | DebuggerStatement
  | InvalidStatement
  | VariableStatement
  | VariableDeclaration
  | LexicalDeclaration
  | UsingDeclaration
  | LexicalBinding
  | FunctionDeclaration
  | FunctionExpression
  | ArrowFunction
  | FunctionBody
  | MethodDefinition
  | ClassDeclaration
  | ClassExpression
  | ClassElement
  | FieldDefinition
  | ClassStaticBlock
  | Semicolon
  | Decorator
  | ImportDeclaration
  | ImportClause
  | NamedImports
  | ImportSpecifier
  | ExportDeclaration
  | ExportSpecifier
  | ExportFromClause
  | ExportDefault
  | WithClause
  | ImportAttribute
  | IdentifierReference
  | BindingIdentifier
  | IdentifierName
  | LabelIdentifier
  | PrivateIdentifier
  | NullLiteral
  | BooleanLiteral
  | NumericLiteral
  | BigIntLiteral
  | StringLiteral
  | RegularExpressionLiteral
  | TemplateLiteral
  | TemplateExpression
  | TemplateElement
  | TaggedTemplate
  | ThisExpression
  | ArrayLiteral
  | Elison
  | SpreadElement
  | ObjectLiteral
  | PropertyName
  | ComputedPropertyName
  | SpreadProperty
  | CoverInitializedName
  | ParenthesisExpression
  | MemberExpression
  | SuperProperty
  | CallExpression
  | SuperCall
  | NewExpression
  | NewTarget
  | ImportMeta
  | ImportCall
  | OptionalExpression
  | OptionalChain
  | MemberChain
  | CallChain
  | PrefixUpdateExpression
  | PostfixUpdateExpression
  | UnaryExpression
  | AwaitExpression
  | BinaryExpression
  | ConditionalExpression
  | YieldExpression
  | AssignmentExpression
  | CommaOperator
  | InvalidExpression
  | ArrayAssignmentPattern
  | ObjectAssignmentPattern
  | AssignmentElement
  | AssignmentRestElement
  | AssignmentRestProperty
  | ArrayBindingPattern
  | ObjectBindingPattern
  | BindingElement
  | BindingRestElement
  | BindingRestProperty
  | TSTypeAnnotation
  | TSTypeParameterDeclaration
  | TSTypeParameter
  | TSTypeParameterInstantiation
  | TSAnyKeyword
  | TSBigIntKeyword
  | TSBooleanKeyword
  | TSIntrinsicKeyword
  | TSNeverKeyword
  | TSNullKeyword
  | TSNumberKeyword
  | TSObjectKeyword
  | TSStringKeyword
  | TSSymbolKeyword
  | TSUndefinedKeyword
  | TSUnknownKeyword
  | TSVoidKeyword
  | TSThisType
  | TSTypeReference
  | TSQualifiedName
  | TSLiteralType
  | TSTemplateLiteralType
  | TSUnionType
  | TSIntersectionType
  | TSArrayType
  | TSIndexedAccessType
  | TSTupleType
  | TSOptionalType
  | TSRestType
  | TSNamedTupleMember
  | TSTypeLiteral
  | TSMappedType
  | TSFunctionType
  | TSConstructorType
  | TSConditionalType
  | TSInferType
  | TSTypeOperator
  | TSTypeQuery
  | TSImportType
  | TSTypePredicate
  | TSParenthesizedType
  | TSPropertySignature
  | TSMethodSignature
  | TSCallSignatureDeclaration
  | TSConstructSignatureDeclaration
  | TSIndexSignature
  | TSAsExpression
  | TSSatisfiesExpression
  | TSTypeAssertion
  | TSNonNullExpression
  | TSInstantiationExpression
  | TSInterfaceDeclaration
  | TSInterfaceHeritage
  | TSInterfaceBody
  | TSTypeAliasDeclaration
  | TSEnumDeclaration
  | TSEnumBody
  | TSEnumMember
  | TSModuleDeclaration
  | TSModuleBlock
  | TSDeclareFunction
  | TSClassImplements
  | TSParameterProperty
  | TSImportEqualsDeclaration
  | TSExternalModuleReference
  | TSExportAssignment
  | TSNamespaceExportDeclaration
  | JSXElement
  | JSXOpeningElement
  | JSXClosingElement
  | JSXFragment
  | JSXOpeningFragment
  | JSXClosingFragment
  | JSXIdentifier
  | JSXMemberExpression
  | JSXNamespacedName
  | JSXAttribute
  | JSXSpreadAttribute
  | JSXText
  | JSXExpressionContainer
  | JSXEmptyExpression
  | JSXSpreadChild;

export type NodeType = Node['type'];

export type ModuleItem = StatementListItem | ImportDeclaration | ExportDeclaration | ExportDefault;

export type StatementListItem = Statement | Declaration;

export type Declaration =
  | FunctionDeclaration
  | ClassDeclaration
  | LexicalDeclaration
  | UsingDeclaration
  | TSDeclaration
  | TSImportEqualsDeclaration
  | TSExportAssignment
  | TSNamespaceExportDeclaration;

export type Statement =
  | BlockStatement
  | VariableStatement
  | EmptyStatement
  | ExpressionStatement
  | IfStatement
  | DoWhileStatement
  | WhileStatement
  | ForStatement
  | ForInStatement
  | ForOfStatement
  | SwitchStatement
  | ContinueStatement
  | BreakStatement
  | ReturnStatement
  | WithStatement
  | LabelledStatement
  | ThrowStatement
  | TryStatement
  | DebuggerStatement
  | InvalidStatement
  | TSDeclaration
  | FunctionDeclaration
  | ClassDeclaration
  | LexicalDeclaration
  | UsingDeclaration;

export type SwitchClause = CaseClause | DefaultClause;

export type Expression = AssignmentOperand | CommaOperator;

export type AssignmentOperand =
  BinaryOperand | ConditionalExpression | AssignmentExpression | ArrowFunction | YieldExpression;

export type BinaryOperand = UnaryOperand | BinaryExpression | TSAsExpression | TSSatisfiesExpression;

export type UnaryOperand =
  | LeftHandSideExpression
  | UnaryExpression
  | AwaitExpression
  | PrefixUpdateExpression
  | PostfixUpdateExpression
  | TSTypeAssertion;

export type LeftHandSideExpression =
  | PrimaryExpression
  | MemberExpression
  | CallExpression
  | NewExpression
  | OptionalExpression
  | TaggedTemplate
  | SuperProperty
  | SuperCall
  | ImportCall
  | ImportMeta
  | NewTarget
  | TSNonNullExpression
  | TSInstantiationExpression;

export type PrimaryExpression =
  | IdentifierReference
  | ThisExpression
  | Literal
  | ArrayLiteral
  | ObjectLiteral
  | FunctionExpression
  | ClassExpression
  | TemplateLiteral
  | TemplateExpression
  | ParenthesisExpression
  | InvalidExpression
  | JSXElement
  | JSXFragment;

export type Literal =
  NullLiteral | BooleanLiteral | NumericLiteral | BigIntLiteral | StringLiteral | RegularExpressionLiteral;

export type Argument = AssignmentOperand | SpreadElement;

export type ArrayElement = Argument | Elison;

export type PropertyDefinition =
  IdentifierReference | PropertyName<AssignmentOperand> | MethodDefinition | SpreadProperty | CoverInitializedName;

export type PropertyKey = IdentifierName | StringLiteral | NumericLiteral | BigIntLiteral | ComputedPropertyName;

export type ClassElementName = PropertyKey | PrivateIdentifier;

export type ClassMember = ClassElement | FieldDefinition | ClassStaticBlock | Semicolon | TSIndexSignature;

export type ChainLink = MemberChain | CallChain | TSNonNullExpression;

export type SimpleAssignmentTarget =
  | IdentifierReference
  | MemberExpression
  | SuperProperty
  | ParenthesisExpression
  | CallExpression
  | InvalidExpression
  | TSAsExpression
  | TSSatisfiesExpression
  | TSTypeAssertion
  | TSNonNullExpression;

export type AssignmentPattern = ArrayAssignmentPattern | ObjectAssignmentPattern;

export type AssignmentTarget = SimpleAssignmentTarget | AssignmentPattern;

export type AssignmentItem = AssignmentTarget | AssignmentElement;

export type ArrayAssignmentItem = AssignmentItem | AssignmentRestElement | Elison;

export type AssignmentProperty =
  IdentifierReference | AssignmentElement | PropertyName<AssignmentItem> | AssignmentRestProperty | InvalidExpression;

export type BindingPattern = ArrayBindingPattern | ObjectBindingPattern;

export type Binding = BindingIdentifier | BindingPattern | InvalidExpression;

export type BindingItem = Binding | BindingElement;

export type Parameter = BindingItem | BindingRestElement | TSParameterProperty;

export type ArrayBindingItem = Parameter | Elison;

export type BindingProperty =
  BindingIdentifier | BindingElement | PropertyName<BindingItem> | BindingRestProperty | InvalidExpression;

export type ForDeclaration = ForBinding | LexicalDeclaration | UsingDeclaration;

export type TSDeclaration =
  TSInterfaceDeclaration | TSTypeAliasDeclaration | TSEnumDeclaration | TSModuleDeclaration | TSDeclareFunction;

export type TSType =
  | TSKeywordType
  | TSTypeReference
  | TSThisType
  | TSLiteralType
  | TSTemplateLiteralType
  | TSUnionType
  | TSIntersectionType
  | TSArrayType
  | TSTupleType
  | TSTypeLiteral
  | TSMappedType
  | TSFunctionType
  | TSConstructorType
  | TSConditionalType
  | TSInferType
  | TSTypeOperator
  | TSIndexedAccessType
  | TSTypeQuery
  | TSImportType
  | TSTypePredicate
  | TSParenthesizedType;

export type TSKeywordType =
  | TSAnyKeyword
  | TSBigIntKeyword
  | TSBooleanKeyword
  | TSIntrinsicKeyword
  | TSNeverKeyword
  | TSNullKeyword
  | TSNumberKeyword
  | TSObjectKeyword
  | TSStringKeyword
  | TSSymbolKeyword
  | TSUndefinedKeyword
  | TSUnknownKeyword
  | TSVoidKeyword;

export type TSTupleElement = TSType | TSOptionalType | TSRestType | TSNamedTupleMember;

export type TSTypeElement =
  | TSPropertySignature
  | TSMethodSignature
  | TSCallSignatureDeclaration
  | TSConstructSignatureDeclaration
  | TSIndexSignature;

export type TSEntityName = IdentifierReference | TSQualifiedName;

export type JSXChild = JSXText | JSXElement | JSXFragment | JSXExpressionContainer | JSXSpreadChild;

export type JSXElementName = JSXIdentifier | JSXMemberExpression | JSXNamespacedName;

export type JSXAttributeItem = JSXAttribute | JSXSpreadAttribute;

export type JSXAttributeValue = StringLiteral | JSXExpressionContainer | JSXElement | JSXFragment;

/** A script. */
export interface Script extends NodeBase {
  type: 'Script';
  directives: Directive[];
  leafs: StatementListItem[];
  webCompat: boolean;
}

/** A module. */
export interface Module extends NodeBase {
  type: 'Module';
  directives: Directive[];
  leafs: ModuleItem[];
  webCompat: boolean;
}

/** What `recovery` and `update` return. */
export interface RootNode extends NodeBase {
  type: 'RootNode';
  directives: Placed<Directive[]>;
  leafs: Placed<ModuleItem[]>;
  webCompat: boolean;
  text: string;
  fileName: string;
  diagnostics: Diagnostic[];
  context: number;
  mutualFlags: number;
  start: number;
  end: number;
  lang?: 'jsx' | 'ts' | 'tsx' | 'dts';
}

/** `"use strict";`. `raw` is the text between the quotes. */
export interface Directive extends NodeBase {
  type: 'Directive';
  value: string;
  raw: string;
}

/** `{ … }` */
export interface BlockStatement extends NodeBase {
  type: 'BlockStatement';
  leafs: StatementListItem[];
}

/** `;` */
export interface EmptyStatement extends NodeBase {
  type: 'EmptyStatement';
}

/** `a;` */
export interface ExpressionStatement extends NodeBase {
  type: 'ExpressionStatement';
  expression: Expression;
}

/** `if (a) b; else c;`. Annex B allows a function as either arm. */
export interface IfStatement extends NodeBase {
  type: 'IfStatement';
  expression: Expression;
  consequent: Statement | FunctionDeclaration;
  alternate: Statement | FunctionDeclaration | null;
}

/** `do a; while (b);` */
export interface DoWhileStatement extends NodeBase {
  type: 'DoWhileStatement';
  statement: Statement;
  expression: Expression;
}

/** `while (a) b;` */
export interface WhileStatement extends NodeBase {
  type: 'WhileStatement';
  expression: Expression;
  statement: Statement;
}

/** `for (a; b; c) d;`. After `var`, `initializer` is a list and `variableDeclarationList` is true. */
export interface ForStatement extends NodeBase {
  type: 'ForStatement';
  initializer: VariableDeclaration[] | LexicalDeclaration | UsingDeclaration | Expression | null;
  condition: Expression | null;
  incrementor: Expression | null;
  variableDeclarationList: boolean;
  statement: Statement;
}

/** `for (a in b) c;` */
export interface ForInStatement extends NodeBase {
  type: 'ForInStatement';
  initializer: ForDeclaration | AssignmentTarget;
  expression: Expression;
  statement: Statement;
}

/** `for (a of b) c;` and `for await (a of b) c;` */
export interface ForOfStatement extends NodeBase {
  type: 'ForOfStatement';
  initializer: ForDeclaration | AssignmentTarget;
  expression: AssignmentOperand;
  statement: Statement;
  await: boolean;
}

/** `var a` before `in` or `of`. */
export interface ForBinding extends NodeBase {
  type: 'ForBinding';
  declarations: VariableDeclaration[];
}

/** `switch (a) { … }` */
export interface SwitchStatement extends NodeBase {
  type: 'SwitchStatement';
  expression: Expression;
  clauses: SwitchClause[];
}

/** `case a: …` */
export interface CaseClause extends NodeBase {
  type: 'CaseClause';
  expression: Expression;
  leafs: StatementListItem[];
}

/** `default: …` */
export interface DefaultClause extends NodeBase {
  type: 'DefaultClause';
  leafs: StatementListItem[];
}

/** `continue a;` */
export interface ContinueStatement extends NodeBase {
  type: 'ContinueStatement';
  label: LabelIdentifier | null;
}

/** `break a;` */
export interface BreakStatement extends NodeBase {
  type: 'BreakStatement';
  label: LabelIdentifier | null;
}

/** `return a;` */
export interface ReturnStatement extends NodeBase {
  type: 'ReturnStatement';
  expression: Expression | null;
}

/** `with (a) b;` */
export interface WithStatement extends NodeBase {
  type: 'WithStatement';
  expression: Expression;
  statement: Statement;
}

/** `a: b;` */
export interface LabelledStatement extends NodeBase {
  type: 'LabelledStatement';
  label: LabelIdentifier;
  labelledItem: Statement | FunctionDeclaration;
}

/** `throw a;` */
export interface ThrowStatement extends NodeBase {
  type: 'ThrowStatement';
  expression: Expression;
}

/** `try {} catch {} finally {}` */
export interface TryStatement extends NodeBase {
  type: 'TryStatement';
  block: BlockStatement;
  catchClause: CatchClause | null;
  finalizer: BlockStatement | null;
}

/** `catch (a) {}` */
export interface CatchClause extends NodeBase {
  type: 'CatchClause';
  binding: Binding | null;
  block: BlockStatement;
}

/** `debugger;` */
export interface DebuggerStatement extends NodeBase {
  type: 'DebuggerStatement';
}

/** Recovered trees only: a declaration where the grammar allows none. */
export interface InvalidStatement extends NodeBase {
  type: 'InvalidStatement';
  statement: ModuleItem;
}

/** `var a, b;` */
export interface VariableStatement extends NodeBase {
  type: 'VariableStatement';
  declarations: VariableDeclaration[];
  declare?: true;
}

/** `a = 1` after `var`. */
export interface VariableDeclaration extends NodeBase {
  type: 'VariableDeclaration';
  binding: Binding;
  initializer: AssignmentOperand | null;
  definite?: true;
}

/** `let a;` and `const a = 1;` */
export interface LexicalDeclaration extends NodeBase {
  type: 'LexicalDeclaration';
  isConst: boolean;
  declarations: LexicalBinding[];
  declare?: true;
}

/** `using a = b;` and `await using a = b;` */
export interface UsingDeclaration extends NodeBase {
  type: 'UsingDeclaration';
  await: boolean;
  declarations: LexicalBinding[];
}

/** `a = 1` after `let`, `const` or `using`. */
export interface LexicalBinding extends NodeBase {
  type: 'LexicalBinding';
  binding: Binding;
  initializer: AssignmentOperand | null;
  definite?: true;
}

/** `function a() {}`. Only `export default` may leave out the name. */
export interface FunctionDeclaration extends NodeBase {
  type: 'FunctionDeclaration';
  name: BindingIdentifier | null;
  generator: boolean;
  async: boolean;
  params: Parameter[];
  contents: FunctionBody;
  typeParameters?: TSTypeParameterDeclaration;
  returnType?: TSTypeAnnotation;
  declare?: true;
}

/** `(function a() {})` */
export interface FunctionExpression extends NodeBase {
  type: 'FunctionExpression';
  name: BindingIdentifier | null;
  generator: boolean;
  async: boolean;
  params: Parameter[];
  contents: FunctionBody;
  typeParameters?: TSTypeParameterDeclaration;
  returnType?: TSTypeAnnotation;
}

/** `a => b` and `(a) => {}`. With parentheses, `params` is a list and `arrowParameters` is true. */
export interface ArrowFunction extends NodeBase {
  type: 'ArrowFunction';
  params: BindingIdentifier | Parameter[];
  contents: FunctionBody | AssignmentOperand;
  arrowParameters: boolean;
  async: boolean;
  typeParameters?: TSTypeParameterDeclaration;
  returnType?: TSTypeAnnotation;
}

/** The braces of a function, and what is in them. */
export interface FunctionBody extends NodeBase {
  type: 'FunctionBody';
  directives: Directive[];
  leafs: StatementListItem[];
}

/** `a() {}`, `get a() {}`. The one parameter of a setter is `propertySetParameterList`. */
export interface MethodDefinition extends NodeBase {
  type: 'MethodDefinition';
  async: boolean;
  generator: boolean;
  getter: boolean;
  setter: boolean;
  name: ClassElementName;
  propertySetParameterList: BindingItem | null | TSParameterProperty;
  uniqueFormalParameters: Parameter[];
  contents: FunctionBody | null;
  typeParameters?: TSTypeParameterDeclaration;
  returnType?: TSTypeAnnotation;
  optional?: true;
}

/** `class A extends B {}`. Only `export default` may leave out the name. */
export interface ClassDeclaration extends NodeBase {
  type: 'ClassDeclaration';
  decorators: Decorator[];
  name: BindingIdentifier | null;
  heritage: LeftHandSideExpression | null;
  elements: ClassMember[];
  abstract?: true;
  typeParameters?: TSTypeParameterDeclaration;
  superTypeArguments?: TSTypeParameterInstantiation;
  implements?: TSClassImplements[];
  declare?: true;
}

/** `(class {})` */
export interface ClassExpression extends NodeBase {
  type: 'ClassExpression';
  decorators: Decorator[];
  name: BindingIdentifier | null;
  heritage: LeftHandSideExpression | null;
  elements: ClassMember[];
  abstract?: true;
  typeParameters?: TSTypeParameterDeclaration;
  superTypeArguments?: TSTypeParameterInstantiation;
  implements?: TSClassImplements[];
}

/** A method of a class. */
export interface ClassElement extends NodeBase {
  type: 'ClassElement';
  decorators: Decorator[];
  static: boolean;
  method: MethodDefinition;
  accessibility?: 'public' | 'protected' | 'private';
  abstract?: true;
  override?: true;
}

/** `static a = 1;`, with its semicolon. */
export interface FieldDefinition extends NodeBase {
  type: 'FieldDefinition';
  decorators: Decorator[];
  static: boolean;
  accessor: boolean;
  name: ClassElementName;
  initializer: AssignmentOperand | null;
  accessibility?: 'public' | 'protected' | 'private';
  abstract?: true;
  override?: true;
  declare?: true;
  readonly?: true;
  optional?: true;
  typeAnnotation?: TSTypeAnnotation;
  definite?: true;
}

/** `static { … }` */
export interface ClassStaticBlock extends NodeBase {
  type: 'ClassStaticBlock';
  leafs: StatementListItem[];
}

/** A `;` of its own in a class body. */
export interface Semicolon extends NodeBase {
  type: 'Semicolon';
}

/** `@a.b(c)`, with `next`. */
export interface Decorator extends NodeBase {
  type: 'Decorator';
  expression: LeftHandSideExpression;
}

/** `import a from "b";` has a `fromClause`, and `import "b";` a `moduleSpecifier`. */
export interface ImportDeclaration extends NodeBase {
  type: 'ImportDeclaration';
  phase: 'source' | 'defer' | null;
  importClause: ImportClause | null;
  fromClause: StringLiteral | null;
  moduleSpecifier: StringLiteral | null;
  withClause: WithClause | null;
  importKind?: 'type';
}

/** `a, * as b` and `a, { b }` */
export interface ImportClause extends NodeBase {
  type: 'ImportClause';
  defaultBinding: BindingIdentifier | null;
  nameSpaceImport: BindingIdentifier | null;
  namedImports: NamedImports | null;
}

/** `{ a, b as c }` */
export interface NamedImports extends NodeBase {
  type: 'NamedImports';
  importsList: ImportSpecifier[];
}

/** `a` has only a `binding`; `b as a` also a `name`; `"b" as a` a `moduleExportName`. */
export interface ImportSpecifier extends NodeBase {
  type: 'ImportSpecifier';
  name: IdentifierName | null;
  moduleExportName: StringLiteral | null;
  binding: BindingIdentifier;
  importKind?: 'type';
}

/** `export let a;`, `export { a } from "b";` and `export * from "b";` */
export interface ExportDeclaration extends NodeBase {
  type: 'ExportDeclaration';
  declaration:
    | VariableStatement
    | LexicalDeclaration
    | FunctionDeclaration
    | ClassDeclaration
    | InvalidStatement
    | null
    | TSDeclaration
    | TSImportEqualsDeclaration;
  namedExports: ExportSpecifier[];
  exportFromClause: ExportFromClause | null;
  fromClause: StringLiteral | null;
  withClause: WithClause | null;
  exportKind?: 'type';
}

/** `a` has only a `name`; `a as b` also a `binding`; `a as "b"` a `moduleExportName`. */
export interface ExportSpecifier extends NodeBase {
  type: 'ExportSpecifier';
  name: IdentifierName | StringLiteral;
  binding: IdentifierName | null;
  moduleExportName: StringLiteral | null;
  exportKind?: 'type';
}

/** `*`, `* as a` and `* as "a"` */
export interface ExportFromClause extends NodeBase {
  type: 'ExportFromClause';
  namedBinding: IdentifierName | null;
  moduleExportName: StringLiteral | null;
}

/** `export default a;` */
export interface ExportDefault extends NodeBase {
  type: 'ExportDefault';
  declaration: FunctionDeclaration | ClassDeclaration | AssignmentOperand | TSInterfaceDeclaration | TSDeclareFunction;
}

/** `with { type: "json" }` */
export interface WithClause extends NodeBase {
  type: 'WithClause';
  attributes: ImportAttribute[];
  assert?: true;
}

/** `type: "json"` */
export interface ImportAttribute extends NodeBase {
  type: 'ImportAttribute';
  key: IdentifierName | StringLiteral;
  value: StringLiteral;
}

/** A use of a variable. */
export interface IdentifierReference extends NodeBase {
  type: 'IdentifierReference';
  name: string;
}

/** A name being declared. */
export interface BindingIdentifier extends NodeBase {
  type: 'BindingIdentifier';
  name: string;
  optional?: true;
  typeAnnotation?: TSTypeAnnotation;
  decorators?: Decorator[];
}

/** A name that is no variable, such as the `b` of `a.b`. */
export interface IdentifierName extends NodeBase {
  type: 'IdentifierName';
  name: string;
}

/** A label. */
export interface LabelIdentifier extends NodeBase {
  type: 'LabelIdentifier';
  name: string;
}

/** `#a`. The name leaves out the `#`. */
export interface PrivateIdentifier extends NodeBase {
  type: 'PrivateIdentifier';
  name: string;
}

/** `null` */
export interface NullLiteral extends NodeBase {
  type: 'NullLiteral';
  value: null;
  /** The source text, with `cst`. */
  raw?: string;
}

/** `true` and `false` */
export interface BooleanLiteral extends NodeBase {
  type: 'BooleanLiteral';
  value: boolean;
  /** The source text, with `cst`. */
  raw?: string;
}

/** `1.5` */
export interface NumericLiteral extends NodeBase {
  type: 'NumericLiteral';
  value: number;
  /** The source text, with `cst`. */
  raw?: string;
}

/** `0xffn`. The value is in decimal digits. */
export interface BigIntLiteral extends NodeBase {
  type: 'BigIntLiteral';
  value: string;
  /** The source text, with `cst`. */
  raw?: string;
}

/** `"a"` */
export interface StringLiteral extends NodeBase {
  type: 'StringLiteral';
  value: string;
  /** The source text, with `cst`. */
  raw?: string;
}

/** `/a/g` */
export interface RegularExpressionLiteral extends NodeBase {
  type: 'RegularExpressionLiteral';
  pattern: string;
  flag: string;
  /** The source text, with `cst`. */
  raw?: string;
}

/** A template with no substitution. A bad escape after a tag makes `value` null. */
export interface TemplateLiteral extends NodeBase {
  type: 'TemplateLiteral';
  raw: string;
  value: string | null;
}

/** A template with substitutions. */
export interface TemplateExpression extends NodeBase {
  type: 'TemplateExpression';
  elements: TemplateElement[];
}

/** Text, from the backtick or `}` before it, and the substitution after it. The last has none, and ends the template. */
export interface TemplateElement extends NodeBase {
  type: 'TemplateElement';
  raw: string;
  value: string | null;
  expression: Expression | null | TSType;
}

/** A template after a tag. */
export interface TaggedTemplate extends NodeBase {
  type: 'TaggedTemplate';
  member: LeftHandSideExpression;
  literal: TemplateLiteral | TemplateExpression;
  typeArguments?: TSTypeParameterInstantiation;
}

/** `this` */
export interface ThisExpression extends NodeBase {
  type: 'ThisExpression';
}

/** `[a, , ...b]` */
export interface ArrayLiteral extends NodeBase {
  type: 'ArrayLiteral';
  elements: ArrayElement[];
}

/** A hole in an array. It spans its comma. */
export interface Elison extends NodeBase {
  type: 'Elison';
}

/** `...a` in an array or among arguments. */
export interface SpreadElement extends NodeBase {
  type: 'SpreadElement';
  argument: AssignmentOperand;
}

/** `{ a, b: c }` */
export interface ObjectLiteral extends NodeBase {
  type: 'ObjectLiteral';
  properties: PropertyDefinition[];
}

/** `a: b` in an object literal or pattern. */
export interface PropertyName<Value extends Node = AssignmentOperand | AssignmentItem | BindingItem> extends NodeBase {
  type: 'PropertyName';
  key: PropertyKey;
  value: Value;
}

/** `[a]` as a key. */
export interface ComputedPropertyName extends NodeBase {
  type: 'ComputedPropertyName';
  expression: AssignmentOperand;
}

/** `...a` in an object literal. */
export interface SpreadProperty extends NodeBase {
  type: 'SpreadProperty';
  argument: AssignmentOperand;
}

/** Recovered trees only: `{ a = 1 }` that is no pattern. */
export interface CoverInitializedName extends NodeBase {
  type: 'CoverInitializedName';
  left: IdentifierReference;
  right: AssignmentOperand;
}

/** `(a)` */
export interface ParenthesisExpression extends NodeBase {
  type: 'ParenthesisExpression';
  expression: Expression;
}

/** `a.b` and `a[b]`: `member` is the `a`. */
export interface MemberExpression extends NodeBase {
  type: 'MemberExpression';
  member: LeftHandSideExpression;
  expression: Expression | IdentifierName | PrivateIdentifier;
  computed: boolean;
}

/** `super.a` and `super[a]` */
export interface SuperProperty extends NodeBase {
  type: 'SuperProperty';
  super: Expression | IdentifierName | PrivateIdentifier;
  computed: boolean;
}

/** `a(b)` */
export interface CallExpression extends NodeBase {
  type: 'CallExpression';
  expression: LeftHandSideExpression;
  arguments: Argument[];
  typeArguments?: TSTypeParameterInstantiation;
}

/** `super(a)` */
export interface SuperCall extends NodeBase {
  type: 'SuperCall';
  arguments: Argument[];
}

/** `new A(b)` */
export interface NewExpression extends NodeBase {
  type: 'NewExpression';
  expression: LeftHandSideExpression;
  arguments: Argument[];
  typeArguments?: TSTypeParameterInstantiation;
}

/** `new.target` */
export interface NewTarget extends NodeBase {
  type: 'NewTarget';
}

/** `import.meta` */
export interface ImportMeta extends NodeBase {
  type: 'ImportMeta';
}

/** `import(a, b)`; with `next`, also `import.source(a)` and `import.defer(a)`. */
export interface ImportCall extends NodeBase {
  type: 'ImportCall';
  phase: 'source' | 'defer' | null;
  import: AssignmentOperand;
  options: AssignmentOperand | null;
}

/** `a?.b.c`. In `a?.b?.c`, `member` is `a?.b`. */
export interface OptionalExpression extends NodeBase {
  type: 'OptionalExpression';
  member: LeftHandSideExpression;
  chain: OptionalChain;
}

/** `?.b.c`, up to the next `?.`. `chain` is its last link. */
export interface OptionalChain extends NodeBase {
  type: 'OptionalChain';
  chain: ChainLink;
}

/** The links from `?.` to a member. `chain` is those before it, or null for the first. */
export interface MemberChain extends NodeBase {
  type: 'MemberChain';
  chain: ChainLink | null;
  member: Expression | IdentifierName | PrivateIdentifier;
  computed: boolean;
}

/** The links from `?.` to a call. `chain` is those before it, or null for the first. */
export interface CallChain extends NodeBase {
  type: 'CallChain';
  chain: ChainLink | null;
  arguments: Argument[];
  typeArguments?: TSTypeParameterInstantiation;
}

/** `++a` */
export interface PrefixUpdateExpression extends NodeBase {
  type: 'PrefixUpdateExpression';
  operator: '++' | '--';
  operand: SimpleAssignmentTarget;
}

/** `a++` */
export interface PostfixUpdateExpression extends NodeBase {
  type: 'PostfixUpdateExpression';
  operator: '++' | '--';
  operand: SimpleAssignmentTarget;
}

/** `!a` */
export interface UnaryExpression extends NodeBase {
  type: 'UnaryExpression';
  operator: '+' | '-' | '!' | '~' | 'delete' | 'void' | 'typeof';
  operand: UnaryOperand;
}

/** `await a` */
export interface AwaitExpression extends NodeBase {
  type: 'AwaitExpression';
  expression: UnaryOperand;
}

/** `a + b`, `a && b` and `#a in b` */
export interface BinaryExpression extends NodeBase {
  type: 'BinaryExpression';
  left: BinaryOperand | PrivateIdentifier;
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
    | '**';
  right: BinaryOperand;
}

/** `a ? b : c` */
export interface ConditionalExpression extends NodeBase {
  type: 'ConditionalExpression';
  shortCircuit: BinaryOperand;
  consequent: AssignmentOperand;
  alternate: AssignmentOperand;
}

/** `yield a` and `yield* a` */
export interface YieldExpression extends NodeBase {
  type: 'YieldExpression';
  delegate: boolean;
  argument: AssignmentOperand | null;
}

/** `a = b`, `a += b` and `[a] = b` */
export interface AssignmentExpression extends NodeBase {
  type: 'AssignmentExpression';
  left: AssignmentTarget;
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
    | '??=';
  right: AssignmentOperand;
}

/** `a, b` */
export interface CommaOperator extends NodeBase {
  type: 'CommaOperator';
  expressions: AssignmentOperand[];
}

/** Recovered trees only: an expression where it cannot stand, such as the `1` of `1 = a`. */
export interface InvalidExpression extends NodeBase {
  type: 'InvalidExpression';
  expression: Expression | AssignmentPattern | PrivateIdentifier | MethodDefinition;
  optional?: true;
  typeAnnotation?: TSTypeAnnotation;
  decorators?: Decorator[];
}

/** `[a, b]` before `=`. */
export interface ArrayAssignmentPattern extends NodeBase {
  type: 'ArrayAssignmentPattern';
  elements: ArrayAssignmentItem[];
}

/** `{ a, b: c }` before `=`. */
export interface ObjectAssignmentPattern extends NodeBase {
  type: 'ObjectAssignmentPattern';
  properties: AssignmentProperty[];
}

/** `a = 1` in an assignment pattern. */
export interface AssignmentElement extends NodeBase {
  type: 'AssignmentElement';
  left: AssignmentTarget;
  right: AssignmentOperand;
}

/** `...a` in an array assignment pattern. */
export interface AssignmentRestElement extends NodeBase {
  type: 'AssignmentRestElement';
  argument: AssignmentTarget;
}

/** `...a` in an object assignment pattern. */
export interface AssignmentRestProperty extends NodeBase {
  type: 'AssignmentRestProperty';
  argument: SimpleAssignmentTarget;
}

/** `[a, b]` being declared. */
export interface ArrayBindingPattern extends NodeBase {
  type: 'ArrayBindingPattern';
  elements: ArrayBindingItem[];
  optional?: true;
  typeAnnotation?: TSTypeAnnotation;
  decorators?: Decorator[];
}

/** `{ a, b: c }` being declared. */
export interface ObjectBindingPattern extends NodeBase {
  type: 'ObjectBindingPattern';
  properties: BindingProperty[];
  optional?: true;
  typeAnnotation?: TSTypeAnnotation;
  decorators?: Decorator[];
}

/** `a = 1` as a parameter or in a binding pattern. */
export interface BindingElement extends NodeBase {
  type: 'BindingElement';
  left: Binding;
  right: AssignmentOperand;
  decorators?: Decorator[];
}

/** `...a` as a parameter or in an array binding pattern. */
export interface BindingRestElement extends NodeBase {
  type: 'BindingRestElement';
  argument: Binding;
  optional?: true;
  typeAnnotation?: TSTypeAnnotation;
  decorators?: Decorator[];
}

/** `...a` in an object binding pattern. */
export interface BindingRestProperty extends NodeBase {
  type: 'BindingRestProperty';
  argument: Binding;
}

/** `: A`, from its colon; in a function type, from its `=>`. */
export interface TSTypeAnnotation extends NodeBase {
  type: 'TSTypeAnnotation';
  typeAnnotation: TSType;
}

/** `<A, B>` being declared. */
export interface TSTypeParameterDeclaration extends NodeBase {
  type: 'TSTypeParameterDeclaration';
  params: TSTypeParameter[];
}

/** `const A extends B = C` and `in out A` */
export interface TSTypeParameter extends NodeBase {
  type: 'TSTypeParameter';
  const: boolean;
  in: boolean;
  out: boolean;
  name: BindingIdentifier;
  constraint: TSType | null;
  default: TSType | null;
}

/** `<A, B>` as arguments. */
export interface TSTypeParameterInstantiation extends NodeBase {
  type: 'TSTypeParameterInstantiation';
  params: TSType[];
}

/** The type `any`. */
export interface TSAnyKeyword extends NodeBase {
  type: 'TSAnyKeyword';
}

/** The type `bigint`. */
export interface TSBigIntKeyword extends NodeBase {
  type: 'TSBigIntKeyword';
}

/** The type `boolean`. */
export interface TSBooleanKeyword extends NodeBase {
  type: 'TSBooleanKeyword';
}

/** The type `intrinsic`. */
export interface TSIntrinsicKeyword extends NodeBase {
  type: 'TSIntrinsicKeyword';
}

/** The type `never`. */
export interface TSNeverKeyword extends NodeBase {
  type: 'TSNeverKeyword';
}

/** The type `null`. */
export interface TSNullKeyword extends NodeBase {
  type: 'TSNullKeyword';
}

/** The type `number`. */
export interface TSNumberKeyword extends NodeBase {
  type: 'TSNumberKeyword';
}

/** The type `object`. */
export interface TSObjectKeyword extends NodeBase {
  type: 'TSObjectKeyword';
}

/** The type `string`. */
export interface TSStringKeyword extends NodeBase {
  type: 'TSStringKeyword';
}

/** The type `symbol`. */
export interface TSSymbolKeyword extends NodeBase {
  type: 'TSSymbolKeyword';
}

/** The type `undefined`. */
export interface TSUndefinedKeyword extends NodeBase {
  type: 'TSUndefinedKeyword';
}

/** The type `unknown`. */
export interface TSUnknownKeyword extends NodeBase {
  type: 'TSUnknownKeyword';
}

/** The type `void`. */
export interface TSVoidKeyword extends NodeBase {
  type: 'TSVoidKeyword';
}

/** The type `this`. */
export interface TSThisType extends NodeBase {
  type: 'TSThisType';
}

/** `A.B<C>`, and the `const` of `as const`. */
export interface TSTypeReference extends NodeBase {
  type: 'TSTypeReference';
  typeName: TSEntityName;
  typeArguments: TSTypeParameterInstantiation | null;
}

/** `A.B` */
export interface TSQualifiedName extends NodeBase {
  type: 'TSQualifiedName';
  left: TSEntityName | BindingIdentifier | IdentifierName | ThisExpression;
  right: IdentifierName | PrivateIdentifier;
}

/** `"a"`, `-1` and `true` as types. */
export interface TSLiteralType extends NodeBase {
  type: 'TSLiteralType';
  literal: StringLiteral | NumericLiteral | BigIntLiteral | BooleanLiteral | TemplateLiteral | UnaryExpression;
}

/** A template whose substitutions are types. */
export interface TSTemplateLiteralType extends NodeBase {
  type: 'TSTemplateLiteralType';
  elements: TemplateElement[];
}

/** `A` or `B`, with bars between them. A leading bar makes a union of even one type. */
export interface TSUnionType extends NodeBase {
  type: 'TSUnionType';
  types: TSType[];
}

/** `A & B` */
export interface TSIntersectionType extends NodeBase {
  type: 'TSIntersectionType';
  types: TSType[];
}

/** `A[]` */
export interface TSArrayType extends NodeBase {
  type: 'TSArrayType';
  elementType: TSType;
}

/** `A[B]` */
export interface TSIndexedAccessType extends NodeBase {
  type: 'TSIndexedAccessType';
  objectType: TSType;
  indexType: TSType;
}

/** `[A, B]` */
export interface TSTupleType extends NodeBase {
  type: 'TSTupleType';
  elementTypes: TSTupleElement[];
}

/** `A?` in a tuple. */
export interface TSOptionalType extends NodeBase {
  type: 'TSOptionalType';
  typeAnnotation: TSType;
}

/** `...A` and `...a: A` in a tuple. */
export interface TSRestType extends NodeBase {
  type: 'TSRestType';
  typeAnnotation: TSType | TSNamedTupleMember;
}

/** `a?: A` in a tuple. */
export interface TSNamedTupleMember extends NodeBase {
  type: 'TSNamedTupleMember';
  label: IdentifierName;
  optional: boolean;
  elementType: TSType;
}

/** `{ a: A }` as a type. */
export interface TSTypeLiteral extends NodeBase {
  type: 'TSTypeLiteral';
  members: TSTypeElement[];
}

/** `{ readonly [K in A as B]-?: C }` */
export interface TSMappedType extends NodeBase {
  type: 'TSMappedType';
  readonly: boolean | '+' | '-';
  key: BindingIdentifier;
  constraint: TSType;
  nameType: TSType | null;
  optional: boolean | '+' | '-';
  typeAnnotation: TSType | null;
}

/** `(a: A) => B` */
export interface TSFunctionType extends NodeBase {
  type: 'TSFunctionType';
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation;
}

/** `abstract new () => A` */
export interface TSConstructorType extends NodeBase {
  type: 'TSConstructorType';
  abstract: boolean;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation;
}

/** `A extends B ? C : D` */
export interface TSConditionalType extends NodeBase {
  type: 'TSConditionalType';
  checkType: TSType;
  extendsType: TSType;
  trueType: TSType;
  falseType: TSType;
}

/** `infer A extends B` */
export interface TSInferType extends NodeBase {
  type: 'TSInferType';
  typeParameter: TSTypeParameter;
}

/** `keyof A` */
export interface TSTypeOperator extends NodeBase {
  type: 'TSTypeOperator';
  operator: 'keyof' | 'readonly' | 'unique';
  typeAnnotation: TSType;
}

/** `typeof a.b<C>` */
export interface TSTypeQuery extends NodeBase {
  type: 'TSTypeQuery';
  exprName: TSEntityName | ThisExpression | TSImportType;
  typeArguments: TSTypeParameterInstantiation | null;
}

/** `import("a", { with: {} }).B<C>` */
export interface TSImportType extends NodeBase {
  type: 'TSImportType';
  source: StringLiteral;
  options: ObjectLiteral | null;
  qualifier: IdentifierName | TSQualifiedName | null;
  typeArguments: TSTypeParameterInstantiation | null;
}

/** `a is A` and `asserts a`. Its annotation spans just the type. */
export interface TSTypePredicate extends NodeBase {
  type: 'TSTypePredicate';
  asserts: boolean;
  parameterName: IdentifierReference | TSThisType;
  typeAnnotation: TSTypeAnnotation | null;
}

/** `(A)` */
export interface TSParenthesizedType extends NodeBase {
  type: 'TSParenthesizedType';
  typeAnnotation: TSType;
}

/** `readonly a?: A;` in a type. Each member spans its `;` or `,`. */
export interface TSPropertySignature extends NodeBase {
  type: 'TSPropertySignature';
  readonly: boolean;
  key: PropertyKey;
  optional: boolean;
  typeAnnotation: TSTypeAnnotation | null;
}

/** `a(): A;` and `get a(): A;` in a type. */
export interface TSMethodSignature extends NodeBase {
  type: 'TSMethodSignature';
  kind: 'method' | 'get' | 'set';
  key: PropertyKey;
  optional: boolean;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
}

/** `(a: A): B;` in a type. */
export interface TSCallSignatureDeclaration extends NodeBase {
  type: 'TSCallSignatureDeclaration';
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
}

/** `new (a: A): B;` in a type. */
export interface TSConstructSignatureDeclaration extends NodeBase {
  type: 'TSConstructSignatureDeclaration';
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
}

/** `[a: A]: B;` in a type or a class. */
export interface TSIndexSignature extends NodeBase {
  type: 'TSIndexSignature';
  static: boolean;
  readonly: boolean;
  parameters: Parameter[];
  typeAnnotation: TSTypeAnnotation | null;
}

/** `a as A` */
export interface TSAsExpression extends NodeBase {
  type: 'TSAsExpression';
  expression: BinaryOperand;
  typeAnnotation: TSType;
}

/** `a satisfies A` */
export interface TSSatisfiesExpression extends NodeBase {
  type: 'TSSatisfiesExpression';
  expression: BinaryOperand;
  typeAnnotation: TSType;
}

/** `<A>a` */
export interface TSTypeAssertion extends NodeBase {
  type: 'TSTypeAssertion';
  typeAnnotation: TSType;
  expression: UnaryOperand;
}

/** `a!`. Inside an optional chain, as in `a?.b!.c`, it is a link, and holds those before it. */
export interface TSNonNullExpression extends NodeBase {
  type: 'TSNonNullExpression';
  expression: LeftHandSideExpression | ChainLink;
}

/** `a<B>` with no call. */
export interface TSInstantiationExpression extends NodeBase {
  type: 'TSInstantiationExpression';
  expression: LeftHandSideExpression;
  typeArguments: TSTypeParameterInstantiation;
}

/** `interface A<B> extends C {}` */
export interface TSInterfaceDeclaration extends NodeBase {
  type: 'TSInterfaceDeclaration';
  id: BindingIdentifier;
  typeParameters: TSTypeParameterDeclaration | null;
  extends: TSInterfaceHeritage[];
  body: TSInterfaceBody;
  declare?: true;
}

/** `A.B<C>` after the `extends` of an interface. */
export interface TSInterfaceHeritage extends NodeBase {
  type: 'TSInterfaceHeritage';
  expression: IdentifierReference | MemberExpression;
  typeArguments: TSTypeParameterInstantiation | null;
}

/** The braces of an interface, and its members. */
export interface TSInterfaceBody extends NodeBase {
  type: 'TSInterfaceBody';
  body: TSTypeElement[];
}

/** `type A<B> = C;` */
export interface TSTypeAliasDeclaration extends NodeBase {
  type: 'TSTypeAliasDeclaration';
  id: BindingIdentifier;
  typeParameters: TSTypeParameterDeclaration | null;
  typeAnnotation: TSType;
  declare?: true;
}

/** `const enum A {}` */
export interface TSEnumDeclaration extends NodeBase {
  type: 'TSEnumDeclaration';
  const: boolean;
  id: BindingIdentifier;
  body: TSEnumBody;
  declare?: true;
}

/** The braces of an enum, and its members. */
export interface TSEnumBody extends NodeBase {
  type: 'TSEnumBody';
  members: TSEnumMember[];
}

/** `a = 1` in an enum. */
export interface TSEnumMember extends NodeBase {
  type: 'TSEnumMember';
  id: PropertyKey;
  initializer: AssignmentOperand | null;
}

/** `namespace A.B {}`, `module "a";`, `module "*" with { a: "b" } {}` and `global {}` */
export interface TSModuleDeclaration extends NodeBase {
  type: 'TSModuleDeclaration';
  kind: 'namespace' | 'module' | 'global';
  id: BindingIdentifier | TSQualifiedName | StringLiteral | IdentifierName;
  body: TSModuleBlock | null;
  declare?: true;
  withClause?: WithClause;
}

/** The braces of a namespace, and what is in them. */
export interface TSModuleBlock extends NodeBase {
  type: 'TSModuleBlock';
  leafs: ModuleItem[];
}

/** `function a(): A;`, which has no body. */
export interface TSDeclareFunction extends NodeBase {
  type: 'TSDeclareFunction';
  id: BindingIdentifier | null;
  generator: boolean;
  async: boolean;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  declare?: true;
}

/** `A.B<C>` after `implements`. */
export interface TSClassImplements extends NodeBase {
  type: 'TSClassImplements';
  expression: IdentifierReference | MemberExpression;
  typeArguments: TSTypeParameterInstantiation | null;
}

/** `private readonly a` among the parameters of a constructor. */
export interface TSParameterProperty extends NodeBase {
  type: 'TSParameterProperty';
  decorators: Decorator[];
  accessibility: 'public' | 'protected' | 'private' | null;
  override: boolean;
  readonly: boolean;
  parameter: Parameter;
}

/** `import a = require("b");` and `import a = b.c;` */
export interface TSImportEqualsDeclaration extends NodeBase {
  type: 'TSImportEqualsDeclaration';
  importKind: 'value' | 'type';
  id: BindingIdentifier;
  moduleReference: TSExternalModuleReference | TSEntityName;
}

/** `require("a")` */
export interface TSExternalModuleReference extends NodeBase {
  type: 'TSExternalModuleReference';
  expression: StringLiteral;
}

/** `export = a;` */
export interface TSExportAssignment extends NodeBase {
  type: 'TSExportAssignment';
  expression: AssignmentOperand;
}

/** `export as namespace A;` */
export interface TSNamespaceExportDeclaration extends NodeBase {
  type: 'TSNamespaceExportDeclaration';
  id: IdentifierName;
}

/** `<a>b</a>` and `<a />`. One that is recovered may lack its closing tag. */
export interface JSXElement extends NodeBase {
  type: 'JSXElement';
  openingElement: JSXOpeningElement;
  children: JSXChild[];
  closingElement: JSXClosingElement | null;
}

/** `<a b>` and `<a b />` */
export interface JSXOpeningElement extends NodeBase {
  type: 'JSXOpeningElement';
  name: JSXElementName;
  attributes: JSXAttributeItem[];
  selfClosing: boolean;
  typeArguments?: TSTypeParameterInstantiation;
}

/** `</a>` */
export interface JSXClosingElement extends NodeBase {
  type: 'JSXClosingElement';
  name: JSXElementName;
}

/** `<>a</>`. One that is recovered may lack its closing tag. */
export interface JSXFragment extends NodeBase {
  type: 'JSXFragment';
  openingFragment: JSXOpeningFragment;
  children: JSXChild[];
  closingFragment: JSXClosingFragment | null;
}

/** `<>` */
export interface JSXOpeningFragment extends NodeBase {
  type: 'JSXOpeningFragment';
}

/** `</>` */
export interface JSXClosingFragment extends NodeBase {
  type: 'JSXClosingFragment';
}

/** A name in a tag, such as `a-b`. */
export interface JSXIdentifier extends NodeBase {
  type: 'JSXIdentifier';
  name: string;
}

/** `a.b` as the name of an element. */
export interface JSXMemberExpression extends NodeBase {
  type: 'JSXMemberExpression';
  object: JSXIdentifier | JSXMemberExpression;
  property: JSXIdentifier;
}

/** `a:b` */
export interface JSXNamespacedName extends NodeBase {
  type: 'JSXNamespacedName';
  namespace: JSXIdentifier;
  name: JSXIdentifier;
}

/** `a`, `a="b"` and `a={b}`. A string has entities, and no escapes. */
export interface JSXAttribute extends NodeBase {
  type: 'JSXAttribute';
  name: JSXIdentifier | JSXNamespacedName;
  value: JSXAttributeValue | null;
}

/** `{...a}` in a tag. */
export interface JSXSpreadAttribute extends NodeBase {
  type: 'JSXSpreadAttribute';
  argument: Expression;
}

/** Text between tags, white space included. In `value`, entities are decoded. */
export interface JSXText extends NodeBase {
  type: 'JSXText';
  value: string;
  raw: string;
}

/** `{a}` */
export interface JSXExpressionContainer extends NodeBase {
  type: 'JSXExpressionContainer';
  expression: Expression | JSXEmptyExpression;
}

/** What stands between the braces of `{}`: nothing, or comments. */
export interface JSXEmptyExpression extends NodeBase {
  type: 'JSXEmptyExpression';
}

/** `{...a}` between tags. */
export interface JSXSpreadChild extends NodeBase {
  type: 'JSXSpreadChild';
  expression: Expression;
}
