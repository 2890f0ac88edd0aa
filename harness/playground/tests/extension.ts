/** What `escarp/codemirror` does in a real browser. */
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { errors, paste, press, selected, source } from './actions.ts';
import type { PageTests } from './visit.ts';

function marked(page: Page, kind: string): Promise<string[]> {
  return page.locator(`.cm-escarp-${kind}`).allTextContents();
}

export const extensionTests: PageTests = {
  async 'leads from the tooltip of an error to its related place'(page) {
    await paste(page, '\n\n\n\nlet total;\nlet total;');
    await page.locator('.cm-lintRange-error').hover();
    await page.locator('.cm-diagnosticAction', { hasText: '(line 5)' }).click();
    assert.equal(await selected(page), 'binding:BindingIdentifier8–13');
  },

  async 'warns of an undeclared name with the switch globals'(page) {
    await page.getByLabel('globals').check();
    await paste(page, 'document.title = documnet.title;');
    await page.locator('.cm-lintRange-warning', { hasText: 'documnet' }).waitFor();
    assert.equal(await page.locator('.cm-lintRange-warning').count(), 1);
    await page.getByLabel('globals').uncheck();
    await page.locator('.cm-lintRange-warning').waitFor({ state: 'detached' });
  },

  async 'dims what is unused, and marks the uses at the cursor'(page) {
    await paste(page, "import { a, b } from 'c';\n(a) => a;\n");
    assert.deepEqual(await marked(page, 'unused'), ['a', 'b']);
    assert.equal(
      await page
        .locator('.cm-escarp-unused')
        .first()
        .evaluate((each) => getComputedStyle(each).opacity),
      '0.55',
    );
    await page.keyboard.type('a');
    assert.deepEqual([await marked(page, 'unused'), await marked(page, 'use')], [['b'], ['a', 'a']]);
  },

  async 'goes to the definition, and through the uses'(page) {
    await paste(page, 'let a; a; a');
    const steps = { F12: /4–5$/, F7: /7–8$/, 'Shift+F7': /4–5$/ };
    for (const [key, place] of Object.entries(steps)) {
      await press(page, key);
      assert.match(String(await selected(page)), place, key);
    }
  },

  async 'renames in one step of undo, after a refusal that says why'(page) {
    await paste(page, 'let a, b; f({ a }); a');
    await press(page, 'F2');
    await page.keyboard.type('b\n');
    assert.match(await page.getByRole('alert').innerText(), /'b'/);
    await page.keyboard.type('ig\n');
    await page.keyboard.type(';');
    assert.equal(await source(page), 'let big, b; f({ a: big }); big;');
    await press(page, 'ControlOrMeta+z', 2);
    assert.equal(await source(page), 'let a, b; f({ a }); a');
  },

  async 'completes the names in reach, beside the keywords'(page) {
    await paste(page, "import { which } from 'a';\n{ let whim; }\n");
    await page.keyboard.type('whi');
    const options = page.getByRole('listbox').getByRole('option');
    await options.filter({ hasText: 'which' }).waitFor();
    assert.deepEqual(await options.allTextContents(), ['whichimport', 'whileloop']);
    await options.first().click();
    assert.match(await source(page), /\nwhich$/);
  },

  async 'follows typing at several cursors'(page) {
    await paste(page, 'let a\nlet b\nlet c');
    await press(page, 'ControlOrMeta+Alt+ArrowUp', 2);
    await page.keyboard.type(' =;');
    assert.equal(await errors(page), '3 errors');
    await press(page, 'ArrowLeft');
    await page.keyboard.type('1');
    assert.deepEqual([await source(page), await errors(page)], ['let a =1;\nlet b =1;\nlet c =1;', 'No errors']);
  },
};
