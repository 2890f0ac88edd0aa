import { childKeys } from '../../ast/child-keys.ts';
import type { Node as LanguageNode, RootNode as LanguageRoot } from '../../ast/generated/language-nodes.ts';
import type { Node } from '../../ast/generated/nodes.ts';
import { WITH_LANGUAGES } from '../../build-flags.ts';
import { contextOf } from '../../grammar/options.ts';
import { Context } from '../../lexer/context.ts';
import { type Converted, createEntries } from './conversion.ts';
import type { Dictionary } from './generated/dictionary.ts';
import { mixedFields } from './generated/fields.ts';
import { foldNode } from './generated/fold-node.ts';
import { ownFields } from './generated/language-fields.ts';

/** A finished tree may have been copied or stored, so the order of its own keys tells nothing. */
function fieldsOf({ type }: LanguageNode): readonly string[] {
  const fields = WITH_LANGUAGES ? ownFields[type] : (mixedFields[type] ?? childKeys[type]);
  if (!Array.isArray(fields)) throw new TypeError(`Only Escarp's own nodes can be converted, and '${type}' is none.`);
  return fields;
}

/** Copying entries, not descriptors, turns the getters of an updated tree into plain fields. */
function copy(node: LanguageNode): object {
  return Object.fromEntries(Object.entries(node));
}

/** Runs `dictionary` over a finished or recovered tree, which stays as it is. A `RootNode` brings its own source. */
export function convert<Tree extends Node, Entries extends Dictionary>(
  tree: Tree,
  dictionary: Entries,
  source?: string,
): Converted<Entries, Tree['type']> {
  if ((tree as LanguageRoot)?.lang) throw new TypeError('The root has a lang; convert it with escarp/typescript');
  return convertAs(tree, dictionary, source) as Converted<Entries, Tree['type']>;
}

/** `languageBitsOf` is asked once the tree is known to be an object. */
export function convertAs(
  tree: Node,
  dictionary: object,
  source?: string,
  languageBitsOf?: (tree: LanguageNode) => Context,
): unknown {
  if (typeof tree !== 'object' || tree === null) throw new TypeError('The tree to convert must be an Escarp node.');
  const text = source ?? (tree.type === 'RootNode' ? tree.text : '');
  const options = { offsets: tree.start !== undefined, loc: tree.loc !== undefined, cst: tree.meta !== undefined };
  const entries = createEntries(dictionary, text, contextOf(text, options) | (languageBitsOf?.(tree) ?? Context.None));
  let root: Node = tree;
  if (root.type === 'RootNode' && !entries.RootNode) {
    const type = root.context & Context.Module ? 'Module' : 'Script';
    if (entries[type]) root = { ...root, type } as Node;
  }
  return foldNode({ entries, parsing: false, fieldsOf, keep: copy }, root, 0);
}
