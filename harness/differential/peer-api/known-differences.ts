/** Where Escarp answers a call otherwise than the peer does, and why. */
import type { AllowedAnswer } from '../allow-list.ts';

function inBothBabels(...parts: string[]): string[] {
  return parts.flatMap((part) => [part, part.replace('babel', 'babel8')]);
}

// biome-ignore format: lists of cases
export const knownDifferences: readonly AllowedAnswer[] = [
  {
    reason: 'Annex B: in sloppy code a call may be assigned to. Here the offset has made the code sloppy.',
    parts: ['acorn-expressions'],
    outcomes: ['the peer refuses: Assigning to rvalue'],
    groups: [
      'Directive prologues and classes: where code is strict',
      'Automatic semicolon insertion and [no LineTerminator here]',
      'AssignmentTargetType: assignments, updates, loop heads, patterns and arrow parameters',
    ],
    containing: ')',
  },
  {
    reason: 'A name is the same with an escape. Before ES2015, the peer takes such a word for no reserved one.',
    parts: ['acorn-editions', 'espree-editions'],
    outcomes: ['Escarp refuses: strict-reserved-word', 'expected \'Identifier\', got \'Keyword\''],
    groups: [
      'Identifier: reserved words, in expressions', 'Identifier: reserved words, in statements',
      'IdentifierName: any word names a property', 'let: a name in sloppy code, where no declaration can start',
    ],
    containing: '\\u',
  },
  {
    reason: 'A keyword with an escape may name a property. The peer\'s tokenizer refuses it anywhere.',
    parts: ['acorn-tokens', 'espree-tokens'],
    outcomes: ['the peer refuses: Escape sequence in keyword'],
    groups: [
      'Identifier: reserved words, in expressions', 'Identifier: reserved words, in statements',
      'IdentifierName: any word names a property', 'Keywords: a terminal symbol cannot hold an escape',
      'Keywords: with an escape, the word is not there',
      'ImportedBinding and ModuleExportName: which names may stand where',
      'ImportDeclaration and ExportDeclaration: their syntax',
    ],
  },
  {
    reason: 'The marker of a merge conflict is in no program. The peer\'s tokenizer reads it as a row of operators.',
    parts: ['acorn-tokens'],
    outcomes: ['Escarp refuses: merge-conflict'],
    texts: ['a\n||||||| b'],
  },
  {
    reason: 'Without a program there are no directives. The peer takes a first \'use strict\' for one.',
    parts: ['espree-tokens', 'acorn-tokens', 'acorn-expressions'],
    outcomes: [
      'the peer refuses: Invalid escape sequence', 'the peer refuses: Invalid number',
      'the peer refuses: Octal literal',
    ],
    groups: [
      'NumericLiteral: no leading zero in strict code', 'StringLiteral: escapes',
      'StringLiteral: a later directive, or a class, forbids an octal escape',
      'Directive prologues and classes: where code is strict',
    ],
    containing: 'use strict',
  },
  {
    reason: 'The literal is malformed. The peer ends it before the digit, the escape or the end of the text that spoils it.',
    parts: ['acorn-expressions', 'espree-tokens', 'acorn-tokens'],
    outcomes: [
      'Escarp refuses: invalid-number', 'Escarp refuses: identifier-after-number',
      'Escarp refuses: unterminated-template',
    ],
    texts: [
      'x = 0o18', 'x = 1n1', 'x = 1\\u0061', '({ 0b12: x })', '({ 1n1: x })', '({ 1\\u0061: x })',
      '({ get 0b12() {} })', 'var { 0o18: x } = y', 'switch (x) { case 1n1: }', 'switch (x) { case 1\\u0061: }',
      '`${a}',
    ],
  },
  {
    reason: 'The peer guesses wrongly what a slash is: after `await`, `continue`, a function or a class.',
    parts: ['espree-tokens', 'acorn-tokens', 'acorn-expressions'],
    outcomes: [
      'Escarp refuses: unclosed-bracket', 'length: expected', 'the peer refuses: Unterminated regular expression',
      'the peer refuses: Unterminated string constant',
    ],
    texts: [
      'for (;;) continue\ufeff/a/', 'for (;;) continue\u2003/a/', 'for (;;) continue /* */ /a/',
      'for (;;) continue\r/a/', 'for (;;) continue /*\r*/ /a/', 'for (;;) continue //\u2028/a/',
      'for (;;) continue //\u2029/a/', 'x = function () {} /* c */ / 2', 'x = async function* () {} /* c */ / 2',
      'x = async function* () {} /]/', 'x = function () {}\n/)/', 'x = class {}\n/)/', 'class C {} /[/]\\//',
      'async function f() { await /\'/ }', 'async function f() { await /[/]\\// }',
      '(async function* () { await /a/g })', '({ async *m() { await /a/g } })', '(function () { await /a/g })',
      '(class { constructor() { await /a/g } })', '(class extends Base { constructor() { await /a/g } })',
      '(class extends Base { static constructor() { await /a/g } })', '(p = await /a/g) => {}', '() => await /a/g',
      '(class { field = await /a/g })', 'function* outer() { () => { await /a/g } }',
    ],
  },
  {
    reason: 'What follows can continue no program. Escarp names that mistake, and the peer ends the expression before it.',
    parts: ['acorn-expressions'],
    outcomes: [
      'Escarp refuses: escaped-keyword', 'Escarp refuses: line-break-not-allowed',
      'Escarp refuses: yield-outside-generator', 'Escarp refuses: await-outside-async',
      'Escarp refuses: needs-parentheses',
    ],
    texts: [
      'async \\u006eull => 1', 'async \\u0072eturn => 1', 'async \\u0074his => 1', 'async ()\r=> a',
      'async () //\r=> a', 'async () //\u2028=> a', 'async ()\u2029=> a', 'x = ([a]) //\n=> a', 'x = ([a])\r\n=> a',
      'x = ([a]) /*\r\n*/ => a', 'x = ([a])\u2029=> a', 'x = ([a]) //\u2029=> a', 'yield //\r\n=> a',
      'yield /*\u2029*/ => a', 'async\r=> a', 'async /*\r\n*/ => a', 'async\u2028=> a', 'async //\u2029=> a',
      'async (p = yield a) => {}', 'yield 1', '() => yield 1', '() => yield "s"', 'x = yield this',
      '(p = x = yield this) => {}', 'await 1', '() => -await a.b', 'x || async a => a', 'x || async () => {}',
      'x ?? (a, b) => {}', 'x in (a, b) => {}', 'for (await using a = b;;);', 'for (await using a of b);',
    ],
  },
  {
    reason: 'The expression ends before the token that the peer refuses.',
    parts: ['acorn-expressions'],
    outcomes: [
      'the peer refuses: Assigning to rvalue', 'the peer refuses: Unexpected character \'@\'',
      'the peer refuses: Unexpected token',
    ],
    texts: ['a++\f++b', 'a++\u2003++b', 'class C { k\n@a.b.c l }', 'class C { k\n@(a) l }', 'for (async of a);'],
  },
  {
    reason: 'CR, U+2028 and U+2029 end a line. Before the offset, the peer looks only for a line feed.',
    parts: ['acorn-expressions'],
    outcomes: ['loc.start.line'],
    groups: [
      'Automatic semicolon insertion and [no LineTerminator here]',
      'Automatic semicolon insertion and [no LineTerminator here], in modules',
    ],
  },
  {
    reason: '`allowReserved` is about reserved words. The peer lets it change where `await` and `static` may stand.',
    parts: ['acorn-options'],
    outcomes: ['Escarp refuses: reserved-word', 'Escarp refuses: await-outside-async'],
    texts: [
      'class C { static() {} }', '(function* () { await (a) })', '(function* (p = await (a)) {})',
      '(class { field = await (a) })', '(function () { await [a] })', 'async function outer() { () => { await + a } }',
      'function* outer() { () => { await `t` } }', '(function* () { x = await (a) + 1 })',
    ],
  },
  {
    reason: 'A character reference gives a whole code point. The peer cuts it to 16 bits.',
    parts: ['acorn-jsx-tokens'],
    outcomes: ['.value (jsxText'],
    groups: ['an element'],
    containing: '&#x1F600;',
  },
  {
    reason: 'U+2028 and U+2029 end a line in a LineContinuation too. Babel counts them everywhere else, but not after a backslash.',
    parts: inBothBabels('babel-tokens', 'babel-plugins', 'babel-options', 'babel-expressions'),
    outcomes: ['loc.end.line'],
    texts: [
      '"a\\\u2028b"', '`a\\\u2028b`', 't`${a}\u2028\\\u2028`', '"a\\\u2029b"', '`a\\\u2029b`', 't`${a}\u2029\\\u2029`',
    ],
  },
  {
    reason: 'A hashbang is a comment. Babel refuses one before an expression.',
    parts: inBothBabels('babel-expressions'),
    outcomes: ['the peer refuses: Unexpected token'],
    texts: ['#!/bin/sh -c "a\nb'],
  },
  {
    reason: 'The text needs a plugin that Escarp lacks.',
    parts: inBothBabels('babel-lacking-plugins'),
    outcomes: [
      'Escarp refuses: reserved-word', 'Escarp refuses: escaped-keyword', 'Escarp refuses: typescript-syntax',
      'Escarp refuses: unexpected-token',
    ],
    texts: [
      'try {} catch (this) {}', 'let x, this;', '{ using x = 1, \\u0074his = 2; }', 'let a: number = 1',
      'function f(): void {}', 'function f<T>(a) {}', 'interface I {}', 'import type { A } from "m"',
      'export a from "m"', '// @flow\na',
    ],
  },
  {
    reason: 'After the error, Babel goes on as if the text were a directive, a pattern or a chain. Escarp keeps what is written.',
    parts: inBothBabels('babel-recovery'),
    outcomes: ['program.body.length', 'expected \'Optional', 'Pattern\''],
    texts: [
      '"text"\tz', '"text" /* */ z', '"text"\u2003"s"', '"text" /* */ "s"', '"text"\u00a0{}', '"text" /* */ !z',
      '"text"\u000bvar z', '"text" /* */ var z', '"text"\tfunction z() {}', '"text" /* */ if (z);', 'a?.b`b`.b',
      'a?.[b]`b`(b)', '({ ...[] } = x)', '({ ...[(a) = 1] } = x)', 'async ({ ...a = 1 }) => x',
    ],
  },
  {
    reason: 'Babel reads on over a line break after `asserts` or `abstract`, where TypeScript ends the statement.',
    parts: inBothBabels('language-babel-tokens', 'language-babel-estree'),
    outcomes: ['program.body.length'],
    groups: ['a line break in a type', 'an abstract class'],
    containing: '\n',
  },
];
