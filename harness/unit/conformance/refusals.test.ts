import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createRefusalCheck } from '../../conformance/refusal-check.ts';
import { escarp } from './source-package.ts';

const caseOf = (source, goal = 'script') => ({ name: source, source, goal, options: {}, valid: false });

function failuresOf(cases, tested = escarp) {
  const check = createRefusalCheck(tested);
  for (const input of cases) check.inspect(input, 'fixtures');
  return check.finish(true).failures;
}

/** What the grammar has to ask a finished node about, most of all where a format has dropped the parentheses. */
const pieces = [
  ...[
    'a',
    'eval',
    'a.b',
    'a[b]',
    'a.#p',
    'a?.b',
    'a?.#p',
    'a?.b.#p',
    'a?.()',
    'a()',
    'super()',
    'super.a',
    'import(a)',
  ],
  ...[
    '1',
    'this',
    'new.target',
    'a`b`',
    'a = 1',
    'a += 1',
    'a || b',
    'a ?? b',
    'a + b',
    'a, b',
    'async',
    '...a',
    '...[a]',
  ],
  ...['[a]', '[, a = 1]', '[...a,]', '[a] = b', '[...a.b] = c', '[(a)] = b', '{ a }', '{ a = 1 }', '{ a: b, [c]: d }'],
  ...[
    '{ a: 1 }',
    '{ a() {} }',
    '{ get a() {} }',
    '{ set a(b) {} }',
    '{ ...a }',
    '{ ...{ a } }',
    '{ ...a, }',
    '{ a = 1, ...b } = c',
  ],
  ...['{ __proto__: a, "__proto__": b }', '{ __proto__, __proto__: a, ["__proto__"]: b, 1: c }', '{ eval }'],
];
const places = [
  ...['0, … = b', '0, … &&= b', '…++', '[…] = b', '[... …] = b', '({ k: … } = b)', '({ ... … } = b)', '[… = 1] = b'],
  ...['(…) => {}', '([…]) => {}', '({ k: … }) => {}', 'async (…) => {}', '(… = 1) => {}', '(…) => { "use strict" }'],
  ...['delete …', '0, … ?? b', 'b ?? …', 'for (… of b);', 'for (… in b);', '(…, ...b)'],
];

test('every entry judges what may be a target or a parameter as escarp does', () => {
  const sources = places.flatMap((place) =>
    pieces.flatMap((piece) => [piece, `(${piece})`, `( /* ( */ (${piece}) )`].map((text) => place.replace('…', text))),
  );
  const inClass = (source) => `class C extends D { #p; constructor() { ${source} } }`;
  const cases = sources.flatMap((source) => [caseOf(source), caseOf(inClass(source))]);
  assert.equal(failuresOf(cases), []);
});

test('every entry judges declarations, accessors and the names of a module as escarp does', () => {
  const scripts = [
    ...['for (var a = 1 in b);', 'for (var [a] = 1 in b);', 'for (let a, b of c);', 'for (using a in b);'],
    ...[
      '({ set a(...b) {} })',
      'function f(a, a = 1) {}',
      'function eval() { "use strict" }',
      'function f(a, a) { "a" }',
    ],
    ...[
      'class C { "constructor"() {} constructor() {} }',
      'class C { static prototype() {} }',
      'class C { ["constructor"]; 1 }',
    ],
  ];
  const modules = [
    ...[
      'export { "a" }',
      'export { if }',
      'export { a }',
      'let a; export { a as "b", a as b }',
      'export * as "a" from "b"; export let a',
    ],
    ...['import { "a" as b, c as b } from "d"', 'import "a" with { b: "", "b": "" }'],
  ];
  assert.equal(
    failuresOf([...scripts.map((source) => caseOf(source)), ...modules.map((source) => caseOf(source, 'module'))]),
    [],
  );
});

test('an entry that accepts, crashes or points elsewhere fails the check', () => {
  const withParse = (parse) => failuresOf([caseOf('(1) = a')], { ...escarp, eslint: { parse } });
  assert.match(withParse(() => ({}))[0], 'gives no error, and escarp invalid-assignment-target at 0+3');
  assert.match(withParse(() => null.a)[0], 'gives the crash TypeError');
  assert.match(withParse(() => escarp.core.parseScript(' 1 = a'))[0], 'gives invalid-assignment-target at 1+1');
});

test.run();
