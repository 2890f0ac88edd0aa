import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { userProject } from './installed.ts';

const program = (entry) => `
import { type Node, nodesAt, parseModule, parseScript, type Placed, recovery, type Script, update, walk } from '${entry}';

const width = (node: { start: number; end: number }): number => node.end - node.start;
const root = update(recovery('f(a)', 'a.js'), 'b', 'a.js', { span: { start: 2, length: 0 }, newLength: 1 });
const [first] = root.leafs;
if (first.type === 'ExpressionStatement' && first.expression.type === 'CallExpression') {
  first.expression.arguments.map(width);
}
nodesAt(root, 0).map(width);
walk(root, { enter: (node, parent) => width(node) + (parent ? width(parent) : 0) }, { start: 0, end: 1 });
parseScript('a', { offsets: true, next: true }).leafs.map(width);
walk(parseModule('a', { loc: true }), { leave: width });

export const plain: Script = parseScript('a', { offsets: true });
export const placed: Placed<Node> = first;
// @ts-expect-error
parseScript('a').leafs.map(width);
// @ts-expect-error
parseScript('a', { offsets: Math.random() < 1 }).leafs.map(width);
// @ts-expect-error
walk(parseModule('a'), { enter: (node) => width(node) });
`;

test('the types say which nodes have offsets', async () => {
  const folder = join(await userProject(), 'placed');
  mkdirSync(folder);
  writeFileSync(join(folder, 'core.mts'), program('escarp'));
  writeFileSync(join(folder, 'languages.mts'), program('escarp/typescript'));
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (const compiler of ['typescript5', 'typescript7']) {
    const path = join(projectRoot, 'node_modules', compiler, 'bin/tsc');
    const env = { ...process.env, NODE_V8_COVERAGE: '' };
    const { status, stdout, stderr } = spawnSync(process.execPath, [path], { cwd: folder, env, encoding: 'utf8' });
    assert.is(status, 0, stdout + stderr);
  }
});

test.run();
