/** Where Escarp answers a call otherwise than the peer does, and why. */

export interface KnownDifference {
  reason: string;
  /** The rows of the report in which it may occur. */
  parts: RegExp;
  /** Matches the description of the difference. */
  difference: RegExp;
  /** Matches the text, where the description alone would excuse too much. */
  source?: RegExp;
}

const TOKENIZERS: RegExp = /^(?:acorn|espree)-tokens/;
const EXPRESSIONS: RegExp = /^acorn-expressions/;
const WITHOUT_PROGRAM: RegExp = /^(?:acorn|espree)-(?:tokens|expressions)/;

export const knownDifferences: readonly KnownDifference[] = [
  {
    reason: 'Annex B: in sloppy code a call may be assigned to. Here the offset has made the code sloppy.',
    parts: EXPRESSIONS,
    difference: /^the peer refuses: Assigning to rvalue/,
    source: /\)/,
  },
  {
    reason: 'A name is the same with an escape. Before ES2015, the peer takes such a word for no reserved one.',
    parts: /^(?:acorn|espree)-editions/,
    difference: /^Escarp refuses: strict-reserved-word|expected 'Identifier', got 'Keyword'/,
    source: /\\u/,
  },
  {
    reason: "A keyword with an escape may name a property. The peer's tokenizer refuses it anywhere.",
    parts: TOKENIZERS,
    difference: /^the peer refuses: Escape sequence in keyword/,
  },
  {
    reason: "The marker of a merge conflict is in no program. The peer's tokenizer reads it as a row of operators.",
    parts: TOKENIZERS,
    difference: /^Escarp refuses: merge-conflict/,
    source: /^(?:<{7}|\|{7}|={7}|>{7})/m,
  },
  {
    reason: "Without a program there are no directives. The peer takes a first 'use strict' for one.",
    parts: WITHOUT_PROGRAM,
    difference: /^the peer refuses: (?:Invalid escape sequence|Invalid number|Octal literal)/,
    source: /use strict/,
  },
  {
    reason:
      'A malformed literal. The peer ends it before a digit, an escape or the end of the text, and Escarp elsewhere.',
    parts: WITHOUT_PROGRAM,
    difference:
      /^Escarp refuses: (?:identifier-after-number|invalid-number|unterminated-template)|^the peer refuses: Unexpected token/,
    source: /(?:\dn|0[bo]\d+)\d|[\d/]\\u|^`(?:\$\{a\})?$/i,
  },
  {
    reason:
      'The peer guesses wrongly what a slash is: after `await`, `yield`, `break`, `continue`, a function or a class.',
    parts: WITHOUT_PROGRAM,
    difference: /length|refuses|expected '(?:Function|Class)Expression'/,
    source: /(?:\b(?:await|yield|break|continue)\b|\b(?:function|class)\b.*\})(?:\s|\/\*[^/]*\/|\/\/.*)*\/[^*/]/,
  },
  {
    reason:
      'The text goes on as a misplaced arrow, operator or decorator. One parser ends the expression there, and the other refuses.',
    parts: EXPRESSIONS,
    difference:
      /^Escarp refuses: (?:await-outside-async|yield-outside-generator|line-break-not-allowed|needs-parentheses|escaped-keyword)|^the peer refuses: (?:Unexpected (?:character '@'|token)|Assigning to rvalue)/,
    source: /=>|\b(?:await|yield|async of)\b|@|(?:\+\+|--)[\s\S]*(?:\+\+|--)/,
  },
  {
    reason: 'CR, U+2028 and U+2029 end a line. Before the offset, the peer looks only for a line feed.',
    parts: EXPRESSIONS,
    difference: /\.(?:line|column)\b/,
    source: /[\r\u2028\u2029]/,
  },
  {
    reason:
      '`allowReserved` is about reserved words. The peer lets it change where `await`, `yield`, `static` and `arguments` may stand.',
    parts: /^acorn-options/,
    difference:
      /^Escarp refuses: (?:await-outside-async|reserved-word)|^the peer refuses: (?:Cannot use '?(?:await|yield|arguments)|Export 'await')/,
    source: /awai|wait|\bstatic\s*[(=;}]|arguments/,
  },
  {
    reason: 'A character reference gives a whole code point. The peer cuts it to 16 bits.',
    parts: /^acorn-jsx/,
    difference: /\.value \(jsxText/,
    source: /&#x1F600;/,
  },
  {
    reason:
      'U+2028 and U+2029 end a line in a LineContinuation too. Babel counts them everywhere else, but not after a backslash.',
    parts: /^babel-/,
    difference: /\.(?:line|column)\b/,
    source: /\\[\u2028\u2029]/,
  },
  {
    reason: 'A hashbang is a comment. Babel refuses one before an expression.',
    parts: /^babel-expressions/,
    difference: /^the peer refuses/,
    source: /^#!/,
  },
  {
    reason: 'The text needs a plugin that Escarp lacks, or is JavaScript that Babel refuses once it reads Flow.',
    parts: /^babel-lacking/,
    difference:
      /^Escarp refuses: (?:typescript-syntax|reserved-word|escaped-keyword|unexpected-token)|^the peer refuses/,
    source: /@flow|: |<\w|\b(?:implements|interface|type|enum|declare|as as|export a from)\b|his\b|thi\\u/,
  },
  {
    reason:
      'After the error, Babel goes on as if the text were a directive, a pattern or a chain. Escarp keeps what is written.',
    parts: /^babel-recovery/,
    difference: /^program\.body\.length|expected '(?:\w+Pattern|Optional\w+)'/,
    source: /^["']|\.\.\.|\?\..*`/,
  },
  {
    reason: 'Babel reads on over a line break after `asserts` or `abstract`, where TypeScript ends the statement.',
    parts: /^language-babel/,
    difference: /^program\.body\.length/,
    source: /\b(?:asserts|abstract)\n/,
  },
  {
    reason:
      'A token keeps the type or value that Babel first guessed for it: a tag for the `<` of an arrow, a keyword for a name.',
    parts: /^language-babel-tokens/,
    difference:
      /expected 'jsxTagStart', got 'lt'|expected '<', got undefined|expected '_(?:class|new|void)', got 'name'/,
  },
];
