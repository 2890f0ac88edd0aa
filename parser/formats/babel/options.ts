import { checkChoice, checkOption, checkOptionsObject, refuseOption } from '../shared/option-reader.ts';
import type { ParserPlugin } from './plugins.ts';

/** The options of `@babel/parser` that Escarp has. */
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
  /** Where the source stands in a larger text. */
  startLine?: number;
  startColumn?: number;
  startIndex?: number;
  /**
   * `jsx`, `typescript`, `decorators`, `decorators-legacy`, `decoratorAutoAccessors`, `sourcePhaseImports`,
   * `deferredImportEvaluation`, `deprecatedImportAssert`, or standard syntax.
   */
  plugins?: readonly ParserPlugin[];
}

const FLAGS: string[] = `strictMode annexB attachComment ranges createParenthesizedExpressions createImportExpressions
  allowAwaitOutsideFunction allowReturnOutsideFunction allowNewTargetOutsideFunction allowYieldOutsideFunction`.split(
  /\s+/,
);

/** Names that Babel does not know are ignored, as Babel ignores them. */
export function checkOptions(options: ParserOptions): void {
  checkOptionsObject(options);
  const given = options as Record<string, unknown>;
  for (const name of FLAGS) checkOption(name, given[name], 'boolean');
  checkChoice('sourceType', given.sourceType, 'script', 'module', 'commonjs', 'unambiguous');
  checkOption('sourceFilename', given.sourceFilename, 'string');
  checkOption('plugins', given.plugins, 'array');
  for (const name of ['startLine', 'startColumn', 'startIndex']) {
    if (!Number.isInteger(given[name] ?? 0)) throw new TypeError(`The option '${name}' must be a whole number.`);
  }

  refuseOption('allowImportExportEverywhere', given.allowImportExportEverywhere, false);
  refuseOption('allowSuperOutsideMethod', given.allowSuperOutsideMethod, false);
  refuseOption('allowUndeclaredExports', given.allowUndeclaredExports, false);
  refuseOption('tokens', given.tokens, false);
  refuseOption('errorRecovery', given.errorRecovery, false, '; use convert(recovery(text, fileName), babel)');
  if (given.sourceType === 'commonjs') {
    refuseOption('allowAwaitOutsideFunction', given.allowAwaitOutsideFunction, false, " with sourceType 'commonjs'");
  }
}
