import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toCsv } from '../../report/csv.ts';
import { heading, paragraph, table } from '../../report/document.ts';
import { toJson } from '../../report/figures.ts';
import { blockHtml, escapeHtml, inlineHtml } from '../../report/html.ts';
import { inline, markdownOf, markdownTable } from '../../report/markdown.ts';
import { amount, measured, percent, times } from '../../report/numbers.ts';
import { renderSvg } from '../../report/svg.ts';
import { targetRow } from '../../report/targets.ts';

const tag = '"><script>x</script>';

test('a CSV cell is never a formula', () => {
  const cells = ['=1+1', '+1', '-1', '@babel/parser', '\tx', 'a=b'];
  const csv = toCsv(
    ['c'],
    cells.map((cell) => [cell]),
  );
  assert.is(csv, "c\n'=1+1\n'+1\n'-1\n'@babel/parser\n'\tx\na=b\n");
});

test('a CSV cell keeps its commas, quotes and line breaks', () => {
  assert.is(
    toCsv(['a', 'b', 'c', 'd', 'e'], [['x,y', 'say "z"', '1\n2', null, 1.5]]),
    'a,b,c,d,e\n"x,y","say ""z""","1\n2",,1.5\n',
  );
});

test('HTML text is escaped, in code spans too', () => {
  assert.is(escapeHtml(`<a b="c" d='&amp;'>`), '&#60;a b=&#34;c&#34; d=&#39;&#38;amp;&#39;&#62;');
  assert.is(inlineHtml('<i> `<b>` ` x'), '&#60;i&#62; <code>&#60;b&#62;</code> ` x');
});

test('no string of a block or a chart becomes markup', () => {
  const rows = Array.from({ length: 20 }, () => [tag, { text: tag, aside: tag, tone: 'bad' }]);
  const chart = { title: tag, subtitle: tag, bars: [{ label: tag, value: 1, text: tag }] };
  const blocks = [heading(tag), paragraph(tag), table(tag, [tag, tag], rows), table(tag, [], [], { folded: true })];
  for (const output of [...blocks.map(blockHtml), renderSvg([chart])]) {
    assert.not.match(output, '<script');
    assert.match(output, '&#34;&#62;&#60;script&#62;x');
  }
});

test('Markdown text stays text, and a cell stays one cell', () => {
  assert.is(
    inline('# <b>*a*</b> [x](y) &lt;\n`a_b<c>` `'),
    '\\# \\<b\\>\\*a\\*\\</b\\> \\[x\\](y) \\&lt; `a_b<c>` \\`',
  );
  assert.is(
    markdownTable(table('', ['a|b', 'n'], [['`x || y`', '1\n2']])),
    '| a\\|b | n |\n| --- | --: |\n| `x \\|\\| y` | 1 2 |',
  );
});

test('Markdown folds a table too, under a title that stays text', () => {
  assert.is(
    markdownOf([table('<a>', ['b'], [['c']], { folded: true })]),
    '<details><summary>&#60;a&#62;</summary>\n\n| b |\n| --- |\n| c |\n\n</details>',
  );
});

test('JSON is made compact without touching its strings', () => {
  const value = { tally: { a: 1, b: 1 / 3 }, text: '{\n  "a": 1\n}' };
  assert.is(toJson(value), '{\n  "tally": { "a": 1, "b": 0.333333 },\n  "text": "{\\n  \\"a\\": 1\\n}"\n}\n');
});

test('rounding never hides a miss', () => {
  const target = { label: 'Speed', figure: 1.699, unit: 'times', relation: 'at least', bound: 1.7, met: false };
  assert.equal(targetRow(target).slice(1, 3), ['just under 1.70×', 'at least 1.70×']);
  assert.equal([103_752 / 103_753, 1, 0.57, 0].map(percent), ['99.9%', '100%', '57%', '0%']);
  assert.equal([0.9999, 1, 12.34].map(times), ['0.999×', '1.00×', '12.3×']);
  assert.equal([0.012345, 1234.5].map(measured), ['0.0123', '1,235']);
  assert.equal([amount(96_256, 'bytes'), amount(3 * 2 ** 20, 'bytes')], ['96,256 bytes', '3.00 MiB']);
});

test.run();
