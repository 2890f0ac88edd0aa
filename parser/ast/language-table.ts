/** The tree of `escarp/typescript`: that of `table.ts`, the nodes of TypeScript and JSX, and where they join it. */
import { jsxGroups, jsxNodes } from './jsx-table.ts';
import { groupTable, type NodeDescription, nodeTable, quoted } from './table.ts';
import { accessibility, typeArguments, typeParameters, typeScriptGroups, typeScriptNodes } from './typescript-table.ts';

/** Fields that the grammar adds to a finished node together. Each is added only if the text has it. */
export interface Extension {
  readonly types: string;
  readonly fields: Readonly<Record<string, string>>;
}

const bindings: string = 'BindingIdentifier | ArrayBindingPattern | ObjectBindingPattern | BindingRestElement';

/** A dictionary's entry gets them after `end`, in this order. So a new one goes last. */
export const extensionTable: Readonly<Record<string, Extension>> = {
  MemberModifiers: {
    types: 'ClassElement | FieldDefinition',
    fields: { accessibility, abstract: 'true', override: 'true' },
  },
  FieldModifiers: { types: 'FieldDefinition', fields: { declare: 'true', readonly: 'true' } },
  Annotation: {
    types: `${bindings} | InvalidExpression | FieldDefinition`,
    fields: { optional: 'true', typeAnnotation: 'TSTypeAnnotation' },
  },
  Definite: { types: 'VariableDeclaration | LexicalBinding | FieldDefinition', fields: { definite: 'true' } },
  Decorators: { types: `${bindings} | InvalidExpression | BindingElement`, fields: { decorators: 'Decorator[]' } },
  Signature: {
    types: 'FunctionDeclaration | FunctionExpression | ArrowFunction | MethodDefinition',
    fields: { typeParameters, returnType: 'TSTypeAnnotation' },
  },
  Optional: { types: 'MethodDefinition', fields: { optional: 'true' } },
  ClassHead: {
    types: 'ClassDeclaration | ClassExpression',
    fields: { abstract: 'true', typeParameters, superTypeArguments: typeArguments, implements: 'TSClassImplements[]' },
  },
  Declare: {
    types: `VariableStatement | LexicalDeclaration | FunctionDeclaration | ClassDeclaration | ${typeScriptGroups.TSDeclaration}`,
    fields: { declare: 'true' },
  },
  TypeArguments: {
    types: 'CallExpression | NewExpression | TaggedTemplate | CallChain | JSXOpeningElement',
    fields: { typeArguments },
  },
  ImportKind: { types: 'ImportDeclaration | ImportSpecifier', fields: { importKind: quoted('type') } },
  ExportKind: { types: 'ExportDeclaration | ExportSpecifier', fields: { exportKind: quoted('type') } },
  Assert: { types: 'WithClause', fields: { assert: 'true' } },
  ModuleAttributes: { types: 'TSModuleDeclaration', fields: { withClause: 'WithClause' } },
  Language: { types: 'RootNode', fields: { lang: quoted('jsx ts tsx dts') } },
};

/** An added child stands before the first of these fields that its node has, or else last. */
const followers: Readonly<Record<string, readonly string[]>> = {
  decorators: ['elements', 'properties', 'argument', 'expression', 'left', 'typeAnnotation'],
  typeAnnotation: ['initializer'],
  typeParameters: ['params', 'propertySetParameterList', 'heritage'],
  returnType: ['contents'],
  superTypeArguments: ['elements'],
  implements: ['elements'],
  typeArguments: ['arguments', 'literal', 'attributes'],
  withClause: ['body'],
};

/** What a group, or the field of a node, holds besides what `table.ts` says. */
export const widenings: Readonly<Record<string, string>> = {
  Declaration: 'TSDeclaration | TSImportEqualsDeclaration | TSExportAssignment | TSNamespaceExportDeclaration',
  Statement: 'TSDeclaration | FunctionDeclaration | ClassDeclaration | LexicalDeclaration | UsingDeclaration',
  BinaryOperand: 'TSAsExpression | TSSatisfiesExpression',
  UnaryOperand: 'TSTypeAssertion',
  LeftHandSideExpression: 'TSNonNullExpression | TSInstantiationExpression',
  PrimaryExpression: 'JSXElement | JSXFragment',
  ClassMember: 'TSIndexSignature',
  ChainLink: 'TSNonNullExpression',
  SimpleAssignmentTarget: 'TSAsExpression | TSSatisfiesExpression | TSTypeAssertion | TSNonNullExpression',
  Parameter: 'TSParameterProperty',
  'MethodDefinition.propertySetParameterList': 'TSParameterProperty',
  'MethodDefinition.contents': 'null',
  'ExportDeclaration.declaration': 'TSDeclaration | TSImportEqualsDeclaration',
  'ExportDefault.declaration': 'TSInterfaceDeclaration | TSDeclareFunction',
  'TemplateElement.expression': 'TSType',
};

function widen(name: string, type: string): string {
  return name in widenings ? `${type} | ${widenings[name]}` : type;
}

function extend(name: string, { summary, fields }: NodeDescription): NodeDescription {
  const added = Object.values(extensionTable)
    .filter(({ types }) => types.split(' | ').includes(name))
    .flatMap((extension) => Object.entries(extension.fields));
  const own = Object.entries(fields).map(([field, type]) => [field, widen(`${name}.${field}`, type)]);
  return { summary, fields: Object.fromEntries(own), added: Object.fromEntries(added) };
}

export const languageGroupTable: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(groupTable).map(([name, type]) => [name, widen(name, type)])),
  ...typeScriptGroups,
  ...jsxGroups,
};

export const languageNodeTable: Readonly<Record<string, NodeDescription>> = Object.fromEntries(
  Object.entries({ ...nodeTable, ...typeScriptNodes, ...jsxNodes }).map(([name, node]) => [name, extend(name, node)]),
);

/** All the fields of a node, so that those that hold children stand in source order. */
export function fieldsInSourceOrder({ fields, added = {} }: NodeDescription): string[] {
  const order = Object.keys(fields);
  for (const field of Object.keys(added)) {
    const index = order.findIndex((other) => followers[field]?.includes(other));
    order.splice(index < 0 ? order.length : index, 0, field);
  }
  return order;
}
