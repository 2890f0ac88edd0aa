import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatDiagnostic } from '../../../parser/diagnostics/format.ts';
import { escapeControls, widthOf } from '../../../parser/diagnostics/terminal-text.ts';

const at = (start, length, related?) => ({ code: 'unexpected-token', message: 'Oops', start, length, related });

/** The frame of the span that « and » enclose. */
function frame(marked) {
  const start = marked.indexOf('«');
  const text = marked.replace(/[«»]/g, '');
  return formatDiagnostic(at(start, marked.indexOf('»') - start - 1), text)
    .split('\n')
    .slice(1);
}

test('gives the place from 1, the message, the code, the line before and the related place', () => {
  const problem = at(18, 3, { message: 'First declared here', start: 4, length: 3 });
  assert.equal(formatDiagnostic(problem, 'let one;\n\n// \nlet one;\nmore', 'a b.js').split('\n'), [
    'a b.js:4:5: error: Oops [unexpected-token]',
    '  3 | // ',
    '  4 | let one;',
    '    |     ^^^',
    'a b.js:1:5: note: First declared here',
    '  1 | let one;',
    '    |     ---',
  ]);
});

test('leaves out the file name that it is not given', () => {
  assert.is(formatDiagnostic(at(0, 0), ''), '1:1: error: Oops [unexpected-token]\n  1 |\n    | ^');
});

test('keeps the marks under their text', () => {
  assert.equal(frame('\ta\t«b»'), ['  1 |     a    b', '    |          ^']);
  assert.equal(frame('変数 «名前» x'), ['  1 | 変数 名前 x', '    |      ^^^^']);
  assert.equal(frame('e\u0301😀«x»'), ['  1 | e\u0301😀x', '    |    ^']);
  assert.equal(frame('\x1b[2J«\0»'), ['  1 | \\u001b[2J\\u0000', '    |          ^^^^^^']);
});

test('measures text as a terminal draws it', () => {
  const widths = {
    'aé…': 3,
    'Ａ￥ｱ': 5,
    '한\u1112\u1161\u11ab': 4,
    𠮷: 2,
    '👍🏽': 2,
    '👩‍👩‍👧': 2,
    '❤️': 2,
    '🇫🇷': 2,
    'a\u200db': 2,
    '\u0301': 0,
  };
  for (const [text, width] of Object.entries(widths)) assert.is(widthOf(text), width, text);
});

test('knows every kind of line break', () => {
  for (const lineBreak of ['\n', '\r\n', '\r', '\u2028', '\u2029']) {
    assert.equal(frame(`a${lineBreak}b «c»${lineBreak}d`), ['  1 | a', '  2 | b c', '    |   ^']);
    assert.equal(frame(`a«${lineBreak}»b`), ['  1 | a', '    |  ^']);
  }
  assert.equal(frame('a\r«\n»b'), ['  1 | a', '    |  ^']);
});

test('points at the end of the text, also from past it', () => {
  assert.equal(frame('f(«»'), ['  1 | f(', '    |   ^']);
  assert.equal(frame('f(\n«»'), ['  1 | f(', '  2 |', '    | ^']);
  assert.is(formatDiagnostic(at(50, 9), 'ab'), '1:3: error: Oops [unexpected-token]\n  1 | ab\n    |   ^');
});

test('marks each line of a short span, and the ends of a long one', () => {
  assert.equal(frame('a «b\n\n  c» d'), ['  1 | a b', '    |   ^', '  2 |', '  3 |   c d', '    |   ^']);
  assert.equal(frame(`«a\nb${'\nc'.repeat(8)}\nd»;`), [
    '   1 | a',
    '     | ^',
    '   2 | b',
    '     | ^',
    '   … |',
    '  11 | d;',
    '     | ^',
  ]);
});

test('shows a window on a line of a megabyte', () => {
  const half = 'a'.repeat(500_000);
  const some = (count) => 'a'.repeat(count);
  assert.equal(frame(`${half}«X»${half}`), [`  1 | …${some(50)}X${some(50)}…`, `    | ${' '.repeat(51)}^`]);
  assert.equal(frame(`«${half}»`), [`  1 | ${some(101)}…`, `    | ${'^'.repeat(101)}`]);
  assert.equal(frame(`${half}«»`), [`  1 | …${some(100)}`, `    | ${' '.repeat(101)}^`]);
});

test('never cuts a surrogate pair', () => {
  const emoji = '😀'.repeat(200);
  for (const text of [`${emoji}«X»${emoji}`, `${emoji}a«X»a${emoji}`, `${emoji}a«»`]) {
    const [line, marks] = frame(text);
    assert.not.match(line, '\\u');
    assert.is(marks.indexOf('^'), line.includes('X') ? line.indexOf('X') : line.length);
  }
});

test('lets no control character through, from the text, the message or the file name', () => {
  const hostile = '\x07\x1b\x7f\x9b\u00ad\u061c\u200b\u202e\u2066\ufeff\ud800';
  const escaped = '\\u0007\\u001b\\u007f\\u009b\\u00ad\\u061c\\u200b\\u202e\\u2066\\ufeff\\ud800';
  assert.is(escapeControls(hostile), escaped);
  const output = formatDiagnostic({ ...at(0, 0), message: hostile }, hostile, `${hostile}\n`);
  assert.is(output, `${escaped}\\u000a:1:1: error: ${escaped} [unexpected-token]\n  1 | ${escaped}\n    | ^`);
});

test('says what is wrong with its arguments', () => {
  const refuses = (message, ...values) =>
    assert.throws(
      () => formatDiagnostic(...values),
      (error) => error instanceof TypeError && error.message.includes(message),
    );
  refuses('ParseError', new Error('other'), '');
  refuses('ParseError', null, '');
  refuses('strings', at(0, 0));
  refuses('strings', at(0, 0), '', 1);
});

test.run();
