/** The texts that chains start from. Most are small, as each edit costs a full parse and a comparison. */
import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { parse } from 'acorn';
import { expandFixtures } from '../../corpora/fixtures/index.ts';
import { type RealFile, realFiles } from '../../corpora/real-files.ts';
import { listTest262, readTest262 } from '../bench/inputs.ts';
import { traverse } from '../bench/traverse.ts';
import type { Case } from '../conformance/case.ts';
import { joinFragments } from './fragments.ts';
import type { Sample } from './generate.ts';
import { longList } from './long-lists.ts';
import type { Random } from './random.ts';

export interface Source {
  name: string;
  /** Its share of the chains. */
  weight: number;
  chainLength: number;
  pick(random: Random): Sample;
}

type Input = Pick<Case, 'source' | 'goal' | 'options'>;

const SHORTEST_EXCERPT: number = 1_000;
const LONGEST_EXCERPT: number = 10_000;
const LONGEST_WHOLE_FILE: number = 300_000;
const LONGEST_FILE_TO_CUT: number = 3_000_000;

/** What goes before a node of each type to make it a program. */
const excerptPrefixes: Readonly<Record<string, string>> = {
  FunctionDeclaration: '',
  ClassDeclaration: '',
  FunctionExpression: 'excerpt = ',
  ClassExpression: 'excerpt = ',
  ObjectExpression: 'excerpt = ',
  ArrayExpression: 'excerpt = ',
};

export type Wrapper = readonly [open: string, close: string];

export const wrappers: readonly Wrapper[] = [
  ['function outer(a, b) {', '}'],
  ['(async function* () {', '})();'],
  ['class Outer extends Base {\n #a;\n method() {', ' }\n other() { return this.#a; }\n}'],
  ['outer = {\n a: 1,\n method() {', ' },\n b: [2, 3],\n};'],
  ['outer: for (;;) {', '}'],
  ['switch (a) {\n case 1:', ' default:\n}'],
  ['call(a, () => {', '});'],
  ['`a${() => {', '}}b`;'],
];

function sampleOf({ source, goal, options }: Input): Sample {
  return { text: source, options: { ...options, module: goal === 'module' } };
}

/** The shortest of a few picks, which favours cheap texts and rules none out. */
export function pickShort(samples: readonly Sample[], picks: number, random: Random): Sample {
  const picked = Array.from({ length: picks }, () => random.pick(samples));
  return picked.reduce((best, sample) => (sample.text.length < best.text.length ? sample : best));
}

export function joinFixtures(
  fixtures: readonly Sample[],
  random: Random,
  around: readonly Wrapper[] = wrappers,
): Sample {
  const parts = Array.from({ length: random.between(2, 7) }, () => random.pick(fixtures));
  const lines = parts.map(({ text }) => text);
  for (let wraps = random.below(3); wraps > 0; wraps--) {
    const [open, close] = random.pick(around);
    const start = random.below(lines.length);
    const inner = lines.splice(start, random.between(1, 4)).join('\n');
    lines.splice(start, 0, `${open}\n  ${inner.replaceAll('\n', '\n  ')}\n${close}`);
  }
  return { text: lines.join(random.pick(['\n', '\n', ';\n', '\r\n'])), options: parts[0].options };
}

export function fixtureSources(): Source[] {
  const cases = [...expandFixtures()].filter(({ source }) => source.length < SHORTEST_EXCERPT);
  const all = cases.map(sampleOf);
  const valid = cases.filter((input) => input.valid).map(sampleOf);
  const validScripts = valid.filter(({ options }) => !options.module);
  return [
    { name: 'fixture', weight: 35, chainLength: 16, pick: (random) => random.pick(all) },
    {
      name: 'joined fixtures',
      weight: 40,
      chainLength: 24,
      pick: (random) => joinFixtures(random.chance(0.6) ? validScripts : valid, random),
    },
  ];
}

