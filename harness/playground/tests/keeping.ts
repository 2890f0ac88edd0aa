/** What a reload keeps, and what a link carries. */
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { choose, chooseLanguage, copied, errors, notice, paste, press, source } from './actions.ts';
import type { PageTests } from './visit.ts';

const TEXT: string = 'let é: A = <img src="x" onerror={alert(1)} />;\n// 😀 100% #&+';

async function changeEverything(page: Page): Promise<void> {
  await chooseLanguage(page, 'tsx');
  await page.getByLabel('module').uncheck();
  await page.getByLabel('cst').check();
  await choose(page, 'Babel');
  await choose(page, 'JSON');
  await paste(page, TEXT);
}

async function assertEverything(page: Page): Promise<void> {
  await page.locator('.cm-line', { hasText: '100%' }).waitFor();
  assert.equal(await source(page), TEXT);
  assert.equal(await errors(page), 'No errors');
  assert.equal(await page.getByLabel('Language').inputValue(), 'tsx');
  assert.deepEqual(await page.locator('label:has(:checked)').allTextContents(), ['cst', 'Babel', 'JSON']);
  assert.equal(JSON.parse(await page.locator('#json').inputValue()).program.sourceType, 'script');
  assert.equal(await page.locator('img[src]').count(), 0);
}

/** Loads the page anew, which a change of the fragment alone does not. */
async function open(page: Page, address: string): Promise<void> {
  await page.goto('about:blank');
  await page.goto(address);
}

function fragmentOf(value: unknown): string {
  return `#code=${deflateSync(JSON.stringify(value)).toString('base64url')}`;
}

function click(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

const draft = { text: 'linked', lang: 'js', options: [], format: 'native', view: 'outline' } as const;

export const keepingTests: PageTests = {
  async 'keeps the text and the settings over a reload, and for a new tab'(page) {
    await changeEverything(page);
    await page.reload();
    await assertEverything(page);
    await page.evaluate(() => sessionStorage.clear());
    await page.reload();
    await assertEverything(page);
  },

  async "reloads a tab's own text, whatever another has saved since"(page) {
    await paste(page, '');
    await page.reload();
    await page.evaluate((json) => localStorage.setItem('escarp-playground', json), JSON.stringify(draft));
    await page.reload();
    assert.equal(await source(page), '');
  },

  async 'starts with the example if what was kept is damaged'(page) {
    await page.evaluate(() => localStorage.setItem('escarp-playground', '{"text":1}'));
    await page.reload();
    assert.match(await source(page), /class Trail/);
  },

  async 'works where the browser keeps nothing, and says so'(page) {
    await page.addInitScript(
      `for (const name of ['localStorage', 'sessionStorage'])
        Object.defineProperty(window, name, { get() { throw new Error('denied'); } });`,
    );
    await page.reload();
    await paste(page, 'a');
    await notice(page, 'A reload will lose this text');
  },

  async 'shares the text and the settings in a link'(page) {
    await changeEverything(page);
    const link = await copied(page, 'Share');
    assert.match(link, /index\.html#code=[\w-]+$/);
    await chooseLanguage(page, 'js');
    await choose(page, 'Native');
    await paste(page, 'other');
    await open(page, link);
    await assertEverything(page);
    assert.equal(page.url(), link);
  },

  async 'keeps an edit of a shared text over a reload'(page) {
    await open(page, page.url() + fragmentOf(draft));
    await page.locator('.cm-line', { hasText: 'linked' }).waitFor();
    await paste(page, 'edited');
    assert.doesNotMatch(page.url(), /#/);
    await page.reload();
    assert.equal(await source(page), 'edited');
  },

  async 'offers the text back that examples replaced, and does not save them'(page) {
    await click(page, 'Example');
    assert.equal(await page.locator('#replaced').isVisible(), false);
    await paste(page, 'mine');
    await click(page, 'Example');
    await chooseLanguage(page, 'ts');
    await click(page, 'Undo');
    assert.deepEqual([await source(page), await page.getByLabel('Language').inputValue()], ['mine', 'js']);
    assert.equal(await page.locator('#replaced').isVisible(), false);
    await paste(page, 'just typed');
    await click(page, 'Example');
    await page.getByLabel('cst').check();
    await page.reload();
    assert.equal(await source(page), 'just typed');
  },

  async 'leaves the draft alone when a link is only opened'(page) {
    await paste(page, 'mine');
    const address = page.url();
    await open(page, address + fragmentOf(draft));
    await page.locator('.cm-line', { hasText: 'linked' }).waitFor();
    await choose(page, 'Babel');
    await open(page, address);
    assert.equal(await source(page), 'mine');
  },

  async 'keeps both texts once the replacement is edited, also over a reload, until one is discarded'(page) {
    await paste(page, 'mine');
    await click(page, 'Example');
    await paste(page, 'second');
    await page.reload();
    for (const text of ['mine', 'second']) {
      await click(page, 'Undo');
      assert.equal(await source(page), text);
    }
    await click(page, 'Discard it');
    await page.reload();
    assert.deepEqual([await source(page), await page.locator('#replaced').isVisible()], ['second', false]);
  },

  async 'opens a link in the same tab as an edit that can be undone'(page) {
    await paste(page, 'mine');
    await page.goto(page.url() + fragmentOf(draft));
    await page.locator('.cm-line', { hasText: 'linked' }).waitFor();
    await press(page, 'ControlOrMeta+z');
    assert.equal(await source(page), 'mine');
  },

  async "says that a link is damaged, and keeps the user's text"(page) {
    await paste(page, 'mine');
    const address = page.url();
    const sound = fragmentOf(draft);
    const damaged = [
      sound.slice(0, -3),
      sound.slice(0, 20) + (sound[20] === 'A' ? 'B' : 'A') + sound.slice(21),
      '#code=',
      '#code=%<b>',
      '#other',
      fragmentOf(null),
      fragmentOf({ ...draft, lang: 'flow' }),
      fragmentOf({ ...draft, text: ' '.repeat(2 ** 23) }),
    ];
    for (const fragment of damaged) {
      await open(page, address + fragment);
      await notice(page, 'This link is damaged');
      assert.equal(await source(page), 'mine');
    }
    await page.getByRole('button', { name: 'Close' }).click();
    assert.equal(await page.getByRole('status').textContent(), '');
  },

  async 'makes no link that a browser could not open'(page) {
    await paste(
      page,
      randomBytes(800_000)
        .toString('base64')
        .replace(/.{1,100}/g, '// $&\n'),
    );
    await page.getByRole('button', { name: 'Share' }).click();
    await notice(page, 'too large for a link');
    assert.doesNotMatch(page.url(), /#/);
  },
};
