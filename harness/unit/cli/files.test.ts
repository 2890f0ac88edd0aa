import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Search } from '../../../parser/cli/search.ts';
import { errorsOf, escarp, folderWith } from './terminal.ts';

/** A folder in which each of `names` has one error, so that a report lists what was checked. */
function projectWith(names, others = {}) {
  return folderWith({ ...Object.fromEntries(names.split(' ').map((name) => [name, 'break;'])), ...others });
}

async function checked(args, cwd) {
  return (await errorsOf(args, { cwd })).map(({ file }) => file.replaceAll(sep, '/')).join(' ');
}

const REPOSITORY = { '.git/HEAD': '' };

test('a folder gives the files that git does not ignore', async () => {
  const cwd = projectWith(
    'a.js a.min.js keep.min.js top.js build/a.js out/a.js out/b.js p/top.js p/b.min.js p/c.min.js p/own.js ' +
      'p/build/a.js p/build/d.min.js p/build/x/build/e.js q/own.js q/build/a.js [x]/a.js [x]/b.js é/a.js',
    {
      '.gitignore': '\ufeff*.min.js\r\n# a.js\r\n!keep.min.js\r\n/top.js  \r\nbuild/\r\nout/*\r\n!out/b.js\r\né\r\n',
      'p/.gitignore': 'own.js\n!c.min.js\n!/build',
      'build/.gitignore': '!a.js',
      '[x]/.gitignore': '/a.js\n[\n\\',
    },
  );
  execFileSync('git', ['init', '--quiet'], { cwd });
  const list = ['ls-files', '--others', '--exclude-per-directory=.gitignore', '*.js'];
  const byGit = execFileSync('git', list, { cwd, encoding: 'utf8' }).trim().replaceAll('\n', ' ');
  assert.is(byGit, '[x]/b.js a.js keep.min.js out/b.js p/build/a.js p/c.min.js p/top.js q/own.js');
  assert.is(await checked('.', cwd), byGit);
  assert.is(await checked('.', join(cwd, 'p')), 'build/a.js c.min.js top.js');
  assert.is(await checked('p/build', cwd), 'p/build/a.js');
});

test('rules come from above as far as the root of the repository, or else the working folder', async () => {
  const names = 'r/src/a.js r/src/b.js r/src/c.js';
  const rules = { '.gitignore': 'a.js', 'r/.gitignore': 'b.js' };
  const nested = projectWith(names, { ...rules, 'r/.git': 'gitdir: elsewhere' });
  for (const input of ['.', 'r/src']) assert.is(await checked(input, nested), 'r/src/a.js r/src/c.js');
  const plain = projectWith(names, rules);
  assert.is(await checked('r/src', plain), 'r/src/c.js');
  assert.is(await checked('.', join(plain, 'r/src')), 'a.js b.js c.js');
  assert.is(await checked('..', join(plain, 'r/src')), '../src/a.js ../src/c.js');
});

test('dot-folders are skipped, and --no-ignore takes all but .git and node_modules', async () => {
  const cwd = projectWith('.eslintrc.js .git/a.js .next/a.js dist/a.js node_modules/a.js', { '.gitignore': 'dist' });
  assert.is(await checked('.', cwd), '.eslintrc.js');
  assert.is(await checked('--no-ignore .', cwd), '.eslintrc.js .next/a.js dist/a.js');
  assert.is(await checked('--no-ignore --ignore dist .', cwd), '.eslintrc.js .next/a.js');
});

test('what is named is checked, though it is ignored', async () => {
  const cwd = projectWith('a.js b.js .next/a.js dist/x/a.js out/a.js', {
    ...REPOSITORY,
    '.gitignore': 'b.js\ndist\nout/*',
  });
  assert.is(await checked('. b.js .next dist out', cwd), 'a.js b.js .next/a.js dist/x/a.js out/a.js');
  assert.is(await checked('dist/x', cwd), 'dist/x/a.js');
  assert.is(await checked('.', join(cwd, 'dist')), 'x/a.js');
  assert.is(await checked('a.js dist --ignore a.js --ignore dist --ignore none', cwd), 'a.js');
  assert.is(await checked('dist --ignore dist', cwd), 'dist/x/a.js');
});

test('--ignore takes names, paths and patterns', async () => {
  const cwd = projectWith('a.js gen/b.ts src/c.spec.ts src/gen/d.js');
  const rest = {
    gen: 'a.js src/c.spec.ts',
    'gen/ --ignore=a.js/': 'a.js src/c.spec.ts',
    './gen': 'a.js src/c.spec.ts src/gen/d.js',
    '/gen': 'a.js src/c.spec.ts src/gen/d.js',
    [join(cwd, 'gen')]: 'a.js src/c.spec.ts src/gen/d.js',
    'src/gen': 'a.js gen/b.ts src/c.spec.ts',
    'src/**': 'a.js gen/b.ts',
    '*.{spec,test}.ts': 'a.js gen/b.ts src/gen/d.js',
    '**/*.js': 'gen/b.ts src/c.spec.ts',
    '*.ts --ignore !b.ts': 'a.js gen/b.ts src/gen/d.js',
  };
  for (const [pattern, files] of Object.entries(rest)) {
    assert.is(await checked(`. --ignore ${pattern}`, cwd), files, pattern);
  }
  for (const pattern of ['gen', '**/d.js', '../src/gen', 'gen/*.js']) {
    assert.is(await checked(`../src --ignore ${pattern}`, join(cwd, 'gen')), '../src/c.spec.ts', pattern);
  }
});

