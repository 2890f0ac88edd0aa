/** What an editor goes on to do with a recovered tree: convert it, find the nodes at a cursor, show its diagnostics. */

import { VISITOR_KEYS } from '@babel/types';
import { VisitorKeys } from 'espree';
import type { Node, RootNode } from '../../parser/entries/escarp/index.ts';
import { traverse } from '../bench/traverse.ts';
import { findMisplacedNode } from './converted-spans.ts';
import type { Core, Package } from './package.ts';

/** The last two are ESTree's proposals, which espree does not parse. */
const estreeTypes: ReadonlySet<string> = new Set([...Object.keys(VisitorKeys), 'Decorator', 'AccessorProperty']);
const babelTypes: ReadonlySet<string> = new Set([...Object.keys(VISITOR_KEYS), 'CommentLine', 'CommentBlock']);

function checkConverted(format: string, tree: unknown, types: ReadonlySet<string>, length: number): string | null {
  let fault: string | null = null;
  let hasProgram = false;
  traverse(tree as object, null, ({ type }) => {
    if (type === 'Program') hasProgram = true;
    if (!types.has(type)) fault = `the ${format} tree holds a ${type}`;
    return null;
  });
  const misplaced = findMisplacedNode(tree as object, length);
  if (misplaced) return `the ${format} tree has ${misplaced}`;
  return hasProgram ? fault : `the ${format} tree has no Program`;
}

function childrenOf({ visitorKeys }: Core, node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | Node[] | null>;
  return visitorKeys[node.type].flatMap((key) => fields[key] ?? []);
}

/** The nodes must be a path from the root that touches the offset, and goes as deep as the tree does there. */
function checkCursor(core: Core, root: RootNode, offset: number): string | null {
  const path = core.nodesAt(root, offset);
  const faultAt = (problem: string): string => `nodesAt ${offset} gives [${path.map(({ type }) => type)}], ${problem}`;
  if (path[0] !== root) return faultAt('which does not start at the root');
  for (const [depth, node] of path.entries()) {
    if (offset < (node.start as number) || offset > (node.end as number))
      return faultAt(`but ${node.type} is elsewhere`);
    if (depth > 0 && !childrenOf(core, path[depth - 1]).includes(node))
      return faultAt(`but ${node.type} is no child there`);
  }
  const missed = childrenOf(core, path[path.length - 1]).find(
    ({ start = 0, end = 0 }) => start <= offset && offset < end,
  );
  return missed ? faultAt(`and misses a ${missed.type}`) : null;
}

/** The first thing that goes wrong, or null. The cursor is tried at `offset` and at the first diagnostic. */
export function checkEditing(core: Core, root: RootNode, offset: number): string | null {
  const { text, diagnostics } = root;
  const [first] = diagnostics;
  const frame = first ? core.formatDiagnostic(first, text, root.fileName) : '';
  if (/(?!\n)[\p{Cc}\p{Cs}]/u.test(frame)) return `the code frame of ${first.code} holds a raw control character`;
  return checkCursor(core, root, offset) ?? checkCursor(core, root, first?.start ?? text.length);
}

/** The same, and the conversions to ESTree and Babel's tree. */
export function checkClients({ core, estree, babel }: Package, root: RootNode, offset: number): string | null {
  const { text } = root;
  return (
    checkEditing(core, root, offset) ??
    checkConverted('ESTree', core.convert(root, estree.estree), estreeTypes, text.length) ??
    checkConverted('Babel', core.convert(root, babel.babel), babelTypes, text.length)
  );
}
