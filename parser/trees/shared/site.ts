/**
 * A format is a set of builders with the signatures of the native factories. The grammar calls them directly, and the
 * format's dictionary calls the same ones. Those in this folder serve ESTree and Babel's tree alike.
 */

import type { FormatState } from '../../ast/base.ts';
import type { TypeBuilders } from './generated/builders.ts';
import type { NodeMaker } from './make-node.ts';
import type { Parentheses } from './parentheses.ts';

/** What shared code knows of any node. Under `convert`, a tree without offsets has none here either. */
export interface Span {
  start: number;
  end: number;
}

export interface TypedNode extends Span {
  type: string;
}

/** What a `TemplateElement` spans. */
export const enum TemplateStyle {
  Text,
  /** Its backtick, `${` and `}` too, as ESLint expects. */
  Delimited,
  /** The same, and its raw text keeps each CR. */
  Verbatim,
}

/** The state of one parse or conversion. */
export interface CommonLayout extends FormatState, NodeMaker<Span> {
  /** Empty when `convert` was given none. */
  readonly source: string;
  readonly parentheses: Parentheses;
  readonly templateStyle: TemplateStyle;
  /** For a layout that has to find the comments later: none starts from `start` to `end`. */
  markOpaque?(start: number, end: number): void;
  /** Gives a node other positions. */
  respan<Node extends Span>(node: Node, start: number, end: number): Node;
  /** Gives position objects of its own to what the peer does not place by the tokens at its edges. */
  apart<Item extends Span>(item: Item): Item;
}

/** What a builder reads from the parser, or from what stands in for it. */
export interface SiteOf<Layout> {
  /** The end of the node being finished. */
  readonly lastEnd: number;
  readonly layout: Layout;
}

export type Site = SiteOf<CommonLayout>;

/** The `this.state` of a format's dictionary. */
export interface DictionaryState<Layout> {
  lastEnd: number;
  readonly layout: Layout;
  readonly builders: TypeBuilders<DictionaryState<Layout>>;
}
