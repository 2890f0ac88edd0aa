import assert from 'node:assert/strict';
import { choose, paste, press, source } from './actions.ts';
import type { PageTests } from './visit.ts';

export const scopeTests: PageTests = {
  async 'shows each scope with its names, and follows the cursor'(page) {
    await choose(page, 'Scopes');
    await paste(page, 'let a; function f(b) { g(a, b, b); }');
    assert.deepEqual(await page.locator('#scopes button').allTextContents(), [
      'g',
      'module0–36',
      'a let, 1 use',
      'f function, 0 uses',
      'function7–36',
      'b parameter, 2 uses',
      'a',
    ]);
    const current = page.locator('.scope[aria-current] > button');
    assert.equal(await current.textContent(), 'module0–36');
    await press(page, 'ArrowLeft', 3);
    assert.equal(await current.textContent(), 'function7–36');
  },

  async 'marks a name under the pointer, and selects it on a click'(page) {
    await choose(page, 'Scopes');
    await paste(page, 'let first, second;');
    await page.locator('#scopes button', { hasText: 'second' }).click();
    assert.equal(await page.locator('.hovered').innerText(), 'second');
    await page.locator('.cm-content').focus();
    // The editor gives the browser its selection a moment after it gets the focus.
    await page.waitForFunction(() => getSelection()?.toString() === 'second');
    await page.keyboard.type('z');
    assert.equal(await source(page), 'let first, z;');
  },

  async 'shows only the scopes around the cursor in a large text'(page) {
    await choose(page, 'Scopes');
    await page.getByRole('button', { name: '1 MB example' }).click();
    await page.locator('.cm-line', { hasText: 'let slope' }).first().click();
    assert.deepEqual(await page.locator('.scope .type').allTextContents(), ['module', 'function', 'class', 'function']);
    assert.match(await page.locator('#scopes').innerText(), /around the cursor[\s\S]*\d+ more/);
  },
};
