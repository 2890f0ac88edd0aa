import { LineIndex } from '../../text/lines.ts';
import { Parentheses } from '../shared/parentheses.ts';
import type { CommonLayout, SiteOf, Span } from '../shared/site.ts';
import { TemplateStyle } from '../shared/site.ts';
import type { AnyNode, Location, Position, Version } from './nodes.ts';
import type { Objection } from './objections.ts';
import type { Plugins } from './plugins.ts';

export type Site = SiteOf<Layout>;

export interface LayoutSettings {
  version: Version;
  filename?: string;
  attachComment: boolean;
  isTypeScript: boolean;
  hasLegacyDecorators: boolean;
  createParenthesizedExpressions?: boolean;
  createImportExpressions?: boolean;
  /** Without it, whatever the parser took is converted. */
  plugins?: Plugins;
  /** The source's lines, if they are known. */
  lines?: LineIndex;
}

const CACHED_POSITIONS = 256;
const NO_POSITION: Position = { line: 0, column: 0, index: -1 };

/** The state of one parse or conversion to Babel's tree. */
export class Layout implements CommonLayout {
  readonly builders: object;
  readonly source: string;
  readonly settings: LayoutSettings;
  readonly isBabel8: boolean;
  readonly hasLegacyDecorators: boolean;
  readonly templateStyle: TemplateStyle = TemplateStyle.Text;
  readonly hasWithdrawnSyntax: boolean = true;
  /** What the scanner reported to `parse`. With the dictionary alone, the root's entry has to find them. */
  comments: AnyNode[] | null = null;
  /** For finding comments: the end of each regular expression, template piece, and text or string of JSX, by its opener. */
  opaqueEnds: Map<number, number> | null = null;
  readonly parentheses: Parentheses = new Parentheses();
  /** Whether the text has what makes it a module to `sourceType: 'unambiguous'`, other than `await`. */
  sawModuleSyntax: boolean = false;
  /** What Babel 8 refuses, and the grammar has let through. */
  readonly objections: Objection[] = [];
  private readonly filename: string | undefined;
  private readonly length: number;
  private readonly lines: LineIndex;
  /** As in Babel, nodes that start together share their start, and those that end together their end. */
  private readonly starts: Position[] = new Array(CACHED_POSITIONS).fill(NO_POSITION);
  private readonly ends: Position[] = new Array(CACHED_POSITIONS).fill(NO_POSITION);

  constructor(builders: object, source: string, settings: LayoutSettings) {
    this.builders = builders;
    this.source = source;
    this.settings = settings;
    this.isBabel8 = settings.version === 8;
    this.hasLegacyDecorators = settings.hasLegacyDecorators;
    this.filename = settings.filename;
    this.length = source.length;
    this.lines = settings.lines ?? new LineIndex(source);
  }

  make(start: number, end: number, { type, ...fields }: { type: string }): AnyNode {
    return { type, start, end, loc: this.locate(start, end, undefined), ...fields };
  }

  respan<Node extends Span>(span: Node, start: number, end: number): Node {
    const node = span as Node & AnyNode;
    if (node.start === start && node.end === end) return node;
    node.start = start;
    node.end = end;
    node.loc = this.locate(start, end, node.loc?.identifierName);
    return node;
  }

  apart<Item extends Span>(span: Item): Item {
    const item = span as Item & AnyNode;
    if (item.loc) item.loc = { ...item.loc, start: this.positionAt(item.start), end: this.positionAt(item.end) };
    return item;
  }

  forget(offset: number): void {
    const { objections } = this;
    this.parentheses.dropFrom(offset);
    while (objections.length > 0 && objections[objections.length - 1].start >= offset) objections.pop();
  }

  positionAt(index: number): Position {
    const { lines } = this;
    return { line: lines.lineAt(index), column: lines.columnAt(index), index };
  }

  /** The low bits of the offset choose its slot among the recent positions. */
  private shared(recent: Position[], index: number): Position {
    const slot = index & (CACHED_POSITIONS - 1);
    if (recent[slot].index !== index) recent[slot] = this.positionAt(index);
    return recent[slot];
  }

  /** False when `convert` was given no source, or a tree without offsets. */
  hasText(end: number): boolean {
    return end <= this.length;
  }

  text(start: number, end: number): string | undefined {
    return this.hasText(end) ? this.source.slice(start, end) : undefined;
  }

  locate(start: number, end: number, identifierName: string | undefined): Location | null {
    if (!this.hasText(end)) return null;
    return {
      start: this.shared(this.starts, start),
      end: this.shared(this.ends, end),
      filename: this.filename,
      identifierName,
    };
  }

  markOpaque(start: number, end: number): void {
    if (this.comments !== null) return;
    this.opaqueEnds ??= new Map();
    this.opaqueEnds.set(start, end);
  }
}
