/** Written-out trees. `«»` marks the span of the node that is written out. */

const ref = (name) => ({ type: 'IdentifierReference', name });
const binding = (name) => ({ type: 'BindingIdentifier', name });
const name = (name) => ({ type: 'IdentifierName', name });
const label = (name) => ({ type: 'LabelIdentifier', name });
const hidden = (name) => ({ type: 'PrivateIdentifier', name });
const number = (value) => ({ type: 'NumericLiteral', value });
const string = (value) => ({ type: 'StringLiteral', value });
const statement = (name) => ({ type: 'ExpressionStatement', expression: ref(name) });
const block = (...leafs) => ({ type: 'BlockStatement', leafs });
const body = (...leafs) => ({ type: 'FunctionBody', directives: [], leafs });
const declarator = (type, name, initializer = null) => ({ type, binding: binding(name), initializer });
const [a, b, c, d] = ['a', 'b', 'c', 'd'].map(ref);
const empty = { type: 'EmptyStatement' };
const hole = { type: 'Elison' };
const useStrict = { type: 'Directive', value: 'use strict', raw: 'use strict' };

const method = (fields) => ({
  type: 'MethodDefinition',
  async: false,
  generator: false,
  getter: false,
  setter: false,
  name: name('m'),
  propertySetParameterList: null,
  uniqueFormalParameters: [],
  contents: body(),
  ...fields,
});
const field = (fields) => ({
  type: 'FieldDefinition',
  decorators: [],
  static: false,
  accessor: false,
  name: name('k'),
  initializer: null,
  ...fields,
});
const callable = (type, fields) => ({
  type,
  name: null,
  generator: false,
  async: false,
  params: [],
  contents: body(),
  ...fields,
});
const klass = (type, fields) => ({ type, decorators: [], name: null, heritage: null, elements: [], ...fields });
const importing = (fields) => ({
  type: 'ImportDeclaration',
  phase: null,
  importClause: null,
  fromClause: null,
  moduleSpecifier: null,
  withClause: null,
  ...fields,
});
const clause = (fields) => ({
  type: 'ImportClause',
  defaultBinding: null,
  nameSpaceImport: null,
  namedImports: null,
  ...fields,
});
const exporting = (fields) => ({
  type: 'ExportDeclaration',
  declaration: null,
  namedExports: [],
  exportFromClause: null,
  fromClause: null,
  withClause: null,
  ...fields,
});
const decorator = (expression) => ({ type: 'Decorator', expression });

