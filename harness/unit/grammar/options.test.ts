import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule, parseScript } from '../../../parser/entries/escarp/index.ts';
import { errorOf, expressionOf, nodesOf } from './helpers.ts';

const optionNames = ['next', 'disableWebCompat', 'impliedStrict', 'offsets', 'loc', 'cst', 'commonjs'];
const isTypeError = (text) => (error) => error instanceof TypeError && error.message.includes(text);

test('a source that is no string is a TypeError that says so', () => {
  for (const parse of [parseScript, parseModule]) {
    for (const source of [undefined, null, 1, ['a'], Buffer.from('a'), Object('a'), Symbol()]) {
      assert.throws(() => parse(source), isTypeError('string'));
    }
  }
});

test('options of the wrong type are a TypeError that names them', () => {
  for (const parse of [parseScript, parseModule]) {
    for (const options of [null, true, 1, 'loc', () => {}])
      assert.throws(() => parse('a', options), isTypeError('options'));
    for (const name of optionNames) {
      for (const value of [1, 'true', null, {}]) assert.throws(() => parse('a', { [name]: value }), isTypeError(name));
    }
  }
});

test('every option is off unless it is true', () => {
  for (const value of [false, undefined]) {
    const options = Object.freeze(Object.fromEntries(optionNames.map((name) => [name, value])));
    assert.equal(parseScript('with (a) 010 <!-- b', options), parseScript('with (a) 010 <!-- b'));
    assert.is(errorOf('return', options).code, 'return-outside-function');
    assert.is(errorOf('@a class C {}', options).code, 'proposal-disabled');
  }
});

test('the root says whether Annex B was on', () => {
  for (const parse of [parseScript, parseModule]) {
    assert.equal([parse('').webCompat, parse('', { disableWebCompat: true }).webCompat], [true, false]);
  }
});

test('a parse leaves nothing behind for the next, even a failed one', () => {
  errorOf('"use strict"; let a; x: for (;;) { class C { #p; m() { (');
  assert.is(parseScript('let a; with (a) x: ;').leafs.length, 2);
  assert.is(errorOf('a.#p').code, 'undeclared-private-name');
});

test('each option adds only its own fields', () => {
  const keysWith = (options) => Object.keys(expressionOf('1', options)).sort().join(' ');
  assert.is(keysWith({}), 'type value');
  assert.is(keysWith({ offsets: true }), 'end start type value');
  assert.is(keysWith({ loc: true }), 'end loc start type value');
  assert.is(keysWith({ cst: true }), 'meta raw type value');
  assert.is(keysWith({ cst: true, offsets: true }), 'end meta raw start type value');
});

test('offsets count UTF-16 code units, and the root spans the whole source', () => {
  const tree = parseScript('#!x\n/*😀*/ 𠮷 // c\n', { offsets: true });
  assert.equal(
    nodesOf(tree).map(({ start, end }) => [start, end]),
    [
      [0, 19],
      [11, 13],
      [11, 13],
    ],
  );
});

test('loc counts lines from 1 and columns from 0, past each line terminator', () => {
  for (const lineBreak of ['\n', '\r', '\r\n', '\u2028', '\u2029']) {
    const source = '/*⏎*/ f(`⏎😀`, "\\⏎",⏎\ta)⏎'.replaceAll('⏎', lineBreak);
    const places = nodesOf(parseScript(source, { loc: true })).map(
      ({ type, loc: { start, end } }) => `${type} ${start.line}:${start.column}-${end.line}:${end.column}`,
    );
    assert.equal(places, [
      'Script 1:0-6:0',
      'ExpressionStatement 2:3-5:3',
      'CallExpression 2:3-5:3',
      'IdentifierReference 2:3-2:4',
      'TemplateLiteral 2:5-3:3',
      'StringLiteral 3:5-4:1',
      'IdentifierReference 5:1-5:2',
    ]);
  }
});

test('cst gives each literal its source text', () => {
  const literals = ['null', 'true', '0x1_F', '1.50', '0b1n', String.raw`'\x41'`, '/a/g'];
  assert.equal(
    expressionOf(`[${literals}]`, { cst: true }).elements.map(({ raw }) => raw),
    literals,
  );
  assert.is(expressionOf('`a`', { cst: true }).raw, 'a');
});

function flagged(flag, source, parse = parseScript) {
  const nodes = nodesOf(parse(source, { cst: true, offsets: true }));
  return nodes.filter(({ meta }) => meta[flag]).map(({ type, start, end }) => `${type} ${source.slice(start, end)}`);
}

test('cst marks the statements whose semicolon was inserted', () => {
  const ending = {
    Directive: '"a"',
    ExpressionStatement: 'a = ";"',
    VariableStatement: 'var a',
    LexicalDeclaration: 'let a',
    UsingDeclaration: 'using a = b',
    DoWhileStatement: 'do ; while (a)',
    ThrowStatement: 'throw a',
    DebuggerStatement: 'debugger',
    ImportDeclaration: 'import "m"',
    ExportDeclaration: 'export {}',
    ExportDefault: 'export default a',
  };
  for (const [type, text] of Object.entries(ending)) {
    assert.equal(flagged('asi', text, parseModule), [`${type} ${text}`]);
    assert.equal(flagged('asi', `${text}\n;`, parseModule), []);
  }
  assert.equal(flagged('asi', 'for (;;) { break\ncontinue }'), ['BreakStatement break', 'ContinueStatement continue']);
  assert.equal(flagged('asi', '() => { return };'), ['ReturnStatement return']);
  assert.equal(flagged('asi', 'class C { a; b }'), ['FieldDefinition b']);
});

test('cst marks no semicolon where the grammar has none', () => {
  assert.equal(flagged('asi', 'for (let a;;) {} for (const a of b) {} { for (using a of b) {} }'), []);
  assert.equal(flagged('asi', 'export function f() {} export default class {}', parseModule), []);
});

test('cst marks the nodes that a line break follows, in a comment too', () => {
  assert.equal(flagged('newlineBeforeNextToken', 'a /*\n*/ + b /* */ + c; // d\ne;'), [
    'ExpressionStatement a /*\n*/ + b /* */ + c;',
    'IdentifierReference a',
  ]);
});

test.run();
