/** `escarp/babel` against `@babel/parser` on TypeScript and JSX, with comments attached. */
import { type ParserOptions, type ParserPlugin, parse as parseWithBabel } from '@babel/parser';
import type { Case, CheckResult } from '../conformance/case.ts';
import type { LanguageCase, LanguageCheck } from '../conformance/languages/case.ts';
import { parseCase, type Tree } from '../conformance/languages/parse.ts';
import { ownCodeOf, type Package } from '../conformance/package.ts';
import { AllowList } from './allow-list.ts';
import { babelAllowances, babelMisreadings } from './babel-allowances.ts';
import { withoutNullPhases } from './babel-check.ts';
import { describeDifference, firstDifference } from './compare.ts';
import { bothWays } from './dictionary-trees.ts';

/** The plugins whose tree the dictionary gives for each language. */
export function babelOptionsFor({ lang, goal }: Pick<LanguageCase, 'lang' | 'goal'>): ParserOptions {
  const plugins: ParserPlugin[] = ['decoratorAutoAccessors', 'sourcePhaseImports', 'deferredImportEvaluation'];
  if (lang === 'js' || lang === 'jsx') plugins.push('decorators');
  else plugins.push(['typescript', { dts: lang === 'dts' }], 'decorators-legacy', 'deprecatedImportAssert');
  if (lang === 'jsx' || lang === 'tsx') plugins.push('jsx');
  return { sourceType: goal, plugins };
}

export function createBabelLanguageCheck({ languages, babel }: Package): LanguageCheck {
  const allowList = new AllowList(babelAllowances);
  const misreadings = new AllowList(babelMisreadings);
  const failures: string[] = [];
  const counts = { compared: 0, skipped: 0, refusedByPeer: 0 };

  function treesOf(input: LanguageCase, native: Tree): object {
    const { source, lang, goal } = input;
    const parseCustom = goal === 'module' ? languages.parseCustomModule : languages.parseCustomScript;
    return {
      parse: babel.parse(source, babelOptionsFor(input)),
      parseCustom: parseCustom(source, babel.babel, { lang, next: true }),
      convert: languages.convert(native, babel.babel, source),
    };
  }

  function refusalFault(input: LanguageCase, { code, start }: { code: string; start: number }): string | null {
    try {
      babel.parse(input.source, babelOptionsFor(input));
    } catch (error) {
      if (error instanceof languages.ParseError && ownCodeOf(error) === code && error.start === start) return null;
      return `expected ${code} at ${start}, got ${error}`;
    }
    return `accepted, though escarp/typescript reports ${code} at ${start}`;
  }

  function treeFault(input: LanguageCase, native: Tree): string | null {
    const actual = treesOf(input, native);
    let file: ReturnType<typeof parseWithBabel>;
    try {
      file = parseWithBabel(input.source, babelOptionsFor(input));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      counts.refusedByPeer++;
      return null;
    }
    counts.compared++;
    const asCase: Case = { ...input, options: {}, valid: true };
    const expected = { parse: file, ...bothWays(withoutNullPhases(file)) };
    const difference = firstDifference(actual, expected, (found) => allowList.allowsDifference(found, asCase));
    return difference === null || misreadings.allowsDifference(difference, asCase)
      ? null
      : describeDifference(difference);
  }

  function findFault(input: LanguageCase): string | null {
    const native = parseCase(languages, input, { offsets: true, next: true });
    try {
      return native instanceof Error ? refusalFault(input, native) : treeFault(input, native);
    } catch (error) {
      return `throws ${error}`;
    }
  }

  return {
    name: 'language-babel',
    inspect(input, corpus): void {
      // Babel takes exponential time on these.
      if (corpus === 'typescript-traps') {
        counts.skipped++;
        return;
      }
      const fault = findFault(input);
      if (fault) failures.push(`${input.name}: ${fault}`);
    },
    finish(complete): CheckResult {
      return {
        // The check on JavaScript holds the other list to its use.
        failures: complete ? [...failures, ...misreadings.staleEntries()] : failures,
        summary: { ...counts, unexplained: failures.length, allowed: [...allowList.counts(), ...misreadings.counts()] },
      };
    },
  };
}
