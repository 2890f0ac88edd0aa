/** Random regular expression literals: well-formed nests of pieces that are right under some flags only. */
import type { Random } from '../../fuzz/random.ts';

const words = (text: TemplateStringsArray): string[] => text.raw[0].trim().split(/\s+/);

const CHARACTERS = words`a b z A 0 1 9 _ é 😀 😁 k c , = : < > ! & ^ $ .`;
const ESCAPES = words`
  \d \W \b \B \n \t \0 \00 \1 \2 \8 \18 \101 \400 \cA \cz \c1 \c_ \c \x41 \x7a \x4 \u0041 \u007a \u004 \u{41} \u{1f600}
  \u{110000} \u{} \ud83d \ude00 \ud83d\ude01 \k \k<a> \k<b> \k<\u0061> \k< \a \_ \é \😀 \- \& \! \$ \/ \\ \] \[ \( \{ \|
  \p{L} \P{Lu} \p{sc=Grek} \p{Grek} \p{gc=} \p \p{RGI_Emoji} \P{RGI_Emoji} \q{a} \q{ab|c} \q{} \q`;
const OPENERS = words`
  ( ( (?: (?: (?= (?! (?<= (?<! (?<a> (?<a> (?<a> (?<b> (?<\u{61}> (?<𠮷> (?<1> (?i: (?-m: (?is-m: (?s-: (?-: (?i-i: (?i`;
const QUANTIFIERS = words`* + ? *? {1} {1,} {1,2}? {2,1} {10,9} {,1}`;
const STRAYS = words`( ) [ ] { } | - -- && !! ^^ * ? {1}`;
const FLAGS = ['', '', 'u', 'v', 'v', 'gi'];

function repeated(random: Random, most: number, piece: () => string): string[] {
  return Array.from({ length: random.between(0, most) }, piece);
}

function atom(random: Random): string {
  if (random.chance(0.05)) return random.pick(STRAYS);
  return random.pick(random.chance(0.65) ? CHARACTERS : ESCAPES);
}

function characterClass(random: Random, depth: number): string {
  const items = repeated(random, 3, () => {
    if (depth > 0 && random.chance(0.2)) return characterClass(random, depth - 1);
    return random.chance(0.25) ? `${atom(random)}-${atom(random)}` : atom(random);
  });
  return `[${random.pick(['', '^'])}${items.join(random.pick(['', '', '&&', '--']))}]`;
}

function disjunction(random: Random, depth: number): string {
  const term = (): string => {
    if (depth > 0 && random.chance(0.35)) return `${random.pick(OPENERS)}${disjunction(random, depth - 1)})`;
    return random.chance(0.35) ? characterClass(random, 2) : atom(random);
  };
  const terms = repeated(random, 3, () => term() + (random.chance(0.15) ? random.pick(QUANTIFIERS) : ''));
  return terms.join(random.pick(['', '', '|']));
}

export function randomLiteral(random: Random): { pattern: string; flags: string } {
  return { pattern: disjunction(random, 3), flags: random.pick(FLAGS) };
}
