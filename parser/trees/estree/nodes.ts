/** The ESTree nodes that Escarp builds. Each is assignable to its namesake in `@types/estree`, where there is one. */

import type { Position } from '../../ast/base.ts';
import type * as native from '../../ast/generated/nodes.ts';
import type { ListedType } from '../tokens/eslint.ts';

export type { Position };

export interface SourceLocation {
  start: Position;
  end: Position;
  /** With `sourceFile`. */
  source?: string;
}

/** What nodes, comments and tokens have in common. */
export interface Span {
  start: number;
  end: number;
  /** With `locations`. */
  loc?: SourceLocation;
  /** With `ranges`. */
  range?: [number, number];
}

export interface NodeOf<Type extends string> extends Span {
  type: Type;
  /** With `directSourceFile`. */
  sourceFile?: string;
}

export interface Comment extends Span {
  type: 'Line' | 'Block';
  value: string;
}

export interface Token extends Span {
  type: Exclude<ListedType, 'JSXIdentifier' | 'JSXText'>;
  value: string;
  regex?: { pattern: string; flags: string };
}

/** A token of a text that may have JSX. */
export interface JsxToken extends Omit<Token, 'type'> {
  type: ListedType;
}

export type Node =
  | Program
  | Statement
  | ModuleDeclaration
  | Expression
  | Pattern
  | SwitchCase
  | CatchClause
  | VariableDeclarator
  | AnonymousFunction
  | AnonymousClass
  | ClassBody
  | ClassMember
  | Property
  | AssignmentProperty
  | SpreadElement
  | Super
  | PrivateIdentifier
  | TemplateElement
  | ImportClauseItem
  | ExportSpecifier
  | ImportAttribute;

export type Statement =
  | ExpressionStatement
  | BlockStatement
  | EmptyStatement
  | DebuggerStatement
  | WithStatement
  | ReturnStatement
  | LabeledStatement
  | BreakStatement
  | ContinueStatement
  | IfStatement
  | SwitchStatement
  | ThrowStatement
  | TryStatement
  | WhileStatement
  | DoWhileStatement
  | ForStatement
  | ForInStatement
  | ForOfStatement
  | Declaration;
export type Declaration = FunctionDeclaration | VariableDeclaration | ClassDeclaration;
export type ModuleDeclaration =
  ImportDeclaration | ExportNamedDeclaration | ExportDefaultDeclaration | ExportAllDeclaration;
export type Expression =
  | Identifier
  | Literal
  | ThisExpression
  | ArrayExpression
  | ObjectExpression
  | FunctionExpression
  | ArrowFunctionExpression
  | ClassExpression
  | TemplateLiteral
  | TaggedTemplateExpression
  | MemberExpression
  | CallExpression
  | NewExpression
  | ChainExpression
  | MetaProperty
  | ImportExpression
  | UnaryExpression
  | UpdateExpression
  | AwaitExpression
  | BinaryExpression
  | LogicalExpression
  | ConditionalExpression
  | YieldExpression
  | AssignmentExpression
  | SequenceExpression;
export type Pattern = Identifier | MemberExpression | ObjectPattern | ArrayPattern | RestElement | AssignmentPattern;
export type Literal = SimpleLiteral | RegExpLiteral | BigIntLiteral;
export type ClassMember = MethodDefinition | PropertyDefinition | StaticBlock;
export type ImportClauseItem = ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier;
export type LogicalOperator = '&&' | '||' | '??';

