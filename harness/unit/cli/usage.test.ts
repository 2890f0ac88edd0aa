import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diagnose } from '../../../parser/cli/diagnose.ts';
import { reasonOf } from '../../../parser/cli/failure.ts';
import { escarp } from './terminal.ts';

const root = new URL('../../../', import.meta.url);

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
  for (const args of ['--version', '-v']) assert.equal(await escarp(args), { code: 0, out: `${version}\n`, err: '' });
});

test('--help is there for the asking, and the manual has each of its flags', async () => {
  const { code, out } = await escarp('--help');
  assert.is(code, 0);
  assert.match(out, 'escarp check <files, folders or patterns…>');
  for (const args of ['-h', 'help', 'parse --help']) assert.is((await escarp(args)).out, out);
  const manual = readFileSync(new URL('docs/cli.md', root), 'utf8');
  for (const flag of out.match(/--[a-z-]+/g)) assert.match(manual, `\`${flag}`);
});

test('wrong use gets one line and exit code 2', async () => {
  const mistakes = [
    [[], "no command; expected 'parse', 'check' or 'strip'"],
    ['a.js', "unknown command 'a.js'; expected 'parse', 'check' or 'strip'"],
    ['parse --nope', 'unknown option --nope'],
    ['parse --\x1b', 'unknown option --\\u001b'],
    ['parse --loc=no', '--loc takes no value'],
    ['parse --format', '--format must be native, estree or babel'],
    ['parse --format xml', '--format must be native, estree or babel'],
    ['check . --lang', '--lang must be js, jsx, ts, tsx or dts'],
    ['check --lang flow .', '--lang must be js, jsx, ts, tsx or dts'],
    ['check --max-errors 0 .', "--max-errors must be a number from 1 up, or 'all'"],
    ['check --max-errors .', "--max-errors must be a number from 1 up, or 'all'"],
    ['check . --ignore', '--ignore needs a name or a pattern'],
    ['check . --ignore --json', '--ignore needs a name or a pattern'],
    ['check . --ignore !/', '--ignore needs a name or a pattern'],
    ['parse --ignore a', "'parse' has no option --ignore"],
    ['parse --module --script', '--module and --script cannot be used together'],
    ['parse --json', "'parse' has no option --json"],
    ['parse a.js b.js', "'parse' takes one file"],
    ['check --recover .', "'check' has no option --recover"],
    [['check', ''], 'an argument is empty'],
    ['check', "'check' needs a file or a folder, such as '.'"],
  ];
  for (const [args, message] of mistakes) {
    assert.equal(await escarp(args), { code: 2, out: '', err: `escarp: ${message}; see 'escarp --help'\n` });
  }
});

test('parse does not wait on a keyboard unless told to', async () => {
  const keyboard = () => ({ stdin: Object.assign(Readable.from([]), { isTTY: true }) });
  assert.match((await escarp('parse', keyboard())).err, "'parse' needs a file");
  assert.is((await escarp('parse -', keyboard())).code, 0);
});

test("a fault of Escarp's own is not told as unreadable input or a syntax error", () => {
  assert.throws(() => diagnose('', { lang: 'js' }, { next: 'yes' }, 0), /next/);
  assert.throws(() => reasonOf(new RangeError('a bug')), /a bug/);
});

test('the executable uses the real streams and exit code', () => {
  const args = ['--import', 'tsx', 'parser/cli/main.ts', 'check', '-'];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: fileURLToPath(root),
    input: 'a b',
    encoding: 'utf8',
  });
  assert.is(status, 1);
  assert.match(stdout, '<stdin>:1:3: error:');
});

test.run();
