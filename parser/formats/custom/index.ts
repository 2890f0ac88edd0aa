import type { Node } from '../../ast/nodes.ts';
import { contextOf, type Options } from '../../grammar/options.ts';
import { Context } from '../../lexer/context.ts';
import { createEntries } from './conversion.ts';
import type { Dictionary } from './dictionary.ts';
import { Fold } from './fold.ts';
import { foldNode } from './fold-node.ts';
import { parseWithDictionary } from './parse.ts';

export type { Conversion } from './conversion.ts';
export type { Dictionary } from './dictionary.ts';

/** A node for which the dictionary has no entry: its own fields, with whatever its children became. */
type Kept<Type> = { type: Type } & Record<string, unknown>;

/** What a dictionary makes of a node of this type. */
export type Converted<Entries, Type extends string> = Type extends keyof Entries
  ? Entries[Type] extends (...values: never[]) => infer Result
    ? Result
    : unknown
  : Type extends 'RootNode'
    ? Converted<Entries, 'Script' | 'Module'> extends Kept<'Script' | 'Module'>
      ? Kept<string>
      : Converted<Entries, Extract<keyof Entries, 'Script' | 'Module'>>
    : Kept<Type>;

/** Parses a script into the tree that `dictionary` builds, and returns what its `Script` entry returns. */
export function parseCustomScript<Entries extends Dictionary>(
  source: string,
  dictionary: Entries,
  options?: Options,
): Converted<Entries, 'Script'> {
  return parseWithDictionary(source, contextOf(source, options), dictionary) as Converted<Entries, 'Script'>;
}

/** Parses a module into the tree that `dictionary` builds, and returns what its `Module` entry returns. */
export function parseCustomModule<Entries extends Dictionary>(
  source: string,
  dictionary: Entries,
  options?: Options,
): Converted<Entries, 'Module'> {
  const context = contextOf(source, options) | Context.Module;
  return parseWithDictionary(source, context, dictionary) as Converted<Entries, 'Module'>;
}

/** Runs `dictionary` over a finished or recovered tree, which stays as it is. A `RootNode` brings its own source. */
export function convert<Tree extends Node, Entries extends Dictionary>(
  tree: Tree,
  dictionary: Entries,
  source?: string,
): Converted<Entries, Tree['type']> {
  if (typeof tree !== 'object' || tree === null) throw new TypeError('The tree to convert must be an Escarp node.');
  const text = source ?? (tree.type === 'RootNode' ? tree.text : '');
  const options = { offsets: tree.start !== undefined, loc: tree.loc !== undefined, cst: tree.meta !== undefined };
  const entries = createEntries(dictionary, text, contextOf(text, options));
  // Copying entries, not descriptors, turns the getters of an updated tree into plain fields.
  const fold = new Fold(entries, false, (node) => Object.fromEntries(Object.entries(node)));
  return foldNode(fold, tree, 0) as Converted<Entries, Tree['type']>;
}
