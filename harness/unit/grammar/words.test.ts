import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule, parseScript } from '../../../parser/entries/escarp/index.ts';
import { errorOf } from './helpers.ts';
import { numbered } from './nestings.ts';

/** The key turns by six bits a character, so characters 16 apart fall on the same bits, and equal ones cancel. */
const colliding = Array.from({ length: 300 }, (_, index) => `a${index + 1000}`.padEnd(16, '_').repeat(2));
const namesOf = (tree) => tree.leafs.map((leaf) => leaf.declarations[0].binding.name);

test('names with one hash stay apart, and each is found again', () => {
  const source = colliding.map((name) => `let ${name};`).join('');
  assert.equal(namesOf(parseScript(source)), colliding);
  for (const name of [colliding[0], colliding[299]]) {
    const { code, related } = errorOf(`${source}${numbered('let b§;', 3000)} var ${name};`);
    assert.equal([code, related.start], ['duplicate-declaration', source.indexOf(name)]);
  }
});

test('a name is one word however it is written', () => {
  assert.is(errorOf('let abcdefg, \\u0061bcdefg;').code, 'duplicate-declaration');
  assert.is(errorOf('let é, \\u00e9;').code, 'duplicate-declaration');
  assert.is(errorOf('let a; export { a as "b", a as b }', {}, 'module').code, 'duplicate-export');
  assert.is(parseModule('let a; export { a as "b-c", a as "b+c", a as "" }').leafs[1].namedExports.length, 3);
});

test('a block comment ends at the first star and slash after its opener', () => {
  for (const comment of ['/**/', '/*/*/', '/*/ */', '/* / // **/', '/***/']) {
    assert.is(parseScript(`${comment}a/**/`, { offsets: true }).leafs[0].start, comment.length, comment);
  }
  assert.is(errorOf('/*/').code, 'unterminated-comment');
});

test.run();
