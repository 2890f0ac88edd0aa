/** What the fuzzer types: the text most likely to change how its neighbours, near or far, are read. */

export const brackets: readonly string[] = ['(', ')', '[', ']', '{', '}', '{}', '()', '${', '})', '({', '}\n', '{\n'];

export const quotes: readonly string[] = [
  '"',
  "'",
  '""',
  '\\',
  '\\\n',
  '\\u',
  '\\u{',
  '\\u0061',
  '"\\01"',
  '“',
  '”',
  '’',
];

export const backticks: readonly string[] = ['`', '``', '`${', '}`', '`${a}`', '`\\u`'];

export const commentMarks: readonly string[] = ['/*', '*/', '//', '/**/', '/*\n*/', '<!--', '-->', '\n-->', '#!'];

export const slashes: readonly string[] = ['/', '/=', '/a/', '/[/', '/(?<a>.)/u', '/ 2 /', '/g'];

export const lineBreaks: readonly string[] = ['\n', '\n', '\r', '\r\n', '\u2028', '\u2029', '\n\n', '\n  ', '\n\t'];

/** Each is two code units that make one character or one line break. */
export const pairs: readonly string[] = ['\r\n', '\u{1d4d0}', '\u{1f600}'];

export const operators: readonly string[] =
  '; , . ... ?. ? : = => == += + ++ -- - * ** ! ?? || && < > @ # 0 1n .5 08 0x e'.split(' ');

export const keywords: readonly string[] = (
  'async await yield static get set accessor let const var using of in new super this function function* class ' +
  'extends return break continue if else do while for switch case default try catch finally throw import export ' +
  'from as with arguments eval new.target import.meta super() super.a delete typeof fucntion retrun cosnt Class'
).split(' ');

/** `NAME` stands for a name that the text already uses. */
export const declarations: readonly string[] = [
  'let NAME;',
  'const NAME = 0;',
  'var NAME;',
  '{ var NAME; }',
  'function NAME() {}',
  '{ function NAME() {} }',
  'async function* NAME() {}',
  'class NAME {}',
  'using NAME = a;',
  'let [NAME, { a: b }] = c;',
  'for (var NAME of a);',
  'try {} catch (NAME) { var NAME; }',
];

export const privateNames: readonly string[] = [
  '#NAME;',
  '#NAME() {}',
  'get #NAME() {}',
  'static set #NAME(a) {}',
  'this.#NAME;',
  '#NAME in a;',
  'class A { #NAME; m() { this.#NAME; } }',
  'constructor() { super(); }',
  '__proto__: a,',
];

export const labels: readonly string[] = [
  'NAME: ',
  'NAME: for (;;) ',
  'NAME: { break NAME; }',
  'break NAME;',
  'continue NAME;',
  'break;',
  'continue;',
  'while (a) ',
];

export const moduleItems: readonly string[] = [
  'export ',
  'export default ',
  'export { NAME };',
  'export { a as NAME };',
  'export let NAME;',
  'export default NAME;',
  'export * as NAME from "a";',
  'import NAME from "a";',
  'import { NAME } from "a" with { type: "json" };',
];

export const statements: readonly string[] = [
  'NAME(a, "b");',
  'if (NAME) { b } else c\n',
  'const f = async (a, b = 1) => { await NAME; };',
  'NAME = { a, b: [1, 2], get c() {} };',
  'return NAME;',
  'yield NAME;',
  'await NAME;',
  'with (NAME) a = 010;',
  'switch (NAME) { case 1: default: }',
  'a = `b${NAME}c` / /d/g\n',
  '({ NAME = 1 } = a);',
  '@NAME class B { static { c } }',
  '/* NAME */',
  'if (a) {} else (NAME) {}',
  '\n<<<<<<< a\n',
  '\n=======\n',
  '\n>>>>>>> b\n',
  '\n<<<<<<< a\nlet NAME;\n||||||| c\n=======\nlet NAME;\n>>>>>>> b\n',
];

/** A word that governs what follows, and the places where typing it has that effect. */
export const contextSwitches: readonly { after: RegExp; insert: string }[] = [
  { after: /^|(\)|=>) ?\{/g, insert: '"use strict";' },
  { after: /(?=function\b)|(?=\([\w, ]*\) ?=>)|(?=\b\w+\([\w, ]*\) ?\{)/g, insert: 'async ' },
  { after: /\bfunction\b|(?=\b\w+\([\w, ]*\) ?\{)/g, insert: '*' },
  { after: /(?=\b\w+\([\w, ]*\) ?\{)/g, insert: 'static ' },
  { after: /\bclass( \w+)?/g, insert: ' extends A' },
  { after: /\bfor\b/g, insert: ' await' },
  { after: /\bfunction[ \w]*\(/g, insert: 'a = 1, ' },
];

export const contextWords: RegExp = /["']use strict["'];?|\b(async|static|extends \w+|export|get|set)\b|\*|\b\w+:/g;
