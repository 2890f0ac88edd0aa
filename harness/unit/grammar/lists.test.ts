import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseCustomScript } from '../../../parser/entries/escarp/index.ts';

test('a list keeps an item that a dictionary turns into undefined, in any place', () => {
  const dictionary = { EmptyStatement: () => undefined, DebuggerStatement: () => 'kept' };
  for (let pattern = 0; pattern < 16; pattern++) {
    const expected = [1, 2, 4, 8].map((bit) => (pattern & bit ? 'kept' : undefined));
    for (let length = 0; length <= 4; length++) {
      const items = expected.slice(0, length);
      const source = items.map((item) => (item ? 'debugger;' : ';')).join('');
      assert.equal(parseCustomScript(source, dictionary).leafs, items);
    }
  }
});

test.run();
