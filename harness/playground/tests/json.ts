import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { recovery } from '../../../parser/entries/escarp/index.ts';
import { choose, copied, notice, paste } from './actions.ts';
import type { PageTests } from './visit.ts';

async function downloaded(page: Page, button: string): Promise<{ name: string; json: string }> {
  const click = page.getByRole('button', { name: button, exact: true }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), click]);
  return { name: download.suggestedFilename(), json: readFileSync(await download.path(), 'utf8') };
}

export const jsonTests: PageTests = {
  async 'shows the tree as JSON, follows the text, and copies it'(page) {
    const text = 'x = "</textarea><img src=x>"';
    await choose(page, 'JSON');
    await paste(page, text);
    assert.equal(await page.getByRole('tree').isVisible(), false);
    const shown = await page.locator('#json').inputValue();
    assert.deepEqual(JSON.parse(shown).leafs, recovery(text, 'a.js', { module: true }).leafs);
    assert.equal(await page.locator('#json-cut').isVisible(), false);
    assert.equal(await copied(page, 'Copy'), shown);
    await choose(page, 'Outline');
    assert.deepEqual(
      [await page.getByRole('tree').isVisible(), await page.locator('#json').isVisible()],
      [true, false],
    );
  },

  async 'writes a BigInt and a RegExp as ESTree does in JSON'(page) {
    await choose(page, 'JSON');
    await choose(page, 'ESTree');
    await paste(page, '[1n, /a/]');
    const [big, pattern] = JSON.parse(await page.locator('#json').inputValue()).body[0].expression.elements;
    assert.deepEqual([big.value, big.bigint, pattern.value, pattern.regex.pattern], [null, '1', null, 'a']);
  },

  async 'shows the start of the JSON of a deep tree, and copies all of it'(page) {
    await choose(page, 'JSON');
    await paste(page, `a${'+a'.repeat(5000)}`);
    assert.equal((await page.locator('#json').inputValue()).length, 100_000);
    assert.ok(await page.locator('#json-cut').isVisible());
    assert.equal(JSON.parse(await copied(page, 'Copy')).leafs[0].expression.right.end, 10_001);
  },

  async 'says that it copies one statement of a large text, until the whole tree is shown'(page) {
    await choose(page, 'JSON');
    await paste(page, `/*${' '.repeat(50_000)}*/ first; last`);
    assert.equal(JSON.parse(await copied(page, 'Copy this statement')).expression.name, 'last');
    await notice(page, 'the statement at the cursor');
    assert.equal((await downloaded(page, 'Download this statement')).name, 'statement.json');
    await page.getByText('Show the whole tree').click();
    assert.equal(JSON.parse((await downloaded(page, 'Download')).json).leafs.length, 2);
  },

  async 'says when the JSON is too large to copy'(page) {
    await choose(page, 'JSON');
    await paste(page, `a${'+a'.repeat(60_000)}`);
    await page.getByRole('button', { name: 'Copy' }).click();
    await notice(page, 'too large to copy');
  },

  async 'says what to do where the browser refuses to copy'(page) {
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await choose(page, 'JSON');
    await paste(page, 'a;'.repeat(1000));
    assert.ok(await page.locator('#json-cut').isVisible());
    await page.getByRole('button', { name: 'Copy' }).click();
    const { name, json } = await downloaded(page, 'Download it');
    assert.deepEqual([name, JSON.parse(json).leafs.length], ['tree.json', 1000]);
    await page.getByRole('button', { name: 'Share' }).click();
    await notice(page, 'The link is in the address bar');
    assert.match(page.url(), /#code=/);
  },
};
