/** Each analyser parses a text, resolves its names, and reads the place and the binding of every use. */
import { fileNameOf, type Lang } from '../../corpora/langs.ts';
import type { Goal } from './inputs.ts';
import { babelPlugins } from './language-subjects.ts';
import { type Languages, loadBabel, loadBabelTraverse, loadBuilt } from './packages.ts';

/** Called for each use. Only the identity of a binding means anything, and a global has none. */
type Visit = (start: number, end: number, binding: object | null | undefined) => void;

/** Returns what a user would keep to ask more: the tree and its analysis. */
export type Analyse = (text: string, goal: Goal, lang: Lang | undefined, visit: Visit) => unknown;

interface ScopeManager {
  scopes: { references: { identifier: { range?: [number, number] }; resolved: object | null }[] }[];
}

function visitScopes(manager: ScopeManager, visit: Visit): ScopeManager {
  for (const { references } of manager.scopes) {
    for (const { identifier, resolved } of references) {
      const range = identifier.range as [number, number];
      visit(range[0], range[1], resolved);
    }
  }
  return manager;
}

async function escarp(entry: string): Promise<Analyse> {
  const { parseScript, parseModule, analyze } = await loadBuilt<Languages>(entry);
  return (text, goal, lang, visit) => {
    const tree = (goal === 'module' ? parseModule : parseScript)(text, { lang, offsets: true });
    const analysis = analyze(tree);
    for (const { start, end, binding } of analysis.references) visit(start, end, binding);
    return [tree, analysis];
  };
}

async function yuku(): Promise<Analyse> {
  const { analyze } = await import('yuku-analyzer');
  return (text, sourceType, lang, visit) => {
    const module = analyze(text, { lang, sourceType });
    for (const { node, binding } of module.references) visit(node.start, node.end, binding);
    return module;
  };
}

async function babelTraverse(): Promise<Analyse> {
  const { parse } = loadBabel();
  const traverse = loadBabelTraverse();
  return (text, sourceType, lang = 'js', visit) => {
    const options = { sourceType, plugins: babelPlugins(lang), attachComment: false, allowUndeclaredExports: true };
    const tree = parse(text, options);
    traverse(tree, {
      ReferencedIdentifier({ node, scope }) {
        visit(node.start as number, node.end as number, scope.getBinding(node.name));
      },
    });
    return tree;
  };
}

async function eslintScope(): Promise<Analyse> {
  const { parse } = await import('acorn');
  const { analyze } = await import('eslint-scope');
  return (text, sourceType, _lang, visit) => {
    const tree = parse(text, { ecmaVersion: 'latest', sourceType, ranges: true });
    return visitScopes(analyze(tree as never, { ecmaVersion: 2026, sourceType }), visit);
  };
}

async function scopeManager(): Promise<Analyse> {
  const { parse } = await import('@typescript-eslint/typescript-estree');
  const { analyze } = await import('@typescript-eslint/scope-manager');
  return (text, sourceType, lang = 'ts', visit) => {
    const options = {
      range: true,
      jsDocParsingMode: 'none',
      filePath: fileNameOf(lang),
      jsx: lang.endsWith('x'),
    } as const;
    return visitScopes(analyze(parse(text, options), { sourceType, lib: [], jsxPragma: null }), visit);
  };
}

/** The sum goes into the result, so that no read can be optimised away. */
function readingEachUse(
  load: () => Promise<Analyse>,
): () => Promise<(text: string, goal: Goal, lang?: Lang) => unknown> {
  return async () => {
    const analyse = await load();
    return (text, goal, lang) => {
      let sum = 0;
      const kept = analyse(text, goal, lang, (start, end, binding) => {
        sum += end - start + (binding ? 1 : 0);
      });
      return [kept, sum];
    };
  };
}

export const analysers = {
  'escarp-analysis': readingEachUse(() => escarp('index')),
  'escarp-typescript-analysis': readingEachUse(() => escarp('typescript')),
  'yuku-analyzer': readingEachUse(yuku),
  'babel-traverse': readingEachUse(babelTraverse),
  'eslint-scope': readingEachUse(eslintScope),
  'scope-manager': readingEachUse(scopeManager),
};
