/** Each parser with the options under which it is measured. All check early errors, and give a tree of plain objects. */
import { fileNameOf, type Lang } from '../../corpora/langs.ts';
import { analysers } from './analysis-subjects.ts';
import type { Goal } from './inputs.ts';
import { languageParsers } from './language-subjects.ts';
import { loadBabel, loadBuilt, loadOxc, loadYuku } from './packages.ts';
import { strippers } from './stripping-subjects.ts';

/** Throws if it refuses the text. */
export type Parse = (text: string, goal: Goal, lang?: Lang) => unknown;

/** `baseline` is the folder that `--baseline` names. */
type Load = (baseline?: string) => Promise<Parse>;

/** The native parse of another build. */
export const BASELINE = 'escarp-baseline';

async function escarp(dist?: string): Promise<Parse> {
  const { parseScript, parseModule } = await loadBuilt('index', dist);
  return (text, goal) => (goal === 'module' ? parseModule : parseScript)(text, { offsets: true });
}

function escarpEstree(ecmaVersion: 2022 | 'latest'): Load {
  return async () => {
    const { parse } = await loadBuilt<typeof import('../../parser/entries/estree/index.ts')>('estree');
    return (text, sourceType) => parse(text, { ecmaVersion, sourceType });
  };
}

function escarpBabel(attachComment: boolean): Load {
  return async () => {
    const { parse } = await loadBuilt<typeof import('../../parser/entries/babel/index.ts')>('babel');
    return (text, sourceType) => parse(text, { sourceType, attachComment });
  };
}

function babel(attachComment: boolean): Load {
  return async () => {
    const { parse } = loadBabel();
    return (text, sourceType) => parse(text, { sourceType, attachComment });
  };
}

function oxc(rawTransfer: boolean): Load {
  return async () => {
    const parse = await loadOxc(rawTransfer);
    return (text, goal, lang = 'js') => parse(fileNameOf(lang), text, goal);
  };
}

export const parsers = {
  escarp: () => escarp(),
  [BASELINE]: escarp,
  'escarp-recovery': async () => {
    const { recovery } = await loadBuilt();
    return (text, goal) => recovery(text, 'input.js', { module: goal === 'module' });
  },
  // By its name, as its peers are, since finding a package is a good part of a first parse.
  'escarp-acorn': async () => {
    const name = 'escarp/acorn';
    const { parse }: typeof import('../../parser/entries/acorn/index.ts') = await import(name);
    return (text, sourceType) => parse(text, { ecmaVersion: 'latest', sourceType });
  },
  'escarp-estree': escarpEstree('latest'),
  'escarp-estree-2022': escarpEstree(2022),
  'escarp-babel': escarpBabel(false),
  'escarp-babel-comments': escarpBabel(true),
  'escarp-eslint': async () => {
    const { parse } = await loadBuilt<typeof import('../../parser/entries/eslint/index.ts')>('eslint');
    return (text, sourceType) => parse(text, { sourceType });
  },
  meriyah: async () => {
    const { parse } = await import('meriyah');
    const ranges = { start: true, end: true, range: false };
    return (text, sourceType) => parse(text, { sourceType, lexical: true, webcompat: true, ranges });
  },
  acorn: async () => {
    const { parse } = await import('acorn');
    return (text, sourceType) => parse(text, { ecmaVersion: 'latest', sourceType });
  },
  babel: babel(false),
  'babel-comments': babel(true),
  espree: async () => {
    const { parse } = await import('espree');
    return (text, sourceType) =>
      parse(text, { ecmaVersion: 'latest', sourceType, range: true, loc: true, tokens: true, comment: true });
  },
  'oxc-parser': oxc(true),
  'oxc-json': oxc(false),
  'yuku-parser': () => loadYuku(),
  ...languageParsers,
  ...analysers,
  ...strippers,
} satisfies Record<string, Load>;

export type ParserName = keyof typeof parsers;

/** Escarp's native tree and the three parsers that it is most often set against. */
export const mainParsers: readonly ParserName[] = ['escarp', 'meriyah', 'acorn', 'babel'];
