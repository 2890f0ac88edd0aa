/** Written-out trees of TypeScript and JSX, all of modules. `«»` marks the span of the node that is written out. */

const node = (type, fields) => ({ type, ...fields });
const ref = (name) => node('IdentifierReference', { name });
const binding = (name, fields) => node('BindingIdentifier', { name, ...fields });
const name = (name) => node('IdentifierName', { name });
const string = (value) => node('StringLiteral', { value });
const number = (value) => node('NumericLiteral', { value });
const type = (name, typeArguments = null) => node('TSTypeReference', { typeName: ref(name), typeArguments });
const [a, b, c, d, e] = ['a', 'b', 'c', 'd', 'e'].map(ref);
const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => type(name));
const annotation = (typeAnnotation) => node('TSTypeAnnotation', { typeAnnotation });
const typed = (type) => ({ typeAnnotation: annotation(type) });
const typeArguments = (...params) => node('TSTypeParameterInstantiation', { params });
const qualified = (left, right) => node('TSQualifiedName', { left, right: name(right) });
const literal = (literal) => node('TSLiteralType', { literal });
const body = node('FunctionBody', { directives: [], leafs: [] });
const decorators = [node('Decorator', { expression: d })];
const member = (member, key) => node('MemberExpression', { member, expression: name(key), computed: false });
const binary = (left, operator, right) => node('BinaryExpression', { left, operator, right });
const parentheses = (expression) => node('ParenthesisExpression', { expression });
const as = (expression, typeAnnotation) => node('TSAsExpression', { expression, typeAnnotation });
const nonNull = (expression) => node('TSNonNullExpression', { expression });

/** Makes nodes of a type from the fields that differ from `usual`. */
const maker = (type, usual) => (fields) => node(type, { ...usual, ...fields });
const typeParameter = (text, fields) =>
  maker('TSTypeParameter', { const: false, in: false, out: false, constraint: null, default: null })({
    name: binding(text),
    ...fields,
  });
const declaring = (...params) => node('TSTypeParameterDeclaration', { params });
const bare = { typeParameters: null, params: [], returnType: null };
/** `<A>(a): B` */
const full = { typeParameters: declaring(typeParameter('A')), params: [binding('a')], returnType: annotation(B) };
const { typeParameters, returnType } = full;
const conditionalType = (checkType, extendsType, trueType, falseType) =>
  node('TSConditionalType', { checkType, extendsType, trueType, falseType });
const infer = (text, fields) => node('TSInferType', { typeParameter: typeParameter(text, fields) });
const tuple = (...elementTypes) => node('TSTupleType', { elementTypes });
const labelled = (optional) => node('TSNamedTupleMember', { label: name('a'), optional, elementType: A });
const mapped = maker('TSMappedType', {
  readonly: false,
  key: binding('K'),
  constraint: A,
  nameType: null,
  optional: false,
  typeAnnotation: null,
});
const importType = maker('TSImportType', { source: string('m'), options: null, qualifier: null, typeArguments: null });
const predicate = maker('TSTypePredicate', { asserts: false, parameterName: a, typeAnnotation: null });
const property = maker('TSPropertySignature', {
  readonly: false,
  key: name('a'),
  optional: false,
  typeAnnotation: null,
});
const signature = maker('TSMethodSignature', { kind: 'method', key: name('m'), optional: false, ...bare });
const index = maker('TSIndexSignature', {
  static: false,
  readonly: false,
  parameters: [binding('a', typed(A))],
  ...typed(B),
});
const interfaceOf = maker('TSInterfaceDeclaration', {
  id: binding('I'),
  typeParameters: null,
  extends: [],
  body: node('TSInterfaceBody', { body: [] }),
});
const alias = maker('TSTypeAliasDeclaration', { id: binding('T'), typeParameters: null, typeAnnotation: B });
const enumBody = (...members) => node('TSEnumBody', { members });
const enumMember = (id, initializer = null) => node('TSEnumMember', { id, initializer });
const enumOf = maker('TSEnumDeclaration', { const: false, id: binding('E'), body: enumBody() });
const moduleBlock = (...leafs) => node('TSModuleBlock', { leafs });
const namespace = maker('TSModuleDeclaration', { kind: 'namespace', id: binding('N'), body: moduleBlock() });
const overload = maker('TSDeclareFunction', { id: binding('f'), generator: false, async: false, ...bare });
const parameterProperty = maker('TSParameterProperty', {
  decorators: [],
  accessibility: null,
  override: false,
  readonly: false,
  parameter: binding('a'),
});
const required = node('TSExternalModuleReference', { expression: string('m') });
const importEquals = maker('TSImportEqualsDeclaration', { importKind: 'value', id: binding('a') });
const callable = { name: null, generator: false, async: false, params: [], contents: body };
const arrow = maker('ArrowFunction', { params: [], contents: b, arrowParameters: true, async: false });
const conditional = (shortCircuit, consequent, alternate) =>
  node('ConditionalExpression', { shortCircuit, consequent, alternate });
