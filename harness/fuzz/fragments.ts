/** Scraps of syntax in any order. One error follows another, so items start and end in states that programs lack. */
import type { Sample } from './generate.ts';
import type { Random } from './random.ts';

// biome-ignore format: a plain list
const fragments: readonly string[] = [
  'a', 'a;', 'b; c; d;', '1', '"a"', 'a: 1,', 'a.', 'a=>{}', 'yield', 'await', 'async ', 'let ', 'type ', 'else ',
  'x = {', 'if (a) {', 'class A {', 'switch (a) {', 'case 1:', 'm() {', 'f(() => {', 'function* f(', 'import {',
  '{', '}', '}', '[', ']', '(', ')', ',', ',', ';', ':', '=', '=>', '...', '<', '<', '!', '/', '`', '${', "'", '#',
  ' ', ' ', '\n', '\n', '\n  ', '\n  ',
];

export function joinFragments(random: Random): Sample {
  return { text: Array.from({ length: random.between(4, 24) }, () => random.pick(fragments)).join(''), options: {} };
}
