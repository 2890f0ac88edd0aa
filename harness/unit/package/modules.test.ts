import { readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const parser = new URL('../../../parser/', import.meta.url);

// This also loads the files that hold only types, which c8 would otherwise count as code that never ran.
test('every module loads, and exports nothing undefined', async () => {
  const files = readdirSync(parser, { recursive: true }).filter((file) => /(?<!main)\.ts$/.test(file));
  assert.ok(files.includes('version.ts'));
  for (const file of files) {
    for (const [name, value] of Object.entries(await import(new URL(file, parser).href))) {
      assert.is.not(value, undefined, `${name} in ${file}`);
    }
  }
});

test.run();
