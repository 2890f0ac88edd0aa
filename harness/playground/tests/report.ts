import assert from 'node:assert/strict';
import { markup } from '../../unit/report/sample.ts';
import { layoutTests, type PageTests } from './visit.ts';

export const anyReportTests = (charts: number): PageTests => ({
  ...layoutTests,

  async 'is one file, with headlines and charts'(page) {
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.reload();
    assert.deepEqual(requests, [page.url()]);
    assert.match(await page.locator('.headlines li').first().innerText(), /[\d,]+\s+of [\d,]+ scenarios/);
    assert.equal(await page.locator('figure:has(.own)').count(), charts);
    assert.doesNotMatch(
      (await page.locator('td:not(.words), dd, .headlines').allTextContents()).join(),
      /NaN|undefined|∞/,
    );
  },

  async 'has a target for each link within the page'(page) {
    const links = await page.locator('a[href^="#"]').evaluateAll((all) => all.map((link) => link.getAttribute('href')));
    assert.ok(links.length > 10);
    for (const link of links) assert.equal(await page.locator(`[id="${link?.slice(1)}"]`).count(), 1, String(link));
  },
});

export const sampleReportTests: PageTests = {
  async 'filters a table by every word, in any case'(page) {
    const table = page.locator('.table', { hasText: 'By feature' });
    for (const [words, rows] of [
      ['FEATURE-1', 11],
      ['feature -17', 1],
      ['(', 0],
      ['', 21],
    ] as const) {
      await table.getByRole('searchbox').fill(words);
      assert.equal(await table.locator('tbody tr:visible').count(), rows);
      assert.equal(await table.locator('output').innerText(), `${rows} of 21 rows`);
    }
  },

  async 'shows markup in a result as text'(page) {
    const reason = page.locator('.table', { hasText: 'Allowed differences' }).locator('td').nth(1);
    assert.equal(await reason.innerText(), markup.replaceAll('`', ''));
    assert.equal(await page.locator('img, td b').count(), 0);
  },

  async 'draws bars in proportion to their figures'(page) {
    const bars = page.locator('figure', { hasText: 'Speed of parsers' }).locator('i');
    const [escarp, acorn] = await bars.evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().width));
    assert.equal((escarp / acorn).toFixed(1), '4.0');
  },

  async 'leads to the playground and back'(page) {
    const address = page.url();
    await page.getByRole('link', { name: 'Open the playground' }).click();
    await page.getByRole('treeitem').first().waitFor();
    await page.getByRole('link', { name: 'Reports' }).click();
    await page.waitForURL(address);
  },
};
