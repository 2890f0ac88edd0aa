/** What a token can do. A token is an integer that carries these, so the grammar classifies it with one `&`. */
export const enum Trait {
  Index = 0x7f,
  Precedence = 0xf << 7,
  /** Any word: the specification's IdentifierName. */
  Name = 1 << 11,
  /** Starts a statement, and no expression. */
  Statement = 1 << 12,
  /** Ends whatever expression is open. */
  Closer = 1 << 13,
  /** A word that is an identifier in at least some contexts. */
  Identifier = 1 << 14,
  /** Starts an expression. */
  Expression = 1 << 15,
  /** Continues a member or call expression. */
  Suffix = 1 << 16,
  /** `?` and the assignment operators. */
  Tail = 1 << 17,
  /** Starts a property key, and is no word. */
  Key = 1 << 18,
  Pattern = 1 << 19,
  /** An identifier that some context forbids. */
  Guarded = 1 << 20,
  StrictReserved = 1 << 21,
  Hole = 1 << 22,
  Prefix = 1 << 23,
  /** Starts a class element, and no property. */
  ClassOnly = 1 << 24,
  Generator = 1 << 25,
  Rest = 1 << 26,
  Clause = 1 << 27,
  Decorator = 1 << 28,
  /** Starts a child of a JSX element. */
  Child = 1 << 29,
  Word = Name | Identifier | Expression,
}