export type Program = NodeOf<'Program'> & { body: (Statement | ModuleDeclaration)[]; sourceType: 'script' | 'module' };
export type ExpressionStatement = NodeOf<'ExpressionStatement'> & { expression: Expression; directive?: string };
export type BlockStatement = NodeOf<'BlockStatement'> & { body: Statement[] };
export type EmptyStatement = NodeOf<'EmptyStatement'>;
export type DebuggerStatement = NodeOf<'DebuggerStatement'>;
export type WithStatement = NodeOf<'WithStatement'> & { object: Expression; body: Statement };
export type ReturnStatement = NodeOf<'ReturnStatement'> & { argument: Expression | null };
export type LabeledStatement = NodeOf<'LabeledStatement'> & { label: Identifier; body: Statement };
export type BreakStatement = NodeOf<'BreakStatement'> & { label: Identifier | null };
export type ContinueStatement = NodeOf<'ContinueStatement'> & { label: Identifier | null };
export type IfStatement = NodeOf<'IfStatement'> & {
  test: Expression;
  consequent: Statement;
  alternate: Statement | null;
};
export type SwitchStatement = NodeOf<'SwitchStatement'> & { discriminant: Expression; cases: SwitchCase[] };
export type SwitchCase = NodeOf<'SwitchCase'> & { test: Expression | null; consequent: Statement[] };
export type ThrowStatement = NodeOf<'ThrowStatement'> & { argument: Expression };
export type TryStatement = NodeOf<'TryStatement'> & {
  block: BlockStatement;
  handler: CatchClause | null;
  finalizer: BlockStatement | null;
};
export type CatchClause = NodeOf<'CatchClause'> & { param: Pattern | null; body: BlockStatement };
export type WhileStatement = NodeOf<'WhileStatement'> & { test: Expression; body: Statement };
export type DoWhileStatement = NodeOf<'DoWhileStatement'> & { body: Statement; test: Expression };
export type ForStatement = NodeOf<'ForStatement'> & {
  init: VariableDeclaration | Expression | null;
  test: Expression | null;
  update: Expression | null;
  body: Statement;
};
type ForEach = { left: VariableDeclaration | Pattern; right: Expression; body: Statement };
export type ForInStatement = NodeOf<'ForInStatement'> & ForEach;
export type ForOfStatement = NodeOf<'ForOfStatement'> & ForEach & { await: boolean };
export type VariableDeclaration = NodeOf<'VariableDeclaration'> & {
  declarations: VariableDeclarator[];
  kind: 'var' | 'let' | 'const' | 'using' | 'await using';
};
export type VariableDeclarator = NodeOf<'VariableDeclarator'> & { id: Pattern; init: Expression | null };

type FunctionOf<Type extends string, Id, Body = BlockStatement> = NodeOf<Type> & {
  id: Id;
  expression: boolean;
  generator: boolean;
  async: boolean;
  params: Pattern[];
  body: Body;
};
export type FunctionDeclaration = FunctionOf<'FunctionDeclaration', Identifier>;
export type AnonymousFunction = FunctionOf<'FunctionDeclaration', null>;
export type FunctionExpression = FunctionOf<'FunctionExpression', Identifier | null>;
export type ArrowFunctionExpression = NodeOf<'ArrowFunctionExpression'> & {
  id: null;
  expression: boolean;
  generator: false;
  async: boolean;
  params: Pattern[];
  body: BlockStatement | Expression;
};

/** Only `next` makes decorators, and the field stands only where there are some. */
type Decorated = { decorators?: Decorator[] };
type ClassParts = Decorated & { superClass: Expression | null; body: ClassBody };
type MemberParts = Decorated & { static: boolean; computed: boolean; key: Expression | PrivateIdentifier };
export type ClassDeclaration = NodeOf<'ClassDeclaration'> & ClassParts & { id: Identifier };
export type AnonymousClass = NodeOf<'ClassDeclaration'> & ClassParts & { id: null };
export type ClassExpression = NodeOf<'ClassExpression'> & ClassParts & { id: Identifier | null };
export type ClassBody = NodeOf<'ClassBody'> & { body: ClassMember[] };
export type MethodDefinition = NodeOf<'MethodDefinition'> &
  MemberParts & { kind: 'constructor' | 'method' | 'get' | 'set'; value: FunctionExpression };
export type PropertyDefinition = NodeOf<'PropertyDefinition'> & MemberParts & { value: Expression | null };
export type StaticBlock = NodeOf<'StaticBlock'> & { body: Statement[] };

/** The field stands only where `next` parsed a phase. */
type Phased = { phase?: 'source' | 'defer' };
export type ImportDeclaration = NodeOf<'ImportDeclaration'> &
  Phased & { specifiers: ImportClauseItem[]; source: Literal; attributes: ImportAttribute[] };
export type ImportSpecifier = NodeOf<'ImportSpecifier'> & { imported: Identifier | Literal; local: Identifier };
export type ImportDefaultSpecifier = NodeOf<'ImportDefaultSpecifier'> & { local: Identifier };
export type ImportNamespaceSpecifier = NodeOf<'ImportNamespaceSpecifier'> & { local: Identifier };
export type ImportAttribute = NodeOf<'ImportAttribute'> & { key: Identifier | Literal; value: Literal };
export type ExportNamedDeclaration = NodeOf<'ExportNamedDeclaration'> & {
  declaration: Declaration | null;
  specifiers: ExportSpecifier[];
  source: Literal | null;
  attributes: ImportAttribute[];
};
export type ExportSpecifier = NodeOf<'ExportSpecifier'> & {
  local: Identifier | Literal;
  exported: Identifier | Literal;
};
export type ExportAllDeclaration = NodeOf<'ExportAllDeclaration'> & {
  exported: Identifier | Literal | null;
  source: Literal;
  attributes: ImportAttribute[];
};
export type ExportDefaultDeclaration = NodeOf<'ExportDefaultDeclaration'> & {
  declaration: FunctionDeclaration | AnonymousFunction | ClassDeclaration | AnonymousClass | Expression;
};

