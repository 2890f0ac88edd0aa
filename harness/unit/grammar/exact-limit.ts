/** Run with a large stack. On the default one, some nestings end the stack first, at a depth that the compiler moves. */
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { parseScript, recovery } from '../../../parser/index.ts';
import { errorOf } from './helpers.ts';
import { nested, nestings } from './nestings.ts';

for (const template of nestings) {
  const tooDeep = nested(template, 5000);
  const { code, start } = errorOf(tooDeep, { next: true });
  const { diagnostics } = recovery(tooDeep, 'a.js', { next: true });
  strictEqual(diagnostics.find((diagnostic) => diagnostic.code === code)?.start, start, template);
}

// A literal just inside the limit can still become a pattern.
for (const template of ['«[…]» = b', '(«{ k: … }» = b)', '(«[…]») => {}']) {
  const depth = Math.floor(errorOf(nested(template, 5000)).start / template.split(/[«…]/)[1].length) - 3;
  ok(depth > 400);
  strictEqual(parseScript(nested(template, depth), { loc: true }).leafs.length, 1);
  deepStrictEqual(recovery(nested(template, depth), 'a.js').diagnostics, []);
}

console.log(`${nestings.length} checked`);
