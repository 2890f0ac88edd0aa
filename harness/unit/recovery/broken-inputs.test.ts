import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { langs, outline } from './outline.ts';

const rows = readFileSync(new URL('../../../corpora/broken-inputs.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

for (const [index, { source, module, expect }] of rows.entries()) {
  test(`row ${index + 1} is recovered as expected, in every language`, () => {
    for (const lang of langs) {
      const { root, diagnostics, topLevel, texts, lineOf } = outline(source, lang, module);
      const said = `${lang}: ${diagnostics.map(({ message }) => message).join('; ')}`;
      const places = [diagnostics[0], diagnostics[0].related].filter(Boolean);
      if ('diagnostics' in expect) assert.is(diagnostics.length, expect.diagnostics, said);
      else assert.ok(diagnostics.length <= expect.maxDiagnostics, said);
      if (expect.line)
        assert.ok(
          places.some((place) => expect.line.includes(lineOf(place))),
          said,
        );
      if (expect.message)
        assert.ok(
          places.some(({ message }) => new RegExp(expect.message).test(message)),
          said,
        );
      for (const text of expect.topLevel ?? []) assert.ok(topLevel.includes(text), `${lang}: ${text}`);
      for (const text of expect.intact ?? []) assert.ok(texts.includes(text), `${lang}: ${text}`);
      if ('firstName' in expect) assert.is(root.leafs[0].name.name, expect.firstName, lang);
    }
  });
}

test.run();
