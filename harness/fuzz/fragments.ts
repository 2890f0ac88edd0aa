/** Scraps of syntax in any order. One error follows another, so items start and end in states that programs lack. */
import type { Sample } from './generate.ts';
import type { Random } from './random.ts';

// biome-ignore format: a plain list
const fragments: readonly string[] = [
  'a', 'a;', 'b; c; d;', '1', '"a"', 'a: 1,', 'a.', 'a=>{}', 'yield', 'await', 'async ', 'let ', 'type ', 'else ',
  'x = {', 'if (a) {', 'class A {', 'switch (a) {', 'case 1:', 'm() {', 'f(() => {', 'function* f(', 'import {',
  '{', '}', '}', '[', ']', '(', ')', ',', ',', ';', ':', '=', '=>', '...', '<', '<', '!', '/', '`', '${', "'", '#',
  ' ', ' ', '\n', '\n', '\n  ', '\n  ',
  'retrun ', 'const ', '“', '”', '\n=======\n', '\n>>>>>>> a\n',
];

// biome-ignore format: a plain list
export const typedFragments: readonly string[] = [
  ...fragments,
  'a<', 'a<b>', '>', '>', '>(', '?', 'a ? (b)', ': A', '(a: ', '(a)', ' | ', ' as ', ' extends ', 'infer ', '@a ', '<A,>',
  'interface A {', 'enum A {', 'namespace A {', 'declare ', 'abstract ', 'private ', 'type A = ', 'let a: {', 'a: A;',
  'm(): A', '[a in ', '<a>', '<a>', '<b>', '<>', '</a>', '</a>', '</b>', '</>', '<a ', '<b/>', '</', '/>', 'b="', '"',
  'b={', '{a}', '{a}', '\n', '\n  ', '\n    ',
];

export function joinFragments(random: Random, scraps: readonly string[] = fragments): Sample {
  return { text: Array.from({ length: random.between(4, 24) }, () => random.pick(scraps)).join(''), options: {} };
}
