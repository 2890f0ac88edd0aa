/** On JSX: `escarp/estree` against acorn-jsx, and `escarp/eslint` against espree. */
import { type Options, Parser } from 'acorn';
import acornJsx from 'acorn-jsx';
import * as espree from 'espree';
import type { Options as EstreeOptions } from '../../../parser/entries/estree/index.ts';
import type { LanguageCase, LanguageCheck } from '../../conformance/languages/case.ts';
import { parseCase } from '../../conformance/languages/parse.ts';
import type { Package } from '../../conformance/package.ts';
import { acornJsxAllowances, espreeAllowances } from './allowances.ts';
import { attempt, TreeComparison } from './comparison.ts';
import { estreeWays, everyWay, hasLocations, recovered } from './estree-ways.ts';

type Parse = (source: string, options: EstreeOptions & Options) => unknown;
type Read = (input: LanguageCase) => unknown;

const JsxParser: typeof Parser = Parser.extend(acornJsx());
const parseWithAcorn: Parse = (source, options) => JsxParser.parse(source, options);

/** Two parses: one with every position and the comments, and one with bare offsets that keeps parentheses. */
function observe(parse: Parse, { source, goal }: LanguageCase): object {
  const options = { ecmaVersion: 'latest', sourceType: goal, lang: 'jsx' } as const;
  const comments: [] = [];
  const tree = parse(source, { ...options, locations: true, ranges: true, onComment: comments });
  return { tree, comments, withParentheses: parse(source, { ...options, preserveParens: true }) };
}

function jsxCheck(name: string, escarp: Package, trees: TreeComparison, actual: Read, peer: Read): LanguageCheck {
  return {
    name,
    inspect(input, corpus): void {
      if (input.lang !== 'jsx') return;
      const expected = attempt(() => peer(input));
      if (expected instanceof Error) trees.refusedByPeer(input, expected, corpus === 'typescript-projects');
      else if (parseCase(escarp.languages, input) instanceof Error) trees.skip();
      else trees.compare(input, () => actual(input), expected);
    },
    finish: (complete) => trees.finish(complete),
  };
}

export function createAcornJsxCheck(escarp: Package): LanguageCheck {
  return jsxCheck(
    'acorn-jsx',
    escarp,
    new TreeComparison(acornJsxAllowances, true),
    (input) => ({ ...observe(escarp.estree.parse, input), ...estreeWays(escarp, input) }),
    (input) => {
      const options = { ecmaVersion: 'latest', sourceType: input.goal, locations: hasLocations(input) } as const;
      return { ...observe(parseWithAcorn, input), ...everyWay(parseWithAcorn(input.source, options)) };
    },
  );
}

export function createEspreeJsxCheck(escarp: Package): LanguageCheck {
  const asInEslint = { ecmaVersion: 'latest', loc: true, range: true, tokens: true, comment: true } as const;
  const options = { ...asInEslint, ecmaFeatures: { jsx: true } };
  return jsxCheck(
    'espree-jsx',
    escarp,
    new TreeComparison(espreeAllowances, true),
    (input) => ({
      parse: escarp.eslint.parse(input.source, { ...options, sourceType: input.goal }),
      convert: escarp.languages.convert(recovered(escarp, input), escarp.eslint.eslint),
    }),
    ({ source, goal }) => {
      const tree = espree.parse(source, { ...options, sourceType: goal });
      return { parse: tree, convert: tree };
    },
  );
}
