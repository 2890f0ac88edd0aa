import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { checkNames, corpusNames } from '../../conformance/arguments.ts';

const read = (file) => readFileSync(join(projectRoot, file), 'utf8');
const manual = readdirSync(join(projectRoot, 'docs')).map((name) => `docs/${name}`);

test('the README links to every page of the manual', () => {
  assert.equal(
    manual.filter((page) => !read('README.md').includes(`](${page})`)),
    [],
  );
});

test('every relative link leads to a file', () => {
  const broken = ['README.md', ...manual].flatMap((page) => {
    const prose = read(page).replace(/^ *```[\s\S]*?^ *```|(`+).*?\1/gm, '');
    const links = prose.match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? [];
    return links
      .filter((link) => !existsSync(join(projectRoot, dirname(page), link)))
      .map((link) => `${page}: ${link}`);
  });
  assert.equal(broken, []);
});

test('the harness page names every corpus and check', () => {
  assert.equal(
    [...corpusNames, ...checkNames].filter((name) => !read('docs/harness.md').includes(`\`${name}\``)),
    [],
  );
});

test('the page on migrating names each tool that is checked, and only versions that are pinned', () => {
  const tools = JSON.parse(read('harness/clients/tools/package.json')).dependencies;
  const pins = [...Object.entries(JSON.parse(read('package.json')).devDependencies), ...Object.entries(tools)].map(
    ([name, pin]) => (pin.startsWith('npm:') ? pin.slice(4).replace(/@(?=\d)/, ' ') : `${name} ${pin}`),
  );
  const named = read('docs/migrating.md')
    .toLowerCase()
    .match(/[@\w/-]+ \d+\.\d+\.\d+/g);
  assert.equal(
    named.filter((one) => !pins.includes(one)),
    [],
  );
  assert.equal(
    Object.keys(tools).filter((name) => !named.some((one) => one.startsWith(`${name} `))),
    [],
  );
});

test.run();
