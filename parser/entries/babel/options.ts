import type { ParserPlugin } from '../../trees/babel/plugins.ts';
import { checkChoice, checkOption, checkOptionsObject, refuseOption } from '../shared/option-reader.ts';

/** The options of `@babel/parser`. */
export interface ParserOptions {
  sourceType?: 'script' | 'module' | 'commonjs' | 'unambiguous';
  /** Becomes `loc.filename`. */
  sourceFilename?: string;
  /** Whether to start in strict mode. Unless set, only a module does. */
  strictMode?: boolean;
  /** True unless set. */
  annexB?: boolean;
  /** True unless set. */
  attachComment?: boolean;
  ranges?: boolean;
  createParenthesizedExpressions?: boolean;
  createImportExpressions?: boolean;
  allowAwaitOutsideFunction?: boolean;
  allowReturnOutsideFunction?: boolean;
  allowNewTargetOutsideFunction?: boolean;
  allowYieldOutsideFunction?: boolean;
  allowImportExportEverywhere?: boolean;
  allowSuperOutsideMethod?: boolean;
  allowUndeclaredExports?: boolean;
  /** List the tokens, comments among them, in `tokens`. */
  tokens?: boolean;
  /** List the errors after which the text is still clear in `errors`, and throw only for others. */
  errorRecovery?: boolean;
  /** Where the source stands in a larger text. */
  startLine?: number;
  startColumn?: number;
  startIndex?: number;
  /** Any may be listed. Text that needs one that Escarp lacks, such as `flow`, is a syntax error. */
  plugins?: readonly ParserPlugin[];
}

/** Names that Babel does not know are ignored, as Babel ignores them. A flag may have any value. */
export function checkOptions(options: ParserOptions): void {
  checkOptionsObject(options);
  checkChoice('sourceType', options.sourceType, 'script', 'module', 'commonjs', 'unambiguous');
  checkOption('sourceFilename', options.sourceFilename || null, 'string');
  checkOption('plugins', options.plugins || null, 'array');
  for (const name of ['startLine', 'startColumn', 'startIndex'] as const) {
    if (!Number.isInteger(options[name] ?? 0)) throw new TypeError(`The option '${name}' must be a whole number.`);
  }
  if (options.sourceType === 'commonjs')
    refuseOption('allowAwaitOutsideFunction', options.allowAwaitOutsideFunction, "with sourceType 'commonjs'");
}
