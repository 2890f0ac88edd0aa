import { isOfTypeScript } from '../../ast/fields.ts';
import { ownFields } from '../../ast/generated/fields.ts';
import type { Node as LanguageNode } from '../../ast/generated/language-nodes.ts';
import type { Node } from '../../ast/generated/nodes.ts';
import { languageBitsOf } from '../../grammar/languages.ts';
import { contextOf } from '../../grammar/options.ts';
import { Context } from '../../lexer/context.ts';
import { walk } from '../../walk/walk.ts';
import { type Converted, createEntries } from './conversion.ts';
import type { Dictionary } from './generated/dictionary.ts';
import { foldNode } from './generated/fold-node.ts';

/** A finished tree may have been copied or stored, so the order of its own keys tells nothing. */
function fieldsOf({ type }: LanguageNode): readonly string[] {
  if (!Object.hasOwn(ownFields, type))
    throw new TypeError(`Only Escarp's own nodes can be converted, and '${type}' is none.`);
  return ownFields[type];
}

/** Copying entries, not descriptors, turns the getters of an updated tree into plain fields. */
function copy(node: LanguageNode): object {
  return Object.fromEntries(Object.entries(node));
}

/** A recovered root has a field for its language. Of any other tree, only its nodes tell. */
export function languageBitsOfTree(tree: LanguageNode): Context {
  fieldsOf(tree);
  if (tree.type === 'RootNode') return languageBitsOf(tree);
  let bits = Context.None;
  walk(tree as Node, {
    enter(node: LanguageNode) {
      fieldsOf(node);
      if (isOfTypeScript(node)) bits |= Context.Types;
      else if (node.type.startsWith('JSX')) bits |= Context.Jsx;
    },
  });
  return bits;
}

function refuseOtherLanguage(tree: LanguageNode): Context {
  if (languageBitsOfTree(tree) === Context.None) return Context.None;
  throw new TypeError('The tree is of TypeScript or JSX; convert it with escarp/typescript');
}

/** Runs `dictionary` over a finished or recovered tree, which stays as it is. A `RootNode` brings its own source. */
export function convert<Tree extends Node, Entries extends Dictionary>(
  tree: Tree,
  dictionary: Entries,
  source?: string,
): Converted<Entries, Tree['type']> {
  return convertAs(tree, dictionary, source, refuseOtherLanguage) as Converted<Entries, Tree['type']>;
}

/** `languageOf` is asked once the tree is known to be an object. */
export function convertAs(
  tree: Node,
  dictionary: object,
  source: string | undefined,
  languageOf: (tree: LanguageNode) => Context,
): unknown {
  if (typeof tree !== 'object' || tree === null) throw new TypeError('The tree to convert must be an Escarp node.');
  const text = source ?? (tree.type === 'RootNode' ? tree.text : '');
  const options = { offsets: tree.start !== undefined, loc: tree.loc !== undefined, cst: tree.meta !== undefined };
  const entries = createEntries(dictionary, text, contextOf(text, options) | languageOf(tree));
  let root: Node = tree;
  if (root.type === 'RootNode' && !entries.RootNode) {
    const type = root.context & Context.Module ? 'Module' : 'Script';
    if (entries[type]) root = { ...root, type } as Node;
  }
  return foldNode({ entries, parsing: false, fieldsOf, keep: copy }, root, 0);
}
