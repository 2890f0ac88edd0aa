import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { extractCommentsModule, extractCommentsScript } from '../../../parser/entries/escarp/index.ts';

const textsOf = (comments) => comments.map(({ comment }) => comment);

test('a comment has its type, its text and its span', () => {
  assert.equal(extractCommentsScript('/* MultieLine */ bar /* trailing */', 20, true), [
    { type: 'MultiLine', comment: ' trailing ', start: 21, end: 35, newLine: false },
  ]);
  assert.equal(extractCommentsScript('//a\n<!--b\n-->c\r\n/**/ x', 0, false), [
    { type: 'SingleLine', comment: 'a', start: 0, end: 3, newLine: true },
    { type: 'HTMLOpen', comment: 'b', start: 4, end: 9, newLine: true },
    { type: 'HTMLClose', comment: 'c', start: 10, end: 14, newLine: true },
    { type: 'MultiLine', comment: '', start: 16, end: 20, newLine: false },
  ]);
});

test('trailing comments start on the line of the position, and leading ones are the rest', () => {
  for (const lineBreak of ['\n', '\r', '\r\n', '\u2028', '\u2029']) {
    const source = `a; /*1*/ /*2${lineBreak}*/ /*3*/ //4${lineBreak} b /*5*/`;
    assert.equal(textsOf(extractCommentsModule(source, 2, true)), ['1', `2${lineBreak}`]);
    assert.equal(textsOf(extractCommentsModule(source, 2, false)), ['3', '4']);
  }
});

test('at position 0 all comments lead, and a hashbang is none', () => {
  assert.equal(textsOf(extractCommentsScript('/*1*/ //2\n/*3*/ a /*4*/', 0, false)), ['1', '2', '3']);
  assert.equal(textsOf(extractCommentsScript('#!node\n//1\na', 0)), ['1']);
});

test('newLine says that a line break comes before anything else', () => {
  const comments = extractCommentsModule('/*1*/ /*2*/ \t\n/*3*/', 0);
  assert.equal(
    comments.map(({ newLine }) => newLine),
    [false, true, false],
  );
});

test('only a script has HTML-like comments, and --> only at the start of a line', () => {
  assert.equal(extractCommentsModule('<!-- a\n--> b', 0, false), []);
  assert.equal(extractCommentsScript('a --> b', 1, true), []);
  assert.equal(textsOf(extractCommentsScript('a /*\n*/ -->b', 1, false)), ['b']);
  assert.equal(textsOf(extractCommentsScript('a\n-->b', 2, true)), ['b']);
});

test('there are none at a token or at the end, and an unterminated one runs to the end', () => {
  assert.equal(extractCommentsScript('/a/ // b', 0, true), []);
  assert.equal(extractCommentsScript('a', 1, true), []);
  assert.equal(textsOf(extractCommentsScript('/* a', 0)), [' a']);
  assert.equal(textsOf(extractCommentsScript('/*/', 0)), ['/']);
});

test('100,000 comments on one line are all found', () => {
  assert.is(extractCommentsScript(`a${'/**/'.repeat(100_000)}`, 1, true).length, 100_000);
});

test('a wrong argument is an error that names it', () => {
  for (const extract of [extractCommentsScript, extractCommentsModule]) {
    for (const [args, type, text] of [
      [[null, 0, true], TypeError, 'source'],
      [['a', '0', true], TypeError, 'position'],
      [['a', 0, 1], TypeError, 'trailing'],
      ...[-1, 2, 0.5, Number.NaN].map((position) => [['a', position, true], RangeError, 'from 0 to 1']),
    ]) {
      assert.throws(
        () => extract(...args),
        (error) => error instanceof type && error.message.includes(text),
      );
    }
  }
});

test.run();
