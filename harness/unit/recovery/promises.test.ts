/** The checks must be able to fail, so each is shown a root that breaks its promise. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/escarp/index.ts';
import { createRecoveryCheck } from '../../conformance/recovery-check.ts';
import { checkRecovered } from '../../conformance/recovery-promises.ts';
import { escarp as sourcePackage } from '../conformance/source-package.ts';

function faultAfter(text, spoil) {
  const root = structuredClone(escarp.recovery(text, 'a.js'));
  assert.is(checkRecovered(escarp, root, text, {}), null);
  spoil(root);
  return checkRecovered(escarp, root, text, {});
}

test('each broken promise is named', () => {
  const [stray] = escarp.recovery('1 = a', 'a.js').diagnostics;
  for (const [text, spoil, fault] of [
    ['a;', (root) => root.diagnostics.push(stray), /the strict parser accepts/],
    ['a; b;', (root) => root.leafs.pop(), /unlike in the strict parser's tree, \.leafs\[1\]/],
    ['let a, a;', (root) => root.diagnostics.pop(), /throws duplicate-declaration at 7, but recovery gives no/],
    ['let a, a;', (root) => root.diagnostics[0].start--, /throws duplicate-declaration at 7/],
    ['1 = a; 2 = b;', (root) => root.diagnostics.reverse(), /not sorted/],
    ['1 = a;', (root) => Object.assign(root.diagnostics[0], { length: 7 }), /past the end/],
    ['a = ;', (root) => Object.assign(root.leafs[0].expression, { right: null }), /right is null/],
    ['a; ', (root) => root.end--, /does not span/],
  ]) {
    assert.match(faultAfter(text, spoil), fault);
  }
});

test('the conformance check counts its cases', () => {
  const check = createRecoveryCheck(sourcePackage);
  check.inspect({ name: 'a', source: 'export {};', goal: 'module', options: {}, valid: true }, 'real');
  check.inspect({ name: 'b', source: '1 = a;', goal: 'script', options: {}, valid: false }, 'real');
  check.inspect({ name: 'c', source: '1 = a; 2 = b;', goal: 'script', options: {}, valid: false }, 'real');
  assert.equal(check.finish(false), {
    failures: [],
    summary: { cases: 3, invalid: 2, invalidWithOneDiagnostic: 1, damaged: 3, generated: 0 },
  });
});

test.run();
