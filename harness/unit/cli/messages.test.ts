import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { advise } from '../../../parser/cli/advice.ts';
import { errorsOf, escarp, jsonOf } from './terminal.ts';

const JSX = 'a = <p>Hello!</p>;\nb = <i>it is</i>;\n';
const TYPED = 'let a: A;\nlet b: B;\ninterface C {}\n';
const printedErrors = (text) => text.match(/: error: /g).length;

test('a file in another language gets one message, which says what to do', async () => {
  const cases = [
    ['a.js', JSX, 'jsx-syntax', /; pass --jsx, or name the file \.jsx$/],
    ['a.js', `break;\n${JSX}`, 'jsx-syntax', /--jsx/],
    ['a.cjs', `${"import 'a';\n".repeat(3)}${JSX}`, 'jsx-syntax', /--jsx/],
    ['a.ts', JSX, 'jsx-syntax', /; pass --lang tsx, or name the file \.tsx$/],
    ['a.ts', `import 'a';\n${JSX}`, 'jsx-syntax', /--lang tsx/],
    ['a.js', TYPED, 'typescript-syntax', /; pass --lang ts, or name the file \.ts$/],
    ['a.jsx', JSX + TYPED, 'typescript-syntax', /; pass --lang tsx, or name the file \.tsx$/],
  ];
  for (const [name, text, code, advice] of cases) {
    const files = { [name]: text };
    const errors = await errorsOf(name, { files });
    assert.equal(
      errors.map((error) => error.code),
      [code],
      text,
    );
    assert.match(errors[0].message, advice);
    assert.is(printedErrors((await escarp(['parse', name], { files })).err), 1);
  }
  const [{ line, column }] = await errorsOf('--lang ts -', { input: `let c: C<D>;\n${JSX}` });
  assert.equal([line, column], [2, 5]);
});

test('a file of another kind, with errors throughout, gets one message that names its extension', async () => {
  const rows = '1,Ada Lovelace,1815\n'.repeat(50);
  const files = { 'a.CSV': rows, 'a.js': rows, tool: rows, 'a.es6': 'break;\ncontinue;\n' };
  const errors = await errorsOf('a.CSV', { files });
  assert.equal(
    errors.map(({ line, column }) => [line, column]),
    [[1, 7]],
  );
  assert.match(errors[0].message, /; this \.CSV file is probably not JavaScript, and --lang js lists its 50 errors$/);
  for (const [args, count] of Object.entries({ '--lang js a.CSV': 50, 'a.js': 50, tool: 50, 'a.es6': 2 })) {
    assert.is((await errorsOf(args, { files })).length, count, args);
  }
});

test('one slip that looks like another language hides no error before it', async () => {
  const errors = await errorsOf('-', { input: 'break;\nlet a: A;\ncontinue;\n' });
  assert.equal(
    errors.map(({ code }) => code),
    ['illegal-break', 'typescript-syntax', 'illegal-continue'],
  );
  assert.match(errors[1].message, /; pass --lang ts, or name the file \.ts$/);
});

test('what no flag can read is told alone, before any sign of JSX or TypeScript', () => {
  for (const code of ['flow-syntax', 'json-syntax', 'html-syntax', 'merge-conflict']) {
    const diagnostics = ['jsx-syntax', 'typescript-syntax', code, code].map((code, start) => ({ code, start }));
    for (const lang of ['js', 'jsx', 'ts']) {
      assert.equal(advise(JSX, { goal: 'script', diagnostics }, { lang }, {}), [{ code, start: 2 }]);
    }
  }
});

test('a script with module syntax says why it is one, and names --module', async () => {
  const files = { 'a.cjs': 'export {}', 'p/package.json': '{"type":"commonjs"}', 'p/a.js': 'export {}' };
  const reasons = {
    'a.cjs': 'its name ends in .cjs',
    'p/a.js': `${join('p/package.json')} has "type": "commonjs"`,
    '--script p/a.js': 'of --script',
    '--commonjs a.cjs': 'of --commonjs',
  };
  for (const [args, reason] of Object.entries(reasons)) {
    const [{ message }] = await errorsOf(args, { files });
    assert.ok(message.endsWith(`parsed as a script because ${reason}; --module parses it as a module`), message);
  }
});

test("so does an 'await' that a module would allow", async () => {
  const messageOf = async (input) => (await errorsOf('--script -', { input }))[0].message;
  assert.match(await messageOf('await a'), 'parsed as a script because of --script; --module');
  assert.not.match(await messageOf('function f() { await a }'), '--module');
});

test('a proposal names the flag, not the option', async () => {
  assert.match((await errorsOf('-', { input: '@a class B {}' }))[0].message, /it needs --next$/);
});

test('a file prints ten errors and counts the rest, unless told otherwise', async () => {
  const files = { 'a.js': 'break;\n'.repeat(25), 'b.js': 'break;\n'.repeat(10) };
  const { out } = await escarp('check .', { files });
  assert.is(printedErrors(out), 20);
  assert.equal(out.match(/^.*more.*$/gm), ['a.js: 15 more errors not shown; --max-errors all shows them']);
  assert.match(out, 'Checked 2 files: 35 syntax errors in 2 files.');
  assert.is(printedErrors((await escarp('check . --max-errors all', { files })).out), 35);
  assert.match((await escarp('check . --max-errors 24', { files })).out, 'a.js: 1 more error not shown');
  assert.is(printedErrors((await escarp('parse a.js', { files })).err), 10);
  assert.is(printedErrors((await escarp('parse a.js --max-errors=2', { files })).err), 2);
});

test('--json has every error, unless it is given a cap', async () => {
  const input = 'break;\n'.repeat(25);
  assert.is((await errorsOf('-', { input })).length, 25);
  const { errors, omitted } = JSON.parse((await escarp('check --json --max-errors 3 -', { input })).out);
  assert.equal([errors.length, omitted], [3, 22]);
  assert.is((await jsonOf('check --json --max-errors 3 -')).omitted, 0);
});

test('a table, with many lines or one, prints a screenful', async () => {
  for (const end of ['\n', ';']) {
    const { code, out } = await escarp('check -', { input: `7,Ann Lee,12 Main St${end}`.repeat(2000) });
    assert.is(code, 1);
    assert.ok(out.length < 4000, `${out.length}`);
  }
});

test.run();
