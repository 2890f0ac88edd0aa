/** Valid programs that between them use every production, for the tests to break. */

const script = `#!/usr/bin/env node
var a = 010, [b, , ...c] = d, { e, f: [g] = [], ...h } = i;
outer: for (var j = 0; j < 1; j++) {
  for (const k in a) if (k) continue outer; else break;
  do a--; while (!b)
}
function* f(l, m = 1, ...n) {
  switch (yield* l) {
    case 'a\\n': return new.target;
    default: throw new A(...n);
  }
}
try { with (a) debugger; } catch ({ o }) { ; } finally { delete a[0]; }
while (a ?? b) ({ a, b: [c = 1, ...d.e], ...f } = /[/](?<a>.)/gu);
a = b ? 0x1fn ** 2 : (c, typeof d) || tag\`a\${b}c\${\`d\`}\`; // end
<!-- old
`;

const module = `import a, * as b from 'c' with { type: 'json' };
import { d, e as f, 'g' as h } from 'i';
export * as j from 'k';
export { a as default, d };
export const l = async (m, { n } = {}) => {
  'a directive';
  for await (const o of m) await using(p => import(o, n));
  await using q = import.meta?.r?.[0]?.(null, true).s;
};
/* A class. */
export class T extends b.U {
  static #v = 1;
  static { this.w ||= #v in T; }
  constructor() { super(); super.x(); }
  get [y]() { return { z, async *a() {}, set b(c) {}, 1: [, ...d] }; }
}
`;

const proposals = `import defer * as a from 'a';
import source b from 'b';
@c.d(e) export default class {
  @f accessor g = import.source('h');
  @(i) static j() {}
}
`;

export const programs = [
  { text: script, options: {} },
  { text: module, options: { module: true } },
  { text: proposals, options: { module: true, next: true } },
];