const call = (expression, values, fields) => node('CallExpression', { expression, arguments: values, ...fields });
const method = maker('MethodDefinition', {
  async: false,
  generator: false,
  getter: false,
  setter: false,
  name: name('m'),
  propertySetParameterList: null,
  uniqueFormalParameters: [],
  contents: body,
});
const field = maker('FieldDefinition', {
  decorators: [],
  static: false,
  accessor: false,
  name: name('k'),
  initializer: null,
});
const klass = { decorators: [], name: null, heritage: null, elements: [] };
const classOf = maker('ClassDeclaration', { ...klass, name: binding('K') });
const implementing = (expression, typeArguments = null) => node('TSClassImplements', { expression, typeArguments });
const classHead = {
  typeParameters,
  heritage: b,
  superTypeArguments: typeArguments(C),
  implements: [implementing(ref('D'))],
};
const declarator = (type, fields) => node(type, { binding: binding('a', typed(A)), initializer: null, ...fields });
const link = (chain, key) => node('MemberChain', { chain, member: name(key), computed: false });
const optional = (chain) => node('OptionalExpression', { member: a, chain: node('OptionalChain', { chain }) });
const exporting = maker('ExportDeclaration', {
  declaration: null,
  namedExports: [],
  exportFromClause: null,
  fromClause: null,
  withClause: null,
});
const importSpecifier = (fields) =>
  node('ImportSpecifier', { name: null, moduleExportName: null, binding: binding('a'), ...fields });

const keywords = 'Any BigInt Boolean Never Null Number Object String Symbol Undefined Unknown Void'.split(' ');