export type Identifier = NodeOf<'Identifier'> & { name: string };
export type PrivateIdentifier = NodeOf<'PrivateIdentifier'> & { name: string };
export type SimpleLiteral = NodeOf<'Literal'> & { value: string | number | boolean | null; raw?: string };
export type RegExpLiteral = NodeOf<'Literal'> & {
  value: RegExp | null;
  raw?: string;
  regex: { pattern: string; flags: string };
};
export type BigIntLiteral = NodeOf<'Literal'> & { value: bigint; raw?: string; bigint: string };
export type TemplateLiteral = NodeOf<'TemplateLiteral'> & { quasis: TemplateElement[]; expressions: Expression[] };
export type TemplateElement = NodeOf<'TemplateElement'> & {
  value: { raw: string; cooked: string | null };
  tail: boolean;
};
export type TaggedTemplateExpression = NodeOf<'TaggedTemplateExpression'> & { tag: Expression; quasi: TemplateLiteral };
export type ThisExpression = NodeOf<'ThisExpression'>;
export type Super = NodeOf<'Super'>;
export type Argument = Expression | SpreadElement;
export type SpreadElement = NodeOf<'SpreadElement'> & { argument: Expression };
export type ArrayExpression = NodeOf<'ArrayExpression'> & { elements: (Argument | null)[] };
export type ObjectExpression = NodeOf<'ObjectExpression'> & { properties: (Property | SpreadElement)[] };
type PropertyParts = { shorthand: boolean; computed: boolean; key: Expression };
export type Property = NodeOf<'Property'> &
  PropertyParts & { method: boolean; value: Expression; kind: 'init' | 'get' | 'set' };
export type MemberExpression = NodeOf<'MemberExpression'> & {
  object: Expression | Super;
  property: Expression | PrivateIdentifier;
  computed: boolean;
  optional: boolean;
};
export type CallExpression = NodeOf<'CallExpression'> & {
  callee: Expression | Super;
  arguments: Argument[];
  optional: boolean;
};
export type NewExpression = NodeOf<'NewExpression'> & { callee: Expression; arguments: Argument[] };
export type ChainExpression = NodeOf<'ChainExpression'> & { expression: MemberExpression | CallExpression };
export type MetaProperty = NodeOf<'MetaProperty'> & { meta: Identifier; property: Identifier };
export type ImportExpression = NodeOf<'ImportExpression'> & Phased & { source: Expression; options: Expression | null };
export type UnaryExpression = NodeOf<'UnaryExpression'> & {
  operator: native.UnaryExpression['operator'];
  prefix: true;
  argument: Expression;
};
export type UpdateExpression = NodeOf<'UpdateExpression'> & {
  operator: '++' | '--';
  prefix: boolean;
  argument: Expression;
};
export type AwaitExpression = NodeOf<'AwaitExpression'> & { argument: Expression };
export type BinaryExpression = NodeOf<'BinaryExpression'> & {
  left: Expression | PrivateIdentifier;
  operator: Exclude<native.BinaryExpression['operator'], LogicalOperator>;
  right: Expression;
};
export type LogicalExpression = NodeOf<'LogicalExpression'> & {
  left: Expression;
  operator: LogicalOperator;
  right: Expression;
};
export type ConditionalExpression = NodeOf<'ConditionalExpression'> & {
  test: Expression;
  consequent: Expression;
  alternate: Expression;
};
export type YieldExpression = NodeOf<'YieldExpression'> & { delegate: boolean; argument: Expression | null };
export type AssignmentExpression = NodeOf<'AssignmentExpression'> & {
  operator: native.AssignmentExpression['operator'];
  left: Pattern;
  right: Expression;
};
export type SequenceExpression = NodeOf<'SequenceExpression'> & { expressions: Expression[] };

export type ArrayPattern = NodeOf<'ArrayPattern'> & { elements: (Pattern | null)[] };
export type ObjectPattern = NodeOf<'ObjectPattern'> & { properties: (AssignmentProperty | RestElement)[] };
export type AssignmentProperty = NodeOf<'Property'> & PropertyParts & { method: false; value: Pattern; kind: 'init' };
export type AssignmentPattern = NodeOf<'AssignmentPattern'> & { left: Pattern; right: Expression };
export type RestElement = NodeOf<'RestElement'> & { argument: Pattern };

// `@types/estree` has none of the nodes below, so they stand outside the unions.
/** With `preserveParens`. */
export type ParenthesizedExpression = NodeOf<'ParenthesizedExpression'> & { expression: Expression };
/** With `next`. */
export type Decorator = NodeOf<'Decorator'> & { expression: Expression };
/** With `next`. */
export type AccessorProperty = NodeOf<'AccessorProperty'> & MemberParts & { value: Expression | null };
