import type { Language } from '../../grammar/languages.ts';
import type { Position, Span } from '../../trees/estree/nodes.ts';
import type { AcornToken } from '../../trees/tokens/acorn.ts';
import { checkChoice, checkOption, checkOptionsObject, refuseOption } from '../shared/option-reader.ts';

type CommentCallback = (
  isBlock: boolean,
  text: string,
  start: number,
  end: number,
  startLoc?: Position,
  endLoc?: Position,
) => void;
type Offsets = Pick<Span, 'start' | 'end'>;

type OffsetCallback = (offset: number, loc?: Position) => void;

/** Acorn's options, and three of Escarp's own. */
export interface Options {
  /** The edition whose syntax and tree the text gets: the latest unless it is given. TypeScript ignores it. */
  ecmaVersion?: number | 'latest';
  /** Unless it is given, JavaScript is a script, and TypeScript a module if it imports or exports. */
  sourceType?: 'script' | 'module' | 'commonjs';
  /** Start a script in strict mode. */
  strict?: boolean;
  locations?: boolean;
  ranges?: boolean;
  preserveParens?: boolean;
  /** Becomes `loc.source`. */
  sourceFile?: string;
  /** Becomes `sourceFile` on each node. */
  directSourceFile?: string;
  allowReturnOutsideFunction?: boolean;
  allowAwaitOutsideFunction?: boolean;
  allowImportExportEverywhere?: boolean;
  allowSuperOutsideMethod?: boolean;
  /** `true` lets the words that `ecmaVersion` only reserves be names. `'never'` refuses them as property names too. */
  allowReserved?: boolean | 'never';
  /** True unless set, or unless the edition is older than 2023. */
  allowHashBang?: boolean;
  /** True unless set. */
  checkPrivateFields?: boolean;
  /** The line and column at which the parse starts. */
  startLocation?: Position;
  /** The program of an earlier parse, which gets this one's statements too, and is returned. */
  program?: (Offsets & { type: string }) | null;
  /** An array gets each `AcornToken`, or each `Comment`. Its type asks for less, so that one of acorn's types fits too. */
  onToken?: Offsets[] | ((token: AcornToken) => void);
  onComment?: Offsets[] | CommentCallback;
  onInsertedSemicolon?: OffsetCallback;
  onTrailingComma?: OffsetCallback;
  /** Escarp's own: the language, which is `'js'` unless it is given. TypeScript gets the tree of typescript-estree. */
  lang?: Language;
  /** Escarp's own: parse decorators, source phase imports, `import defer` and buffer boundaries. */
  next?: boolean;
  /** Escarp's own: list the tokens in the program's `tokens`. */
  tokens?: boolean;
}

/** The options of `escarp/acorn`. */
export interface JavaScriptOptions extends Options {
  lang?: 'js' | 'jsx';
}

/** As acorn has them. */
export const defaultOptions: Readonly<Record<string, boolean | string | null>> = {
  ecmaVersion: null,
  sourceType: 'script',
  strict: false,
  onInsertedSemicolon: null,
  onTrailingComma: null,
  allowReserved: null,
  allowReturnOutsideFunction: false,
  allowImportExportEverywhere: false,
  allowAwaitOutsideFunction: null,
  allowSuperOutsideMethod: null,
  allowHashBang: false,
  checkPrivateFields: true,
  locations: false,
  startLocation: null,
  onToken: null,
  onComment: null,
  ranges: false,
  program: null,
  sourceFile: null,
  directSourceFile: null,
  preserveParens: false,
};

/** Names that acorn does not know are ignored, as acorn ignores them. A flag may have any value. */
export function checkOptions(options: Options): void {
  checkOptionsObject(options);
  const { startLocation, program } = options;
  checkOption('ecmaVersion', options.ecmaVersion, 'number', 'string');
  checkChoice('sourceType', options.sourceType, 'script', 'module', 'commonjs');
  checkOption('sourceFile', options.sourceFile || null, 'string');
  checkOption('directSourceFile', options.directSourceFile || null, 'string');
  checkOption('onToken', options.onToken || null, 'function', 'array');
  checkOption('onComment', options.onComment || null, 'function', 'array');
  checkOption('onInsertedSemicolon', options.onInsertedSemicolon || null, 'function');
  checkOption('onTrailingComma', options.onTrailingComma || null, 'function');
  if (startLocation && !(Number.isInteger(startLocation.line) && Number.isInteger(startLocation.column)))
    throw new TypeError("The option 'startLocation' must have whole numbers for 'line' and 'column'.");
  if (program && program.type !== 'Program') throw new TypeError("The option 'program' must be a Program node.");
  if (options.sourceType === 'commonjs')
    refuseOption('allowAwaitOutsideFunction', options.allowAwaitOutsideFunction, "with sourceType 'commonjs'");
}
