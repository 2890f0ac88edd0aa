/** The texts of TypeScript and JSX that chains start from. */
import { readFileSync } from 'node:fs';
import { fileNameOf, type Lang } from '../../corpora/langs.ts';
import { type LanguageFixture, languageFixtures } from '../../corpora/language-fixtures.ts';
import { type SourceFile, sourceFilesOf, typescriptProjects } from '../../corpora/typescript-projects.ts';
import { loadTypeScript6, parseTypeScript, walkTypeScript } from '../bench/packages.ts';
import { joinFragments, typedFragments } from './fragments.ts';
import type { Sample } from './generate.ts';
import { longList, typedShapes } from './long-lists.ts';
import type { Random } from './random.ts';
import { joinFixtures, pickShort, type Source, type Wrapper, wrappers } from './sources.ts';

const SHORTEST_EXCERPT: number = 200;
const LONGEST_EXCERPT: number = 4_000;
const LONGEST_FILE: number = 100_000;

/** Most of a declaration file is documentation, where an edit tests little. */
const DOC_COMMENT: RegExp = /^([ \t]*\/\*\*)\r?\n.*?\*\//gms;

const typedWrappers: readonly Wrapper[] = [
  ...wrappers,
  ['namespace Outer {', '}'],
  ['declare module "outer" {', '}'],
  ['declare module "*.outer" with { type: "a"; b: "c", d: "e" } {', '}'],
  ['outer ? (a): A => {', '} : b;'],
  ['outer ? (a) : b => {', '};'],
  ['outer<A>(<B,>(b: B) => {', '});'],
  ['<a>\n {() => {', ' }}\n <b />\n</a>;'],
];

function fixtureSources(): Source[] {
  const fixtures = languageFixtures.filter(({ lang, source }) => lang !== 'js' && source.length < LONGEST_EXCERPT);
  const sampleOf = ({ source, lang, goal }: LanguageFixture): Sample => ({
    text: source,
    options: { lang, module: goal === 'module' },
  });
  const typed = fixtures.filter(({ lang }) => lang !== 'jsx').map(sampleOf);
  const valid = fixtures.filter((fixture) => fixture.valid && !fixture.uncommented);
  const [ts, tsx, jsx] = ['ts', 'tsx', 'jsx'].map((own) => valid.filter(({ lang }) => lang === own).map(sampleOf));
  const elements = tsx.filter(({ text }) => /<\/|\/>/.test(text));
  return [
    { name: 'fixture', weight: 25, chainLength: 16, pick: (random) => random.pick(typed) },
    {
      name: 'joined fixtures',
      weight: 40,
      chainLength: 24,
      pick: (random) => joinFixtures(random.pick([ts, tsx, elements]), random, typedWrappers),
    },
    { name: 'joined fixtures of JSX', weight: 3, chainLength: 24, pick: (random) => joinFixtures(jsx, random) },
  ];
}

/** A file's text, and each of its statements that is neither too short nor too long, at any depth. */
function samplesOf({ path, lang }: SourceFile): { whole: Sample; excerpts: Sample[] } {
  const ts = loadTypeScript6();
  const text = readFileSync(path, 'utf8').replace(DOC_COMMENT, '$1 */');
  const file = parseTypeScript(ts, text, fileNameOf(lang));
  const options = { lang, module: true };
  const excerpts: Sample[] = [];
  walkTypeScript(ts, file, null, (node) => {
    const length = node.end - node.pos;
    if (ts.isStatement(node) && length >= SHORTEST_EXCERPT && length <= LONGEST_EXCERPT) {
      const excerpt = text.slice(node.pos, node.end);
      excerpts.push({ text: ts.isReturnStatement(node) ? excerpt.replace('return', 'excerpt =') : excerpt, options });
    }
    return null;
  });
  return { whole: { text: text.slice(0, LONGEST_FILE), options }, excerpts };
}

function realSources(): Source[] {
  const projects = typescriptProjects.map(sourceFilesOf);
  const known = new Map<SourceFile, ReturnType<typeof samplesOf>>();

  function pickFile(random: Random): ReturnType<typeof samplesOf> {
    const file = random.pick(random.pick(projects));
    if (!known.has(file)) known.set(file, samplesOf(file));
    return known.get(file) as ReturnType<typeof samplesOf>;
  }

  function pickExcerpt(random: Random): Sample {
    const { excerpts } = pickFile(random);
    return excerpts.length > 0 ? pickShort(excerpts, 2, random) : pickExcerpt(random);
  }

  return [
    { name: 'real excerpt', weight: 30, chainLength: 24, pick: pickExcerpt },
    { name: 'real file', weight: 1, chainLength: 10, pick: (random) => pickFile(random).whole },
  ];
}

function inLanguage(sample: Sample, lang: Lang): Sample {
  return { ...sample, options: { lang, ...sample.options } };
}

const listSource: Source = {
  name: 'long list',
  weight: 10,
  chainLength: 16,
  pick: (random) => inLanguage(longList(random, typedShapes), 'tsx'),
};

const fragmentSource: Source = {
  name: 'fragments',
  weight: 50,
  chainLength: 8,
  pick: (random) => inLanguage(joinFragments(random, typedFragments), random.pick(['ts', 'tsx', 'tsx'] as const)),
};

export const typedCorpusNames: readonly string[] = ['fixtures', 'lists', 'fragments', 'real'];

export function loadTypedSources(corpora: readonly string[]): Source[] {
  return [
    ...(corpora.includes('fixtures') ? fixtureSources() : []),
    ...(corpora.includes('lists') ? [listSource] : []),
    ...(corpora.includes('fragments') ? [fragmentSource] : []),
    ...(corpora.includes('real') ? realSources() : []),
  ];
}
