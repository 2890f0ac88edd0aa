/**
 * The one description of the tree. `npm run generate` derives the node types, the factories, `visitorKeys`, the
 * dictionary calls and the reference page from it, and the harness validates trees against it.
 *
 * A field's type is a TypeScript union of node names, group names, primitives, string literals and `null`. `X[]` is a
 * list, and `PropertyName<X>` is a property whose value is an `X`. Fields stand in source order.
 */

export interface NodeDescription {
  readonly summary: string;
  readonly fields: Readonly<Record<string, string>>;
  /** The fields that TypeScript adds. A node has one only if its text does. */
  readonly added?: Readonly<Record<string, string>>;
}

export function node(summary: string, fields: Record<string, string> = {}): NodeDescription {
  return { summary, fields };
}

export function quoted(words: string): string {
  return words
    .split(' ')
    .map((word) => `'${word}'`)
    .join(' | ');
}

/** Named unions. An `…Operand` is the specification's expression of that precedence, or any that binds tighter. */
export const groupTable: Readonly<Record<string, string>> = {
  ModuleItem: 'StatementListItem | ImportDeclaration | ExportDeclaration | ExportDefault',
  StatementListItem: 'Statement | Declaration',
  Declaration: 'FunctionDeclaration | ClassDeclaration | LexicalDeclaration | UsingDeclaration',
  Statement:
    'BlockStatement | VariableStatement | EmptyStatement | ExpressionStatement | IfStatement | DoWhileStatement | ' +
    'WhileStatement | ForStatement | ForInStatement | ForOfStatement | SwitchStatement | ContinueStatement | ' +
    'BreakStatement | ReturnStatement | WithStatement | LabelledStatement | ThrowStatement | TryStatement | ' +
    'DebuggerStatement | InvalidStatement',
  SwitchClause: 'CaseClause | DefaultClause',
  Expression: 'AssignmentOperand | CommaOperator',
  AssignmentOperand: 'BinaryOperand | ConditionalExpression | AssignmentExpression | ArrowFunction | YieldExpression',
  BinaryOperand: 'UnaryOperand | BinaryExpression',
  UnaryOperand:
    'LeftHandSideExpression | UnaryExpression | AwaitExpression | PrefixUpdateExpression | PostfixUpdateExpression',
  LeftHandSideExpression:
    'PrimaryExpression | MemberExpression | CallExpression | NewExpression | OptionalExpression | TaggedTemplate | ' +
    'SuperProperty | SuperCall | ImportCall | ImportMeta | NewTarget',
  PrimaryExpression:
    'IdentifierReference | ThisExpression | Literal | ArrayLiteral | ObjectLiteral | FunctionExpression | ' +
    'ClassExpression | TemplateLiteral | TemplateExpression | ParenthesisExpression | InvalidExpression',
  Literal: 'NullLiteral | BooleanLiteral | NumericLiteral | BigIntLiteral | StringLiteral | RegularExpressionLiteral',
  Argument: 'AssignmentOperand | SpreadElement',
  ArrayElement: 'Argument | Elison',
  PropertyDefinition:
    'IdentifierReference | PropertyName<AssignmentOperand> | MethodDefinition | SpreadProperty | CoverInitializedName',
  PropertyKey: 'IdentifierName | StringLiteral | NumericLiteral | BigIntLiteral | ComputedPropertyName',
  ClassElementName: 'PropertyKey | PrivateIdentifier',
  ClassMember: 'ClassElement | FieldDefinition | ClassStaticBlock | Semicolon',
  ChainLink: 'MemberChain | CallChain',
  SimpleAssignmentTarget:
    'IdentifierReference | MemberExpression | SuperProperty | ParenthesisExpression | CallExpression | InvalidExpression',
  AssignmentPattern: 'ArrayAssignmentPattern | ObjectAssignmentPattern',
  AssignmentTarget: 'SimpleAssignmentTarget | AssignmentPattern',
  AssignmentItem: 'AssignmentTarget | AssignmentElement',
  ArrayAssignmentItem: 'AssignmentItem | AssignmentRestElement | Elison',
  AssignmentProperty:
    'IdentifierReference | AssignmentElement | PropertyName<AssignmentItem> | AssignmentRestProperty | InvalidExpression',
  BindingPattern: 'ArrayBindingPattern | ObjectBindingPattern',
  Binding: 'BindingIdentifier | BindingPattern | InvalidExpression',
  BindingItem: 'Binding | BindingElement',
  Parameter: 'BindingItem | BindingRestElement',
  ArrayBindingItem: 'Parameter | Elison',
  BindingProperty:
    'BindingIdentifier | BindingElement | PropertyName<BindingItem> | BindingRestProperty | InvalidExpression',
  ForDeclaration: 'ForBinding | LexicalDeclaration | UsingDeclaration',
};

