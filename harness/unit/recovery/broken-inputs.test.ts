import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { langs, outline } from './outline.ts';

const rows = readFileSync(new URL('../../../corpora/broken-inputs.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

for (const [index, { source, module, expect, lang: own = 'js' }] of rows.entries()) {
  test(`row ${index + 1} is recovered as expected, in each language that can read it`, () => {
    for (const lang of own === 'js' ? langs : [own]) {
      const { root, diagnostics, topLevel, texts, lineOf } = outline(source, lang, module);
      const said = `${lang}: ${diagnostics.map(({ message }) => message).join('; ')}`;
      const [first] = diagnostics;
      if ('diagnostics' in expect) assert.is(diagnostics.length, expect.diagnostics, said);
      else assert.ok(diagnostics.length <= expect.maxDiagnostics, said);
      if (expect.line) assert.ok(expect.line.includes(lineOf(first)), said);
      if (expect.message) assert.match(first.message, new RegExp(expect.message), said);
      for (const text of expect.topLevel ?? []) assert.ok(topLevel.includes(text), `${lang}: ${text}`);
      for (const text of expect.intact ?? []) assert.ok(texts.includes(text), `${lang}: ${text}`);
      if ('firstName' in expect) assert.is(root.leafs[0].name.name, expect.firstName, lang);
    }
  });
}

test.run();
