import { Context } from '../lexer/context.ts';

export interface Options {
  /** Proposals: decorators with `accessor`, source phase imports, `import defer`, and `\A`, `\z` and `\Z` in patterns. */
  next?: boolean;
  /** Turns Annex B off, in regular expressions too, and refuses a comma after a setter's parameter. */
  disableWebCompat?: boolean;
  /** Starts in strict mode. */
  impliedStrict?: boolean;
  /** Gives each node `start` and `end`, in UTF-16 code units. */
  offsets?: boolean;
  /** Gives each node the offsets, and `loc` with lines and columns. */
  loc?: boolean;
  /** Gives each node `meta`, and each literal its `raw` text. */
  cst?: boolean;
  /** Reads a script as a function body, so that `return` and `new.target` parse at its top. */
  commonjs?: boolean;
}

/** The options under which nodes are `Placed`. */
export type Placing = { offsets: true } | { loc: true };

export interface RecoveryOptions extends Options {
  /** Reads the text as a module. Unless it is given, the file name tells. */
  module?: boolean;
}

export function describeType(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'an array' : typeof value;
}

export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw new TypeError(`The ${name} must be a string, not ${describeType(value)}`);
}

export function bitIfSet(name: string, value: unknown, bit: Context): Context {
  if (value !== undefined && typeof value !== 'boolean') {
    throw new TypeError(`The option '${name}' must be a boolean, not ${describeType(value)}`);
  }
  return value ? bit : Context.None;
}

/** Checks the arguments that every parse function takes, and turns the options into context bits. */
export function contextOf(source: string, options: Options = {}): Context {
  checkString('source', source);
  if (describeType(options) !== 'object') {
    throw new TypeError(`The options must be an object, not ${describeType(options)}`);
  }
  return (
    bitIfSet('next', options.next, Context.Next) |
    bitIfSet('disableWebCompat', options.disableWebCompat, Context.NoWebCompat) |
    bitIfSet('impliedStrict', options.impliedStrict, Context.Strict) |
    bitIfSet('offsets', options.offsets, Context.Offsets) |
    bitIfSet('loc', options.loc, Context.Loc) |
    bitIfSet('cst', options.cst, Context.Cst) |
    bitIfSet('commonjs', options.commonjs, Context.CommonJs)
  );
}
