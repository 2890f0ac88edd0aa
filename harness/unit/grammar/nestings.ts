export const numbered = (template, count = 100_000) =>
  Array.from({ length: count }, (_, index) => template.replaceAll('§', index)).join('');

/** What repeats stands between `«` and `»`, around the `…`; a `§` in it is the level's number. */
export const nestings = [
  ...['«(…)»', '«[…]»', '«[...…]»', 'x = «{ k: … }»', 'x = «{ [ … ]: 1 }»', 'x = «{ ...… }»', '«f(…)»', '«async(…)»'],
  ...['«a[…]»', '«a?.[…]»', '«a?.(…)»', '«new …»', '«new A(…)»', '«import(…)»', '«`${…}`»', '«t`${…}`»', '«!…»'],
  ...['«typeof …»', '«a ** …»', '«a ? … : b»', '«a + (…)»'],
  ...[
    '«a => …»',
    '«async () => …»',
    '«() => { … }»',
    '«(p = …) => {}»',
    '«(function () { … })()»',
    '«({ m() { return … } })»',
  ],
  ...['x = «function (p = …) {}»', 'x = «{ m() { return … } }»', 'x = «class extends … {}»', 'x = «class { k = … }»'],
  ...['x = «class { […]() {} }»', 'x = «@(…) class {}»', 'function* f() { «yield …» }', 'async () => «await …»'],
  ...['«[…]» = b', '(«{ k: … }» = b)', '(«[…]») => {}', 'var «[…]» = b', 'var «{ k: … }» = b', 'var «[...…]» = b'],
  ...['«{ … }»', '«if (a) …»', '«if (a); else { … }»', '«while (a) …»', '«do { … } while (a)»', '«for (let i;;) …»'],
  ...['«for (const i of a) { … }»', '«with (a) …»', '«l§: …»', '«switch (a) { case 1: … }»', '«try { … } finally {}»'],
  ...['«try {} catch (e) { … }»', '«function f() { … }»', '«class C { m() { … } }»', '«class C { static { … } }»'],
  ...['/«(…)»/', '/«(?<n§>…)»/', '/«(?=…)»/u', '/«[…]»/v'],
];

const mixes = [
  ...[
    '«(a, …)»',
    '«(a = …)»',
    '«a[b, …]»',
    '«a = (…)»',
    '«a || b && c | d + e * (…)»',
    '«-(…)»',
    '«new (…)»',
    '«new a[…]»',
  ],
  ...['«(a ? b : …)»', 'x = «{ m(p = …) {} }»', 'x = «class { m(p = …) {} }»', 'x = «class { @(…) m() {} }»'],
  ...['x = «@f(…) class {}»', 'x = «class { @f(…) k }»', '«({ a = … } = b)»', 'x = «function ({ k: [p = …] }) {}»'],
  ...[
    'x = «function ({ […]: p }) {}»',
    'x = «{ m() { super[…] } }»',
    '«l§: { … }»',
    '«\\u006c§: …»',
    '«if (a) { … }»',
    '«async a => …»',
  ],
  ...['x = «{ set m(p = …) {} }»', '«if (a) function f() { … }»', '«f(function () { … })»', '«f(async (a) => { … })»'],
];
const bodies = ['() => { … }', 'function () { … }', '{ m() { … } }', 'class { m() { … } }', 'class { static { … } }'];
const statements = [
  ...[
    'a = …',
    'var a = …',
    'let [a = …] = b',
    'throw …',
    'if (…);',
    'while (…);',
    'do; while (…)',
    'for (…;;);',
    'for (;;…);',
  ],
  ...[
    'for (let a = …;;);',
    'for (let [a = …] of b);',
    'for (a of …);',
    'switch (…) {}',
    'switch (a) { case …: }',
    'l: a = …',
  ],
  ...['try {} catch ([e = …]) {}', 'class C extends (…) {}', 'function f(p = …) {}'],
];

/** Each way from an expression to statements, with each way back. */
const roundTrips = bodies.flatMap((body) => statements.map((statement) => `x = «${body.replace('…', statement)}»`));

export const everyNesting = [...nestings, ...mixes, ...roundTrips];

export function nested(template, depth, innermost = 'a') {
  const [before, opening, closing, after] = template.split(/[«…»]/);
  return `${before}${numbered(opening, depth)}${innermost}${closing.repeat(depth)}${after}`;
}
