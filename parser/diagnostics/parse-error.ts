import { collectLineStarts } from '../text/lines.ts';
import type { Diagnostic, DiagnosticCode, RelatedPlace } from './diagnostic.ts';

/** What the strict functions throw for text that is no ECMAScript program. */
export class ParseError extends SyntaxError {
  override name = 'ParseError';
  readonly code: DiagnosticCode;
  /** In UTF-16 code units. */
  readonly start: number;
  readonly length: number;
  /** From 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
  declare readonly related?: RelatedPlace;

  constructor(diagnostic: Diagnostic, source: string) {
    super(diagnostic.message);
    const lineStarts = collectLineStarts(source, 0, diagnostic.start, [0]);
    this.code = diagnostic.code;
    this.start = diagnostic.start;
    this.length = diagnostic.length;
    this.line = lineStarts.length;
    this.column = diagnostic.start - lineStarts[lineStarts.length - 1];
    if (diagnostic.related) this.related = diagnostic.related;
  }
}