/** Drops the licence and the description at the head of the file, where most edits would otherwise land. */
function test262Sample(path: string): Sample {
  const { text, goal } = readTest262(path);
  const source = text.replace(/^.*?\/\*---.*?---\*\/\s*/s, '').slice(0, LONGEST_EXCERPT);
  return sampleOf({ source, goal, options: {} });
}

/** Picks a folder before a file, as a few folders of generated tests hold most of the suite. */
function test262Source(suite: string): Source {
  const byFolder = new Map<string, string[]>();
  for (const path of ['test/language', 'test/annexB/language'].flatMap((top) => listTest262(suite, top))) {
    if (!byFolder.get(dirname(path))?.push(path)) byFolder.set(dirname(path), [path]);
  }
  const folders = [...byFolder.values()];
  return {
    name: 'test262',
    weight: 20,
    chainLength: 24,
    pick: (random) => test262Sample(random.pick(random.pick(folders))),
  };
}

/** Whole functions, classes and literals, each with the indentation of its first line. */
function excerptsOf(text: string, goal: Case['goal']): Sample[] {
  const excerpts: Sample[] = [];
  traverse(parse(text, { ecmaVersion: 'latest', sourceType: goal }), null, ({ type, start, end }) => {
    if (type in excerptPrefixes && end - start >= SHORTEST_EXCERPT && end - start <= LONGEST_EXCERPT) {
      const lineStart = text.lastIndexOf('\n', start) + 1;
      const indentation = /^[ \t]*/.exec(text.slice(lineStart, start))?.[0];
      // In ESTree a method's function starts at its parameters.
      const keyword = type === 'FunctionExpression' && text[start] === '(' ? 'function ' : '';
      const excerpt = `${indentation}${excerptPrefixes[type]}${keyword}${text.slice(start, end)}\n`;
      excerpts.push({ text: excerpt, options: { module: goal === 'module' } });
    }
    return null;
  });
  return excerpts;
}

export function realSources(files: readonly RealFile[]): Source[] {
  const upTo = (bytes: number): RealFile[] => files.filter(({ path }) => statSync(path).size <= bytes);
  const toCut = upTo(LONGEST_FILE_TO_CUT);
  const whole = upTo(LONGEST_WHOLE_FILE);
  const excerpts = new Map<RealFile, Sample[]>();

  function pickExcerpt(random: Random): Sample {
    const file = random.pick(toCut);
    if (!excerpts.has(file)) excerpts.set(file, excerptsOf(readFileSync(file.path, 'utf8'), file.goal));
    return pickShort(excerpts.get(file) as Sample[], 2, random);
  }

  function pickWhole(random: Random): Sample {
    const { path, goal } = random.pick(whole);
    return sampleOf({ source: readFileSync(path, 'utf8'), goal, options: {} });
  }

  return [
    { name: 'real excerpt', weight: 6, chainLength: 24, pick: pickExcerpt },
    { name: 'real file', weight: 0.03, chainLength: 10, pick: pickWhole },
  ];
}

const longListSource: Source = { name: 'long list', weight: 25, chainLength: 16, pick: longList };
const fragmentSource: Source = { name: 'fragments', weight: 20, chainLength: 8, pick: joinFragments };

export const corpusNames: readonly string[] = ['fixtures', 'lists', 'fragments', 'test262', 'real'];

/** `suite` is test262's folder, without which that corpus is left out. */
export function loadSources(corpora: readonly string[], suite: string | undefined): Source[] {
  return [
    ...(corpora.includes('fixtures') ? fixtureSources() : []),
    ...(corpora.includes('lists') ? [longListSource] : []),
    ...(corpora.includes('fragments') ? [fragmentSource] : []),
    ...(corpora.includes('test262') && suite !== undefined ? [test262Source(suite)] : []),
    ...(corpora.includes('real') ? realSources(realFiles) : []),
  ];
}
