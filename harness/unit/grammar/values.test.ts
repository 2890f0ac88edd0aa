import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../../parser/entries/escarp/index.ts';
import { expressionOf, nodesOf } from './helpers.ts';

function assertValues(rows) {
  for (const [source, value] of rows) assert.is(expressionOf(source).value, value, source);
}

test('a number has its mathematical value, rounded to a double', () => {
  assertValues([
    ['0', 0],
    ['999999999', 999_999_999],
    ['4294967296', 2 ** 32],
    ['9007199254740993', 2 ** 53],
    ['.5', 0.5],
    ['5.', 5],
    ['1_0.2_5e0_1', 102.5],
    ['1E-2', 0.01],
    ['1e-400', 0],
    ['0XfF', 255],
    ['0o17', 15],
    ['0B1_01', 5],
    ['017', 15],
    ['019', 19],
    ['08.5', 8.5],
    ['00', 0],
    ['0x20000000000001', 2 ** 53],
    ['0x20000000000003', 2 ** 53 + 4],
  ]);
});

test('a BigInt has its exact decimal digits', () => {
  assertValues([
    ['0n', '0'],
    ['0x00n', '0'],
    ['1_000n', '1000'],
    ['0b11n', '3'],
    ['0o17n', '15'],
    ['0x20000000000001n', '9007199254740993'],
    [`1${'0'.repeat(400)}n`, `1${'0'.repeat(400)}`],
  ]);
});

test('a number too large for a double is the one value that JSON loses', () => {
  const literal = expressionOf('1e999');
  assert.is(literal.value, Number.POSITIVE_INFINITY);
  assert.is(JSON.parse(JSON.stringify(literal)).value, null);
});

test('a string has its escapes read', () => {
  assertValues([
    [String.raw`"\b\f\n\r\t\v\0"`, '\b\f\n\r\t\v\0'],
    [String.raw`'\'\"\\\a\é'`, `'"\\aé`],
    [String.raw`"\x41\u0042\u{43}\u{1F600}\ud800"`, 'ABC😀\ud800'],
    [String.raw`"\101\18\400\377\08\8\9"`, 'A\x018 0\xff\x00889'],
    ['"a\\\nb\\\r\nc\\\rd\\\u2028e\\\u2029f"', 'abcdef'],
    ['"\u2028\t\\😀"', '\u2028\t😀'],
  ]);
});

test('a template has CR and CR LF as LF, in both its raw and its cooked text', () => {
  const { raw, value } = expressionOf('`a\r\nb\rc\u2028\\\r\nd\\r\r`');
  assert.equal([raw, value], ['a\nb\nc\u2028\\\nd\\r\n', 'a\nb\nc\u2028d\r\n']);
});

test('a bad escape after a tag leaves only its own piece without a value', () => {
  const { elements } = expressionOf('t`\\1${a}\\x41${b}\\u{`').literal;
  assert.equal(
    elements.map(({ raw, value }) => [raw, value]),
    [
      ['\\1', null],
      ['\\x41', 'A'],
      ['\\u{', null],
    ],
  );
});

test('names that are alike stay apart', () => {
  const names = ['a', 'aa', 'a0', 'a00', 'constructor', '__proto__', 'toString', 'é', 'aé', 'if_', 'i'];
  // The scanner's hash turns full circle in 16 characters, so each of these pairs shares one.
  const zeros = '0'.repeat(15);
  names.push('b', `b${zeros}0`, `c${zeros}d`, `d${zeros}c`);
  for (let count = 0; count < 4000; count++) names.push(`${count.toString(36).replace(/^\d/, '$$$&')}_suffix`);
  const { expressions } = parseScript([...names, ...names].join()).leafs[0].expression;
  assert.equal(
    expressions.map(({ name }) => name),
    [...names, ...names],
  );
});

const levels = [
  '|| ??',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= instanceof in',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const operators = levels.flatMap((level, rank) => level.split(' ').map((text) => ({ text, rank })));
const grouped = (node) => node.name ?? `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;

test('each pair of binary operators groups by precedence, and only ** to the right', () => {
  for (const first of operators) {
    for (const second of operators) {
      const [x, y] = [first.text, second.text];
      if (x !== y && [x, y].includes('??') && first.rank + second.rank <= 1) continue;
      const toRight = second.rank > first.rank || (x === '**' && y === '**');
      assert.is(grouped(expressionOf(`a ${x} b ${y} c`)), toRight ? `(a ${x} (b ${y} c))` : `((a ${x} b) ${y} c)`);
    }
  }
});

test('each assignment and unary operator keeps its spelling', () => {
  for (const operator of '= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??='.split(' ')) {
    assert.is(expressionOf(`a ${operator} b`).operator, operator);
  }
  for (const operator of '+ - ! ~ delete void typeof ++ --'.split(' ')) {
    assert.is(expressionOf(`${operator} a`).operator, operator);
  }
});

test('only the leading string statements of a script or a function are directives', () => {
  const directivesOf = (source) =>
    nodesOf(parseScript(source))
      .filter(({ type }) => type === 'Directive')
      .map(({ raw }) => raw);
  assert.equal(directivesOf(`"a"; 'b'\n"c"; d; "e"`), ['a', 'b', 'c']);
  assert.equal(directivesOf('() => { "a" }; ({ m() { "b" } })'), ['a', 'b']);
  assert.equal(directivesOf('("a"); { "b" } class C { static { "c" } } () => "d"'), []);
  assert.equal(directivesOf('"a"\n.length; "b"'), []);
});

test.run();
