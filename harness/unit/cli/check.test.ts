import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { errorsOf, escarp, folderWith, sink } from './terminal.ts';

const BAD = 'break;';
const BINARY = Buffer.from([0x47, 0x40, 0x11, 0x10, 0, 0x42, 0xf0, 0x25]);

async function blamedFiles(args, setting) {
  return (await errorsOf(args, setting)).map(({ file }) => file);
}

test('a clean run prints only the count', async () => {
  const result = await escarp('check a.js', { files: { 'a.js': '' } });
  assert.equal(result, { code: 0, out: 'Checked 1 file: no syntax errors.\n', err: '' });
});

test('reports every error of every file, with a frame', async () => {
  const files = { 'a.js': '/(/;\n\tx = /a/gg;', 'b.js': 'ok', 'c.mjs': '/+/' };
  const { code, out, err } = await escarp('check .', { files });
  assert.equal([code, err], [1, '']);
  assert.equal(out.split('\n'), [
    "a.js:1:2: error: Unterminated group; expected ')' [regexp-unterminated-group]",
    '  1 | /(/;',
    '    |  ^',
    '',
    "a.js:2:10: error: The flag 'g' is already given [regexp-duplicate-flag]",
    '  1 | /(/;',
    '  2 |     x = /a/gg;',
    '    |             ^',
    '',
    "c.mjs:1:2: error: Nothing to repeat; expected a character, a class or a group before '+' [regexp-nothing-to-repeat]",
    '  1 | /+/',
    '    |  ^',
    '',
    'Checked 3 files: 3 syntax errors in 2 files.',
    '',
  ]);
});

test('--json has the errors and what could not be read', async () => {
  const { code, out } = await escarp('check --json - gone.js', { input: '\n/(?<a>)(?<a>)/' });
  assert.is(code, 2);
  assert.equal(JSON.parse(out), {
    checked: 1,
    errors: [
      {
        file: '<stdin>',
        code: 'regexp-duplicate-group-name',
        message: "The group name 'a' is already used in this alternative",
        ...{ line: 2, column: 11, start: 11, length: 1 },
        related: { message: 'The first one is here', line: 2, column: 5, start: 5, length: 1 },
      },
    ],
    unreadable: [{ file: 'gone.js', message: 'no such file or directory' }],
    warnings: [],
  });
});

test('takes JavaScript files from folders, and node_modules only when it is named', async () => {
  const dependencies = ['node_modules/p/a.js', 'node_modules/p/node_modules/q/a.js'];
  const names = ['z.js', 'a.cjs', 'x.js/b.mjs', 'c.txt', '.git/d.js', ...dependencies];
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, BAD])));
  assert.equal(await blamedFiles('.', { cwd }), ['a.cjs', join('x.js/b.mjs'), 'z.js']);
  assert.equal(
    await blamedFiles('node_modules/', { cwd }),
    dependencies.map((name) => join(name)),
  );
  assert.equal(await blamedFiles('node_modules/p', { cwd }), [join(dependencies[0])]);
  assert.equal(await blamedFiles('c.txt z.js ./z.js', { cwd }), ['c.txt', 'z.js']);
});

test('follows links once, and goes on past what it cannot read', async () => {
  const cwd = folderWith({ 'a.js': BINARY, 'src/b.js': BAD });
  symlinkSync('..', join(cwd, 'src/loop'));
  symlinkSync('b.js', join(cwd, 'src/c.js'));
  symlinkSync('nowhere', join(cwd, 'dangling.js'));
  symlinkSync('nowhere', join(cwd, 'dangling.txt'));
  const { code, out, err } = await escarp('check .', { cwd });
  assert.is(code, 2);
  assert.match(out, /\nChecked 1 file: 1 syntax error in 1 file\. Could not read 2 inputs\.\n$/);
  assert.match(err, /^escarp: dangling\.js: no such file or directory\nescarp: a\.js: has NUL characters.*\n$/);
});

test('a mistyped path is never told as a clean run', async () => {
  const err = 'escarp: scr: no such file or directory\n';
  assert.equal(await escarp('check scr'), { code: 2, out: 'Nothing was checked: could not read 1 input.\n', err });
  const out = 'Checked 1 file, but could not read 1 input.\n';
  assert.equal(await escarp('check a.js scr', { files: { 'a.js': '' } }), { code: 2, out, err });
});

test('a folder with nothing to check is a mistake', async () => {
  assert.equal(await escarp('check .'), { code: 2, out: '', err: 'escarp: no JavaScript or TypeScript file in .\n' });
});

test('colour is for terminals that want it', async () => {
  const hasColour = async (isTTY, env) =>
    (await escarp('check -', { input: BAD, stdout: sink({ isTTY }), env })).out.includes('\x1b[');
  assert.is(await hasColour(true, {}), true);
  assert.is(await hasColour(true, { NO_COLOR: '' }), true);
  assert.is(await hasColour(true, { NO_COLOR: '1' }), false);
  assert.is(await hasColour(true, { TERM: 'dumb' }), false);
  assert.is(await hasColour(false, {}), false);
  assert.is(await hasColour(false, { FORCE_COLOR: '1' }), true);
  assert.is(await hasColour(false, { FORCE_COLOR: 'true', NO_COLOR: '1', TERM: 'dumb' }), true);
  assert.is(await hasColour(false, { FORCE_COLOR: '' }), false);
  for (const FORCE_COLOR of ['0', 'false']) assert.is(await hasColour(true, { FORCE_COLOR }), false);
  const forced = await escarp('check --json -', { input: BAD, env: { FORCE_COLOR: '1' } });
  assert.is(forced.out, (await escarp('check --json -', { input: BAD })).out);
});

test('control characters in sources and names are never printed raw', async () => {
  const files = { '\x1b[2J\x9b.js': '"\x1b]0;title\x07\x9b"; \x1b' };
  for (const flags of [[], ['--json']]) {
    const { out, err } = await escarp(['check', ...flags, '.', '\x1bgone'], { files });
    assert.match(out, '\\u001b[2J\\u009b.js');
    assert.not.match((out + err).replaceAll('\n', ''), /\p{Cc}/u);
  }
});

test('a long run shows progress, in place on a terminal', async () => {
  const files = { 'a.js': '', 'b.js': '' };
  let time = 0;
  const now = () => (time += 10_000);
  assert.is((await escarp('check .', { files, now })).err, 'Checking file 1 of 2…\nChecking file 2 of 2…\n');
  const { err } = await escarp('check .', { files, now, stderr: sink({ isTTY: true }) });
  assert.equal(err.split('\r\x1b[K'), ['', 'Checking file 1 of 2…', 'Checking file 2 of 2…', '']);
});

test('a closed pipe ends it quietly', async () => {
  const stdout = sink({ errorCode: 'EPIPE' });
  const { code, err } = await escarp('check .', { files: { 'a.js': BAD + BAD, 'b.js': BINARY }, stdout });
  assert.equal([code, err, stdout.chunks.length], [1, '', 1]);
});

test.run();
