import generator from '@babel/generator';
import { parse as parseWithBabel } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { babel } from '../../../parser/entries/babel/index.ts';
import {
  convert,
  parseCustomModule,
  parseCustomScript,
  parseModule,
  parseScript,
  recovery,
} from '../../../parser/entries/escarp/index.ts';
import { commented } from './commented.ts';
import { assertSameTree, plugins } from './same-tree.ts';
import { samples } from './samples.ts';

const generate = (tree) => generator.default(tree, { comments: false }).code;
const nativeParser = (goal) => (goal === 'module' ? parseModule : parseScript);
const optionsOf = ({ goal, options }) => ({ sourceType: goal, plugins: options.next ? plugins : [] });

/** The dictionary knows of no plugins, which in Babel give a plain import a `phase` of null. */
function expectedOf(source, sample) {
  const file = parseWithBabel(source, optionsOf(sample));
  for (const item of file.program.body) if (item.phase === null) delete item.phase;
  return file;
}

test("the dictionary alone gives Babel's File, while parsing and from a finished or recovered tree", () => {
  for (const sample of samples) {
    const { goal, options } = sample;
    for (const source of [sample.source, commented(sample.source, optionsOf(sample))]) {
      const expected = expectedOf(source, sample);
      assertSameTree(
        (goal === 'module' ? parseCustomModule : parseCustomScript)(source, babel, options),
        expected,
        source,
      );
      const tree = nativeParser(goal)(source, { ...options, offsets: true });
      assertSameTree(convert(tree, babel, source), expected, source);
      assertSameTree(
        convert(recovery(source, 'a.js', { ...options, module: goal === 'module' }), babel),
        expected,
        source,
      );
    }
  }
});

test('without offsets or source there is no loc, and the tree still prints as the same program', () => {
  for (const sample of samples) {
    const { source, goal, options } = sample;
    const meaningOf = (text) => JSON.stringify(nativeParser(goal)(text, options));
    for (const offsets of [false, true]) {
      const file = convert(nativeParser(goal)(source, { ...options, offsets }), babel);
      assert.is(meaningOf(generate(file)), meaningOf(generate(expectedOf(source, sample))), source);
      assert.equal(file.program.extra, expectedOf(source, sample).program.extra);
      traverseFast(file, (node) => {
        if (source !== '') assert.is(node.loc, null);
        assert.ok(offsets ? node.start <= node.end : node.start === undefined && node.end === undefined, node.type);
      });
    }
  }
  assert.equal(convert(parseScript('a // b'), babel, 'a // b').comments, []);
});

test('a top-level await is found among other uses of the word', () => {
  const hasAwait = (source) => parseCustomModule(source, babel).program.extra.topLevelAwait;
  assert.is(hasAwait('a; /* await */ b.await; async () => await c; d'), false);
  assert.is(hasAwait('a; "wait"; class B { [await c]() {} } d'), true);
});

test('HTML-like comments follow disableWebCompat', () => {
  assert.equal(parseCustomScript('a<!--b', babel, { disableWebCompat: true }).comments, []);
});

test('a recovered tree keeps what was typed, and lists its diagnostics as errors', () => {
  const file = convert(recovery('// a\nuser.', 'a.js'), babel);
  const [statement] = file.program.body;
  assert.is(statement.leadingComments[0].value, ' a');
  assert.is(statement.expression.property.name, '');
  assert.equal(
    file.errors.map(({ pos, loc }) => [pos, loc]),
    [[10, { line: 2, column: 5, index: 10 }]],
  );
  assert.is(convert(recovery('1 = a', 'a.js'), babel).program.body[0].expression.left.type, 'NumericLiteral');
  assert.is(convert(recovery('if (a) class B {}', 'a.js'), babel).program.body[0].consequent.type, 'ClassDeclaration');
});

test('comments are found around unterminated pieces', () => {
  const commentsOf = (text) => convert(recovery(text, 'a.js'), babel).comments.map(({ value }) => value);
  assert.equal(commentsOf('a /* b'), [' b']);
  assert.equal(commentsOf('"a // b\n// c'), [' c']);
  assert.equal(commentsOf('"a // b'), []);
});

test('each sample, cut short or with a character left out, converts to nodes that nest', () => {
  for (const sample of samples) {
    const { goal, options } = sample;
    const source = commented(sample.source, optionsOf(sample), (index) => index % 5 === 0);
    for (let offset = 0; offset < source.length; offset += 5) {
      for (const text of [source.slice(0, offset), source.slice(0, offset) + source.slice(offset + 1)]) {
        const file = convert(recovery(text, 'a.js', { ...options, module: goal === 'module' }), babel);
        const attached = new Set();
        const check = (node, parent) => {
          assert.ok(parent.start <= node.start && node.start <= node.end && node.end <= parent.end, text);
          assert.ok(node.loc.start.index === node.start && node.loc.end.index === node.end, text);
          for (const [field, value] of Object.entries(node)) {
            if (field.endsWith('Comments')) for (const comment of value) attached.add(comment);
            else for (const child of [value].flat()) if (child?.type) check(child, node);
          }
        };
        check(file.program, file);
        for (const comment of file.comments) {
          assert.ok(attached.has(comment) || text.slice(0, comment.start).trimEnd().endsWith('static'), text);
        }
      }
    }
  }
});

test('long flat inputs need no deep stack', () => {
  const links = 100_000;
  assert.is(parseCustomScript(`a${'+a'.repeat(links)}/**/+a`, babel).comments.length, 1);
  const file = convert(recovery(`a/**/?.b${'.c'.repeat(links)}.`, 'a.js'), babel);
  assert.equal([file.comments.length, file.errors.length], [1, 1]);
});

test('comments find their parentheses though a dictionary gets an inner function first', () => {
  const source = '(a /* 1 */) /* 2 */ + (function () { (b /* 3 */) /* 4 */; } /* 5 */) /* 6 */ + (c /* 7 */);';
  assertSameTree(parseCustomScript(source, babel), parseWithBabel(source));
});

test.run();