export const enum Token {
  // Punctuators
  End = 0 | Trait.Closer,
  LeftParen = 1 | Trait.Expression | Trait.Suffix,
  RightParen = 2 | Trait.Closer,
  LeftBracket = 3 | Trait.Expression | Trait.Suffix | Trait.Key | Trait.Pattern,
  RightBracket = 4 | Trait.Closer,
  LeftBrace = 5 | Trait.Expression | Trait.Pattern,
  RightBrace = 6 | Trait.Closer,
  Semicolon = 7 | Trait.Statement | Trait.ClassOnly | Trait.Closer,
  Comma = 8 | Trait.Hole,
  Colon = 9,
  Dot = 10 | Trait.Suffix,
  QuestionDot = 11 | Trait.Suffix,
  Ellipsis = 12 | Trait.Rest,
  Arrow = 13,
  Question = 14 | Trait.Tail,
  At = 15 | Trait.Expression | Trait.ClassOnly | Trait.Decorator,
  Not = 16 | Trait.Expression | Trait.Prefix,
  Complement = 17 | Trait.Expression | Trait.Prefix,
  Increment = 18 | Trait.Expression | Trait.Prefix,
  Decrement = 19 | Trait.Expression | Trait.Prefix,

  // Binary operators
  Coalesce = 20 | (1 << 7),
  Or = 21 | (2 << 7),
  And = 22 | (3 << 7),
  BitOr = 23 | (4 << 7),
  BitXor = 24 | (5 << 7),
  BitAnd = 25 | (6 << 7),
  Equal = 26 | (7 << 7),
  NotEqual = 27 | (7 << 7),
  StrictEqual = 28 | (7 << 7),
  StrictNotEqual = 29 | (7 << 7),
  /** It starts an expression in TypeScript and JSX, and elsewhere only to be reported. */
  Less = 30 | (8 << 7) | Trait.Expression,
  Greater = 31 | (8 << 7),
  LessEqual = 32 | (8 << 7),
  GreaterEqual = 33 | (8 << 7),
  In = 34 | (8 << 7) | Trait.Name,
  Instanceof = 35 | (8 << 7) | Trait.Name,
  ShiftLeft = 36 | (9 << 7),
  ShiftRight = 37 | (9 << 7),
  UnsignedShift = 38 | (9 << 7),
  Plus = 39 | (10 << 7) | Trait.Expression | Trait.Prefix,
  Minus = 40 | (10 << 7) | Trait.Expression | Trait.Prefix,
  Star = 41 | (11 << 7) | Trait.Generator,
  Slash = 42 | (11 << 7) | Trait.Expression,
  Percent = 43 | (11 << 7),
  Exponent = 44 | (12 << 7),

  // Assignment operators
  Assign = 45 | Trait.Tail,
  PlusAssign = 46 | Trait.Tail,
  MinusAssign = 47 | Trait.Tail,
  StarAssign = 48 | Trait.Tail,
  SlashAssign = 49 | Trait.Tail | Trait.Expression,
  PercentAssign = 50 | Trait.Tail,
  ExponentAssign = 51 | Trait.Tail,
  ShiftLeftAssign = 52 | Trait.Tail,
  ShiftRightAssign = 53 | Trait.Tail,
  UnsignedShiftAssign = 54 | Trait.Tail,
  BitAndAssign = 55 | Trait.Tail,
  BitOrAssign = 56 | Trait.Tail,
  BitXorAssign = 57 | Trait.Tail,
  AndAssign = 58 | Trait.Tail,
  OrAssign = 59 | Trait.Tail,
  CoalesceAssign = 60 | Trait.Tail,

  // Literals
  Number = 61 | Trait.Expression | Trait.Key,
  BigInt = 62 | Trait.Expression | Trait.Key,
  String = 63 | Trait.Expression | Trait.Key,
  RegExp = 64,
  /** A template piece that ends in `${`. */
  TemplateOpen = 65 | Trait.Expression | Trait.Suffix,
  /** A template piece that ends in a backtick. */
  TemplateClose = 66 | Trait.Expression | Trait.Suffix,
  PrivateName = 67 | Trait.Expression | Trait.Key,

  // Reserved words
  Break = 68 | Trait.Name | Trait.Statement,
  Const = 69 | Trait.Name | Trait.Statement,
  Continue = 70 | Trait.Name | Trait.Statement,
  Debugger = 71 | Trait.Name | Trait.Statement,
  Do = 72 | Trait.Name | Trait.Statement,
  Export = 73 | Trait.Name | Trait.Statement,
  For = 74 | Trait.Name | Trait.Statement,
  If = 75 | Trait.Name | Trait.Statement,
  Return = 76 | Trait.Name | Trait.Statement,
  Switch = 77 | Trait.Name | Trait.Statement,
  Throw = 78 | Trait.Name | Trait.Statement,
  Try = 79 | Trait.Name | Trait.Statement,
  Var = 80 | Trait.Name | Trait.Statement,
  While = 81 | Trait.Name | Trait.Statement,
  With = 82 | Trait.Name | Trait.Statement,
  Class = 83 | Trait.Name | Trait.Expression,
  False = 84 | Trait.Name | Trait.Expression,
  Function = 85 | Trait.Name | Trait.Expression,
  Import = 86 | Trait.Name | Trait.Expression,
  New = 87 | Trait.Name | Trait.Expression,
  Null = 88 | Trait.Name | Trait.Expression,
  Super = 89 | Trait.Name | Trait.Expression,
  This = 90 | Trait.Name | Trait.Expression,
  True = 91 | Trait.Name | Trait.Expression,
  Delete = 92 | Trait.Name | Trait.Expression | Trait.Prefix,
  Typeof = 93 | Trait.Name | Trait.Expression | Trait.Prefix,
  Void = 94 | Trait.Name | Trait.Expression | Trait.Prefix,
  Case = 95 | Trait.Name | Trait.Clause,
  Default = 96 | Trait.Name | Trait.Clause,
  Catch = 97 | Trait.Name,
  Else = 98 | Trait.Name,
  Enum = 99 | Trait.Name,
  Extends = 100 | Trait.Name,
  Finally = 101 | Trait.Name,

  // Words that are names in some contexts, or in all
  Identifier = 102 | Trait.Word,
  Async = 103 | Trait.Word,
  Get = 104 | Trait.Word,
  Of = 105 | Trait.Word,
  Set = 106 | Trait.Word,
  Using = 107 | Trait.Word,
  Await = 108 | Trait.Word | Trait.Guarded | Trait.Prefix,
  Arguments = 109 | Trait.Word | Trait.Guarded,
  Eval = 110 | Trait.Word | Trait.Guarded,
  Let = 111 | Trait.Word | Trait.Guarded | Trait.StrictReserved,
  Static = 112 | Trait.Word | Trait.Guarded | Trait.StrictReserved,
  Yield = 113 | Trait.Word | Trait.Guarded | Trait.StrictReserved,
  FutureReserved = 114 | Trait.Word | Trait.Guarded | Trait.StrictReserved,
  /** Any word written with an escape: never a keyword, yet reserved if the keyword is. */
  Escaped = 115 | Trait.Word | Trait.Guarded,

  /** The word `enum` in TypeScript. */
  TypedEnum = 116 | Trait.Name | Trait.Statement,

  // Between the tags of a JSX element
  JsxText = 117 | Trait.Child,
  JsxBrace = 118 | Trait.Child,
  JsxTag = 119 | Trait.Child,
  /** The `<` of a closing tag. */
  JsxEndTag = 120,
  /** The first character of a line that is indented too little for an element under repair. */
  JsxDedent = 121,

  /** A word that an older edition reserves and has no use for, such as `class` in ES5. */
  Reserved = 122 | Trait.Word | Trait.Guarded,
}

