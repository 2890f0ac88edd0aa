import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../../parser/entries/babel/index.ts';
import { babelOptionsOf } from '../../differential/babel-check.ts';
import { commented } from './commented.ts';
import { assertSameAsBabel } from './same-tree.ts';
import { samples } from './samples.ts';

const variations = [
  {},
  { attachComment: false },
  { ranges: true, sourceFilename: 'a.js' },
  { createParenthesizedExpressions: true, createImportExpressions: true },
];

test('a tree written out', () => {
  const loc = (start, end, identifierName = undefined) => ({
    start: { line: 1, column: start, index: start },
    end: { line: 1, column: end, index: end },
    filename: undefined,
    identifierName,
  });
  const comment = { type: 'CommentLine', value: 'b', start: 3, end: 6, loc: loc(3, 6) };
  const extra = { parenthesized: true, parenStart: 0 };
  const expression = { type: 'Identifier', start: 1, end: 2, loc: loc(1, 2, 'a'), name: 'a', extra };
  const body = [
    { type: 'ExpressionStatement', start: 0, end: 3, loc: loc(0, 3), expression, trailingComments: [comment] },
  ];
  const whole = { start: 0, end: 6, loc: loc(0, 6) };
  const program = { type: 'Program', ...whole, sourceType: 'script', interpreter: null, body, directives: [] };
  assert.equal(parse('(a)//b'), { type: 'File', ...whole, errors: [], program, comments: [comment] });
});

test("every sample has Babel's tree", () => {
  for (const sample of samples) {
    for (const options of variations) assertSameAsBabel(sample.source, { ...babelOptionsOf(sample), ...options });
  }
});

test('comments between all tokens are attached as Babel attaches them', () => {
  for (const sample of samples) {
    const source = commented(sample.source, babelOptionsOf(sample));
    for (const options of variations) assertSameAsBabel(source, { ...babelOptionsOf(sample), ...options });
  }
});

test('so are comments between some tokens', () => {
  for (const sample of samples) {
    const options = babelOptionsOf(sample);
    for (let phase = 0; phase < 3; phase++) {
      assertSameAsBabel(
        commented(sample.source, options, (index) => index % 3 === phase),
        options,
      );
    }
  }
});

test('comments with space around them, and with no code', () => {
  for (const source of [
    '// a',
    ' /* a */ /* b */ ',
    '#!a  \n// b\nc',
    '#!a\n// b',
    'f(a, // b\n  // c\n)',
    'a // b \n b',
  ]) {
    assertSameAsBabel(source);
  }
});

test('no two nodes share a list of comments', () => {
  const [first, second] = parse('a; /* b */ c').program.body;
  assert.is(first.trailingComments[0], second.leadingComments[0]);
  assert.is.not(first.trailingComments, second.leadingComments);
});

test('long flat inputs, with a comment at each link, need no deep stack', () => {
  const links = 100_000;
  for (const link of ['(/**/)', ',/**/a']) {
    const { comments, program } = parse(`await a${link.repeat(links)}`, { sourceType: 'module', ranges: true });
    assert.is(comments.length, links);
    assert.is(program.extra.topLevelAwait, true);
  }
  const [{ expression }] = parse(`[${',/**/'.repeat(links)}]`).program.body;
  assert.is(expression.innerComments.length, links);
});

test.run();
