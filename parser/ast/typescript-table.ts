/** The nodes of TypeScript, in the format of `table.ts`. */
import { type NodeDescription, node, quoted } from './table.ts';

const keywords: string[] =
  'any bigint boolean intrinsic never null number object string symbol undefined unknown void'.split(' ');

function keywordType(word: string): string {
  return `TS${word === 'bigint' ? 'BigInt' : word[0].toUpperCase() + word.slice(1)}Keyword`;
}

export const typeScriptGroups: Readonly<Record<string, string>> = {
  TSDeclaration:
    'TSInterfaceDeclaration | TSTypeAliasDeclaration | TSEnumDeclaration | TSModuleDeclaration | TSDeclareFunction',
  TSType:
    'TSKeywordType | TSTypeReference | TSThisType | TSLiteralType | TSTemplateLiteralType | TSUnionType | ' +
    'TSIntersectionType | TSArrayType | TSTupleType | TSTypeLiteral | TSMappedType | TSFunctionType | ' +
    'TSConstructorType | TSConditionalType | TSInferType | TSTypeOperator | TSIndexedAccessType | TSTypeQuery | ' +
    'TSImportType | TSTypePredicate | TSParenthesizedType',
  TSKeywordType: keywords.map(keywordType).join(' | '),
  TSTupleElement: 'TSType | TSOptionalType | TSRestType | TSNamedTupleMember',
  TSTypeElement:
    'TSPropertySignature | TSMethodSignature | TSCallSignatureDeclaration | TSConstructSignatureDeclaration | ' +
    'TSIndexSignature',
  TSEntityName: 'IdentifierReference | TSQualifiedName',
};

export const typeParameters: string = 'TSTypeParameterDeclaration';
export const typeArguments: string = 'TSTypeParameterInstantiation';
export const accessibility: string = quoted('public protected private');

const signatureFields: Record<string, string> = {
  typeParameters: `${typeParameters} | null`,
  params: 'Parameter[]',
  returnType: 'TSTypeAnnotation | null',
};

const functionTypeFields: Record<string, string> = { ...signatureFields, returnType: 'TSTypeAnnotation' };

const heritageFields: Record<string, string> = {
  expression: 'IdentifierReference | MemberExpression',
  typeArguments: `${typeArguments} | null`,
};

const assertionFields: Record<string, string> = { expression: 'BinaryOperand', typeAnnotation: 'TSType' };

const mappedModifier: string = `boolean | ${quoted('+ -')}`;