export const scriptTrees = [
  ['« "use strict"; a; »', { type: 'Script', directives: [useStrict], leafs: [statement('a')], webCompat: true }],
  [`«'a\\x62';» c`, { type: 'Directive', value: 'ab', raw: 'a\\x62' }],
  ['«{ a; ; }» b', block(statement('a'), empty)],
  ['a; «;»', empty],
  ['«a ;» b', statement('a')],
  ['«a» // c\nb', statement('a')],
  [
    '«"a" + b»',
    {
      type: 'ExpressionStatement',
      expression: { type: 'BinaryExpression', left: string('a'), operator: '+', right: b },
    },
  ],
  [
    '«if (a) b; else c;» d',
    { type: 'IfStatement', expression: a, consequent: statement('b'), alternate: statement('c') },
  ],
  [
    '«if (a) if (b) c; else d»',
    {
      type: 'IfStatement',
      expression: a,
      consequent: { type: 'IfStatement', expression: b, consequent: statement('c'), alternate: statement('d') },
      alternate: null,
    },
  ],
  [
    'if (d); else «if (a); else if (b) c;»',
    {
      type: 'IfStatement',
      expression: a,
      consequent: empty,
      alternate: { type: 'IfStatement', expression: b, consequent: statement('c'), alternate: null },
    },
  ],
  [
    '«if (a) function f() {}»',
    {
      type: 'IfStatement',
      expression: a,
      consequent: callable('FunctionDeclaration', { name: binding('f') }),
      alternate: null,
    },
  ],
  ['«do a; while (b);» c', { type: 'DoWhileStatement', statement: statement('a'), expression: b }],
  ['«do a; while (b)» c', { type: 'DoWhileStatement', statement: statement('a'), expression: b }],
  ['«while (a) b;»', { type: 'WhileStatement', expression: a, statement: statement('b') }],
  [
    '«for (a; b; c) d;»',
    {
      type: 'ForStatement',
      initializer: a,
      condition: b,
      incrementor: c,
      variableDeclarationList: false,
      statement: statement('d'),
    },
  ],
  [
    '«for (var a = 1, b;;);»',
    {
      type: 'ForStatement',
      initializer: [declarator('VariableDeclaration', 'a', number(1)), declarator('VariableDeclaration', 'b')],
      condition: null,
      incrementor: null,
      variableDeclarationList: true,
      statement: empty,
    },
  ],
  ['«for (a in b) c;»', { type: 'ForInStatement', initializer: a, expression: b, statement: statement('c') }],
  [
    '«for ([a] of b);»',
    {
      type: 'ForOfStatement',
      initializer: { type: 'ArrayAssignmentPattern', elements: [a] },
      expression: b,
      statement: empty,
      await: false,
    },
  ],
  ['for («var a» of b);', { type: 'ForBinding', declarations: [declarator('VariableDeclaration', 'a')] }],
  [
    'for («var a = 1» in b);',
    { type: 'ForBinding', declarations: [declarator('VariableDeclaration', 'a', number(1))] },
  ],
  [
    '«switch (a) { default: case b: c }»',
    {
      type: 'SwitchStatement',
      expression: a,
      clauses: [
        { type: 'DefaultClause', leafs: [] },
        { type: 'CaseClause', expression: b, leafs: [statement('c')] },
      ],
    },
  ],
  ['switch (a) { «case b:» case c: }', { type: 'CaseClause', expression: b, leafs: [] }],
  ['switch (a) { «default: b; c» }', { type: 'DefaultClause', leafs: [statement('b'), statement('c')] }],
  ['x: for (;;) «continue x;»', { type: 'ContinueStatement', label: label('x') }],
  ['x: for (;;) «break»\nx', { type: 'BreakStatement', label: null }],
  ['() => { «return a;» }', { type: 'ReturnStatement', expression: a }],
  ['() => { «return» }', { type: 'ReturnStatement', expression: null }],
  ['«with (a) b;»', { type: 'WithStatement', expression: a, statement: statement('b') }],
  ['«x: a;»', { type: 'LabelledStatement', label: label('x'), labelledItem: statement('a') }],
  ['«throw a;»', { type: 'ThrowStatement', expression: a }],
  [
    '«try { a } catch {} finally { b }»',
    {
      type: 'TryStatement',
      block: block(statement('a')),
      catchClause: { type: 'CatchClause', binding: null, block: block() },
      finalizer: block(statement('b')),
    },
  ],
  ['«try {} finally {}»', { type: 'TryStatement', block: block(), catchClause: null, finalizer: block() }],
  ['try {} «catch (e) { a }» finally {}', { type: 'CatchClause', binding: binding('e'), block: block(statement('a')) }],
  ['«debugger;»', { type: 'DebuggerStatement' }],

  [
    '«var a, b = 1;»',
    {
      type: 'VariableStatement',
      declarations: [declarator('VariableDeclaration', 'a'), declarator('VariableDeclaration', 'b', number(1))],
    },
  ],
  ['var «a = b», c', declarator('VariableDeclaration', 'a', b)],
  ['«let a;»', { type: 'LexicalDeclaration', isConst: false, declarations: [declarator('LexicalBinding', 'a')] }],
  [
    'for («const a = b»;;);',
    { type: 'LexicalDeclaration', isConst: true, declarations: [declarator('LexicalBinding', 'a', b)] },
  ],
  [
    '{ «using a = b;» }',
    { type: 'UsingDeclaration', await: false, declarations: [declarator('LexicalBinding', 'a', b)] },
  ],
  ['let «a = b»;', declarator('LexicalBinding', 'a', b)],

  [
    '«async function* f(a) { b }»;',
    callable('FunctionDeclaration', {
      name: binding('f'),
      generator: true,
      async: true,
      params: [binding('a')],
      contents: body(statement('b')),
    }),
  ],
  ['(«function () {}»)', callable('FunctionExpression', {})],
  ['(«async function f() {}»)', callable('FunctionExpression', { name: binding('f'), async: true })],
  ['«a => b», c', { type: 'ArrowFunction', params: binding('a'), contents: b, arrowParameters: false, async: false }],
  ['«async a => b»', { type: 'ArrowFunction', params: binding('a'), contents: b, arrowParameters: false, async: true }],
  ['«async () => {}»', { type: 'ArrowFunction', params: [], contents: body(), arrowParameters: true, async: true }],
  [
    '«(a = 1, [, b], { c, k: d = 2, ...e }, ...f) => {}»',
    {
      type: 'ArrowFunction',
      params: [
        { type: 'BindingElement', left: binding('a'), right: number(1) },
        { type: 'ArrayBindingPattern', elements: [hole, binding('b')] },
        {
          type: 'ObjectBindingPattern',
          properties: [
            binding('c'),
            {
              type: 'PropertyName',
              key: name('k'),
              value: { type: 'BindingElement', left: binding('d'), right: number(2) },
            },
            { type: 'BindingRestProperty', argument: binding('e') },
          ],
        },
        { type: 'BindingRestElement', argument: binding('f') },
      ],
      contents: body(),
      arrowParameters: true,
      async: false,
    },
  ],
  ['function f() «{ "use strict"; a }»', { type: 'FunctionBody', directives: [useStrict], leafs: [statement('a')] }],
  [
    '({ «async *m(a) { b }», })',
    method({ async: true, generator: true, uniqueFormalParameters: [binding('a')], contents: body(statement('b')) }),
  ],
  ['({ «get m() {}» })', method({ getter: true })],
  ['({ «set 1(a) {}» })', method({ setter: true, name: number(1), propertySetParameterList: binding('a') })],
  ['({ «get() {}» })', method({ name: name('get') })],
  ['class C { static «get #m() {}» }', method({ getter: true, name: hidden('m') })],
  [
    '«class C extends a { ; k }»;',
    klass('ClassDeclaration', { name: binding('C'), heritage: a, elements: [{ type: 'Semicolon' }, field({})] }),
  ],
  [
    '«@a @b() class C {}»',
    klass('ClassDeclaration', {
      decorators: [decorator(a), decorator({ type: 'CallExpression', expression: b, arguments: [] })],
      name: binding('C'),
    }),
  ],
  ['(«class {}»)', klass('ClassExpression', {})],
  ['(«@a class {}»)', klass('ClassExpression', { decorators: [decorator(a)] })],
  [
    'class C { «@a static m() {}»; }',
    { type: 'ClassElement', decorators: [decorator(a)], static: true, method: method({}) },
  ],
  [
    'class C { «static() {}» }',
    { type: 'ClassElement', decorators: [], static: false, method: method({ name: name('static') }) },
  ],
  ['class C { «static k = 1;» }', field({ static: true, initializer: number(1) })],
  ['class C { «@a accessor #k» }', field({ decorators: [decorator(a)], accessor: true, name: hidden('k') })],
  ['class C { «static { a }» }', { type: 'ClassStaticBlock', leafs: [statement('a')] }],
  ['class C { k; «;» }', { type: 'Semicolon' }],
  ['«@a.b» class C {}', decorator({ type: 'MemberExpression', member: a, expression: name('b'), computed: false })],
  ['«@(a)» class C {}', decorator({ type: 'ParenthesisExpression', expression: a })],

  ['«\\u0061»', a],
  ['var «\\u{61}»', binding('a')],
  ['a.«if»', name('if')],
  ['«x» : ;', label('x')],
  ['class C { «#k» }', hidden('k')],
  ['«null»', { type: 'NullLiteral', value: null }],
  ['«true»', { type: 'BooleanLiteral', value: true }],
  ['«false»', { type: 'BooleanLiteral', value: false }],
  ['«1.5»', number(1.5)],
  ['«0xffn»', { type: 'BigIntLiteral', value: '255' }],
  ['(«"a\\n"»)', string('a\n')],
  ['«/[/]\\//gi»', { type: 'RegularExpressionLiteral', pattern: '[/]\\/', flag: 'gi' }],
  ['«`a\\n`»', { type: 'TemplateLiteral', raw: 'a\\n', value: 'a\n' }],
  [
    '«`x${a}y${b}`»',
    {
      type: 'TemplateExpression',
      elements: [
        { type: 'TemplateElement', raw: 'x', value: 'x', expression: a },
        { type: 'TemplateElement', raw: 'y', value: 'y', expression: b },
        { type: 'TemplateElement', raw: '', value: '', expression: null },
      ],
    },
  ],
  ['«`x${ a» }y`', { type: 'TemplateElement', raw: 'x', value: 'x', expression: a }],
  ['`x${ a «}y`»', { type: 'TemplateElement', raw: 'y', value: 'y', expression: null }],
  ['«a`\\u`»', { type: 'TaggedTemplate', member: a, literal: { type: 'TemplateLiteral', raw: '\\u', value: null } }],

  ['«this»', { type: 'ThisExpression' }],
  ['«[, a, , ...b,]»', { type: 'ArrayLiteral', elements: [hole, a, hole, { type: 'SpreadElement', argument: b }] }],
  ['[a, «,» b]', hole],
  ['f(«...a»)', { type: 'SpreadElement', argument: a }],
  [
    '(«{ a, k: b, m() {}, ...c }»)',
    {
      type: 'ObjectLiteral',
      properties: [
        a,
        { type: 'PropertyName', key: name('k'), value: b },
        method({}),
        { type: 'SpreadProperty', argument: c },
      ],
    },
  ],
  ['({ «"k": a» })', { type: 'PropertyName', key: string('k'), value: a }],
  ['({ «[a]»: b })', { type: 'ComputedPropertyName', expression: a }],
  ['({ «...a» })', { type: 'SpreadProperty', argument: a }],
  ['«((a))»', { type: 'ParenthesisExpression', expression: { type: 'ParenthesisExpression', expression: a } }],
  [
    '«a.b[c]».d',
    {
      type: 'MemberExpression',
      member: { type: 'MemberExpression', member: a, expression: name('b'), computed: false },
      expression: c,
      computed: true,
    },
  ],
  ['({ m() { «super.a».b } })', { type: 'SuperProperty', super: name('a'), computed: false }],
  ['({ m() { «super[a]» } })', { type: 'SuperProperty', super: a, computed: true }],
  ['«a(b, c,)»', { type: 'CallExpression', expression: a, arguments: [b, c] }],
  [
    '«async(a, ...b)»',
    { type: 'CallExpression', expression: ref('async'), arguments: [a, { type: 'SpreadElement', argument: b }] },
  ],
  ['class C extends D { constructor() { «super(a)» } }', { type: 'SuperCall', arguments: [a] }],
  [
    '«new a.b(c)».d',
    {
      type: 'NewExpression',
      expression: { type: 'MemberExpression', member: a, expression: name('b'), computed: false },
      arguments: [c],
    },
  ],
  [
    '«new new a(b)»',
    { type: 'NewExpression', expression: { type: 'NewExpression', expression: a, arguments: [b] }, arguments: [] },
  ],
  ['function f() { «new . target» }', { type: 'NewTarget' }],
  ['«import(a, b)»', { type: 'ImportCall', phase: null, import: a, options: b }],
  ['«import.source(a)»', { type: 'ImportCall', phase: 'source', import: a, options: null }],
  ['«import.defer(a)»', { type: 'ImportCall', phase: 'defer', import: a, options: null }],
  [
    '«a?.b?.(c)»',
    {
      type: 'OptionalExpression',
      member: {
        type: 'OptionalExpression',
        member: a,
        chain: {
          type: 'OptionalChain',
          chain: { type: 'MemberChain', chain: null, member: name('b'), computed: false },
        },
      },
      chain: { type: 'OptionalChain', chain: { type: 'CallChain', chain: null, arguments: [c] } },
    },
  ],
  [
    'a «?.[b].c»?.d',
    {
      type: 'OptionalChain',
      chain: {
        type: 'MemberChain',
        chain: { type: 'MemberChain', chain: null, member: b, computed: true },
        member: name('c'),
        computed: false,
      },
    },
  ],
  ['a«?.b».c', { type: 'MemberChain', chain: null, member: name('b'), computed: false }],
  [
    'a«?.b(c)».d',
    {
      type: 'CallChain',
      chain: { type: 'MemberChain', chain: null, member: name('b'), computed: false },
      arguments: [c],
    },
  ],
  ['«++a»', { type: 'PrefixUpdateExpression', operator: '++', operand: a }],
  ['-«a--»', { type: 'PostfixUpdateExpression', operator: '--', operand: a }],
  [
    '«typeof !a» + b',
    { type: 'UnaryExpression', operator: 'typeof', operand: { type: 'UnaryExpression', operator: '!', operand: a } },
  ],
  [
    '«a + b * c» - d',
    {
      type: 'BinaryExpression',
      left: a,
      operator: '+',
      right: { type: 'BinaryExpression', left: b, operator: '*', right: c },
    },
  ],
  ['class C { #k = «#k in a» }', { type: 'BinaryExpression', left: hidden('k'), operator: 'in', right: a }],
  [
    'd ? d : «a ? b : c ? d : a»',
    {
      type: 'ConditionalExpression',
      shortCircuit: a,
      consequent: b,
      alternate: { type: 'ConditionalExpression', shortCircuit: c, consequent: d, alternate: a },
    },
  ],
  ['function* f() { «yield* a», b }', { type: 'YieldExpression', delegate: true, argument: a }],
  ['function* f() { «yield» }', { type: 'YieldExpression', delegate: false, argument: null }],
  [
    '«a = b ??= c»',
    {
      type: 'AssignmentExpression',
      left: a,
      operator: '=',
      right: { type: 'AssignmentExpression', left: b, operator: '??=', right: c },
    },
  ],
  [
    '«[a] = b»',
    { type: 'AssignmentExpression', left: { type: 'ArrayAssignmentPattern', elements: [a] }, operator: '=', right: b },
  ],
  ['( «a, b, c» )', { type: 'CommaOperator', expressions: [a, b, c] }],

  [
    '«[, a = 1, ...[b]]» = c',
    {
      type: 'ArrayAssignmentPattern',
      elements: [
        hole,
        { type: 'AssignmentElement', left: a, right: number(1) },
        { type: 'AssignmentRestElement', argument: { type: 'ArrayAssignmentPattern', elements: [b] } },
      ],
    },
  ],
  [
    '(«{ a, b = 1, k: (c), ...d }» = a)',
    {
      type: 'ObjectAssignmentPattern',
      properties: [
        a,
        { type: 'AssignmentElement', left: b, right: number(1) },
        { type: 'PropertyName', key: name('k'), value: { type: 'ParenthesisExpression', expression: c } },
        { type: 'AssignmentRestProperty', argument: d },
      ],
    },
  ],
  [
    '[«{} = a»] = b',
    { type: 'AssignmentElement', left: { type: 'ObjectAssignmentPattern', properties: [] }, right: a },
  ],
  ['[«...a»] = b', { type: 'AssignmentRestElement', argument: a }],
  ['({ «...a» } = b)', { type: 'AssignmentRestProperty', argument: a }],
  [
    'var «[a, , [b]]» = c',
    {
      type: 'ArrayBindingPattern',
      elements: [binding('a'), hole, { type: 'ArrayBindingPattern', elements: [binding('b')] }],
    },
  ],
  [
    'var «{ a, b = 1, [c]: d }» = a',
    {
      type: 'ObjectBindingPattern',
      properties: [
        binding('a'),
        { type: 'BindingElement', left: binding('b'), right: number(1) },
        { type: 'PropertyName', key: { type: 'ComputedPropertyName', expression: c }, value: binding('d') },
      ],
    },
  ],
  ['({ «a = b» }) => {}', { type: 'BindingElement', left: binding('a'), right: b }],
  [
    '(«[a] = b») => {}',
    { type: 'BindingElement', left: { type: 'ArrayBindingPattern', elements: [binding('a')] }, right: b },
  ],
  ['function f(«...a») {}', { type: 'BindingRestElement', argument: binding('a') }],
  ['var { «...a» } = b', { type: 'BindingRestProperty', argument: binding('a') }],
];

