import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/typescript/index.ts';
import { readsOf } from '../languages/reads.ts';

// biome-ignore format: a plain list
const openers = {
  js: ['=======\na\n', '||||||| a\n', '<<<<<<< a\n', 'retrun a\n', '“a ', 'f(a,\n', 'f("a)', 'else (a) {\n', 'import {\n'],
  ts: ['a < ', 'a<(', '<A>(', '(a = ', 'async <A>(a = ', 'a ? (b): C => ', 'a ? (b) : c => {\n', 'f<{ a: ', '=> ', ')\n'],
  tsx: ['<A,>(a = <b c={', '<a>\n', '<a>{', '<a b="', '<a\nb', '</a>\n', '<a>\n </b>\n'],
};

for (const [lang, pieces] of Object.entries(openers)) {
  for (const piece of pieces) {
    test(`${JSON.stringify(piece)}, repeated and never closed, takes linear reading`, () => {
      const [few, many] = [100, 200].map((count) => readsOf(() => recovery(piece.repeat(count), `a.${lang}`)));
      assert.ok(few > 100 && many <= few * 2.5, `${few}, then ${many}`);
    });
  }
}

test.run();
