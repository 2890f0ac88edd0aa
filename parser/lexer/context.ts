/** The grammar's parameters and the options, as one integer that each production passes down. */
export const enum Context {
  None = 0,

  // The options. `RootNode.context` stores these bits, so their values never change.
  Module = 1 << 0,
  Strict = 1 << 1,
  Next = 1 << 2,
  NoWebCompat = 1 << 3,
  CommonJs = 1 << 4,
  Offsets = 1 << 5,
  Loc = 1 << 6,
  Cst = 1 << 7,
  Options = (1 << 8) - 1,

  Return = 1 << 8,
  NewTarget = 1 << 9,
  Await = 1 << 10,
  Yield = 1 << 11,
  /** In a `for` head, where `in` is no operator. */
  NoIn = 1 << 12,
  SuperProperty = 1 << 13,
  SuperCall = 1 << 14,
  /** In a field initializer or a static block. */
  NoArguments = 1 << 15,
  /** In a static block, where `await` is neither a name nor an operator. */
  StaticBlock = 1 << 16,
  Loop = 1 << 17,
  Switch = 1 << 18,
  /** Among the elements of a class with `extends`. */
  Derived = 1 << 19,

  // Where a statement stands directly. With none of these, it is in a block.
  ProgramLevel = 1 << 20,
  BodyLevel = 1 << 21,
  ClauseLevel = 1 << 22,
  /** The body of another statement, where no declaration may stand. */
  Substatement = 1 << 23,
  /** After labels in a statement list, where Annex B allows a plain function. */
  Labelled = 1 << 24,
  Level = ProgramLevel | BodyLevel | ClauseLevel | Substatement | Labelled,

  Suspends = Await | Yield,
  /** What an arrow function takes from the function around it. */
  Home = NewTarget | SuperProperty | SuperCall,
  /** The targets of `break` and `continue`. For updates, the labels count among them. */
  Jumps = Loop | Switch,
  /** A rule that reads one of these notes it in `contextRead`. All sloppy code counts as reading `Strict`. */
  Noted = Return | Suspends | Home | Jumps | Level | Strict,

  // Which brackets of this statement are open, so that recovery knows a stray closer from one that has a use.
  InParentheses = 1 << 25,
  InBrackets = 1 << 26,
  InAny = InParentheses | InBrackets,

  /** A module that is not strict, which only Babel's options can ask for. */
  SloppyModule = 1 << 27,

  /** After `declare`, in a `.d.ts` file, and in the signature of a type: no code comes of it. */
  Ambient = 1 << 28,
  /** Between `?` or `case` and its `:`, where a `:` after parentheses need not start a return type. */
  Consequent = 1 << 29,
  /** What any bracket lifts. */
  Restrictions = NoIn | Consequent,

  // The language, on its way to `createParser`. No production sees these, as they are no small integers in a browser.
  Types = 1 << 30,
  Jsx = 1 << 31,
}
