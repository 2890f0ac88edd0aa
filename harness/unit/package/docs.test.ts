import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { checkNames, corpusNames } from '../../conformance/arguments.ts';
import { manual, read } from './manual.ts';

const proseOf = (page) => read(page).replace(/^ *```[\s\S]*?^ *```/gm, '');

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page) {
  const links =
    proseOf(page)
      .replace(/(`+).*?\1/g, '')
      .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
  return links.map((link) => {
    const [path, anchor] = link.split('#');
    return { page, file: path === '' ? page : join(dirname(page), path), anchor };
  });
}

test('the README links to every page of the manual', () => {
  assert.equal(
    manual.filter((page) => !read('README.md').includes(`](${page})`)),
    [],
  );
});

test('every relative link leads to a file, and to a heading that stands once in it', () => {
  const leads = ({ file, anchor }) =>
    existsSync(join(projectRoot, file)) && (!anchor || anchorsOf(file).filter((one) => one === anchor).length === 1);
  assert.equal(
    ['README.md', 'CHANGELOG.md', ...manual].flatMap(linksOf).filter((link) => !leads(link)),
    [],
  );
});

test("a user's page never sends its reader to a contributor's, which the package lacks", () => {
  const isForContributors = (page) => /^docs\/(architecture|harness)/.test(page);
  const links = manual.filter((page) => !isForContributors(page)).flatMap(linksOf);
  assert.equal(
    links.filter(({ file }) => isForContributors(file)),
    [],
  );
});

test('the harness page names every corpus and check', () => {
  assert.equal(
    [...corpusNames, ...checkNames].filter((name) => !read('docs/harness/testing.md').includes(`\`${name}\``)),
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