const types = [
  ...keywords.map((word) => [`«${word.toLowerCase()}»`, node(`TS${word}Keyword`)]),
  ['«intrinsic»', node('TSIntrinsicKeyword')],
  ['[«intrinsic»]', type('intrinsic')],
  ['«this»', node('TSThisType')],
  ['«A<B, C>»', type('A', typeArguments(B, C))],
  ['A<B«<C>»>', typeArguments(C)],
  [
    'A«<<B>() => C>»',
    typeArguments(
      node('TSFunctionType', { ...bare, typeParameters: declaring(typeParameter('B')), returnType: annotation(C) }),
    ),
  ],
  ['«string.B.C»<D>', qualified(qualified(ref('string'), 'B'), 'C')],
  ['«"a"»', literal(string('a'))],
  ['«true»', literal(node('BooleanLiteral', { value: true }))],
  ['«2n»', literal(node('BigIntLiteral', { value: '2' }))],
  ['«- 1»', literal(node('UnaryExpression', { operator: '-', operand: number(1) }))],
  ['«`a`»', literal(node('TemplateLiteral', { raw: 'a', value: 'a' }))],
  [
    '«`a${B}c`»',
    node('TSTemplateLiteralType', {
      elements: [
        node('TemplateElement', { raw: 'a', value: 'a', expression: B }),
        node('TemplateElement', { raw: 'c', value: 'c', expression: null }),
      ],
    }),
  ],
  ['«A | B & C | D»', node('TSUnionType', { types: [A, node('TSIntersectionType', { types: [B, C] }), D] })],
  ['«| A»', node('TSUnionType', { types: [A] })],
  ['A | «& B»', node('TSIntersectionType', { types: [B] })],
  ['«A[B][]»', node('TSArrayType', { elementType: node('TSIndexedAccessType', { objectType: A, indexType: B }) })],
  ['«A[B]»[C]', node('TSIndexedAccessType', { objectType: A, indexType: B })],
  ['«[A, B,]»', tuple(A, B)],
  ['[«A?»]', node('TSOptionalType', { typeAnnotation: A })],
  ['[«...A»]', node('TSRestType', { typeAnnotation: A })],
  ['[«...a: A»]', node('TSRestType', { typeAnnotation: labelled(false) })],
  ['[«a?: A»]', labelled(true)],
  ['«{ a, a }»', node('TSTypeLiteral', { members: [property(), property()] })],
  ['«{ [K in A] }»', mapped()],
  ['«{ readonly [K in A as B]?: C; }»', mapped({ readonly: true, nameType: B, optional: true, typeAnnotation: C })],
  ['«{ +readonly [K in A]-? }»', mapped({ readonly: '+', optional: '-' })],
  ['«{ -readonly [K in A]+? }»', mapped({ readonly: '-', optional: '+' })],
  ['«<A>(a) => B»', node('TSFunctionType', full)],
  ['() «=> B»', annotation(B)],
  ['«new <A>(a) => B»', node('TSConstructorType', { abstract: false, ...full })],
  ['«abstract new () => B»', node('TSConstructorType', { abstract: true, ...bare, returnType })],
  ['«A extends B ? C : D extends A ? B : C»', conditionalType(A, B, C, conditionalType(D, A, B, C))],
  ['A extends B ? C : «D extends A ? B : C»', conditionalType(D, A, B, C)],
  ['A extends «infer B extends C» ? D : A', infer('B', { constraint: C })],
  ['A extends [«infer B extends C»] ? D : A', infer('B', { constraint: C })],
  ['A extends [«infer B extends C ? D : A»] ? D : A', conditionalType(infer('B'), C, D, A)],
  [
    '«keyof A[]» | B',
    node('TSTypeOperator', { operator: 'keyof', typeAnnotation: node('TSArrayType', { elementType: A }) }),
  ],
  ['«readonly []»', node('TSTypeOperator', { operator: 'readonly', typeAnnotation: tuple() })],
  ['«unique symbol»', node('TSTypeOperator', { operator: 'unique', typeAnnotation: node('TSSymbolKeyword') })],
  ['«typeof a.b<C>»[]', node('TSTypeQuery', { exprName: qualified(a, 'b'), typeArguments: typeArguments(C) })],
  ['«typeof this»', node('TSTypeQuery', { exprName: node('ThisExpression'), typeArguments: null })],
  ['«typeof import("m")»', node('TSTypeQuery', { exprName: importType(), typeArguments: null })],
  ['«import("m").A.B<C>»', importType({ qualifier: qualified(name('A'), 'B'), typeArguments: typeArguments(C) })],
  [
    '«import("m", { with: {} })»',
    importType({
      options: node('ObjectLiteral', {
        properties: [node('PropertyName', { key: name('with'), value: node('ObjectLiteral', { properties: [] }) })],
      }),
    }),
  ],
  ['() => «a is A»', predicate(typed(A))],
  ['() => a is «A»', annotation(A)],
  ['() => «asserts a»', predicate({ asserts: true })],
  ['() => «asserts is A»', predicate({ parameterName: ref('asserts'), ...typed(A) })],
  ['() => «asserts this is A»', predicate({ asserts: true, parameterName: node('TSThisType'), ...typed(A) })],
  ['«(A)»[]', node('TSParenthesizedType', { typeAnnotation: A })],
  ['{ «readonly a?: A;» }', property({ readonly: true, optional: true, ...typed(A) })],
  ['{ «[a]: A,» }', property({ key: node('ComputedPropertyName', { expression: a }), ...typed(A) })],
  ['{ «m?<A>(a): B» }', signature({ optional: true, ...full })],
  ['{ «get m(): B;» }', signature({ kind: 'get', returnType })],
  ['{ «set m(a)» }', signature({ kind: 'set', params: full.params })],
  ['{ «get()» }', signature({ key: name('get') })],
  ['{ «<A>(a): B;» }', node('TSCallSignatureDeclaration', full)],
  ['{ «new <A>(a): B,» }', node('TSConstructSignatureDeclaration', full)],
  ['{ «readonly [a: A]: B;» }', index({ readonly: true })],
].map(([marked, tree]) => [`type T = ${marked}`, tree]);

