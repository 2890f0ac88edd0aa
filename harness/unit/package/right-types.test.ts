/** The published types refuse what would throw, and take what the peers' do. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { userProject } from './installed.ts';

const program = `
import type * as acorn from 'acorn';
import * as core from 'escarp';
import { estree, type Options, parse, type Program } from 'escarp/estree';
import { convert, recovery } from 'escarp/typescript';

const [bare] = parse('a', { lang: 'ts' }).body;
// @ts-expect-error
bare.range[0];
// @ts-expect-error
bare.loc.start;
// @ts-expect-error
bare.parent.type;
const [placed] = parse('a', { lang: 'ts', ranges: true, locations: true }).body;
export const numbers: number[] = [placed.range[0], placed.loc.start.line, bare.start];
// @ts-expect-error
placed.parent.type;

for (const statement of convert(recovery('a', 'a.ts'), estree).body) {
  if (statement.type === 'TSInterfaceDeclaration') statement.id.name satisfies string;
  if (statement.type === 'IfStatement') statement.test.start satisfies number;
}
export const plain: Program = core.convert(core.recovery('a', 'a.js'), estree);

export const own = (options: acorn.Options): Options => options;
`;

test("the types of TypeScript's ESTree and of acorn's options", async () => {
  const folder = join(await userProject(), 'right-types');
  mkdirSync(folder);
  writeFileSync(join(folder, 'program.mts'), program);
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const compiler = join(projectRoot, 'node_modules/typescript7/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [compiler], { cwd: folder, encoding: 'utf8' });
  assert.is(status, 0, stdout);
});

test.run();