export const keywords: ReadonlyMap<string, Token> = new Map([
  ['in', Token.In],
  ['instanceof', Token.Instanceof],
  ['break', Token.Break],
  ['const', Token.Const],
  ['continue', Token.Continue],
  ['debugger', Token.Debugger],
  ['do', Token.Do],
  ['export', Token.Export],
  ['for', Token.For],
  ['if', Token.If],
  ['return', Token.Return],
  ['switch', Token.Switch],
  ['throw', Token.Throw],
  ['try', Token.Try],
  ['var', Token.Var],
  ['while', Token.While],
  ['with', Token.With],
  ['class', Token.Class],
  ['false', Token.False],
  ['function', Token.Function],
  ['import', Token.Import],
  ['new', Token.New],
  ['null', Token.Null],
  ['super', Token.Super],
  ['this', Token.This],
  ['true', Token.True],
  ['delete', Token.Delete],
  ['typeof', Token.Typeof],
  ['void', Token.Void],
  ['case', Token.Case],
  ['default', Token.Default],
  ['catch', Token.Catch],
  ['else', Token.Else],
  ['enum', Token.Enum],
  ['extends', Token.Extends],
  ['finally', Token.Finally],
  ['async', Token.Async],
  ['get', Token.Get],
  ['of', Token.Of],
  ['set', Token.Set],
  ['using', Token.Using],
  ['await', Token.Await],
  ['arguments', Token.Arguments],
  ['eval', Token.Eval],
  ['let', Token.Let],
  ['static', Token.Static],
  ['yield', Token.Yield],
  ['implements', Token.FutureReserved],
  ['interface', Token.FutureReserved],
  ['package', Token.FutureReserved],
  ['private', Token.FutureReserved],
  ['protected', Token.FutureReserved],
  ['public', Token.FutureReserved],
]);

// biome-ignore format: in the order of the tokens' indexes
const spellings: readonly string[] = [
  '', '(', ')', '[', ']', '{', '}', ';', ',', ':', '.', '?.', '...', '=>', '?', '@', '!', '~', '++', '--',
  '??', '||', '&&', '|', '^', '&', '==', '!=', '===', '!==', '<', '>', '<=', '>=', 'in', 'instanceof', '<<', '>>',
  '>>>', '+', '-', '*', '/', '%', '**',
  '=', '+=', '-=', '*=', '/=', '%=', '**=', '<<=', '>>=', '>>>=', '&=', '|=', '^=', '&&=', '||=', '??=',
];

/** Any token that `spell` knows, but for the operators that are words. */
export function isPunctuator(token: Token): boolean {
  return (token & Trait.Index) < spellings.length && !(token & Trait.Name);
}

export function isLogicalAssignment(token: Token): boolean {
  return token === Token.AndAssign || token === Token.OrAssign || token === Token.CoalesceAssign;
}

/** The text of a punctuator or a binary operator. */
export function spell(token: Token): string {
  return spellings[token & Trait.Index];
}
