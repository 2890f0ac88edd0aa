import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { editorSetup, languageServer, prettierConfig, typedLintConfig } from '../../package/editor-examples.ts';
import { examplesIn, withAssertions } from '../../package/examples.ts';
import { readLintSetup } from '../../package/lint-setup.ts';
import { userProject } from './installed.ts';
import { manual, read } from './manual.ts';

async function runNode(args, cwd) {
  const env = { ...process.env, NODE_V8_COVERAGE: '' };
  await promisify(execFile)(process.execPath, args, { cwd, env, timeout: 120_000 }).catch((error) => {
    throw new Error(error.stdout + (error.stderr || error.message));
  });
}

let programs = 0;
async function runExample({ code, language }) {
  const project = await userProject();
  const file = `example-${programs++}.js`;
  const program = withAssertions(code);
  writeFileSync(join(project, file), language === 'ts' ? transformSync(program, { loader: 'ts' }).code : program);
  await runNode([file], project);
}

const examples = ['README.md', ...manual].flatMap((page) =>
  examplesIn(read(page)).map((found) => ({ page, ...found })),
);

test('code blocks are found by language, with their line and without their indentation', () => {
  assert.equal(examplesIn('```sh\nls\n```\n\n```js\na;\n```\n- b\n  ```ts\n  c;\n  ```\n'), [
    { line: 5, language: 'js', code: 'a;\n' },
    { line: 9, language: 'ts', code: 'c;\n' },
  ]);
  assert.ok(examples.some(({ page }) => page === 'README.md'));
});

test('a false, unreached or misplaced claim fails an example', async () => {
  const outcome = (code) =>
    runExample({ code, language: 'js' }).then(
      () => 'passed',
      (error) => error.message,
    );
  assert.is(await outcome('[1].map(\n(a) => ({ a }));\n// => [\n//   { a: 1 }]\n// Prose.'), 'passed');
  assert.match(await outcome('[1]; // => [2]'), 'deep-equal');
  assert.match(await outcome('if (false) 1; // => 1'), 'never reached');
  assert.match(await outcome('const a = 1; // => 1'), 'does not follow');
  assert.match(await outcome('1; // => one or two'), 'no expression');
});

// The checks of the package, Vite, the tools and ESLint, and the test of the language server run these.
const runElsewhere = [readLintSetup().config, editorSetup(), languageServer(), prettierConfig(), typedLintConfig()];
for (const example of examples.filter(({ code }) => !runElsewhere.includes(code)))
  test(`the example at ${example.page}:${example.line}`, () => runExample(example));

test('the TypeScript examples compile', async () => {
  const project = await userProject();
  const files = [];
  for (const { page, line, code } of examples.filter(({ language }) => language === 'ts')) {
    files.push(`${page.replaceAll('/', '-')}-${line}.ts`);
    writeFileSync(join(project, files.at(-1)), code);
  }
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: ['node'] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ files, compilerOptions }));
  await runNode([join(projectRoot, 'node_modules/typescript7/bin/tsc')], project);
});

test.run();
