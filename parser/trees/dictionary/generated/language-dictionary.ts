// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
import type { LanguageDiagnostic as Diagnostic } from '../../../diagnostics/diagnostic.ts';
import type { Conversion } from '../conversion.ts';

/**
 * Builds a tree of your own. Each entry is called with a node's fields, children already converted, then its offsets.
 * `Child` is what the entries return, and `State` what they keep in `this.state`.
 */
export interface Dictionary<Child = unknown, State = unknown> {
  /** A script. */
  Script?(
    this: Conversion<State>,
    source: string,
    directives: Child[],
    leafs: Child[],
    webCompat: boolean,
    start: number,
    end: number,
  ): unknown;
  /** A module. */
  Module?(
    this: Conversion<State>,
    source: string,
    directives: Child[],
    leafs: Child[],
    webCompat: boolean,
    start: number,
    end: number,
  ): unknown;
  /** What `recovery` and `update` return. */
  RootNode?(
    this: Conversion<State>,
    source: string,
    directives: Child[],
    leafs: Child[],
    webCompat: boolean,
    text: string,
    fileName: string,
    diagnostics: Diagnostic[],
    context: number,
    mutualFlags: number,
    start: number,
    end: number,
    lang?: 'jsx' | 'ts' | 'tsx' | 'dts',
  ): unknown;
  /** `"use strict";`. `raw` is the text between the quotes. */
  Directive?(this: Conversion<State>, value: string, raw: string, start: number, end: number): Child;
  /** `{ … }` */
  BlockStatement?(this: Conversion<State>, leafs: Child[], start: number, end: number): Child;
  /** `;` */
  EmptyStatement?(this: Conversion<State>, start: number, end: number): Child;
  /** `a;` */
  ExpressionStatement?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `if (a) b; else c;`. Annex B allows a function as either arm. */
  IfStatement?(
    this: Conversion<State>,
    expression: Child,
    consequent: Child,
    alternate: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `do a; while (b);` */
  DoWhileStatement?(this: Conversion<State>, statement: Child, expression: Child, start: number, end: number): Child;
  /** `while (a) b;` */
  WhileStatement?(this: Conversion<State>, expression: Child, statement: Child, start: number, end: number): Child;
  /** `for (a; b; c) d;`. After `var`, `initializer` is a list and `variableDeclarationList` is true. */
  ForStatement?(
    this: Conversion<State>,
    initializer: Child[] | Child | null,
    condition: Child | null,
    incrementor: Child | null,
    variableDeclarationList: boolean,
    statement: Child,
    start: number,
    end: number,
  ): Child;
  /** `for (a in b) c;` */
  ForInStatement?(
    this: Conversion<State>,
    initializer: Child,
    expression: Child,
    statement: Child,
    start: number,
    end: number,
  ): Child;
  /** `for (a of b) c;` and `for await (a of b) c;` */
  ForOfStatement?(
    this: Conversion<State>,
    initializer: Child,
    expression: Child,
    statement: Child,
    isAwait: boolean,
    start: number,
    end: number,
  ): Child;
  /** `var a` before `in` or `of`. */
  ForBinding?(this: Conversion<State>, declarations: Child[], start: number, end: number): Child;
  /** `switch (a) { … }` */
  SwitchStatement?(this: Conversion<State>, expression: Child, clauses: Child[], start: number, end: number): Child;
  /** `case a: …` */
  CaseClause?(this: Conversion<State>, expression: Child, leafs: Child[], start: number, end: number): Child;
  /** `default: …` */
  DefaultClause?(this: Conversion<State>, leafs: Child[], start: number, end: number): Child;
  /** `continue a;` */
  ContinueStatement?(this: Conversion<State>, label: Child | null, start: number, end: number): Child;
  /** `break a;` */
  BreakStatement?(this: Conversion<State>, label: Child | null, start: number, end: number): Child;
  /** `return a;` */
  ReturnStatement?(this: Conversion<State>, expression: Child | null, start: number, end: number): Child;
  /** `with (a) b;` */
  WithStatement?(this: Conversion<State>, expression: Child, statement: Child, start: number, end: number): Child;
  /** `a: b;` */
  LabelledStatement?(this: Conversion<State>, label: Child, labelledItem: Child, start: number, end: number): Child;
  /** `throw a;` */
  ThrowStatement?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `try {} catch {} finally {}` */
  TryStatement?(
    this: Conversion<State>,
    block: Child,
    catchClause: Child | null,
    finalizer: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `catch (a) {}` */
  CatchClause?(this: Conversion<State>, binding: Child | null, block: Child, start: number, end: number): Child;
  /** `debugger;` */
  DebuggerStatement?(this: Conversion<State>, start: number, end: number): Child;
  /** Recovered trees only: a declaration where the grammar allows none. */
  InvalidStatement?(this: Conversion<State>, statement: Child, start: number, end: number): Child;
  /** `var a, b;` */
  VariableStatement?(this: Conversion<State>, declarations: Child[], start: number, end: number, declare?: true): Child;
  /** `a = 1` after `var`. */
  VariableDeclaration?(
    this: Conversion<State>,
    binding: Child,
    initializer: Child | null,
    start: number,
    end: number,
    definite?: true,
  ): Child;
  /** `let a;` and `const a = 1;` */
  LexicalDeclaration?(
    this: Conversion<State>,
    isConst: boolean,
    declarations: Child[],
    start: number,
    end: number,
    declare?: true,
  ): Child;
  /** `using a = b;` and `await using a = b;` */
  UsingDeclaration?(
    this: Conversion<State>,
    isAwait: boolean,
    declarations: Child[],
    start: number,
    end: number,
  ): Child;
  /** `a = 1` after `let`, `const` or `using`. */
  LexicalBinding?(
    this: Conversion<State>,
    binding: Child,
    initializer: Child | null,
    start: number,
    end: number,
    definite?: true,
  ): Child;
  /** `function a() {}`. Only `export default` may leave out the name. */
  FunctionDeclaration?(
    this: Conversion<State>,
    name: Child | null,
    generator: boolean,
    async: boolean,
    params: Child[],
    contents: Child,
    start: number,
    end: number,
    typeParameters?: Child,
    returnType?: Child,
    declare?: true,
  ): Child;
  /** `(function a() {})` */
  FunctionExpression?(
    this: Conversion<State>,
    name: Child | null,
    generator: boolean,
    async: boolean,
    params: Child[],
    contents: Child,
    start: number,
    end: number,
    typeParameters?: Child,
    returnType?: Child,
  ): Child;
  /** `a => b` and `(a) => {}`. With parentheses, `params` is a list and `arrowParameters` is true. */
  ArrowFunction?(
    this: Conversion<State>,
    params: Child | Child[],
    contents: Child,
    arrowParameters: boolean,
    async: boolean,
    start: number,
    end: number,
    typeParameters?: Child,
    returnType?: Child,
  ): Child;
  /** The braces of a function, and what is in them. */
  FunctionBody?(this: Conversion<State>, directives: Child[], leafs: Child[], start: number, end: number): Child;
  /** `a() {}`, `get a() {}`. The one parameter of a setter is `propertySetParameterList`. */
  MethodDefinition?(
    this: Conversion<State>,
    async: boolean,
    generator: boolean,
    getter: boolean,
    setter: boolean,
    name: Child,
    propertySetParameterList: Child | null,
    uniqueFormalParameters: Child[],
    contents: Child | null,
    start: number,
    end: number,
    typeParameters?: Child,
    returnType?: Child,
    optional?: true,
  ): Child;
  /** `class A extends B {}`. Only `export default` may leave out the name. */
  ClassDeclaration?(
    this: Conversion<State>,
    decorators: Child[],
    name: Child | null,
    heritage: Child | null,
    elements: Child[],
    start: number,
    end: number,
    abstract?: true,
    typeParameters?: Child,
    superTypeArguments?: Child,
    implementsValue?: Child[],
    declare?: true,
  ): Child;
  /** `(class {})` */
  ClassExpression?(
    this: Conversion<State>,
    decorators: Child[],
    name: Child | null,
    heritage: Child | null,
    elements: Child[],
    start: number,
    end: number,
    abstract?: true,
    typeParameters?: Child,
    superTypeArguments?: Child,
    implementsValue?: Child[],
  ): Child;
  /** A method of a class. */
  ClassElement?(
    this: Conversion<State>,
    decorators: Child[],
    isStatic: boolean,
    method: Child,
    start: number,
    end: number,
    accessibility?: 'public' | 'protected' | 'private',
    abstract?: true,
    override?: true,
  ): Child;
  /** `static a = 1;`, with its semicolon. */
  FieldDefinition?(
    this: Conversion<State>,
    decorators: Child[],
    isStatic: boolean,
    accessor: boolean,
    name: Child,
    initializer: Child | null,
    start: number,
    end: number,
    accessibility?: 'public' | 'protected' | 'private',
    abstract?: true,
    override?: true,
    declare?: true,
    readonly?: true,
    optional?: true,
    typeAnnotation?: Child,
    definite?: true,
  ): Child;
  /** `static { … }` */
  ClassStaticBlock?(this: Conversion<State>, leafs: Child[], start: number, end: number): Child;
  /** A `;` of its own in a class body. */
  Semicolon?(this: Conversion<State>, start: number, end: number): Child;
  /** `@a.b(c)`, with `next`. */
  Decorator?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `import a from "b";` has a `fromClause`, and `import "b";` a `moduleSpecifier`. */
  ImportDeclaration?(
    this: Conversion<State>,
    phase: 'source' | 'defer' | null,
    importClause: Child | null,
    fromClause: Child | null,
    moduleSpecifier: Child | null,
    withClause: Child | null,
    start: number,
    end: number,
    importKind?: 'type',
  ): Child;
  /** `a, * as b` and `a, { b }` */
  ImportClause?(
    this: Conversion<State>,
    defaultBinding: Child | null,
    nameSpaceImport: Child | null,
    namedImports: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `{ a, b as c }` */
  NamedImports?(this: Conversion<State>, importsList: Child[], start: number, end: number): Child;
  /** `a` has only a `binding`; `b as a` also a `name`; `"b" as a` a `moduleExportName`. */
  ImportSpecifier?(
    this: Conversion<State>,
    name: Child | null,
    moduleExportName: Child | null,
    binding: Child,
    start: number,
    end: number,
    importKind?: 'type',
  ): Child;
  /** `export let a;`, `export { a } from "b";` and `export * from "b";` */
  ExportDeclaration?(
    this: Conversion<State>,
    declaration: Child | null,
    namedExports: Child[],
    exportFromClause: Child | null,
    fromClause: Child | null,
    withClause: Child | null,
    start: number,
    end: number,
    exportKind?: 'type',
  ): Child;
  /** `a` has only a `name`; `a as b` also a `binding`; `a as "b"` a `moduleExportName`. */
  ExportSpecifier?(
    this: Conversion<State>,
    name: Child,
    binding: Child | null,
    moduleExportName: Child | null,
    start: number,
    end: number,
    exportKind?: 'type',
  ): Child;
  /** `*`, `* as a` and `* as "a"` */
  ExportFromClause?(
    this: Conversion<State>,
    namedBinding: Child | null,
    moduleExportName: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `export default a;` */
  ExportDefault?(this: Conversion<State>, declaration: Child, start: number, end: number): Child;
  /** `with { type: "json" }` */
  WithClause?(this: Conversion<State>, attributes: Child[], start: number, end: number, assert?: true): Child;
  /** `type: "json"` */
  ImportAttribute?(this: Conversion<State>, key: Child, value: Child, start: number, end: number): Child;
  /** A use of a variable. */
  IdentifierReference?(this: Conversion<State>, name: string, start: number, end: number): Child;
  /** A name being declared. */
  BindingIdentifier?(
    this: Conversion<State>,
    name: string,
    start: number,
    end: number,
    optional?: true,
    typeAnnotation?: Child,
    decorators?: Child[],
  ): Child;
  /** A name that is no variable, such as the `b` of `a.b`. */
  IdentifierName?(this: Conversion<State>, name: string, start: number, end: number): Child;
  /** A label. */
  LabelIdentifier?(this: Conversion<State>, name: string, start: number, end: number): Child;
  /** `#a`. The name leaves out the `#`. */
  PrivateIdentifier?(this: Conversion<State>, name: string, start: number, end: number): Child;
  /** `null` */
  NullLiteral?(this: Conversion<State>, value: null, start: number, end: number): Child;
  /** `true` and `false` */
  BooleanLiteral?(this: Conversion<State>, value: boolean, start: number, end: number): Child;
  /** `1.5` */
  NumericLiteral?(this: Conversion<State>, value: number, start: number, end: number): Child;
  /** `0xffn`. The value is in decimal digits. */
  BigIntLiteral?(this: Conversion<State>, value: string, start: number, end: number): Child;
  /** `"a"` */
  StringLiteral?(this: Conversion<State>, value: string, start: number, end: number): Child;
  /** `/a/g` */
  RegularExpressionLiteral?(this: Conversion<State>, pattern: string, flag: string, start: number, end: number): Child;
  /** A template with no substitution. A bad escape after a tag makes `value` null. */
  TemplateLiteral?(this: Conversion<State>, raw: string, value: string | null, start: number, end: number): Child;
  /** A template with substitutions. */
  TemplateExpression?(this: Conversion<State>, elements: Child[], start: number, end: number): Child;
  /** Text, from the backtick or `}` before it, and the substitution after it. The last has none, and ends the template. */
  TemplateElement?(
    this: Conversion<State>,
    raw: string,
    value: string | null,
    expression: Child | null,
    start: number,
    end: number,
  ): Child;
  /** A template after a tag. */
  TaggedTemplate?(
    this: Conversion<State>,
    member: Child,
    literal: Child,
    start: number,
    end: number,
    typeArguments?: Child,
  ): Child;
  /** `this` */
  ThisExpression?(this: Conversion<State>, start: number, end: number): Child;
  /** `[a, , ...b]` */
  ArrayLiteral?(this: Conversion<State>, elements: Child[], start: number, end: number): Child;
  /** A hole in an array. It spans its comma. */
  Elison?(this: Conversion<State>, start: number, end: number): Child;
  /** `...a` in an array or among arguments. */
  SpreadElement?(this: Conversion<State>, argument: Child, start: number, end: number): Child;
  /** `{ a, b: c }` */
  ObjectLiteral?(this: Conversion<State>, properties: Child[], start: number, end: number): Child;
  /** `a: b` in an object literal or pattern. */
  PropertyName?(this: Conversion<State>, key: Child, value: Child, start: number, end: number): Child;
  /** `[a]` as a key. */
  ComputedPropertyName?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `...a` in an object literal. */
  SpreadProperty?(this: Conversion<State>, argument: Child, start: number, end: number): Child;
  /** Recovered trees only: `{ a = 1 }` that is no pattern. */
  CoverInitializedName?(this: Conversion<State>, left: Child, right: Child, start: number, end: number): Child;
  /** `(a)` */
  ParenthesisExpression?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `a.b` and `a[b]`: `member` is the `a`. */
  MemberExpression?(
    this: Conversion<State>,
    member: Child,
    expression: Child,
    computed: boolean,
    start: number,
    end: number,
  ): Child;
  /** `super.a` and `super[a]` */
  SuperProperty?(this: Conversion<State>, superValue: Child, computed: boolean, start: number, end: number): Child;
  /** `a(b)` */
  CallExpression?(
    this: Conversion<State>,
    expression: Child,
    argumentsValue: Child[],
    start: number,
    end: number,
    typeArguments?: Child,
  ): Child;
  /** `super(a)` */
  SuperCall?(this: Conversion<State>, argumentsValue: Child[], start: number, end: number): Child;
  /** `new A(b)` */
  NewExpression?(
    this: Conversion<State>,
    expression: Child,
    argumentsValue: Child[],
    start: number,
    end: number,
    typeArguments?: Child,
  ): Child;
  /** `new.target` */
  NewTarget?(this: Conversion<State>, start: number, end: number): Child;
  /** `import.meta` */
  ImportMeta?(this: Conversion<State>, start: number, end: number): Child;
  /** `import(a, b)`; with `next`, also `import.source(a)` and `import.defer(a)`. */
  ImportCall?(
    this: Conversion<State>,
    phase: 'source' | 'defer' | null,
    importValue: Child,
    options: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `a?.b.c`. In `a?.b?.c`, `member` is `a?.b`. */
  OptionalExpression?(this: Conversion<State>, member: Child, chain: Child, start: number, end: number): Child;
  /** `?.b.c`, up to the next `?.`. `chain` is its last link. */
  OptionalChain?(this: Conversion<State>, chain: Child, start: number, end: number): Child;
  /** The links from `?.` to a member. `chain` is those before it, or null for the first. */
  MemberChain?(
    this: Conversion<State>,
    chain: Child | null,
    member: Child,
    computed: boolean,
    start: number,
    end: number,
  ): Child;
  /** The links from `?.` to a call. `chain` is those before it, or null for the first. */
  CallChain?(
    this: Conversion<State>,
    chain: Child | null,
    argumentsValue: Child[],
    start: number,
    end: number,
    typeArguments?: Child,
  ): Child;
  /** `++a` */
  PrefixUpdateExpression?(
    this: Conversion<State>,
    operator: '++' | '--',
    operand: Child,
    start: number,
    end: number,
  ): Child;
  /** `a++` */
  PostfixUpdateExpression?(
    this: Conversion<State>,
    operator: '++' | '--',
    operand: Child,
    start: number,
    end: number,
  ): Child;
  /** `!a` */
  UnaryExpression?(
    this: Conversion<State>,
    operator: '+' | '-' | '!' | '~' | 'delete' | 'void' | 'typeof',
    operand: Child,
    start: number,
    end: number,
  ): Child;
  /** `await a` */
  AwaitExpression?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `a + b`, `a && b` and `#a in b` */
  BinaryExpression?(
    this: Conversion<State>,
    left: Child,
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
    right: Child,
    start: number,
    end: number,
  ): Child;
  /** `a ? b : c` */
  ConditionalExpression?(
    this: Conversion<State>,
    shortCircuit: Child,
    consequent: Child,
    alternate: Child,
    start: number,
    end: number,
  ): Child;
  /** `yield a` and `yield* a` */
  YieldExpression?(
    this: Conversion<State>,
    delegate: boolean,
    argument: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `a = b`, `a += b` and `[a] = b` */
  AssignmentExpression?(
    this: Conversion<State>,
    left: Child,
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
    right: Child,
    start: number,
    end: number,
  ): Child;
  /** `a, b` */
  CommaOperator?(this: Conversion<State>, expressions: Child[], start: number, end: number): Child;
  /** Recovered trees only: an expression where it cannot stand, such as the `1` of `1 = a`. */
  InvalidExpression?(
    this: Conversion<State>,
    expression: Child,
    start: number,
    end: number,
    optional?: true,
    typeAnnotation?: Child,
    decorators?: Child[],
  ): Child;
  /** `[a, b]` before `=`. */
  ArrayAssignmentPattern?(this: Conversion<State>, elements: Child[], start: number, end: number): Child;
  /** `{ a, b: c }` before `=`. */
  ObjectAssignmentPattern?(this: Conversion<State>, properties: Child[], start: number, end: number): Child;
  /** `a = 1` in an assignment pattern. */
  AssignmentElement?(this: Conversion<State>, left: Child, right: Child, start: number, end: number): Child;
  /** `...a` in an array assignment pattern. */
  AssignmentRestElement?(this: Conversion<State>, argument: Child, start: number, end: number): Child;
  /** `...a` in an object assignment pattern. */
  AssignmentRestProperty?(this: Conversion<State>, argument: Child, start: number, end: number): Child;
  /** `[a, b]` being declared. */
  ArrayBindingPattern?(
    this: Conversion<State>,
    elements: Child[],
    start: number,
    end: number,
    optional?: true,
    typeAnnotation?: Child,
    decorators?: Child[],
  ): Child;
  /** `{ a, b: c }` being declared. */
  ObjectBindingPattern?(
    this: Conversion<State>,
    properties: Child[],
    start: number,
    end: number,
    optional?: true,
    typeAnnotation?: Child,
    decorators?: Child[],
  ): Child;
  /** `a = 1` as a parameter or in a binding pattern. */
  BindingElement?(
    this: Conversion<State>,
    left: Child,
    right: Child,
    start: number,
    end: number,
    decorators?: Child[],
  ): Child;
  /** `...a` as a parameter or in an array binding pattern. */
  BindingRestElement?(
    this: Conversion<State>,
    argument: Child,
    start: number,
    end: number,
    optional?: true,
    typeAnnotation?: Child,
    decorators?: Child[],
  ): Child;
  /** `...a` in an object binding pattern. */
  BindingRestProperty?(this: Conversion<State>, argument: Child, start: number, end: number): Child;
  /** `: A`, from its colon; in a function type, from its `=>`. */
  TSTypeAnnotation?(this: Conversion<State>, typeAnnotation: Child, start: number, end: number): Child;
  /** `<A, B>` being declared. */
  TSTypeParameterDeclaration?(this: Conversion<State>, params: Child[], start: number, end: number): Child;
  /** `const A extends B = C` and `in out A` */
  TSTypeParameter?(
    this: Conversion<State>,
    isConst: boolean,
    isIn: boolean,
    out: boolean,
    name: Child,
    constraint: Child | null,
    defaultValue: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `<A, B>` as arguments. */
  TSTypeParameterInstantiation?(this: Conversion<State>, params: Child[], start: number, end: number): Child;
  /** The type `any`. */
  TSAnyKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `bigint`. */
  TSBigIntKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `boolean`. */
  TSBooleanKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `intrinsic`. */
  TSIntrinsicKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `never`. */
  TSNeverKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `null`. */
  TSNullKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `number`. */
  TSNumberKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `object`. */
  TSObjectKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `string`. */
  TSStringKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `symbol`. */
  TSSymbolKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `undefined`. */
  TSUndefinedKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `unknown`. */
  TSUnknownKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `void`. */
  TSVoidKeyword?(this: Conversion<State>, start: number, end: number): Child;
  /** The type `this`. */
  TSThisType?(this: Conversion<State>, start: number, end: number): Child;
  /** `A.B<C>`, and the `const` of `as const`. */
  TSTypeReference?(
    this: Conversion<State>,
    typeName: Child,
    typeArguments: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `A.B` */
  TSQualifiedName?(this: Conversion<State>, left: Child, right: Child, start: number, end: number): Child;
  /** `"a"`, `-1` and `true` as types. */
  TSLiteralType?(this: Conversion<State>, literal: Child, start: number, end: number): Child;
  /** A template whose substitutions are types. */
  TSTemplateLiteralType?(this: Conversion<State>, elements: Child[], start: number, end: number): Child;
  /** `A` or `B`, with bars between them. A leading bar makes a union of even one type. */
  TSUnionType?(this: Conversion<State>, types: Child[], start: number, end: number): Child;
  /** `A & B` */
  TSIntersectionType?(this: Conversion<State>, types: Child[], start: number, end: number): Child;
  /** `A[]` */
  TSArrayType?(this: Conversion<State>, elementType: Child, start: number, end: number): Child;
  /** `A[B]` */
  TSIndexedAccessType?(this: Conversion<State>, objectType: Child, indexType: Child, start: number, end: number): Child;
  /** `[A, B]` */
  TSTupleType?(this: Conversion<State>, elementTypes: Child[], start: number, end: number): Child;
  /** `A?` in a tuple. */
  TSOptionalType?(this: Conversion<State>, typeAnnotation: Child, start: number, end: number): Child;
  /** `...A` and `...a: A` in a tuple. */
  TSRestType?(this: Conversion<State>, typeAnnotation: Child, start: number, end: number): Child;
  /** `a?: A` in a tuple. */
  TSNamedTupleMember?(
    this: Conversion<State>,
    label: Child,
    optional: boolean,
    elementType: Child,
    start: number,
    end: number,
  ): Child;
  /** `{ a: A }` as a type. */
  TSTypeLiteral?(this: Conversion<State>, members: Child[], start: number, end: number): Child;
  /** `{ readonly [K in A as B]-?: C }` */
  TSMappedType?(
    this: Conversion<State>,
    readonly: boolean | '+' | '-',
    key: Child,
    constraint: Child,
    nameType: Child | null,
    optional: boolean | '+' | '-',
    typeAnnotation: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `(a: A) => B` */
  TSFunctionType?(
    this: Conversion<State>,
    typeParameters: Child | null,
    params: Child[],
    returnType: Child,
    start: number,
    end: number,
  ): Child;
  /** `abstract new () => A` */
  TSConstructorType?(
    this: Conversion<State>,
    abstract: boolean,
    typeParameters: Child | null,
    params: Child[],
    returnType: Child,
    start: number,
    end: number,
  ): Child;
  /** `A extends B ? C : D` */
  TSConditionalType?(
    this: Conversion<State>,
    checkType: Child,
    extendsType: Child,
    trueType: Child,
    falseType: Child,
    start: number,
    end: number,
  ): Child;
  /** `infer A extends B` */
  TSInferType?(this: Conversion<State>, typeParameter: Child, start: number, end: number): Child;
  /** `keyof A` */
  TSTypeOperator?(
    this: Conversion<State>,
    operator: 'keyof' | 'readonly' | 'unique',
    typeAnnotation: Child,
    start: number,
    end: number,
  ): Child;
  /** `typeof a.b<C>` */
  TSTypeQuery?(
    this: Conversion<State>,
    exprName: Child,
    typeArguments: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `import("a", { with: {} }).B<C>` */
  TSImportType?(
    this: Conversion<State>,
    source: Child,
    options: Child | null,
    qualifier: Child | null,
    typeArguments: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `a is A` and `asserts a`. Its annotation spans just the type. */
  TSTypePredicate?(
    this: Conversion<State>,
    asserts: boolean,
    parameterName: Child,
    typeAnnotation: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `(A)` */
  TSParenthesizedType?(this: Conversion<State>, typeAnnotation: Child, start: number, end: number): Child;
  /** `readonly a?: A;` in a type. Each member spans its `;` or `,`. */
  TSPropertySignature?(
    this: Conversion<State>,
    readonly: boolean,
    key: Child,
    optional: boolean,
    typeAnnotation: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `a(): A;` and `get a(): A;` in a type. */
  TSMethodSignature?(
    this: Conversion<State>,
    kind: 'method' | 'get' | 'set',
    key: Child,
    optional: boolean,
    typeParameters: Child | null,
    params: Child[],
    returnType: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `(a: A): B;` in a type. */
  TSCallSignatureDeclaration?(
    this: Conversion<State>,
    typeParameters: Child | null,
    params: Child[],
    returnType: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `new (a: A): B;` in a type. */
  TSConstructSignatureDeclaration?(
    this: Conversion<State>,
    typeParameters: Child | null,
    params: Child[],
    returnType: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `[a: A]: B;` in a type or a class. */
  TSIndexSignature?(
    this: Conversion<State>,
    isStatic: boolean,
    readonly: boolean,
    parameters: Child[],
    typeAnnotation: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `a as A` */
  TSAsExpression?(this: Conversion<State>, expression: Child, typeAnnotation: Child, start: number, end: number): Child;
  /** `a satisfies A` */
  TSSatisfiesExpression?(
    this: Conversion<State>,
    expression: Child,
    typeAnnotation: Child,
    start: number,
    end: number,
  ): Child;
  /** `<A>a` */
  TSTypeAssertion?(
    this: Conversion<State>,
    typeAnnotation: Child,
    expression: Child,
    start: number,
    end: number,
  ): Child;
  /** `a!`. Inside an optional chain, as in `a?.b!.c`, it is a link, and holds those before it. */
  TSNonNullExpression?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `a<B>` with no call. */
  TSInstantiationExpression?(
    this: Conversion<State>,
    expression: Child,
    typeArguments: Child,
    start: number,
    end: number,
  ): Child;
  /** `interface A<B> extends C {}` */
  TSInterfaceDeclaration?(
    this: Conversion<State>,
    id: Child,
    typeParameters: Child | null,
    extendsValue: Child[],
    body: Child,
    start: number,
    end: number,
    declare?: true,
  ): Child;
  /** `A.B<C>` after the `extends` of an interface. */
  TSInterfaceHeritage?(
    this: Conversion<State>,
    expression: Child,
    typeArguments: Child | null,
    start: number,
    end: number,
  ): Child;
  /** The braces of an interface, and its members. */
  TSInterfaceBody?(this: Conversion<State>, body: Child[], start: number, end: number): Child;
  /** `type A<B> = C;` */
  TSTypeAliasDeclaration?(
    this: Conversion<State>,
    id: Child,
    typeParameters: Child | null,
    typeAnnotation: Child,
    start: number,
    end: number,
    declare?: true,
  ): Child;
  /** `const enum A {}` */
  TSEnumDeclaration?(
    this: Conversion<State>,
    isConst: boolean,
    id: Child,
    body: Child,
    start: number,
    end: number,
    declare?: true,
  ): Child;
  /** The braces of an enum, and its members. */
  TSEnumBody?(this: Conversion<State>, members: Child[], start: number, end: number): Child;
  /** `a = 1` in an enum. */
  TSEnumMember?(this: Conversion<State>, id: Child, initializer: Child | null, start: number, end: number): Child;
  /** `namespace A.B {}`, `module "a";`, `module "*" with { a: "b" } {}` and `global {}` */
  TSModuleDeclaration?(
    this: Conversion<State>,
    kind: 'namespace' | 'module' | 'global',
    id: Child,
    body: Child | null,
    start: number,
    end: number,
    declare?: true,
    withClause?: Child,
  ): Child;
  /** The braces of a namespace, and what is in them. */
  TSModuleBlock?(this: Conversion<State>, leafs: Child[], start: number, end: number): Child;
  /** `function a(): A;`, which has no body. */
  TSDeclareFunction?(
    this: Conversion<State>,
    id: Child | null,
    generator: boolean,
    async: boolean,
    typeParameters: Child | null,
    params: Child[],
    returnType: Child | null,
    start: number,
    end: number,
    declare?: true,
  ): Child;
  /** `A.B<C>` after `implements`. */
  TSClassImplements?(
    this: Conversion<State>,
    expression: Child,
    typeArguments: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `private readonly a` among the parameters of a constructor. */
  TSParameterProperty?(
    this: Conversion<State>,
    decorators: Child[],
    accessibility: 'public' | 'protected' | 'private' | null,
    override: boolean,
    readonly: boolean,
    parameter: Child,
    start: number,
    end: number,
  ): Child;
  /** `import a = require("b");` and `import a = b.c;` */
  TSImportEqualsDeclaration?(
    this: Conversion<State>,
    importKind: 'value' | 'type',
    id: Child,
    moduleReference: Child,
    start: number,
    end: number,
  ): Child;
  /** `require("a")` */
  TSExternalModuleReference?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `export = a;` */
  TSExportAssignment?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** `export as namespace A;` */
  TSNamespaceExportDeclaration?(this: Conversion<State>, id: Child, start: number, end: number): Child;
  /** `<a>b</a>` and `<a />`. One that is recovered may lack its closing tag. */
  JSXElement?(
    this: Conversion<State>,
    openingElement: Child,
    children: Child[],
    closingElement: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `<a b>` and `<a b />` */
  JSXOpeningElement?(
    this: Conversion<State>,
    name: Child,
    attributes: Child[],
    selfClosing: boolean,
    start: number,
    end: number,
    typeArguments?: Child,
  ): Child;
  /** `</a>` */
  JSXClosingElement?(this: Conversion<State>, name: Child, start: number, end: number): Child;
  /** `<>a</>`. One that is recovered may lack its closing tag. */
  JSXFragment?(
    this: Conversion<State>,
    openingFragment: Child,
    children: Child[],
    closingFragment: Child | null,
    start: number,
    end: number,
  ): Child;
  /** `<>` */
  JSXOpeningFragment?(this: Conversion<State>, start: number, end: number): Child;
  /** `</>` */
  JSXClosingFragment?(this: Conversion<State>, start: number, end: number): Child;
  /** A name in a tag, such as `a-b`. */
  JSXIdentifier?(this: Conversion<State>, name: string, start: number, end: number): Child;
  /** `a.b` as the name of an element. */
  JSXMemberExpression?(this: Conversion<State>, object: Child, property: Child, start: number, end: number): Child;
  /** `a:b` */
  JSXNamespacedName?(this: Conversion<State>, namespace: Child, name: Child, start: number, end: number): Child;
  /** `a`, `a="b"` and `a={b}`. A string has entities, and no escapes. */
  JSXAttribute?(this: Conversion<State>, name: Child, value: Child | null, start: number, end: number): Child;
  /** `{...a}` in a tag. */
  JSXSpreadAttribute?(this: Conversion<State>, argument: Child, start: number, end: number): Child;
  /** Text between tags, white space included. In `value`, entities are decoded. */
  JSXText?(this: Conversion<State>, value: string, raw: string, start: number, end: number): Child;
  /** `{a}` */
  JSXExpressionContainer?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
  /** What stands between the braces of `{}`: nothing, or comments. */
  JSXEmptyExpression?(this: Conversion<State>, start: number, end: number): Child;
  /** `{...a}` between tags. */
  JSXSpreadChild?(this: Conversion<State>, expression: Child, start: number, end: number): Child;
}
