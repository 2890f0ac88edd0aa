/** `escarp/typescript-eslint` against @typescript-eslint/parser, and `escarp/estree` against the tree inside it. */
import * as peer from '@typescript-eslint/parser';
import { fileNameOf, type Lang } from '../../../corpora/langs.ts';
import type { Comment } from '../../../parser/entries/estree/index.ts';
import type { Options, Result } from '../../../parser/entries/typescript-eslint/index.ts';
import type { Check } from '../../conformance/case.ts';
import type { LanguageCase, LanguageCheck } from '../../conformance/languages/case.ts';
import { parseCase } from '../../conformance/languages/parse.ts';
import type { Package } from '../../conformance/package.ts';
import { seedOf } from '../../conformance/recovery-check.ts';
import { typescriptEstreeAllowances, typescriptEstreeAllowancesOnJavaScript } from './allowances.ts';
import { attempt, inParts, type Text, TreeComparison } from './comparison.ts';
import { estreeWays, everyWay, hasLocations, recovered } from './estree-ways.ts';
import { describeScopes } from './scopes.ts';
import { withOffsets } from './with-offsets.ts';

/** What changes the scopes or the services. Each text gets one of these. */
const variations: readonly Options[] = [
  {},
  { jsxPragma: null, lib: ['es5'] },
  { jsxPragma: 'a', jsxFragmentName: 'b', experimentalDecorators: true },
  { ecmaFeatures: { globalReturn: true }, emitDecoratorMetadata: true, isolatedDeclarations: true },
];

/** Of test262 and the fixtures of ECMAScript, one case in so many is taken: the peer is slow. */
const JAVASCRIPT_SHARE: number = 8;
const LONGEST_JAVASCRIPT: number = 1_000_000;

function optionsFor({ source, goal }: Text, lang: Lang): Options {
  return { ...variations[(source.length >> 1) % variations.length], filePath: fileNameOf(lang), sourceType: goal };
}

/** The maps of the services lead to TypeScript's own nodes, which Escarp does not have. */
function observe({ ast, scopeManager, services, visitorKeys }: Result): object {
  const { esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap, ...plainServices } = services;
  return { ast, visitorKeys, services: plainServices, scopes: describeScopes(scopeManager) };
}

/** Gives the peer's result, or its refusal. */
function compareParsers(
  escarp: Package,
  trees: TreeComparison,
  input: Text,
  lang: Lang,
  isReal: boolean,
): Result | Error {
  const options = optionsFor(input, lang);
  const result = attempt(() => peer.parseForESLint(input.source, options as peer.ParserOptions) as unknown as Result);
  if (result instanceof Error) trees.refusedByPeer(input, result, isReal);
  else
    trees.compare(input, () => observe(escarp.typescriptEslint.parseForESLint(input.source, options)), observe(result));
  return result;
}

function actualEstree(escarp: Package, input: LanguageCase): object {
  const { source, lang, goal } = input;
  const comments: Comment[] = [];
  const positions = { locations: true, ranges: true, tokens: true, onComment: comments };
  const tree = escarp.estree.parse(source, { lang, sourceType: goal, ...positions });
  // acorn's callback takes a hashbang for a comment, and the peer's list does not.
  return { tree, comments: comments.slice(source.startsWith('#!') ? 1 : 0), ...estreeWays(escarp, input) };
}

function expectedEstree({ ast: { comments, ...program } }: Result, input: LanguageCase): object {
  const plain = withOffsets(program, hasLocations(input) ? ['tokens', 'range'] : ['tokens', 'range', 'loc']);
  return { tree: withOffsets(program, []), comments: withOffsets(comments, []), ...everyWay(plain) };
}

export function createTypeScriptEslintCheck(escarp: Package): LanguageCheck {
  const { languages, typescriptEslint } = escarp;
  const forEslint = new TreeComparison(typescriptEstreeAllowances);
  const converted = new TreeComparison(typescriptEstreeAllowances);
  const asEstree = new TreeComparison(typescriptEstreeAllowances);
  return {
    name: 'typescript-eslint',
    inspect(input, corpus): void {
      // The peer takes exponential time on them.
      if (corpus === 'typescript-traps') return;
      const result = compareParsers(escarp, forEslint, input, input.lang, corpus === 'typescript-projects');
      const comparisons = input.lang.includes('ts') ? [converted, asEstree] : [converted];
      if (result instanceof Error) for (const trees of comparisons) trees.refusedByPeer(input, result, false);
      else if (parseCase(languages, input) instanceof Error) for (const trees of comparisons) trees.skip();
      else {
        const convert = (): unknown => languages.convert(recovered(escarp, input), typescriptEslint.typescriptEslint);
        converted.compare(input, convert, result.ast);
        if (comparisons.includes(asEstree))
          asEstree.compare(input, () => actualEstree(escarp, input), expectedEstree(result, input));
      }
    },
    finish: (complete) =>
      inParts({
        'typescript-eslint': forEslint.finish(complete),
        'typescript-eslint-convert': converted.finish(complete),
        'typescript-estree': asEstree.finish(complete),
      }),
  };
}

/** That parser reads JavaScript too, with TypeScript's grammar. */
export function createTypeScriptEslintJavaScriptCheck(escarp: Package): Check {
  const trees = new TreeComparison(typescriptEstreeAllowancesOnJavaScript);
  return {
    name: 'typescript-eslint-js',
    inspect(input, corpus): void {
      if (!input.valid) return;
      const isReal = corpus === 'real';
      const isTaken = isReal ? input.source.length <= LONGEST_JAVASCRIPT : seedOf(input) % JAVASCRIPT_SHARE === 0;
      if (isTaken) compareParsers(escarp, trees, input, 'js', isReal);
      else trees.skip();
    },
    finish: (complete) => trees.finish(complete),
  };
}
