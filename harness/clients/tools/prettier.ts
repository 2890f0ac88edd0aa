/** Formats with the manual's configuration for Prettier, or with none. */
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { prettierConfig } from '../../package/editor-examples.ts';
import { inTemporaryFolder } from '../temporary-folder.ts';
import { entryPath } from './alias.ts';
import { modules, projectFiles, scripts } from './inputs.ts';
import type { Outputs } from './tools.ts';

const require: NodeJS.Require = createRequire(import.meta.url);

/** Prettier is slow, so it gets every other file of the samples, and none that is long. */
const LONGEST_FILE: number = 15_000;

/** What formatted code rarely has. Each needs a line of the configuration, by its file name. */
const traps: Record<string, string> = {
  'union.ts': 'type A = (| B)[]; type C = & { d: D }; type E = `${F}`;',
  'logical.js': `if (${'a'.repeat(40)} && (${'b'.repeat(40)} && (c && d))) e;`,
  'template.ts': 'a = `b${/* c */ d /* e */}f${g // h\n}`; type I = `${/* j */ K}`;',
  'semicolons.ts':
    'a()\n\n// b\n;[c] = d\nexport const e = 1\n\n;(f)()\n// prettier-ignore\ng( 1 )\ntype H = I\n\n;[j]',
  'hashbang.js': '#!/usr/bin/env node\na( )',
  'cast.js': 'a = /** @type {import("./b").C} */ (d).e;',
  'flow.js': '// @flow\nfunction a(b: ?C) {}',
  'keys.js': 'a = { "1": b, "c": d };',
  'keys.ts': 'a = { "1": b, "c": d }; class E { "f" = 1 }',
  'page.md': '```tsx\n<a   b={c as D} />\n```\n',
};

async function optionsFromManual(folder: string): Promise<object> {
  mkdirSync(join(folder, 'node_modules'));
  const packages = { escarp: projectRoot, prettier: fileURLToPath(new URL('node_modules/prettier', import.meta.url)) };
  for (const [name, path] of Object.entries(packages))
    symlinkSync(path, join(folder, 'node_modules', name), 'junction');
  writeFileSync(join(folder, 'prettier.config.mjs'), prettierConfig());
  return require('prettier').resolveConfig(join(folder, 'a.ts'));
}

/** The manual warns of this, and must stop when it is no longer so. */
async function checkBabelWarning(): Promise<void> {
  const parse = (text: string): unknown => require(entryPath('escarp/babel')).parse(text, { plugins: ['typescript'] });
  const plugins = [{ parsers: { escarp: { ...require('prettier/plugins/babel').parsers.babel, parse } } }];
  const output = await require('prettier').format('f<A>(b)', { parser: 'escarp', plugins });
  if (output !== 'f(b);\n') throw new Error(`From the tree of escarp/babel, Prettier now prints ${output}`);
}

export function formatWithPrettier(withEscarp: boolean): Promise<Outputs> {
  return inTemporaryFolder(async (folder) => {
    const options = withEscarp ? await optionsFromManual(folder) : {};
    if (withEscarp) await checkBabelWarning();
    const files = [scripts(), modules(), projectFiles('jsx'), projectFiles('ts'), projectFiles('tsx')]
      .flat()
      .filter(({ source }, index) => index % 2 === 0 && source.length <= LONGEST_FILE);
    const outputs: Outputs = {};
    for (const [filepath, source] of [...files.map(({ name, source }) => [name, source]), ...Object.entries(traps)])
      outputs[filepath] = await require('prettier').format(source, { ...options, filepath });
    return outputs;
  });
}
