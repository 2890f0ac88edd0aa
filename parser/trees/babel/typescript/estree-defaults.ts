/** With both `estree` and `typescript`, Babel gives nodes the fields that typescript-eslint's rules count on. */
import type { AnyNode } from '../nodes.ts';

/** For the types of each row, the fields that are `false`, `undefined`, `null` and `[]` unless the text says more. */
// biome-ignore format: a table
const rows: readonly (readonly [types: string, off: string, absent?: string, none?: string, lists?: string])[] = [
  ['ImportDeclaration', '', '', 'phase'],
  ['ExpressionStatement', '', 'directive'],
  ['Identifier ArrayPattern AssignmentPattern ObjectPattern', 'optional', 'typeAnnotation', '', 'decorators'],
  ['RestElement', 'optional', 'typeAnnotation value', '', 'decorators'],
  ['TSParameterProperty', 'override readonly static', 'accessibility', '', 'decorators'],
  ['TSDeclareFunction FunctionDeclaration FunctionExpression', 'declare', 'returnType typeParameters'],
  ['Property', 'optional'],
  ['TSMethodSignature TSPropertySignature', 'optional readonly static', 'accessibility'],
  ['TSIndexSignature', 'readonly static', 'accessibility'],
  ['PropertyDefinition AccessorProperty TSAbstractAccessorProperty', 'declare definite readonly override optional', 'typeAnnotation accessibility', '', 'decorators'],
  ['MethodDefinition', 'override optional', 'accessibility', '', 'decorators'],
  ['ClassDeclaration', 'abstract declare', 'superTypeArguments typeParameters', '', 'decorators implements'],
  ['ClassExpression', 'abstract declare', 'superTypeArguments typeParameters', 'id', 'decorators implements'],
  ['TSTypeAliasDeclaration VariableDeclaration', 'declare'],
  ['VariableDeclarator', 'definite'],
  ['TSEnumDeclaration', 'const declare'],
  ['TSEnumMember', 'computed'],
  ['TSImportType', '', '', 'qualifier options'],
  ['TSInterfaceDeclaration', 'declare', '', '', 'extends'],
  ['TSMappedType', 'optional', 'readonly'],
  ['TSModuleDeclaration', 'declare global'],
  ['TSTypeParameter', 'const in out'],
];

const fieldsByType: ReadonlyMap<string, string[][]> = new Map(
  rows.flatMap(([types, ...groups]) =>
    types.split(' ').map((type) => [type, groups.map((group) => (group ? group.split(' ') : []))] as const),
  ),
);

export function addTypeScriptDefaults(node: AnyNode): void {
  const [off = [], absent = [], none = [], lists = []] = fieldsByType.get(node.type) ?? [];
  for (const field of off) node[field] ??= false;
  for (const field of absent) node[field] ??= undefined;
  for (const field of none) node[field] ??= null;
  for (const field of lists) node[field] ??= [];
}
