import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { createStrippingCheck } from '../../differential/stripping/check.ts';

function resultOf(sources, stripTypes = languages.stripTypes, complete = false) {
  const check = createStrippingCheck({ ...languages, stripTypes });
  for (const source of sources) check.inspect({ name: 'a', source, lang: 'ts', goal: 'module' }, 'language-fixtures');
  return check.finish(complete);
}

test('counts what agrees, what TypeScript decides, and what is refused', () => {
  const { failures, summary } = resultOf(['let a: A', '<A>a', 'enum A {}', 'type A = B; export { A }', '1 1']);
  assert.equal(failures, []);
  assert.equal([summary.compared, summary.sameAsPeers, summary.sameAsTypeScript, summary.refused], [4, 1, 1, 1]);
  assert.match(resultOf([], undefined, true).failures[0], 'no longer occurs');
});

test('fails a wrong layout, a wrong program, types that are left, and a needless refusal', () => {
  const faultOf = (stripTypes) => resultOf(['a as A\n(b)'], stripTypes).failures.join();
  assert.match(
    faultOf(() => 'a;(b)'),
    'length',
  );
  assert.match(
    faultOf(() => 'a;     (b)'),
    'no blank',
  );
  assert.match(
    faultOf(() => 'a     \n(b)'),
    "not TypeScript's",
  );
  assert.match(
    faultOf((source) => source),
    'no JavaScript',
  );
  assert.match(
    faultOf(() => languages.stripTypes('enum A {}')),
    'a peer strips',
  );
});

test.run();
