import { endOf, startOf } from '../../ast/offsets.ts';
import { rememberedLinesOf } from '../../text/lines.ts';
import { type ProgramDictionary, programDictionary } from '../eslint/tree-dictionary.ts';
import type { Claim, TreeNode, Visit } from '../eslint/tree-tokens.ts';
import { createTypedLayout } from '../typescript-estree/index.ts';
import { typeOfTypedWord } from '../typescript-estree/tokens.ts';
import { type Program, settings } from './parse.ts';
import { visitorKeys } from './visitor-keys.ts';

/** The `with` of `import("a", { with: {} })` as a type. */
function isImportKeyword({ node, parent }: Visit): boolean {
  const owner = parent?.parent?.parent?.node;
  return node.name === 'with' && owner?.type === 'TSImportType' && owner.options === parent?.parent?.node;
}

function typeOfName({ node, isInElement }: Visit, owner: TreeNode): Claim['type'] {
  const isAccess =
    owner.type === 'MemberExpression' &&
    !owner.computed &&
    (owner.property === node || startOf(owner) === startOf(node));
  return isInElement && isAccess ? 'JSXIdentifier' : 'Identifier';
}

function typeOfJsxName(node: TreeNode, owner: TreeNode): Claim['type'] {
  if (owner.type === 'JSXNamespacedName') return 'Identifier';
  return node.name === 'this' && owner.type !== 'JSXAttribute' && owner.property !== node ? 'Keyword' : 'JSXIdentifier';
}

/** The same rules that the builders apply to the tokens of a direct parse. */
function claimOf(visit: Visit): Claim | undefined {
  const { node } = visit;
  const owner = visit.parent?.node as TreeNode;
  switch (node.type) {
    case 'Identifier':
      return node.name === '' || isImportKeyword(visit) ? undefined : { type: typeOfName(visit, owner) };
    case 'ThisExpression':
      return owner.type === 'TSTypeQuery' || owner.type === 'TSQualifiedName' ? { type: 'Identifier' } : undefined;
    case 'JSXIdentifier':
      return { type: typeOfJsxName(node, owner), end: endOf(node) };
    case 'PrivateIdentifier':
    case 'JSXText':
      return { type: node.type, end: endOf(node) };
    default:
      return undefined;
  }
}

/** Builds the tree of this entry's `parse`, tokens and comments too, for `convert`. */
export const typescriptEslint: ProgramDictionary<Program> = programDictionary(
  ({ source }) => createTypedLayout(source, { ...settings, lines: rememberedLinesOf(source) }, false),
  { claimOf, typeOfWord: typeOfTypedWord, listsHashbang: false, visitorKeys },
);
