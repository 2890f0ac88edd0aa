/** What a production builds after it has reported a mistake. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/escarp/index.ts';

function recover(text) {
  const { leafs, diagnostics } = recovery(text, 'a.js', { module: true });
  return { first: leafs[0], count: leafs.length, codes: diagnostics.map(({ code }) => code) };
}

test('an exported using declaration is kept whole', () => {
  for (const text of ['export using a = b;', 'export await using a = b;']) {
    const { first, count, codes } = recover(text);
    const { type, statement } = first.declaration;
    assert.equal(
      [count, codes, type, statement.type],
      [1, ['unexpected-token'], 'InvalidStatement', 'UsingDeclaration'],
    );
  }
});

test('an export of something else has no declaration', () => {
  const { first, codes } = recover('export a;');
  assert.equal([first.type, first.declaration, codes], ['ExportDeclaration', null, ['unexpected-token']]);
});

test('a parameter with a type keeps its default or its rest', () => {
  for (const [parameter, type] of [
    ['a: A', 'BindingIdentifier'],
    ['a: A = 1', 'BindingElement'],
    ['...a: A[]', 'BindingRestElement'],
  ]) {
    const { first, count, codes } = recover(`function f(${parameter}) {}`);
    assert.equal([count, codes, first.params.map(({ type }) => type)], [1, ['typescript-syntax'], [type]]);
  }
});

test.run();