const expressions = [
  ['«a + b as A» > c', as(binary(a, '+', b), A)],
  ['«a == b as A»', binary(a, '==', as(b, A))],
  ['«a as const»', as(a, type('const'))],
  ['«a as A satisfies B»', node('TSSatisfiesExpression', { expression: as(a, A), typeAnnotation: B })],
  ['«<A>a.b» + c', node('TSTypeAssertion', { typeAnnotation: A, expression: member(a, 'b') })],
  ['«<A>(a).b» + c', node('TSTypeAssertion', { typeAnnotation: A, expression: member(parentheses(a), 'b') })],
  ['<«any»>(a)', node('TSAnyKeyword')],
  ['«a.b!».c', nonNull(member(a, 'b'))],
  ['«a?.b!»', nonNull(optional(link(null, 'b')))],
  ['«a?.b!.c»', optional(link(nonNull(link(null, 'b')), 'c'))],
  ['«a<A>»;', node('TSInstantiationExpression', { expression: a, typeArguments: typeArguments(A) })],
  ['«a<A>(b)»', call(a, [b], { typeArguments: typeArguments(A) })],
  ['«async<A>(b)»', call(ref('async'), [b], { typeArguments: typeArguments(A) })],
  ['async«<A, B>»(b)', typeArguments(A, B)],
  ['«new a<A>»', node('NewExpression', { expression: a, arguments: [], typeArguments: typeArguments(A) })],
  ['a«?.<A>(b)»', node('CallChain', { chain: null, arguments: [b], typeArguments: typeArguments(A) })],
  [
    '«a<A>``»',
    node('TaggedTemplate', {
      member: a,
      literal: node('TemplateLiteral', { raw: '', value: '' }),
      typeArguments: typeArguments(A),
    }),
  ],
  ['«a<b>c»', binary(binary(a, '<', b), '>', c)],
  ['«a<b>>c»', binary(a, '<', binary(b, '>>', c))],
  ['«a<b> -c»', binary(binary(a, '<', b), '>', node('UnaryExpression', { operator: '-', operand: c }))],
  ['«<A>(a): B => b»', arrow(full)],
  ['«async <A>(a): B => b»', arrow({ ...full, async: true })],
  ['(«a?: A») => b', binding('a', { optional: true, ...typed(A) })],
  ['(«a: A = b») => c', node('BindingElement', { left: binding('a', typed(A)), right: b })],
  ['(«...a: A») => b', node('BindingRestElement', { argument: binding('a'), ...typed(A) })],
  ['(«[]: A») => b', node('ArrayBindingPattern', { elements: [], ...typed(A) })],
  [
    '«a ? (b) : c => d»',
    conditional(a, parentheses(b), arrow({ params: binding('c'), arrowParameters: false, contents: d })),
  ],
  [
    '«a ? (b): C => d : e»',
    conditional(a, arrow({ params: [binding('b')], contents: d, returnType: annotation(C) }), e),
  ],
  ['(«function <A>(a): B {}»)', node('FunctionExpression', { ...callable, ...full })],
  ['({ «m<A>(): B {}» })', method({ typeParameters, returnType })],
  ['(«class<A> extends b<C> implements D {}»)', node('ClassExpression', { ...klass, ...classHead })],
];

