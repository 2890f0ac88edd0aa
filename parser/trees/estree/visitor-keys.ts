/** Plugins that parse other files, such as eslint-plugin-import, walk them by these. */
import { type VisitorKeys as Keys, type KeyTable, visitorKeysOf } from '../shared/key-table.ts';

// biome-ignore format: a table
const typesByKeys: KeyTable = [
  ['', `DebuggerStatement EmptyStatement Identifier JSXClosingFragment JSXEmptyExpression JSXIdentifier JSXOpeningFragment
    JSXText Literal PrivateIdentifier Super TemplateElement ThisExpression`],
  ['argument', `AwaitExpression ExperimentalRestProperty ExperimentalSpreadProperty JSXSpreadAttribute RestElement
    ReturnStatement SpreadElement ThrowStatement UnaryExpression UpdateExpression YieldExpression`],
  ['block handler finalizer', 'TryStatement'],
  ['body', 'BlockStatement ClassBody Program StaticBlock'],
  ['body test', 'DoWhileStatement'],
  ['callee arguments', 'CallExpression NewExpression'],
  ['declaration', 'ExportDefaultDeclaration'],
  ['declaration specifiers source attributes', 'ExportNamedDeclaration'],
  ['declarations', 'VariableDeclaration'],
  ['discriminant cases', 'SwitchStatement'],
  ['elements', 'ArrayExpression ArrayPattern'],
  ['exported source attributes', 'ExportAllDeclaration'],
  ['expression', 'ChainExpression ExpressionStatement JSXExpressionContainer JSXSpreadChild'],
  ['expressions', 'SequenceExpression'],
  ['id init', 'VariableDeclarator'],
  ['id params body', 'FunctionDeclaration FunctionExpression'],
  ['id superClass body', 'ClassDeclaration ClassExpression'],
  ['imported local', 'ImportSpecifier'],
  ['init test update body', 'ForStatement'],
  ['key value', 'ImportAttribute MethodDefinition Property PropertyDefinition'],
  ['label', 'BreakStatement ContinueStatement'],
  ['label body', 'LabeledStatement'],
  ['left right', 'AssignmentExpression AssignmentPattern BinaryExpression LogicalExpression'],
  ['left right body', 'ForInStatement ForOfStatement'],
  ['local', 'ImportDefaultSpecifier ImportNamespaceSpecifier'],
  ['local exported', 'ExportSpecifier'],
  ['meta property', 'MetaProperty'],
  ['name', 'JSXClosingElement'],
  ['name attributes', 'JSXOpeningElement'],
  ['name value', 'JSXAttribute'],
  ['namespace name', 'JSXNamespacedName'],
  ['object body', 'WithStatement'],
  ['object property', 'JSXMemberExpression MemberExpression'],
  ['openingElement children closingElement', 'JSXElement'],
  ['openingFragment children closingFragment', 'JSXFragment'],
  ['param body', 'CatchClause'],
  ['params body', 'ArrowFunctionExpression'],
  ['properties', 'ObjectExpression ObjectPattern'],
  ['quasis expressions', 'TemplateLiteral'],
  ['source options', 'ImportExpression'],
  ['specifiers source attributes', 'ImportDeclaration'],
  ['tag quasi', 'TaggedTemplateExpression'],
  ['test body', 'WhileStatement'],
  ['test consequent', 'SwitchCase'],
  ['test consequent alternate', 'ConditionalExpression IfStatement'],
];

export const VisitorKeys: Keys = visitorKeysOf(typesByKeys);

/** Each type of node, by its own name. */
export const Syntax: Readonly<Record<string, string>> = Object.freeze(
  Object.assign(Object.create(null), Object.fromEntries(Object.keys(VisitorKeys).map((type) => [type, type]))),
);
