import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { choose, paste, press, rows, selected } from './actions.ts';
import type { PageTests } from './visit.ts';

async function marked(page: Page): Promise<string> {
  return (await page.locator('.hovered').allTextContents()).join('');
}

export const hoverTests: PageTests = {
  async 'marks the text of the node under the pointer, and leaves the selection alone'(page) {
    await paste(page, 'first(a + b, c)');
    for (const format of ['Native', 'ESTree', 'Babel']) {
      await choose(page, format);
      const before = await selected(page);
      await rows(page, 'BinaryExpression').hover();
      assert.equal(await marked(page), 'a + b');
      await rows(page, 'arguments:').hover();
      assert.equal(await marked(page), 'first(a + b, c)');
      assert.equal(await selected(page), before);
      await page.locator('h1').hover();
      assert.equal(await marked(page), '');
    }
  },

  async 'marks the node that the arrow keys reach'(page) {
    await paste(page, 'a + b');
    await page.getByRole('tree').focus();
    await press(page, 'ArrowDown');
    assert.equal(await marked(page), 'b');
    await page.locator('.cm-content').focus();
    assert.equal(await marked(page), '');
  },

  async 'marks nothing for a missing node, or once the text has changed'(page) {
    await paste(page, 'a +');
    await rows(page, 'left:').hover();
    assert.equal(await marked(page), 'a');
    await rows(page, 'right:').hover();
    assert.equal(await marked(page), '');
    await rows(page, 'left:').hover();
    await paste(page, '');
    await page.keyboard.type(' ');
    assert.equal(await marked(page), '');
  },
};
