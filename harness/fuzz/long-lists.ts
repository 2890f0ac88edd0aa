/** Lists long enough to be tied into batches. Their items have few nodes, so that an edit stays cheap to check. */
import type { Edge } from './edges.ts';
import type { Sample } from './generate.ts';
import type { Random } from './random.ts';

// Not taken from the parser, so that a seed means the same edits after it changes. A test holds them to it.
export const BATCH_LENGTH: number = 16;
export const GROUP_LENGTH: number = 200;

/** In an item, `§` stands for its number, and `…` for enough text to give a value between commas a record of its own. */
interface ListShape {
  around: readonly (readonly [open: string, close: string])[];
  usual: readonly string[];
  /** These break a run of plain items, or reach out of it. */
  odd: readonly string[];
}

const statementHomes: ListShape['around'] = [
  ['', ''],
  ['', ''],
  ['function f(a) {', '}'],
  ['x = async function* () {', '};'],
  ['outer: for (;;) {', '}'],
  ['switch (a) { case 0:', '}'],
  ['class A { #a; m() {', '} }'],
];
const oddStatements: readonly string[] = [
  'let v1;',
  'var v40;',
  'a b;',
  ')',
  'break outer;',
  'this.#a;',
  'a.\nif;',
  '#',
];
const oddValues: readonly string[] = ['...a,', '{ a = 1 },', 'await,', 'yield,', 'a b,', ',', '(a),'];

const shapes: readonly ListShape[] = [
  {
    around: statementHomes,
    usual: ['a;', 'let v§;', 'var v§;', '{}', '{ a; }', 'function f§() {}'],
    odd: oddStatements,
  },
  { around: statementHomes, usual: ['a', 'v§', 'let v§', 'a++', 'if (a) b', '§'], odd: oddStatements },
  {
    around: [
      ['class A {', '}'],
      ['x = class extends B {', '};'],
    ],
    usual: ['a', 'a§;', '#a§', 'm§() {}', 'static a§ = 1'],
    odd: ['constructor() {}', '#a1;', 'get', 'static', 'b = this.#a2;', '[await];', 'a b'],
  },
  {
    around: [['switch (a) {', '}']],
    usual: ['case §:', 'case §: a', 'case §: let v§;'],
    odd: ['default:', 'case 0: let v1;', 'case:', 'case yield:'],
  },
  {
    around: [
      ['x = [', '];'],
      ['[', '] = x;'],
      ['f(', ');'],
      ['async (', ') => {};'],
    ],
    usual: ['v§ /*…*/,', "v§ = '…',", '[v§ /*…*/],'],
    odd: oddValues,
  },
  {
    around: [
      ['x = {', '};'],
      ['({', '} = x);'],
    ],
    usual: ['v§ /*…*/,', "'…': v§,", 'k: [v§ /*…*/],'],
    odd: ['__proto__: a,', 'a = 1,', '...a,', 'm() {},', 'a b,'],
  },
  {
    around: [
      ['x, y /*…*/,', 'z;'],
      ['var x /*…*/,', 'z;'],
      ['let x = () => { a; /*…*/ },', 'z'],
      ['function* f() { return x, y /*…*/,', 'z }'],
    ],
    usual: ['v§ /*…*/,', "v§ = '…',", 'v§ = () => { a; /*…*/ },', '[v§] = a[b, c] /*…*/,'],
    odd: [...oddValues, 'v1,', 'a;'],
  },
];

export const typedShapes: readonly ListShape[] = [
  {
    around: [
      ['namespace A {', '}'],
      ['declare module "a" {', '}'],
      ['a ? (b): C => {', '} : d;'],
    ],
    usual: ['type T§ = A', 'interface I§ {}', 'function f(): A', 'export let v§: A', 'a<b>', 'a < b', 'enum E§ {}'],
    odd: [...oddStatements, 'type T1 = A;', 'declare', 'namespace v1 { a }', '<a>'],
  },
  {
    around: [
      ['interface A {', '}'],
      ['type A = {', '};'],
      ['f<{', '}>(a);'],
      ['abstract class A {', '}'],
      ['x = class {', '};'],
    ],
    usual: ['a§: A;', 'a§?: A<B>', 'm§(): A', 'readonly a', '[a: A]: B;'],
    odd: ['get', 'new', 'a b', 'a: (', 'private a;', 'm(@a b) {}', '[await]: A'],
  },
  {
    around: [
      ['enum A {', '}'],
      ['type A = [', '];'],
      ['f<A>(', ');'],
      ['x, y /*…*/,', 'z;'],
      ['declare const x /*…*/,', 'z;'],
    ],
    usual: ['v§ /*…*/,', "'…',", 'v§ = a<b> /*…*/,'],
    odd: [...oddValues, '1,', 'a < b,', 'c > (d),'],
  },
  {
    around: [
      ['x = <a>', '</a>;'],
      ['<b>\n<>', '</>\n</b>'],
      ['async (a = <a>', '</a>) => {};'],
    ],
    usual: ['<b />', '<b>c</b>', '{v§}', '<a b="c" />', 'text {a}'],
    odd: ['<b>', '</b>', '</a>', '{await}', '{{ a = 1 }}', '>', '}', '{', '<b c="'],
  },
];

const PADDING: string = 'p'.repeat(GROUP_LENGTH);

export function longList(random: Random, choices: readonly ListShape[] = shapes): Sample {
  const { around, usual, odd } = random.pick(choices);
  const [open, close] = random.pick(around);
  const kinds = [random.pick(usual), random.pick(usual)];
  const oddShare = random.pick([0, 0, 0.03]);
  const gap = random.pick(['\n', '\n', '\n  ', '\n  ', '\r\n\t', /[;,]$/.test(usual[0]) ? ' ' : '\n']);
  const edges: Edge[] = [];
  let text = open.replace('…', PADDING);
  const count = random.between(2 * BATCH_LENGTH, 3 * BATCH_LENGTH + 4);
  for (let index = 0; index < count; index++) {
    const item = random.pick(random.chance(oddShare) ? odd : kinds).replaceAll('§', String(index));
    const end = text.length;
    text += gap;
    // Half of all the weight lies between batches.
    edges.push({ end, start: text.length, weight: index > 0 && index % BATCH_LENGTH === 0 ? BATCH_LENGTH : 1 });
    text += item.replace('…', PADDING);
  }
  edges.push({ end: text.length, start: text.length + 1, weight: BATCH_LENGTH / 4 });
  return { text: `${text}\n${close}`, options: {}, edges };
}
