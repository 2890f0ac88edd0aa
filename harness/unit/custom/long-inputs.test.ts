import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { convert, parseCustomScript, parseScript, walk } from '../../../parser/entries/escarp/index.ts';
import { estree } from '../../../parser/entries/estree/index.ts';
import { slowCases } from '../runner/slow-cases.ts';
import { longInputs } from './long-inputs.ts';

for (const [name, [source, uses]] of slowCases(Object.entries(longInputs))) {
  test(`100,000 long: ${name}`, () => {
    let count = 0;
    const counting = { IdentifierReference: () => ++count };
    const tree = parseScript(source, { offsets: true });
    walk(tree, { leave: (node) => node.type === 'IdentifierReference' && ++count });
    assert.is(count, uses);
    convert(tree, counting);
    assert.is(count, 2 * uses);
    assert.is(parseCustomScript(source, estree).body.at(-1).end, source.length);
  });
}

test.run();
