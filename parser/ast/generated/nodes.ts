// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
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
  | BindingRestProperty;

export type NodeType = Node['type'];

export type ModuleItem = StatementListItem | ImportDeclaration | ExportDeclaration | ExportDefault;

export type StatementListItem = Statement | Declaration;

export type Declaration = FunctionDeclaration | ClassDeclaration | LexicalDeclaration | UsingDeclaration;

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
  | InvalidStatement;

export type SwitchClause = CaseClause | DefaultClause;

export type Expression = AssignmentOperand | CommaOperator;

export type AssignmentOperand =
  BinaryOperand | ConditionalExpression | AssignmentExpression | ArrowFunction | YieldExpression;

export type BinaryOperand = UnaryOperand | BinaryExpression;

export type UnaryOperand =
  LeftHandSideExpression | UnaryExpression | AwaitExpression | PrefixUpdateExpression | PostfixUpdateExpression;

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
  | NewTarget;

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
  | InvalidExpression;

export type Literal =
  NullLiteral | BooleanLiteral | NumericLiteral | BigIntLiteral | StringLiteral | RegularExpressionLiteral;

export type Argument = AssignmentOperand | SpreadElement;

export type ArrayElement = Argument | Elison;

export type PropertyDefinition =
  IdentifierReference | PropertyName<AssignmentOperand> | MethodDefinition | SpreadProperty | CoverInitializedName;

export type PropertyKey = IdentifierName | StringLiteral | NumericLiteral | BigIntLiteral | ComputedPropertyName;

export type ClassElementName = PropertyKey | PrivateIdentifier;

export type ClassMember = ClassElement | FieldDefinition | ClassStaticBlock | Semicolon;

export type ChainLink = MemberChain | CallChain;

export type SimpleAssignmentTarget =
  IdentifierReference | MemberExpression | SuperProperty | ParenthesisExpression | CallExpression | InvalidExpression;

export type AssignmentPattern = ArrayAssignmentPattern | ObjectAssignmentPattern;

export type AssignmentTarget = SimpleAssignmentTarget | AssignmentPattern;

export type AssignmentItem = AssignmentTarget | AssignmentElement;

export type ArrayAssignmentItem = AssignmentItem | AssignmentRestElement | Elison;

export type AssignmentProperty =
  IdentifierReference | AssignmentElement | PropertyName<AssignmentItem> | AssignmentRestProperty | InvalidExpression;

export type BindingPattern = ArrayBindingPattern | ObjectBindingPattern;

export type Binding = BindingIdentifier | BindingPattern | InvalidExpression;

export type BindingItem = Binding | BindingElement;

export type Parameter = BindingItem | BindingRestElement;

export type ArrayBindingItem = Parameter | Elison;

export type BindingProperty =
  BindingIdentifier | BindingElement | PropertyName<BindingItem> | BindingRestProperty | InvalidExpression;

export type ForDeclaration = ForBinding | LexicalDeclaration | UsingDeclaration;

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
}

/** `a = 1` after `var`. */
export interface VariableDeclaration extends NodeBase {
  type: 'VariableDeclaration';
  binding: Binding;
  initializer: AssignmentOperand | null;
}

/** `let a;` and `const a = 1;` */
export interface LexicalDeclaration extends NodeBase {
  type: 'LexicalDeclaration';
  isConst: boolean;
  declarations: LexicalBinding[];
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
}

/** `function a() {}`. Only `export default` may leave out the name. */
export interface FunctionDeclaration extends NodeBase {
  type: 'FunctionDeclaration';
  name: BindingIdentifier | null;
  generator: boolean;
  async: boolean;
  params: Parameter[];
  contents: FunctionBody;
}

/** `(function a() {})` */
export interface FunctionExpression extends NodeBase {
  type: 'FunctionExpression';
  name: BindingIdentifier | null;
  generator: boolean;
  async: boolean;
  params: Parameter[];
  contents: FunctionBody;
}

/** `a => b` and `(a) => {}`. With parentheses, `params` is a list and `arrowParameters` is true. */
export interface ArrowFunction extends NodeBase {
  type: 'ArrowFunction';
  params: BindingIdentifier | Parameter[];
  contents: FunctionBody | AssignmentOperand;
  arrowParameters: boolean;
  async: boolean;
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
  propertySetParameterList: BindingItem | null;
  uniqueFormalParameters: Parameter[];
  contents: FunctionBody;
}

/** `class A extends B {}`. Only `export default` may leave out the name. */
export interface ClassDeclaration extends NodeBase {
  type: 'ClassDeclaration';
  decorators: Decorator[];
  name: BindingIdentifier | null;
  heritage: LeftHandSideExpression | null;
  elements: ClassMember[];
}

/** `(class {})` */
export interface ClassExpression extends NodeBase {
  type: 'ClassExpression';
  decorators: Decorator[];
  name: BindingIdentifier | null;
  heritage: LeftHandSideExpression | null;
  elements: ClassMember[];
}

/** A method of a class. */
export interface ClassElement extends NodeBase {
  type: 'ClassElement';
  decorators: Decorator[];
  static: boolean;
  method: MethodDefinition;
}

/** `static a = 1;`, with its semicolon. */
export interface FieldDefinition extends NodeBase {
  type: 'FieldDefinition';
  decorators: Decorator[];
  static: boolean;
  accessor: boolean;
  name: ClassElementName;
  initializer: AssignmentOperand | null;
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
    | null;
  namedExports: ExportSpecifier[];
  exportFromClause: ExportFromClause | null;
  fromClause: StringLiteral | null;
  withClause: WithClause | null;
}

/** `a` has only a `name`; `a as b` also a `binding`; `a as "b"` a `moduleExportName`. */
export interface ExportSpecifier extends NodeBase {
  type: 'ExportSpecifier';
  name: IdentifierName | StringLiteral;
  binding: IdentifierName | null;
  moduleExportName: StringLiteral | null;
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
  declaration: FunctionDeclaration | ClassDeclaration | AssignmentOperand;
}

/** `with { type: "json" }` */
export interface WithClause extends NodeBase {
  type: 'WithClause';
  attributes: ImportAttribute[];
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
  expression: Expression | null;
}

/** A template after a tag. */
export interface TaggedTemplate extends NodeBase {
  type: 'TaggedTemplate';
  member: LeftHandSideExpression;
  literal: TemplateLiteral | TemplateExpression;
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
}

/** `{ a, b: c }` being declared. */
export interface ObjectBindingPattern extends NodeBase {
  type: 'ObjectBindingPattern';
  properties: BindingProperty[];
}

/** `a = 1` as a parameter or in a binding pattern. */
export interface BindingElement extends NodeBase {
  type: 'BindingElement';
  left: Binding;
  right: AssignmentOperand;
}

/** `...a` as a parameter or in an array binding pattern. */
export interface BindingRestElement extends NodeBase {
  type: 'BindingRestElement';
  argument: Binding;
}

/** `...a` in an object binding pattern. */
export interface BindingRestProperty extends NodeBase {
  type: 'BindingRestProperty';
  argument: Binding;
}