const functionFields: Record<string, string> = {
  name: 'BindingIdentifier | null',
  generator: 'boolean',
  async: 'boolean',
  params: 'Parameter[]',
  contents: 'FunctionBody',
};
const classFields: Record<string, string> = {
  decorators: 'Decorator[]',
  name: 'BindingIdentifier | null',
  heritage: 'LeftHandSideExpression | null',
  elements: 'ClassMember[]',
};
const declaratorFields: Record<string, string> = { binding: 'Binding', initializer: 'AssignmentOperand | null' };
const updateFields: Record<string, string> = { operator: quoted('++ --'), operand: 'SimpleAssignmentTarget' };
const memberName: string = 'Expression | IdentifierName | PrivateIdentifier';
const phase: string = `${quoted('source defer')} | null`;

export const nodeTable: Readonly<Record<string, NodeDescription>> = {
  Script: node('A script.', { directives: 'Directive[]', leafs: 'StatementListItem[]', webCompat: 'boolean' }),
  Module: node('A module.', { directives: 'Directive[]', leafs: 'ModuleItem[]', webCompat: 'boolean' }),
  RootNode: node('What `recovery` and `update` return.', {
    directives: 'Directive[]',
    leafs: 'ModuleItem[]',
    webCompat: 'boolean',
    text: 'string',
    fileName: 'string',
    diagnostics: 'Diagnostic[]',
    context: 'number',
    mutualFlags: 'number',
  }),
  Directive: node('`"use strict";`. `raw` is the text between the quotes.', { value: 'string', raw: 'string' }),

  BlockStatement: node('`{ … }`', { leafs: 'StatementListItem[]' }),
  EmptyStatement: node('`;`'),
  ExpressionStatement: node('`a;`', { expression: 'Expression' }),
  IfStatement: node('`if (a) b; else c;`. Annex B allows a function as either arm.', {
    expression: 'Expression',
    consequent: 'Statement | FunctionDeclaration',
    alternate: 'Statement | FunctionDeclaration | null',
  }),
  DoWhileStatement: node('`do a; while (b);`', { statement: 'Statement', expression: 'Expression' }),
  WhileStatement: node('`while (a) b;`', { expression: 'Expression', statement: 'Statement' }),
  ForStatement: node(
    '`for (a; b; c) d;`. After `var`, `initializer` is a list and `variableDeclarationList` is true.',
    {
      initializer: 'VariableDeclaration[] | LexicalDeclaration | UsingDeclaration | Expression | null',
      condition: 'Expression | null',
      incrementor: 'Expression | null',
      variableDeclarationList: 'boolean',
      statement: 'Statement',
    },
  ),
  ForInStatement: node('`for (a in b) c;`', {
    initializer: 'ForDeclaration | AssignmentTarget',
    expression: 'Expression',
    statement: 'Statement',
  }),
  ForOfStatement: node('`for (a of b) c;` and `for await (a of b) c;`', {
    initializer: 'ForDeclaration | AssignmentTarget',
    expression: 'AssignmentOperand',
    statement: 'Statement',
    await: 'boolean',
  }),
  ForBinding: node('`var a` before `in` or `of`.', { declarations: 'VariableDeclaration[]' }),
  SwitchStatement: node('`switch (a) { … }`', { expression: 'Expression', clauses: 'SwitchClause[]' }),
  CaseClause: node('`case a: …`', { expression: 'Expression', leafs: 'StatementListItem[]' }),
  DefaultClause: node('`default: …`', { leafs: 'StatementListItem[]' }),
  ContinueStatement: node('`continue a;`', { label: 'LabelIdentifier | null' }),
  BreakStatement: node('`break a;`', { label: 'LabelIdentifier | null' }),
  ReturnStatement: node('`return a;`', { expression: 'Expression | null' }),
  WithStatement: node('`with (a) b;`', { expression: 'Expression', statement: 'Statement' }),
  LabelledStatement: node('`a: b;`', { label: 'LabelIdentifier', labelledItem: 'Statement | FunctionDeclaration' }),
  ThrowStatement: node('`throw a;`', { expression: 'Expression' }),
  TryStatement: node('`try {} catch {} finally {}`', {
    block: 'BlockStatement',
    catchClause: 'CatchClause | null',
    finalizer: 'BlockStatement | null',
  }),
  CatchClause: node('`catch (a) {}`', { binding: 'Binding | null', block: 'BlockStatement' }),
  DebuggerStatement: node('`debugger;`'),
  InvalidStatement: node('Recovered trees only: a declaration where the grammar allows none.', {
    statement: 'ModuleItem',
  }),

  VariableStatement: node('`var a, b;`', { declarations: 'VariableDeclaration[]' }),
  VariableDeclaration: node('`a = 1` after `var`.', declaratorFields),
  LexicalDeclaration: node('`let a;` and `const a = 1;`', { isConst: 'boolean', declarations: 'LexicalBinding[]' }),
  UsingDeclaration: node('`using a = b;` and `await using a = b;`', {
    await: 'boolean',
    declarations: 'LexicalBinding[]',
  }),
  LexicalBinding: node('`a = 1` after `let`, `const` or `using`.', declaratorFields),

  FunctionDeclaration: node('`function a() {}`. Only `export default` may leave out the name.', functionFields),
  FunctionExpression: node('`(function a() {})`', functionFields),
  ArrowFunction: node('`a => b` and `(a) => {}`. With parentheses, `params` is a list and `arrowParameters` is true.', {
    params: 'BindingIdentifier | Parameter[]',
    contents: 'FunctionBody | AssignmentOperand',
    arrowParameters: 'boolean',
    async: 'boolean',
  }),
  FunctionBody: node('The braces of a function, and what is in them.', {
    directives: 'Directive[]',
    leafs: 'StatementListItem[]',
  }),
  MethodDefinition: node('`a() {}`, `get a() {}`. The one parameter of a setter is `propertySetParameterList`.', {
    async: 'boolean',
    generator: 'boolean',
    getter: 'boolean',
    setter: 'boolean',
    name: 'ClassElementName',
    propertySetParameterList: 'BindingItem | null',
    uniqueFormalParameters: 'Parameter[]',
    contents: 'FunctionBody',
  }),
  ClassDeclaration: node('`class A extends B {}`. Only `export default` may leave out the name.', classFields),
  ClassExpression: node('`(class {})`', classFields),
  ClassElement: node('A method of a class.', {
    decorators: 'Decorator[]',
    static: 'boolean',
    method: 'MethodDefinition',
  }),
  FieldDefinition: node('`static a = 1;`, with its semicolon.', {
    decorators: 'Decorator[]',
    static: 'boolean',
    accessor: 'boolean',
    name: 'ClassElementName',
    initializer: 'AssignmentOperand | null',
  }),
  ClassStaticBlock: node('`static { … }`', { leafs: 'StatementListItem[]' }),
  Semicolon: node('A `;` of its own in a class body.'),
  Decorator: node('`@a.b(c)`, with `next`.', { expression: 'LeftHandSideExpression' }),

  ImportDeclaration: node('`import a from "b";` has a `fromClause`, and `import "b";` a `moduleSpecifier`.', {
    phase,
    importClause: 'ImportClause | null',
    fromClause: 'StringLiteral | null',
    moduleSpecifier: 'StringLiteral | null',
    withClause: 'WithClause | null',
  }),
  ImportClause: node('`a, * as b` and `a, { b }`', {
    defaultBinding: 'BindingIdentifier | null',
    nameSpaceImport: 'BindingIdentifier | null',
    namedImports: 'NamedImports | null',
  }),
  NamedImports: node('`{ a, b as c }`', { importsList: 'ImportSpecifier[]' }),
  ImportSpecifier: node('`a` has only a `binding`; `b as a` also a `name`; `"b" as a` a `moduleExportName`.', {
    name: 'IdentifierName | null',
    moduleExportName: 'StringLiteral | null',
    binding: 'BindingIdentifier',
  }),
  ExportDeclaration: node('`export let a;`, `export { a } from "b";` and `export * from "b";`', {
    declaration:
      'VariableStatement | LexicalDeclaration | FunctionDeclaration | ClassDeclaration | InvalidStatement | null',
    namedExports: 'ExportSpecifier[]',
    exportFromClause: 'ExportFromClause | null',
    fromClause: 'StringLiteral | null',
    withClause: 'WithClause | null',
  }),
  ExportSpecifier: node('`a` has only a `name`; `a as b` also a `binding`; `a as "b"` a `moduleExportName`.', {
    name: 'IdentifierName | StringLiteral',
    binding: 'IdentifierName | null',
    moduleExportName: 'StringLiteral | null',
  }),
  ExportFromClause: node('`*`, `* as a` and `* as "a"`', {
    namedBinding: 'IdentifierName | null',
    moduleExportName: 'StringLiteral | null',
  }),
  ExportDefault: node('`export default a;`', {
    declaration: 'FunctionDeclaration | ClassDeclaration | AssignmentOperand',
  }),
  WithClause: node('`with { type: "json" }`', { attributes: 'ImportAttribute[]' }),
  ImportAttribute: node('`type: "json"`', { key: 'IdentifierName | StringLiteral', value: 'StringLiteral' }),

  IdentifierReference: node('A use of a variable.', { name: 'string' }),
  BindingIdentifier: node('A name being declared.', { name: 'string' }),
  IdentifierName: node('A name that is no variable, such as the `b` of `a.b`.', { name: 'string' }),
  LabelIdentifier: node('A label.', { name: 'string' }),
  PrivateIdentifier: node('`#a`. The name leaves out the `#`.', { name: 'string' }),

  NullLiteral: node('`null`', { value: 'null' }),
  BooleanLiteral: node('`true` and `false`', { value: 'boolean' }),
  NumericLiteral: node('`1.5`', { value: 'number' }),
  BigIntLiteral: node('`0xffn`. The value is in decimal digits.', { value: 'string' }),
  StringLiteral: node('`"a"`', { value: 'string' }),
  RegularExpressionLiteral: node('`/a/g`', { pattern: 'string', flag: 'string' }),
  TemplateLiteral: node('A template with no substitution. A bad escape after a tag makes `value` null.', {
    raw: 'string',
    value: 'string | null',
  }),
  TemplateExpression: node('A template with substitutions.', { elements: 'TemplateElement[]' }),
  TemplateElement: node(
    'Text, from the backtick or `}` before it, and the substitution after it. The last has none, and ends the template.',
    { raw: 'string', value: 'string | null', expression: 'Expression | null' },
  ),
  TaggedTemplate: node('A template after a tag.', {
    member: 'LeftHandSideExpression',
    literal: 'TemplateLiteral | TemplateExpression',
  }),

  ThisExpression: node('`this`'),
  ArrayLiteral: node('`[a, , ...b]`', { elements: 'ArrayElement[]' }),
  Elison: node('A hole in an array. It spans its comma.'),
  SpreadElement: node('`...a` in an array or among arguments.', { argument: 'AssignmentOperand' }),
  ObjectLiteral: node('`{ a, b: c }`', { properties: 'PropertyDefinition[]' }),
  PropertyName: node('`a: b` in an object literal or pattern.', {
    key: 'PropertyKey',
    value: 'AssignmentOperand | AssignmentItem | BindingItem',
  }),
  ComputedPropertyName: node('`[a]` as a key.', { expression: 'AssignmentOperand' }),
  SpreadProperty: node('`...a` in an object literal.', { argument: 'AssignmentOperand' }),
  CoverInitializedName: node('Recovered trees only: `{ a = 1 }` that is no pattern.', {
    left: 'IdentifierReference',
    right: 'AssignmentOperand',
  }),
  ParenthesisExpression: node('`(a)`', { expression: 'Expression' }),
  MemberExpression: node('`a.b` and `a[b]`: `member` is the `a`.', {
    member: 'LeftHandSideExpression',
    expression: memberName,
    computed: 'boolean',
  }),
  SuperProperty: node('`super.a` and `super[a]`', { super: memberName, computed: 'boolean' }),
  CallExpression: node('`a(b)`', { expression: 'LeftHandSideExpression', arguments: 'Argument[]' }),
  SuperCall: node('`super(a)`', { arguments: 'Argument[]' }),
  NewExpression: node('`new A(b)`', { expression: 'LeftHandSideExpression', arguments: 'Argument[]' }),
  NewTarget: node('`new.target`'),
  ImportMeta: node('`import.meta`'),
  ImportCall: node('`import(a, b)`; with `next`, also `import.source(a)` and `import.defer(a)`.', {
    phase,
    import: 'AssignmentOperand',
    options: 'AssignmentOperand | null',
  }),
  OptionalExpression: node('`a?.b.c`. In `a?.b?.c`, `member` is `a?.b`.', {
    member: 'LeftHandSideExpression',
    chain: 'OptionalChain',
  }),
  OptionalChain: node('`?.b.c`, up to the next `?.`. `chain` is its last link.', { chain: 'ChainLink' }),
  MemberChain: node('The links from `?.` to a member. `chain` is those before it, or null for the first.', {
    chain: 'ChainLink | null',
    member: memberName,
    computed: 'boolean',
  }),
  CallChain: node('The links from `?.` to a call. `chain` is those before it, or null for the first.', {
    chain: 'ChainLink | null',
    arguments: 'Argument[]',
  }),
  PrefixUpdateExpression: node('`++a`', updateFields),
  PostfixUpdateExpression: node('`a++`', updateFields),
  UnaryExpression: node('`!a`', { operator: quoted('+ - ! ~ delete void typeof'), operand: 'UnaryOperand' }),
  AwaitExpression: node('`await a`', { expression: 'UnaryOperand' }),
  BinaryExpression: node('`a + b`, `a && b` and `#a in b`', {
    left: 'BinaryOperand | PrivateIdentifier',
    operator: quoted('?? || && | ^ & == != === !== < > <= >= instanceof in << >> >>> + - * / % **'),
    right: 'BinaryOperand',
  }),
  ConditionalExpression: node('`a ? b : c`', {
    shortCircuit: 'BinaryOperand',
    consequent: 'AssignmentOperand',
    alternate: 'AssignmentOperand',
  }),
  YieldExpression: node('`yield a` and `yield* a`', { delegate: 'boolean', argument: 'AssignmentOperand | null' }),
  AssignmentExpression: node('`a = b`, `a += b` and `[a] = b`', {
    left: 'AssignmentTarget',
    operator: quoted('= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??='),
    right: 'AssignmentOperand',
  }),
  CommaOperator: node('`a, b`', { expressions: 'AssignmentOperand[]' }),
  InvalidExpression: node('Recovered trees only: an expression where it cannot stand, such as the `1` of `1 = a`.', {
    expression: 'Expression | AssignmentPattern | PrivateIdentifier | MethodDefinition',
  }),

  ArrayAssignmentPattern: node('`[a, b]` before `=`.', { elements: 'ArrayAssignmentItem[]' }),
  ObjectAssignmentPattern: node('`{ a, b: c }` before `=`.', { properties: 'AssignmentProperty[]' }),
  AssignmentElement: node('`a = 1` in an assignment pattern.', {
    left: 'AssignmentTarget',
    right: 'AssignmentOperand',
  }),
  AssignmentRestElement: node('`...a` in an array assignment pattern.', { argument: 'AssignmentTarget' }),
  AssignmentRestProperty: node('`...a` in an object assignment pattern.', { argument: 'SimpleAssignmentTarget' }),
  ArrayBindingPattern: node('`[a, b]` being declared.', { elements: 'ArrayBindingItem[]' }),
  ObjectBindingPattern: node('`{ a, b: c }` being declared.', { properties: 'BindingProperty[]' }),
  BindingElement: node('`a = 1` as a parameter or in a binding pattern.', {
    left: 'Binding',
    right: 'AssignmentOperand',
  }),
  BindingRestElement: node('`...a` as a parameter or in an array binding pattern.', { argument: 'Binding' }),
  BindingRestProperty: node('`...a` in an object binding pattern.', { argument: 'Binding' }),
};

export const rootTypes: readonly string[] = ['Script', 'Module', 'RootNode'];

/** Splits a field's or a group's type into its alternatives. */
export function alternativesOf(type: string): string[] {
  return type.split(' | ');
}
