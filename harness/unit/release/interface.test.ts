import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { observeCall, observeCommand } from '../../release/observe.ts';
import { readRecords, releasesWith } from '../../release/records.ts';
import { installation, parse, parserFor } from './shipped.ts';

/** `actual` without the fields that were added since. Lists keep their length. */
function withoutAdditions(actual, recorded) {
  if (!actual || !recorded || typeof actual !== 'object' || typeof recorded !== 'object') return actual;
  if (Array.isArray(actual)) return actual.map((item, index) => withoutAdditions(item, recorded[index]));
  return Object.fromEntries(Object.keys(recorded).map((key) => [key, withoutAdditions(actual[key], recorded[key])]));
}

const assertKept = (actual, recorded) => deepStrictEqual(withoutAdditions(actual, recorded), recorded);

test('a field may be added, and none may go or change', () => {
  assertKept({ a: [{ b: 1, c: 2 }], d: 3 }, { a: [{ b: 1 }] });
  for (const actual of [{}, { a: [] }, { a: [{ b: 2 }] }, { a: [{ b: 1 }, { b: 1 }] }]) {
    assert.throws(() => assertKept(actual, { a: [{ b: 1 }] }));
  }
});

for (const release of releasesWith('exports')) {
  for (const { entry, values } of readRecords(release, 'exports')) {
    for (const way of ['import', 'require']) {
      test(`${release}: the exports of ${entry}, through ${way}`, async () => {
        const exported = Object.entries(await installation[way](entry));
        assertKept(Object.fromEntries(exported.map(([name, value]) => [name, typeof value])), values);
      });
    }
  }

  for (const { outcome, ...call } of readRecords(release, 'calls')) {
    test(`${release}: ${call.name} of ${call.entry} with ${JSON.stringify(call.args)}`, async () => {
      assertKept(await observeCall(installation, call), outcome);
    });
  }

  for (const { outcome, ...command } of readRecords(release, 'commands')) {
    test(`${release}: escarp ${command.args.join(' ')}`, () => {
      assertKept(observeCommand(installation, command), outcome);
    });
  }

  for (const example of readRecords(release, 'codes')) {
    test(`${release}: the code ${example.name}`, () => {
      const escarp = parserFor(example);
      assert.throws(
        () => parse(example),
        (error) => error instanceof escarp.ParseError && error.code === example.name,
      );
      const { diagnostics } = escarp.recovery(example.source, 'a.js', example.options);
      assert.is(diagnostics.find(({ code }) => code === example.name)?.source, example.kind);
    });
  }
}

test.run();
