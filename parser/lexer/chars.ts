export const enum Char {
  /** What `charAt` gives past the end. */
  End = -1,
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Ampersand = 38,
  Quote = 39,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Seven = 55,
  Nine = 57,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  LeftBracket = 91,
  Backslash = 92,
  RightBracket = 93,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerB = 98,
  LowerE = 101,
  LowerF = 102,
  LowerN = 110,
  LowerO = 111,
  LowerU = 117,
  LowerX = 120,
  LeftBrace = 123,
  RightBrace = 125,
  LastAscii = 127,
  LineSeparator = 0x2028,
  ParagraphSeparator = 0x2029,
  /** Or-ing this into an ASCII letter makes it lower case. */
  LowerCaseBit = 32,
}

/** One read past the end of a string makes V8 recompile the reader with slower arithmetic, so none is made. */
export function charAt(source: string, offset: number): number {
  return offset < source.length ? source.charCodeAt(offset) : Char.End;
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.CarriageReturn || (char | 1) === Char.ParagraphSeparator;
}

/** The specification's WhiteSpace: tab, vertical tab, form feed, the byte-order mark, and category Zs. */
export function isWhiteSpace(char: number): boolean {
  if (char <= Char.LastAscii) return char === Char.Space || char === Char.Tab || char === 11 || char === 12;
  return (
    (char >= 0x2000 && char <= 0x200a) || '\u00a0\u1680\u202f\u205f\u3000\ufeff'.includes(String.fromCharCode(char))
  );
}

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

/** The value of a hexadecimal digit, or 16 for any other character. */
export function digitValue(char: number): number {
  if (isDigit(char)) return char - Char.Zero;
  const letter = char | Char.LowerCaseBit;
  return letter >= Char.LowerA && letter <= Char.LowerF ? letter - Char.LowerA + 10 : 16;
}

/** The offset of the first line break at or after `offset`, or of the end. */
export function lineEnd(source: string, offset: number): number {
  const { length } = source;
  while (offset < length) {
    const char = source.charCodeAt(offset);
    if ((char <= Char.CarriageReturn || char >= Char.LineSeparator) && isLineBreak(char)) break;
    offset++;
  }
  return offset;
}