const json = { type: 'ImportAttribute', key: name('type'), value: string('json') };

export const moduleTrees = [
  ['«"use strict"; a»', { type: 'Module', directives: [useStrict], leafs: [statement('a')], webCompat: true }],
  ['«import "m";»', importing({ moduleSpecifier: string('m') })],
  [
    '«import a from "m" with { type: "json" }»',
    importing({
      importClause: clause({ defaultBinding: binding('a') }),
      fromClause: string('m'),
      withClause: { type: 'WithClause', attributes: [json] },
    }),
  ],
  [
    '«import source a from "m"»',
    importing({ phase: 'source', importClause: clause({ defaultBinding: binding('a') }), fromClause: string('m') }),
  ],
  [
    '«import source from "m"»',
    importing({ importClause: clause({ defaultBinding: binding('source') }), fromClause: string('m') }),
  ],
  [
    '«import defer * as a from "m"»',
    importing({ phase: 'defer', importClause: clause({ nameSpaceImport: binding('a') }), fromClause: string('m') }),
  ],
  ['import «a, * as b» from "m"', clause({ defaultBinding: binding('a'), nameSpaceImport: binding('b') })],
  ['import «{}» from "m"', clause({ namedImports: { type: 'NamedImports', importsList: [] } })],
  [
    'import b, «{ a, }» from "m"',
    {
      type: 'NamedImports',
      importsList: [{ type: 'ImportSpecifier', name: null, moduleExportName: null, binding: binding('a') }],
    },
  ],
  [
    'import { «b as a» } from "m"',
    { type: 'ImportSpecifier', name: name('b'), moduleExportName: null, binding: binding('a') },
  ],
  [
    'import { «"b" as a» } from "m"',
    { type: 'ImportSpecifier', name: null, moduleExportName: string('b'), binding: binding('a') },
  ],
  [
    '«export let a;»',
    exporting({
      declaration: { type: 'LexicalDeclaration', isConst: false, declarations: [declarator('LexicalBinding', 'a')] },
    }),
  ],
  [
    '«export { a } from "m";»',
    exporting({
      namedExports: [{ type: 'ExportSpecifier', name: name('a'), binding: null, moduleExportName: null }],
      fromClause: string('m'),
    }),
  ],
  [
    '«export * from "m" with {}»',
    exporting({
      exportFromClause: { type: 'ExportFromClause', namedBinding: null, moduleExportName: null },
      fromClause: string('m'),
      withClause: { type: 'WithClause', attributes: [] },
    }),
  ],
  [
    '«@a export class C {}»',
    exporting({ declaration: klass('ClassDeclaration', { decorators: [decorator(a)], name: binding('C') }) }),
  ],
  [
    'var a; export { «a as b» }',
    { type: 'ExportSpecifier', name: name('a'), binding: name('b'), moduleExportName: null },
  ],
  [
    'export { «"a" as "b"» } from "m"',
    { type: 'ExportSpecifier', name: string('a'), binding: null, moduleExportName: string('b') },
  ],
  ['export «* as a» from "m"', { type: 'ExportFromClause', namedBinding: name('a'), moduleExportName: null }],
  ['export «* as "a"» from "m"', { type: 'ExportFromClause', namedBinding: null, moduleExportName: string('a') }],
  ['«export default a;»', { type: 'ExportDefault', declaration: a }],
  [
    '«export default async function () {}»;',
    { type: 'ExportDefault', declaration: callable('FunctionDeclaration', { async: true }) },
  ],
  ['«export default class {}»;', { type: 'ExportDefault', declaration: klass('ClassDeclaration', {}) }],
  ['import "m" «with { type: "json", }»;', { type: 'WithClause', attributes: [json] }],
  ['import "m" with { «"k": "v"» }', { type: 'ImportAttribute', key: string('k'), value: string('v') }],
  ['«import.meta».url', { type: 'ImportMeta' }],
  ['«await a» + b', { type: 'AwaitExpression', expression: a }],
  ['«for await (a of b);»', { type: 'ForOfStatement', initializer: a, expression: b, statement: empty, await: true }],
  [
    'for («await using a» of b);',
    { type: 'UsingDeclaration', await: true, declarations: [declarator('LexicalBinding', 'a')] },
  ],
];

export const recoveredTrees = [
  [
    '«a»',
    {
      type: 'RootNode',
      directives: [],
      leafs: [statement('a')],
      webCompat: true,
      text: 'a',
      fileName: 'a.js',
      diagnostics: [],
    },
  ],
  [
    'while (a) «class C {}»',
    { type: 'InvalidStatement', statement: klass('ClassDeclaration', { name: binding('C') }) },
  ],
  ['«1» = a', { type: 'InvalidExpression', expression: number(1) }],
  ['({ «a = 1» })', { type: 'CoverInitializedName', left: a, right: number(1) }],
];