const declarations = [
  ['let a«: A» = b', annotation(A)],
  ['let «a!: A»', declarator('LexicalBinding', { definite: true })],
  ['var «a!: A»', declarator('VariableDeclaration', { definite: true })],
  [
    '«declare var a: A;»',
    node('VariableStatement', { declarations: [declarator('VariableDeclaration')], declare: true }),
  ],
  [
    'export «declare const a: A»',
    node('LexicalDeclaration', { isConst: true, declarations: [declarator('LexicalBinding')], declare: true }),
  ],
  ['«function f<A>(a): B {}»', node('FunctionDeclaration', { ...callable, name: binding('f'), ...full })],
  ['function f(«this: A») {}', binding('this', typed(A))],
  ['«function f<A>(a): B;»', overload(full)],
  ['«declare function f()»', overload({ declare: true })],
  ['export default «async function ();»', overload({ id: null, async: true })],
  ['function f«<A, B,>»() {}', declaring(typeParameter('A'), typeParameter('B'))],
  ['function f<«const A extends B = C»>() {}', typeParameter('A', { const: true, constraint: B, default: C })],
  ['class K<«in A»> {}', typeParameter('A', { in: true })],
  ['class K<«out A»> {}', typeParameter('A', { out: true })],
  ['«declare type T<A> = B;»', alias({ typeParameters, declare: true })],
  ['«declare interface I<A> {}»', interfaceOf({ typeParameters, declare: true })],
  [
    'interface I extends B, «a.b<C>» {}',
    node('TSInterfaceHeritage', { expression: member(a, 'b'), typeArguments: typeArguments(C) }),
  ],
  ['interface I «{ a }»', node('TSInterfaceBody', { body: [property()] })],
  ['«declare const enum E {}»', enumOf({ const: true, declare: true })],
  ['enum E «{ a, "b", }»', enumBody(enumMember(name('a')), enumMember(string('b')))],
  ['enum E { «a = 1», b }', enumMember(name('a'), number(1))],
  ['«declare namespace N.a {}»', namespace({ id: qualified(binding('N'), 'a'), declare: true })],
  ['«declare module "m";»', namespace({ kind: 'module', id: string('m'), body: null, declare: true })],
  [
    '«declare module "*" with { a: "b"; } {}»',
    namespace({
      kind: 'module',
      id: string('*'),
      withClause: node('WithClause', { attributes: [node('ImportAttribute', { key: name('a'), value: string('b') })] }),
      declare: true,
    }),
  ],
  ['declare module "m" { «global {}» }', namespace({ kind: 'global', id: name('global') })],
  ['namespace N «{ export enum E {} }»', moduleBlock(exporting({ declaration: enumOf() }))],
  ['«@d declare abstract class K {}»', classOf({ decorators, abstract: true, declare: true })],
  ['«class K<A> extends b<C> implements D {}»', classOf(classHead)],
  ['class K implements «a.b<C>» {}', implementing(member(a, 'b'), typeArguments(C))],
];

const members = [
  [
    '«@d private static override readonly k?: A = b;»',
    field({
      decorators,
      static: true,
      initializer: b,
      accessibility: 'private',
      override: true,
      readonly: true,
      optional: true,
      ...typed(A),
    }),
  ],
  ['«declare k»', field({ declare: true })],
  ['«abstract accessor k»', field({ accessor: true, abstract: true })],
  ['«k!: A»', field({ definite: true, ...typed(A) })],
  [
    '«protected abstract override m();»',
    node('ClassElement', {
      decorators: [],
      static: false,
      method: method({ contents: null }),
      accessibility: 'protected',
      abstract: true,
      override: true,
    }),
  ],
  ['public «async m?<A>(): B {}»', method({ async: true, optional: true, typeParameters, returnType })],
  ['«set m(a: A) {}»', method({ setter: true, propertySetParameterList: binding('a', typed(A)) })],
  ['«static [a: A]: B»', index({ static: true })],
  ['constructor(«@d public a») {}', parameterProperty({ decorators, accessibility: 'public' })],
  ['constructor(«override readonly a») {}', parameterProperty({ override: true, readonly: true })],
  ['m(«@d a») {}', binding('a', { decorators })],
  ['m(«@d a = b») {}', node('BindingElement', { left: binding('a'), right: b, decorators })],
  ['m(«@d []?») {}', node('ArrayBindingPattern', { elements: [], optional: true, decorators })],
  ['m(«@d {}?: A») {}', node('ObjectBindingPattern', { properties: [], optional: true, ...typed(A), decorators })],
  ['m(«@d ...a?») {}', node('BindingRestElement', { argument: binding('a'), optional: true, decorators })],
].map(([marked, tree]) => [`abstract class K { ${marked} }`, tree]);

