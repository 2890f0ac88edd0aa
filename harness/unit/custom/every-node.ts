/** Between them, the sources hold every type of node that valid text can have. */
export const script = `'use strict' ; "two"
var a = 1, [b, , c = 2, ...d] = e, { f, g: h, i = 3, [j]: k = 4, ...l } = m;
let n; const o = 0x10n;
{ using p = q; }
outer: for (var r = 0, s; r < 1; r++) { continue outer; }
for (var t in u) break;
for ([a, b] of c);
for (let v = 0; ; ) debugger;
for (;;);
do --a; while (!b)
while (a) if (b) c; else d;
switch (a) { case 1: b; default: c }
try { throw a } catch ({ message }) {} finally {}
try {} catch {}
async function* w(x, y = 1, ...z) { 'inner'; yield; yield* await x; for await (const a of b) return new.target; }
function sloppy() { return }
class A extends (B) { ; static #a = 1; b; static { this.#a } constructor() { super(...a); super.b; super[c] }
  get [d] /* ( */ () { return #a in this } set e(f) {} static async *'g'() {} static constructor() {} 'h' = 1 }
(class /* { */ { 'constructor'() {} }), function () {}, a => b, async (a) => {}, new A, new A(b);
a ? null : true, a ?? (b || c && d), /[/]a/gi, 1.5 + 'b', typeof a, import(a, b), import(a);
a = { b, c: d, [e]: f, ...g, h() {}, get i() {}, set j(k) {}, 1: 2, if: a.null, let: a.static }, [1, , ...a,];
[a.b, c = 1, ...d] = { a, b = 1, c: d, ...e } = f;
\`a\r\n\${b}c\${\`d\`}\`, a\`\\u\`, a\`\${b}\`;
a?.b.c(d)?.[e]?.(f,), (a?.b)?.c, (a?.b).c, a[b] **= 2;
`;

export const sloppy = `with (a) b; if (a) function f() {} <!-- open
--> close
l\\u0065t + yield + st\\u0061tic + \\u0061.\\u0069f`;

export const module = `#!/usr/bin/env node
import a, /* * */ * as b from 'c' with { type: 'json' };
import { d, default as e, 'f' as g, } from 'h';
import 'i';
import * as ns from 'ns';
export var j;
export { j as k, j as 'l', a };
export { 'm', if as n } from 'o';
export * from 'p';
export * as q from 'r' with { 's': 't' };
export * as 'u' from 'v';
export default class {}
await using w = import.meta;
`;

export const proposals = `import source a from 'a';
import defer * as b from 'b';
@c.d(e) class F { @g h() {} @i accessor j = import.source('k') }
export default function () {}`;