export const typeScriptNodes: Readonly<Record<string, NodeDescription>> = {
  TSTypeAnnotation: node('`: A`, from its colon; in a function type, from its `=>`.', { typeAnnotation: 'TSType' }),
  TSTypeParameterDeclaration: node('`<A, B>` being declared.', { params: 'TSTypeParameter[]' }),
  TSTypeParameter: node('`const A extends B = C` and `in out A`', {
    const: 'boolean',
    in: 'boolean',
    out: 'boolean',
    name: 'BindingIdentifier',
    constraint: 'TSType | null',
    default: 'TSType | null',
  }),
  TSTypeParameterInstantiation: node('`<A, B>` as arguments.', { params: 'TSType[]' }),

  ...Object.fromEntries(keywords.map((word) => [keywordType(word), node(`The type \`${word}\`.`)])),
  TSThisType: node('The type `this`.'),
  TSTypeReference: node('`A.B<C>`, and the `const` of `as const`.', {
    typeName: 'TSEntityName',
    typeArguments: `${typeArguments} | null`,
  }),
  TSQualifiedName: node('`A.B`', {
    left: 'TSEntityName | BindingIdentifier | IdentifierName | ThisExpression',
    right: 'IdentifierName | PrivateIdentifier',
  }),
  TSLiteralType: node('`"a"`, `-1` and `true` as types.', {
    literal: 'StringLiteral | NumericLiteral | BigIntLiteral | BooleanLiteral | TemplateLiteral | UnaryExpression',
  }),
  TSTemplateLiteralType: node('A template whose substitutions are types.', { elements: 'TemplateElement[]' }),
  TSUnionType: node('`A` or `B`, with bars between them. A leading bar makes a union of even one type.', {
    types: 'TSType[]',
  }),
  TSIntersectionType: node('`A & B`', { types: 'TSType[]' }),
  TSArrayType: node('`A[]`', { elementType: 'TSType' }),
  TSIndexedAccessType: node('`A[B]`', { objectType: 'TSType', indexType: 'TSType' }),
  TSTupleType: node('`[A, B]`', { elementTypes: 'TSTupleElement[]' }),
  TSOptionalType: node('`A?` in a tuple.', { typeAnnotation: 'TSType' }),
  TSRestType: node('`...A` and `...a: A` in a tuple.', { typeAnnotation: 'TSType | TSNamedTupleMember' }),
  TSNamedTupleMember: node('`a?: A` in a tuple.', {
    label: 'IdentifierName',
    optional: 'boolean',
    elementType: 'TSType',
  }),
  TSTypeLiteral: node('`{ a: A }` as a type.', { members: 'TSTypeElement[]' }),
  TSMappedType: node('`{ readonly [K in A as B]-?: C }`', {
    readonly: mappedModifier,
    key: 'BindingIdentifier',
    constraint: 'TSType',
    nameType: 'TSType | null',
    optional: mappedModifier,
    typeAnnotation: 'TSType | null',
  }),
  TSFunctionType: node('`(a: A) => B`', functionTypeFields),
  TSConstructorType: node('`abstract new () => A`', { abstract: 'boolean', ...functionTypeFields }),
  TSConditionalType: node('`A extends B ? C : D`', {
    checkType: 'TSType',
    extendsType: 'TSType',
    trueType: 'TSType',
    falseType: 'TSType',
  }),
  TSInferType: node('`infer A extends B`', { typeParameter: 'TSTypeParameter' }),
  TSTypeOperator: node('`keyof A`', { operator: quoted('keyof readonly unique'), typeAnnotation: 'TSType' }),
  TSTypeQuery: node('`typeof a.b<C>`', {
    exprName: 'TSEntityName | ThisExpression | TSImportType',
    typeArguments: `${typeArguments} | null`,
  }),
  TSImportType: node('`import("a", { with: {} }).B<C>`', {
    source: 'StringLiteral',
    options: 'ObjectLiteral | null',
    qualifier: 'IdentifierName | TSQualifiedName | null',
    typeArguments: `${typeArguments} | null`,
  }),
  TSTypePredicate: node('`a is A` and `asserts a`. Its annotation spans just the type.', {
    asserts: 'boolean',
    parameterName: 'IdentifierReference | TSThisType',
    typeAnnotation: 'TSTypeAnnotation | null',
  }),
  TSParenthesizedType: node('`(A)`', { typeAnnotation: 'TSType' }),

  TSPropertySignature: node('`readonly a?: A;` in a type. Each member spans its `;` or `,`.', {
    readonly: 'boolean',
    key: 'PropertyKey',
    optional: 'boolean',
    typeAnnotation: 'TSTypeAnnotation | null',
  }),
  TSMethodSignature: node('`a(): A;` and `get a(): A;` in a type.', {
    kind: quoted('method get set'),
    key: 'PropertyKey',
    optional: 'boolean',
    ...signatureFields,
  }),
  TSCallSignatureDeclaration: node('`(a: A): B;` in a type.', signatureFields),
  TSConstructSignatureDeclaration: node('`new (a: A): B;` in a type.', signatureFields),
  TSIndexSignature: node('`[a: A]: B;` in a type or a class.', {
    static: 'boolean',
    readonly: 'boolean',
    parameters: 'Parameter[]',
    typeAnnotation: 'TSTypeAnnotation | null',
  }),

  TSAsExpression: node('`a as A`', assertionFields),
  TSSatisfiesExpression: node('`a satisfies A`', assertionFields),
  TSTypeAssertion: node('`<A>a`', { typeAnnotation: 'TSType', expression: 'UnaryOperand' }),
  TSNonNullExpression: node(
    '`a!`. Inside an optional chain, as in `a?.b!.c`, it is a link, and holds those before it.',
    {
      expression: 'LeftHandSideExpression | ChainLink',
    },
  ),
  TSInstantiationExpression: node('`a<B>` with no call.', { expression: 'LeftHandSideExpression', typeArguments }),

  TSInterfaceDeclaration: node('`interface A<B> extends C {}`', {
    id: 'BindingIdentifier',
    typeParameters: `${typeParameters} | null`,
    extends: 'TSInterfaceHeritage[]',
    body: 'TSInterfaceBody',
  }),
  TSInterfaceHeritage: node('`A.B<C>` after the `extends` of an interface.', heritageFields),
  TSInterfaceBody: node('The braces of an interface, and its members.', { body: 'TSTypeElement[]' }),
  TSTypeAliasDeclaration: node('`type A<B> = C;`', {
    id: 'BindingIdentifier',
    typeParameters: `${typeParameters} | null`,
    typeAnnotation: 'TSType',
  }),
  TSEnumDeclaration: node('`const enum A {}`', { const: 'boolean', id: 'BindingIdentifier', body: 'TSEnumBody' }),
  TSEnumBody: node('The braces of an enum, and its members.', { members: 'TSEnumMember[]' }),
  TSEnumMember: node('`a = 1` in an enum.', { id: 'PropertyKey', initializer: 'AssignmentOperand | null' }),
  TSModuleDeclaration: node('`namespace A.B {}`, `module "a";`, `module "*" with { a: "b" } {}` and `global {}`', {
    kind: quoted('namespace module global'),
    id: 'BindingIdentifier | TSQualifiedName | StringLiteral | IdentifierName',
    body: 'TSModuleBlock | null',
  }),
  TSModuleBlock: node('The braces of a namespace, and what is in them.', { leafs: 'ModuleItem[]' }),
  TSDeclareFunction: node('`function a(): A;`, which has no body.', {
    id: 'BindingIdentifier | null',
    generator: 'boolean',
    async: 'boolean',
    ...signatureFields,
  }),
  TSClassImplements: node('`A.B<C>` after `implements`.', heritageFields),
  TSParameterProperty: node('`private readonly a` among the parameters of a constructor.', {
    decorators: 'Decorator[]',
    accessibility: `${accessibility} | null`,
    override: 'boolean',
    readonly: 'boolean',
    parameter: 'Parameter',
  }),

  TSImportEqualsDeclaration: node('`import a = require("b");` and `import a = b.c;`', {
    importKind: quoted('value type'),
    id: 'BindingIdentifier',
    moduleReference: 'TSExternalModuleReference | TSEntityName',
  }),
  TSExternalModuleReference: node('`require("a")`', { expression: 'StringLiteral' }),
  TSExportAssignment: node('`export = a;`', { expression: 'AssignmentOperand' }),
  TSNamespaceExportDeclaration: node('`export as namespace A;`', { id: 'IdentifierName' }),
};
