import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/typescript/index.ts';
import { nested } from '../grammar/nestings.ts';
import { errorOf, parse } from './helpers.ts';
import { withLanguages } from './nestings.ts';
import { readsOf } from './reads.ts';

/** What a parser that tries one reading and then another would read again at each level. */
const ambiguities = {
  ts: [
    ...['«a < …»', '«a < (…)»', '«a < […]»', '«a < { k: … }»', '«a < b < … > c»', '«a << …»', '«f<A>(…)»'],
    ...['f<«A<…>»>()', '«a?.b < (…)»', '«async < (…)»', '«new a < (…)»'],
    ...['«(p = …)»', '«(p = …) => b»', '«({ p = … }) => b»', '«(p: A = …): B => c»', '«async (p = …)»'],
    ...['«<A>(…)»', '«<A>(p = …)»', '«<P>(p = …) => b»', '«<P>(p) => …»', '«async <P>(p = …) => b»'],
    ...['«a ? (p): A => … : b»', '«a ? (b) : p => …»', '«a ? (b) : p => { … }»', '«a ? (p): A => { … } : b»'],
    ...['«a ? (p = …): A => b : c»', '«a ? (p = …) : b => c»', '«a ? (b) : (…)»', '«a ? (b) : p => (q = …) => c»'],
    ...['«a ? async (p): A => … : b»', '«a ? async (b) : p => …»', '«switch (a) { case (b): p => { … } }»'],
    ...['type T = «({ k: … })»', 'type T = «([…])»', 'type T = «({ p }: …) => B»'],
  ],
  tsx: ['«<P,>(p = …) => b»', '«a ? (b) : p => <c>{…}</c>»', '«a ? (p): A => <c k={…} /> : b»', '«<b>{a < (…)}</b>»'],
};

/** An attempt at each level reads all that is inside it, though only once. The limit on nesting bounds the factor. */
const rereadings = {
  ts: [
    ...['«f<{ [(…)]: B }>()»', '«f<{ [(…)]: B } > c»', '«async <P extends { [(…)]: B }>() => c»'],
    ...['«a ? (b) : (p = …) => c»', '«a ? (b) : { [(…)]: c }»', '«a ? (b) : ({ p = … }) => c»'],
    ...['type T = «[infer P extends …]»', 'x = «b as ({ p = … }) => B»', 'x = «b as ({ [(…)]: B })»'],
  ],
};

/** The depth grows in small steps, so that exponential work fails the test before it hangs it. */
function assertGrowth({ lang, template }, factor, depths) {
  for (const [innermost, read] of [
    ['a', (text) => parse(text, { lang }, 'script')],
    ['a', (text) => recovery(text, `a.${lang}`)],
    ['%', (text) => errorOf(text, { lang }, 'script')],
  ]) {
    let before = Number.POSITIVE_INFINITY;
    for (const depth of depths) {
      const reads = readsOf(() => read(nested(template, depth, innermost)));
      assert.ok(reads > depth && reads <= before * factor, `${before}, then ${reads} at depth ${depth}`);
      before = reads;
    }
  }
}

for (const nesting of withLanguages(ambiguities)) {
  test(`twice as deep, ${nesting.template} takes twice the reading`, () => {
    assertGrowth(nesting, 2.3, [8, 16, 32, 64, 128]);
  });
}

for (const nesting of withLanguages(rereadings)) {
  test(`twice as deep, ${nesting.template} takes at most four times the reading`, () => {
    assertGrowth(nesting, 4.2, [8, 16, 32]);
  });
}

test.run();
