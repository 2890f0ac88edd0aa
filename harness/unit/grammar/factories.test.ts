import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as factories from '../../../parser/ast/generated/factories.ts';
import { nodeTable } from '../../../parser/ast/table.ts';

test("each factory puts its arguments in the table's fields, in order, and adds offsets only when asked", () => {
  for (const [type, { fields }] of Object.entries(nodeTable).filter(([name]) => name !== 'RootNode')) {
    const names = Object.keys(fields);
    const create = new Map(Object.entries(factories)).get(`create${type}`);
    const made = (hasOffsets) => Object.entries(create({ hasOffsets, lastEnd: 2 }, ...names, 1));
    const bare = [['type', type], ...names.map((name) => [name, name])];
    assert.equal(made(false), bare);
    assert.equal(made(true), [...bare, ['start', 1], ['end', 2]]);
  }
});

test.run();
