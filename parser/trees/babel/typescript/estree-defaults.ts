/** With both `estree` and `typescript`, Babel gives nodes the fields that typescript-eslint's rules count on. */
import { isAnnotatedBinding } from '../bare-binding.ts';
import { putLast } from '../key-order.ts';
import type { Layout } from '../layout.ts';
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
  ['TSEmptyBodyFunctionExpression', 'declare', 'returnType typeParameters', 'body'],
  ['Property', 'optional'],
  ['TSMethodSignature TSPropertySignature', 'optional readonly static', 'accessibility'],
  ['TSIndexSignature', 'readonly static', 'accessibility'],
  ['PropertyDefinition TSAbstractPropertyDefinition AccessorProperty TSAbstractAccessorProperty', 'declare definite readonly override optional', 'typeAnnotation accessibility', '', 'decorators'],
  ['MethodDefinition TSAbstractMethodDefinition', 'override optional', 'accessibility', '', 'decorators'],
  ['ClassDeclaration', 'abstract declare', 'superTypeArguments typeParameters', '', 'decorators implements'],
  ['ClassExpression', 'abstract declare', 'superTypeArguments typeParameters', 'id', 'decorators implements'],
  ['TSTypeAliasDeclaration VariableDeclaration', 'declare'],
  ['VariableDeclarator', 'definite'],
  ['TSEnumDeclaration', 'const declare'],
  ['TSEnumMember', 'computed'],
  ['TSImportType', '', '', 'qualifier options'],
  ['TSInterfaceDeclaration', 'declare', '', '', 'extends'],
  ['TSMappedType', 'optional', 'readonly'],
  ['TSModuleDeclaration', 'declare'],
  ['TSTypeParameter', 'const in out'],
];

let fieldsByType: ReadonlyMap<string, string[][]> | undefined;

function readRows(): Map<string, string[][]> {
  return new Map(
    rows.flatMap(([types, ...groups]) =>
      types.split(' ').map((type) => [type, groups.map((group) => (group ? group.split(' ') : []))] as const),
    ),
  );
}

export function addTypeScriptDefaults({ isBabel8 }: Layout, node: AnyNode): void {
  fieldsByType ??= readRows();
  const [off = [], absent = [], none = [], lists = []] = fieldsByType.get(node.type) ?? [];
  if (isBabel8 && node.type === 'TSImportType') node.typeArguments ??= null;
  if (node.type === 'TSModuleDeclaration') node.global = node.kind === 'global';
  for (const field of off) node[field] ??= false;
  for (const field of absent) node[field] ??= undefined;
  for (const field of none) node[field] ??= null;
  for (const field of lists) node[field] ??= [];
  // A binding has its defaults before Babel reads its type.
  if (node.typeAnnotation && isAnnotatedBinding(node)) putLast(node, 'typeAnnotation');
}

/** A pattern that was first read as an expression gets its defaults only after its type. */
export function reorderCoveredPatterns({ params, async }: AnyNode): void {
  for (const parameter of params as AnyNode[]) {
    const binding = (parameter.left ?? parameter) as AnyNode;
    if (binding.type === 'RestElement' ? async : binding.type !== 'Identifier') putLast(binding, 'decorators');
  }
}
