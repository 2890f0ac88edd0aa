import type { ParserOptions as OptionsOfBabel7 } from '../babel/options.ts';

/** The options of `@babel/parser` 8. */
export interface ParserOptions extends OptionsOfBabel7 {
  /** True unless set. */
  createImportExpressions?: boolean;
  /** Whether nodes have a `loc`. True unless set. */
  locations?: boolean;
}

/** What Babel 8 asks beyond Babel 7. */
export function checkOptionsOfBabel8({ startLine, startColumn, startIndex }: ParserOptions): void {
  if ((startLine ?? 1) !== 1 && (typeof startColumn !== 'number' || typeof startIndex !== 'number'))
    throw new TypeError("The option 'startLine' needs both 'startColumn' and 'startIndex'.");
}
