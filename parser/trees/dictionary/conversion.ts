import { WITH_LANGUAGES } from '../../build-flags.ts';
import { type Language, languageIn } from '../../grammar/languages.ts';
import { Context } from '../../lexer/context.ts';
import type { Dictionary } from './generated/language-dictionary.ts';

/** The `this` of a dictionary's entries. It is made for one parse or conversion, and inherits from the dictionary. */
export interface Conversion<State = unknown> {
  /** The source text. It is empty when `convert` was given none. */
  readonly source: string;
  /** What the caller asked for, or under `convert`, what the tree was parsed with. */
  readonly options: { readonly offsets: boolean; readonly loc: boolean; readonly cst: boolean };
  /** The tree's language. Undefined for JavaScript. */
  readonly lang?: Exclude<Language, 'js'>;
  /** Undefined at first, and the entries' own to use. */
  state: State | undefined;
}

/** A node for which the dictionary has no entry: its own fields, with whatever its children became. */
type Kept<Type> = { type: Type } & Record<string, unknown>;

/** What a dictionary makes of a node of this type. */
export type Converted<Entries, Type extends string> = Type extends keyof Entries
  ? Entries[Type] extends (...values: never[]) => infer Result
    ? Result
    : unknown
  : Type extends 'RootNode'
    ? Converted<Entries, 'Script' | 'Module'> extends Kept<'Script' | 'Module'>
      ? Kept<string>
      : Converted<Entries, Extract<keyof Entries, 'Script' | 'Module'>>
    : Kept<Type>;

/** The same for a tree of any language. An entry with two signatures gives what the first says. */
export type ConvertedInAnyLanguage<Entries, Type extends string> = Converted<
  {
    [Name in keyof Entries]: Entries[Name] extends { (...values: never[]): infer First; (...values: never[]): unknown }
      ? () => First
      : Entries[Name];
  },
  Type
>;

export type Entries = Dictionary & Conversion;

export function createEntries(dictionary: object, source: string, context: Context): Entries {
  if (typeof dictionary !== 'object' || dictionary === null) {
    throw new TypeError('The dictionary must be an object of functions.');
  }
  const entries = Object.create(dictionary);
  entries.source = source;
  entries.options = {
    offsets: (context & (Context.Offsets | Context.Loc)) !== 0,
    loc: (context & Context.Loc) !== 0,
    cst: (context & Context.Cst) !== 0,
  };
  if (WITH_LANGUAGES) entries.lang = languageIn(context);
  entries.state = undefined;
  return entries;
}