test('a pattern gives its files, and the sources of its folders', async () => {
  const cwd = projectWith(
    'a.ts src/b.ts src/c.js src/d.es6 src/.e.ts src/x/f.ts src/.x/g.ts src/dist/h.ts src/node_modules/i.ts ' +
      'app/[id]/j.ts app/i/k.ts',
    { '.gitignore': 'dist' },
  );
  const matches = {
    'src/**/*.ts': 'src/.e.ts src/b.ts src/x/f.ts',
    './src/[a-z].{ts,js}': 'src/b.ts src/c.js',
    '*.ts': 'a.ts',
    '*/*.es6': 'src/d.es6',
    'src/*': 'src/.e.ts src/b.ts src/c.js src/x/f.ts',
    '*/x/': 'src/x/f.ts',
    'src/*.js src/b.* src/c.js': 'src/c.js src/b.ts',
    'src/**/*.ts --ignore x': 'src/.e.ts src/b.ts',
    'src/dist/*.ts': 'src/dist/h.ts',
    '**/{.x,dist,node_modules}/*.ts': 'src/.x/g.ts src/dist/h.ts src/node_modules/i.ts',
    'app/[id]/j.ts': 'app/[id]/j.ts',
    'app/[id]/*.ts': 'app/[id]/j.ts',
  };
  for (const [args, files] of Object.entries(matches)) assert.is(await checked(args, cwd), files, args);
  assert.is(await checked('../*.ts', join(cwd, 'src')), '../a.ts');
  assert.is((await errorsOf(join(cwd, '*.ts'), { cwd }))[0].file, join(cwd, 'a.ts'));
});

test('a folder is known by its own name before that of a link to it', async () => {
  const cwd = projectWith('src/a.js');
  symlinkSync('src', join(cwd, 'alias'));
  for (const input of ['.', '**/src/*.js']) assert.is(await checked(input, cwd), 'src/a.js');
});

test('finding nothing is trouble, and says if something was skipped', async () => {
  const cwd = projectWith('dist/a.js', { 'b.js': '', '.gitignore': 'dist' });
  const skipped = '; some paths are ignored (see --ignore and --no-ignore)';
  const complaints = {
    'b.js scr/*.ts': 'scr/*.ts: no such file or directory',
    '*.ts': '*.ts: no file matches this pattern',
    '**/a.js': `**/a.js: no file matches this pattern${skipped}`,
    '. --ignore b.js': `no JavaScript or TypeScript file in .${skipped}`,
    '. !dist/**': "!dist/**: a pattern cannot start with '!'; use --ignore",
  };
  for (const [args, complaint] of Object.entries(complaints)) {
    const { code, out, err } = await escarp(`check ${args}`, { cwd });
    assert.equal([code, err], [2, `escarp: ${complaint}\n`]);
    assert.not.match(out, 'no syntax errors');
  }
});

test('a pattern that would overwhelm the matcher is refused', async () => {
  const long = '?'.repeat(50_000);
  const cwd = projectWith(`${'a'.repeat(60)}.js`, { 'p/.gitignore': long, 'p/a.js': '', '.gitignore': `#${long}` });
  const complaints = {
    '.': `${join('p/.gitignore')}: a pattern may have at most 2000 characters`,
    [`. --ignore ${long}`]: 'a pattern may have at most 2000 characters',
    [`. --ignore ${'*a'.repeat(7)}b`]: 'a name in a pattern may have at most 6 stars',
  };
  for (const [args, complaint] of Object.entries(complaints)) {
    const { code, err } = await escarp(`check ${args}`, { cwd });
    assert.equal([code, err], [2, `escarp: ${complaint}\n`]);
  }
  assert.is((await escarp('check --no-ignore {*.a,*.b,*.c,*.d,*.e,*.f,*.js}', { cwd })).code, 1);
});

test('a .gitignore that cannot be read is named, and the run goes on', async () => {
  const cwd = projectWith('a.js', { '.gitignore': 'a'.repeat(3000), 'p/.gitignore/x': '' });
  const { code, out, err } = await escarp('check .', { cwd });
  assert.is(code, 2);
  assert.match(err, /^escarp: \.gitignore: .*2000.*\n$/);
  assert.match(out, 'Checked 1 file');
});

test('so is a folder that has gone before it is read', () => {
  const cwd = projectWith('a/a.js b/b.js c/c.js');
  const missed = [];
  const excludes = (path) => basename(path) === 'b' && rmSync(path, { recursive: true });
  const { files } = new Search('.', undefined, { cwd, excludes, onUnreadable: (name) => missed.push(name) }).run();
  assert.equal([files.map(({ name }) => name), missed], [[join('a/a.js'), join('c/c.js')], ['b']]);
});

test("a repository's info/exclude counts, below its .gitignore, and in a linked worktree too", async () => {
  const sources = { 'a.js': ')', 'b.js': ')', 'c.js': ')', '.gitignore': '!b.js' };
  const exclude = 'a.js\nb.js\n';
  const linked = {
    '.git': 'gitdir: .store/trees/one\n',
    '.store/trees/one/commondir': '../..\n',
    '.store/info/exclude': exclude,
  };
  for (const git of [{ '.git/info/exclude': exclude }, linked]) {
    const errors = await errorsOf('.', { files: { ...sources, ...git } });
    assert.equal(
      errors.map(({ file }) => file),
      ['b.js', 'c.js'],
    );
  }
});

test.run();
