import type { Language } from '../../grammar/languages.ts';
import { checkChoice, checkOption, checkOptionsObject, refuseOption } from '../shared/option-reader.ts';
import type { Comment, Position } from './nodes.ts';

type CommentCallback = (
  isBlock: boolean,
  text: string,
  start: number,
  end: number,
  startLoc?: Position,
  endLoc?: Position,
) => void;
type OffsetCallback = (offset: number, loc?: Position) => void;

/** Acorn's options, and three of Escarp's own. */
export interface Options {
  /** Accepted, and ignored: the syntax is always the latest. */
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
  /** True unless set. */
  allowHashBang?: boolean;
  onComment?: Comment[] | CommentCallback;
  onInsertedSemicolon?: OffsetCallback;
  onTrailingComma?: OffsetCallback;
  /** Escarp's own: the language, which is `'js'` unless it is given. TypeScript gets the tree of typescript-estree. */
  lang?: Language;
  /** Escarp's own: parse decorators, source phase imports and `import defer`. */
  next?: boolean;
  /** Escarp's own: list the tokens in the program's `tokens`. */
  tokens?: boolean;
}

const FLAGS: string[] = [
  'strict',
  'locations',
  'ranges',
  'preserveParens',
  'allowReturnOutsideFunction',
  'allowAwaitOutsideFunction',
  'allowHashBang',
  'next',
  'tokens',
];

/** Names that acorn does not know are ignored, as acorn ignores them. */
export function checkOptions(options: Options): void {
  checkOptionsObject(options);
  const given = options as Record<string, unknown>;
  for (const name of FLAGS) checkOption(name, given[name], 'boolean');
  checkOption('ecmaVersion', given.ecmaVersion, 'number', 'string');
  checkChoice('sourceType', given.sourceType, 'script', 'module', 'commonjs');
  checkOption('sourceFile', given.sourceFile, 'string');
  checkOption('directSourceFile', given.directSourceFile, 'string');
  checkOption('onComment', given.onComment, 'function', 'array');
  checkOption('onInsertedSemicolon', given.onInsertedSemicolon, 'function');
  checkOption('onTrailingComma', given.onTrailingComma, 'function');

  refuseOption('allowReserved', given.allowReserved, false);
  refuseOption('allowImportExportEverywhere', given.allowImportExportEverywhere, false);
  refuseOption('allowSuperOutsideMethod', given.allowSuperOutsideMethod, false);
  refuseOption('checkPrivateFields', given.checkPrivateFields, true);
  refuseOption('program', given.program);
  refuseOption('startLocation', given.startLocation);
  refuseOption('onToken', given.onToken, null, "; use 'tokens'");
  if (given.sourceType === 'commonjs') {
    refuseOption('allowAwaitOutsideFunction', given.allowAwaitOutsideFunction, false, " with sourceType 'commonjs'");
  }
}
