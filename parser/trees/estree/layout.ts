import { endOf, startOf } from '../../ast/offsets.ts';
import { WITH_TYPES } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { LineIndex } from '../../text/lines.ts';
import { Parentheses } from '../shared/parentheses.ts';
import type { CommonLayout, SiteOf, TypedNode } from '../shared/site.ts';
import { TemplateStyle } from '../shared/site.ts';
import type { TokenMarks } from '../tokens/eslint.ts';
import { type Lines, Locator } from './locator.ts';
import type { NodeOf, SourceLocation, Span } from './nodes.ts';

export type Site = SiteOf<Layout>;

type Item<Type> = Span & { type: Type; value: string };

export interface LayoutSettings {
  /** Only when `convert` is given a tree without offsets. */
  withoutOffsets?: boolean;
  locations?: boolean;
  ranges?: boolean;
  sourceFile?: string | null;
  directSourceFile?: string | null;
  preserveParens?: boolean;
  /** What counts the lines, unless they start with the source. */
  lines?: Lines;
  /** The edition whose tree is built. ES3 has no directives, and so no strict mode. */
  edition?: Edition;
  /** Unlike acorn, espree gives a function that field in every edition. */
  alwaysHasGenerator?: boolean;
  templateStyle?: TemplateStyle;
  /** No two nodes or tokens have a position object in common. */
  sharesNoPositions?: boolean;
  /** Reads the entities of JSX in another way than the grammar has. */
  decodeEntities?: (raw: string) => string;
  /** As for typescript-eslint: `loc` and `range` with no `start` and `end`, and the fields that it has renamed. */
  isForRules?: boolean;
}

/** The state of one parse or conversion to ESTree: which position fields its nodes get, and what finds them. */
export class Layout implements CommonLayout {
  readonly builders: object;
  readonly source: string;
  readonly settings: LayoutSettings;
  readonly edition: Edition;
  readonly parentheses: Parentheses = new Parentheses();
  /** The text of a node can be cut from the source. */
  readonly hasText: boolean;
  /** With `locations`. */
  readonly locator: Locator | null;
  readonly templateStyle: TemplateStyle;
  tokens: TokenMarks | null = null;
  /** Chains that stood in parentheses, which a further `?.` must not continue. */
  closedChains: Set<unknown> | null = null;
  /** Whether TypeScript would take the text for a module. */
  sawModuleSyntax: boolean = false;
  declare stoppedAt?: number;
  /** Nodes need nothing beyond `start` and `end`. */
  private readonly isPlain: boolean;
  private readonly hasRanges: boolean;
  private readonly hasOnlyRanges: boolean;
  private readonly isUnusual: boolean;

  constructor(builders: object, source: string, settings: LayoutSettings) {
    const { withoutOffsets, locations, ranges, sourceFile, directSourceFile } = settings;
    this.builders = builders;
    this.source = source;
    this.settings = settings;
    this.templateStyle = settings.templateStyle ?? TemplateStyle.Text;
    this.edition = settings.edition ?? Edition.Latest;
    this.hasText = !withoutOffsets && source !== '';
    this.locator = locations
      ? new Locator(settings.lines ?? new LineIndex(source), sourceFile ?? null, !settings.sharesNoPositions)
      : null;
    this.hasRanges = !!ranges;
    this.hasOnlyRanges = !!settings.isForRules;
    this.isUnusual = !!(withoutOffsets || directSourceFile);
    this.isPlain = !(this.isUnusual || locations || ranges);
  }

  make(start: number, end: number, { type, ...fields }: { type: string }): Span {
    return (this.isPlain ? { type, start, end, ...fields } : this.makeLocated(start, end, { type, ...fields })) as Span;
  }

  /** Apart from `make`, which stays small enough for V8 to inline. The keys are in acorn's order. */
  private makeLocated(start: number, end: number, { type, ...fields }: { type: string }): object {
    const loc = this.usualLocation(start, end);
    if (loc === null) return this.withOwnHead({ type, start, end, range: [start, end], ...fields });
    if (WITH_TYPES && this.hasOnlyRanges) return { type, ...fields, loc, range: [start, end] };
    return this.hasRanges
      ? { type, start, end, loc, range: [start, end], ...fields }
      : { type, start, end, loc, ...fields };
  }

  private usualLocation(start: number, end: number): SourceLocation | null {
    return this.locator === null || this.isUnusual ? null : this.locator.locationOf(start, end);
  }

  /** The rare settings have no literal of their own, as each would be in the build once for each type of node. */
  private withOwnHead(node: TypedNode & { range: [number, number] }): object {
    if (!this.isUnusual) return node;
    const { type, start, end, range, ...fields } = node;
    if (this.settings.withoutOffsets) return { type, ...fields };
    const head: NodeOf<string> = { type, start, end };
    if (this.locator !== null) head.loc = this.locator.locationOf(start, end);
    head.sourceFile = this.settings.directSourceFile as string;
    if (this.hasRanges) head.range = range;
    return Object.assign(head, fields);
  }

  respan<Node extends Span>(node: Node, start: number, end: number): Node {
    if (this.settings.withoutOffsets || (startOf(node) === start && endOf(node) === end)) return node;
    if (!this.hasOnlyRanges) {
      node.start = start;
      node.end = end;
    }
    return this.locate(node, start, end);
  }

  apart<Item extends Span>(item: Item): Item {
    if (this.locator?.sharesPositions && item.loc) item.loc = this.locator.ownLocationOf(item.start, item.end);
    return item;
  }

  forget(offset: number): void {
    this.parentheses.dropFrom(offset);
  }

  /** A token or a comment. */
  makeItem<Type>(type: Type, value: string, start: number, end: number): Item<Type> {
    if (this.locator === null || !this.hasRanges) return this.locate({ type, value, start, end }, start, end);
    const loc = this.locator.locationOf(start, end);
    if (WITH_TYPES && this.hasOnlyRanges) return { type, value, loc, range: [start, end] } as Item<Type>;
    return { type, value, start, end, loc, range: [start, end] };
  }

  /** Gives an item the `loc` and `range` that the options ask for. */
  locate<Made extends Span>(item: Made, start: number, end: number): Made {
    if (this.locator !== null) item.loc = this.locator.locationOf(start, end);
    if (this.hasRanges) item.range = [start, end];
    return item;
  }
}
