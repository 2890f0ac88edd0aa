/** What the editions added to regular expressions. */
import { Edition } from '../diagnostics/editions.ts';

const editionsOfFlags: Record<string, Edition> = {
  u: Edition.ES2015,
  y: Edition.ES2015,
  s: Edition.ES2018,
  d: Edition.ES2022,
  v: Edition.ES2024,
};

/** The names that came after `\p` itself, by edition. */
// biome-ignore format: a table
const newerProperties: readonly (readonly [edition: Edition, names: string])[] = [
  [Edition.ES2019, `Extended_Pictographic Dogra Dogr Gunjala_Gondi Gong Hanifi_Rohingya Rohg Makasar Maka Medefaidrin Medf Old_Sogdian
    Sogo Sogdian Sogd`],
  [Edition.ES2020, 'Elymaic Elym Nandinagari Nand Nyiakeng_Puachue_Hmong Hmnp Wancho Wcho'],
  [Edition.ES2021, 'EBase EComp EMod EPres ExtPict Chorasmian Chrs Dives_Akuru Diak Khitan_Small_Script Kits Yezidi Yezi'],
  [Edition.ES2022, 'Cypro_Minoan Cpmn Old_Uyghur Ougr Tangsa Tnsa Toto Vithkuqi Vith'],
  [Edition.ES2023, `Beria_Erfe Berf Garay Gara Gurung_Khema Gukh Jurchen Jurc Katakana_Or_Hiragana Hrkt Kawi Kirat_Rai Krai
    Nag_Mundari Nagm Ol_Onal Onao Proto_Cuneiform Pcun Seal Sidetic Sidt Sunuwar Sunu Tai_Yo Tayo Todhri Todr Tolong_Siki Tols
    Tulu_Tigalari Tutg Unknown Zzzz`],
];

export function editionOfFlag(flag: string): Edition {
  return editionsOfFlags[flag] ?? Edition.ES3;
}

export function editionOfProperty(name: string): Edition {
  return (
    newerProperties.find(([, names]) => names.replaceAll('\n', '').split(' ').includes(name))?.[0] ?? Edition.ES2018
  );
}
