/** What the editions added to regular expressions. The pattern is valid in the latest. */
import type { Need } from './edition.ts';

const editionsOfFlags: Record<string, number> = { u: 6, y: 6, s: 9, d: 13, v: 15 };

/** The names that came after `\p` itself, by edition. */
// biome-ignore format: a table
const newerProperties: readonly (readonly [edition: number, names: string])[] = [
  [10, `Extended_Pictographic Dogra Dogr Gunjala_Gondi Gong Hanifi_Rohingya Rohg Makasar Maka Medefaidrin Medf Old_Sogdian
    Sogo Sogdian Sogd`],
  [11, 'Elymaic Elym Nandinagari Nand Nyiakeng_Puachue_Hmong Hmnp Wancho Wcho'],
  [12, 'EBase EComp EMod EPres ExtPict Chorasmian Chrs Dives_Akuru Diak Khitan_Small_Script Kits Yezidi Yezi'],
  [13, 'Cypro_Minoan Cpmn Old_Uyghur Ougr Tangsa Tnsa Toto Vithkuqi Vith'],
  [14, `Beria_Erfe Berf Garay Gara Gurung_Khema Gukh Katakana_Or_Hiragana Hrkt Kawi Kirat_Rai Krai Nag_Mundari Nagm Ol_Onal
    Onao Sidetic Sidt Sunuwar Sunu Tai_Yo Tayo Todhri Todr Tolong_Siki Tols Tulu_Tigalari Tutg Unknown Zzzz`],
];

/** An escape, a bracket of a class, or the start of a group that ES5 lacks. */
const PIECE: RegExp = /\\[pP]\{[\w=]+\}|\\.|[[\]]|\(\?(?:<[=!]|<[^>[\]]+>|[-ims]+:)/g;
/** In a group's name, the characters that needed the flag `u` before ES2020. */
const ASTRAL: RegExp = /[\ud800-\udbff]|\\u(?:\{|d[89ab])/i;

function editionOfProperty(name: string): number {
  return newerProperties.find(([, names]) => names.split(/\s+/).includes(name))?.[0] ?? 9;
}

export function findNewerRegExp(pattern: string, flags: string, start: number, need: Need): void {
  const flagsStart = start + pattern.length + '//'.length;
  for (const [index, flag] of [...flags].entries()) {
    need(
      editionsOfFlags[flag] ?? 3,
      `The regular expression flag '${flag}'`,
      flagsStart + index,
      flagsStart + index + 1,
    );
  }
  // Nothing is newer than that flag but groups, which its classes cannot seem to hold.
  const hasSets = flags.includes('v');
  const isUnicode = hasSets || flags.includes('u');
  const groups = new Set<string>();
  let isInClass = false;
  for (const { 0: piece, index } of pattern.matchAll(PIECE)) {
    const needHere = (edition: number, syntax: string): void =>
      need(edition, syntax, start + 1 + index, start + 1 + index + piece.length);
    if (piece === '[' || piece === ']') isInClass = piece === '[' && !hasSets;
    else if (piece[0] === '\\') {
      const name = piece.slice(Math.max(piece.indexOf('{'), piece.indexOf('=')) + 1, -1);
      if (isUnicode && piece.length > 2) needHere(editionOfProperty(name), `The Unicode property escape '${piece}'`);
    } else if (isInClass) continue;
    else if (piece.endsWith(':')) needHere(16, 'A group with modifiers');
    else if (!piece.endsWith('>')) needHere(9, 'A lookbehind assertion');
    else {
      needHere(9, 'A named group');
      if (!isUnicode && ASTRAL.test(piece)) needHere(11, "An astral character in a group's name");
      if (groups.has(piece)) needHere(16, "A group's name in two alternatives");
      groups.add(piece);
    }
  }
}