const moduleItems = [
  ['«import type a = require("m");»', importEquals({ importKind: 'type', moduleReference: required })],
  ['import a = «require("m")»', required],
  ['«export import a = b.c»', exporting({ declaration: importEquals({ moduleReference: qualified(b, 'c') }) })],
  ['«export = a;»', node('TSExportAssignment', { expression: a })],
  ['«export as namespace a;»', node('TSNamespaceExportDeclaration', { id: name('a') })],
  ['«export default interface I {}»', node('ExportDefault', { declaration: interfaceOf() })],
  ['«export type {}»', exporting({ exportKind: 'type' })],
  ['«export type T = B»', exporting({ declaration: alias() })],
  [
    'export { «type a» } from "m"',
    node('ExportSpecifier', { name: name('a'), binding: null, moduleExportName: null, exportKind: 'type' }),
  ],
  [
    '«import type a from "m"»',
    node('ImportDeclaration', {
      phase: null,
      importClause: node('ImportClause', { defaultBinding: binding('a'), nameSpaceImport: null, namedImports: null }),
      fromClause: string('m'),
      moduleSpecifier: null,
      withClause: null,
      importKind: 'type',
    }),
  ],
  ['import { «type a» } from "m"', importSpecifier({ importKind: 'type' })],
  ['import { «type as a» } from "m"', importSpecifier({ name: name('type') })],
  ['import { «type as as a» } from "m"', importSpecifier({ name: name('as'), importKind: 'type' })],
  ['import "m" «assert {}»', node('WithClause', { attributes: [], assert: true })],
];

const tag = (name) => node('JSXIdentifier', { name });
const opening = maker('JSXOpeningElement', { name: tag('a'), attributes: [], selfClosing: false });
const closing = node('JSXClosingElement', { name: tag('a') });
const empty = node('JSXElement', {
  openingElement: opening({ selfClosing: true }),
  children: [],
  closingElement: null,
});
const text = (value, raw = value) => node('JSXText', { value, raw });
const container = (expression) => node('JSXExpressionContainer', { expression });
const attribute = (value) => node('JSXAttribute', { name: tag('b'), value });
const [openingFragment, closingFragment] = [node('JSXOpeningFragment'), node('JSXClosingFragment')];

const elements = [
  ['«<a />»', empty],
  [
    '«<a>b{c}<a /> </a>»',
    node('JSXElement', {
      openingElement: opening(),
      children: [text('b'), container(c), empty, text(' ')],
      closingElement: closing,
    }),
  ],
  ['«<a b>» </a>', opening({ attributes: [attribute(null)] })],
  ['<a>«</ a >» ;', closing],
  ['«<>b</>»', node('JSXFragment', { openingFragment, children: [text('b')], closingFragment })],
  ['«<>» </>', openingFragment],
  ['<> «</>»', closingFragment],
  ['<«a-b-1» />', tag('a-b-1')],
  ['<«this.b» />', node('JSXMemberExpression', { object: tag('this'), property: tag('b') })],
  ['<a «b:c-d» />', node('JSXNamespacedName', { namespace: tag('b'), name: tag('c-d') })],
  ['<a «b = "\\n&lt;\n"» />', attribute(string('\\n<\n'))],
  ['<a «b={c}» />', attribute(container(c))],
  ['<a «b=<a />» />', attribute(empty)],
  ['<a «{...b}» />', node('JSXSpreadAttribute', { argument: b })],
  ['<a>«\r\n // b\\n &amp; »</a>', text('\r\n // b\\n & ', '\r\n // b\\n &amp; ')],
  ['<a> «{ b }» </a>', container(b)],
  ['<a>{« /* b */ »}</a>', node('JSXEmptyExpression')],
  ['<a>«{...b}»</a>', node('JSXSpreadChild', { expression: b })],
];

export const expectedTrees = {
  ts: [...types, ...expressions, ...declarations, ...members, ...moduleItems],
  jsx: elements,
  tsx: [
    ...elements,
    ['«<a<A> />»', opening({ selfClosing: true, typeArguments: typeArguments(A) })],
    ['«<A,>(a): B => b»', arrow(full)],
  ],
};

/** What only a text with an error has. */
export const recoveredTrees = [
  ['«declare function f() {}»', node('FunctionDeclaration', { ...callable, name: binding('f'), declare: true })],
  ['(«1?: A») => b', node('InvalidExpression', { expression: number(1), optional: true, ...typed(A) })],
  ['class K { m(«@d ...a = b») {} }', node('InvalidExpression', { expression: b, decorators })],
  ['«<a>b»', node('JSXElement', { openingElement: opening(), children: [text('b')], closingElement: null })],
  ['«<>»', node('JSXFragment', { openingFragment, children: [], closingFragment: null })],
];
