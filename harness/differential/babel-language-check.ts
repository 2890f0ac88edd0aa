/** `escarp/babel` or `escarp/babel8` against its `@babel/parser` on TypeScript and JSX, with comments attached. */
import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import type { Case, CheckResult } from '../conformance/case.ts';
import type { LanguageCase, LanguageCheck } from '../conformance/languages/case.ts';
import { parseCase, type Tree } from '../conformance/languages/parse.ts';
import { ownCodeOf, type Package } from '../conformance/package.ts';
import { AllowList } from './allow-list.ts';
import { babel8Refusals, babelAllowances, babelMisreadings } from './babel-allowances.ts';
import { withoutNullPhases } from './babel-check.ts';
import { BABEL_7, BABEL_8, type BabelVersion, entryOf, triesDictionary } from './babel-versions.ts';
import { describeDifference, firstDifference } from './compare.ts';
import { bothWays } from './dictionary-trees.ts';
import { KeyOrders } from './key-order.ts';

/** The plugins whose tree the dictionary gives for each language. */
export function babelOptionsFor(
  { lang, goal }: Pick<LanguageCase, 'lang' | 'goal'>,
  version: BabelVersion = BABEL_7,
): ParserOptions {
  const plugins: ParserPlugin[] = ['decoratorAutoAccessors', 'sourcePhaseImports', 'deferredImportEvaluation'];
  if (lang === 'js' || lang === 'jsx') plugins.push('decorators');
  else plugins.push(['typescript', { dts: lang === 'dts' }], 'decorators-legacy');
  if (version === BABEL_7 && lang !== 'js' && lang !== 'jsx') plugins.push('deprecatedImportAssert');
  if (lang === 'jsx' || lang === 'tsx') plugins.push('jsx');
  return { sourceType: goal, plugins };
}

/** Errors of `escarp/typescript` after which the entries for Babel may read on, as Babel does. */
// biome-ignore format: a plain list
const LOOSER_CODES: readonly string[] = [
  'private-name-in-optional-chain', 'duplicate-export', 'generator-without-body', 'annotation-not-allowed',
  'misplaced-member-decorator', 'invalid-definite', 'strict-octal-literal', 'strict-octal-escape',
  'invalid-jsx-text', 'unclosed-tag', 'mismatched-tag',
];

type Refusal = Error & { code: string; start: number; reasonCode?: string };

function resultOf<Result>(parse: () => Result): Result | Refusal {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SyntaxError) return error as Refusal;
    throw error;
  }
}

/** Babel 8 has no `assert`, so it stops there, before any later error. */
function isAtAssert({ source }: LanguageCase, { start }: { start: number }): boolean {
  return source.startsWith('assert', start);
}

export function createBabelLanguageCheck(escarp: Package, version: BabelVersion = BABEL_7): LanguageCheck {
  const { languages } = escarp;
  const { parse, babel } = entryOf(escarp, version);
  const allowList = new AllowList(babelAllowances);
  const misreadings = new AllowList(version === BABEL_7 ? babelMisreadings : [...babelMisreadings, ...babel8Refusals]);
  const keyOrders = new KeyOrders('children');
  const failures: string[] = [];
  const counts = { compared: 0, skipped: 0, refusedByPeer: 0 };

  const peerResult = (input: LanguageCase, of: BabelVersion = version): File | Refusal =>
    resultOf(() => of.peer.parse(input.source, babelOptionsFor(input, of)));
  const asCase = (input: LanguageCase): Case => ({ ...input, options: {}, valid: true });

  function dictionaryTrees({ source, lang, goal }: LanguageCase, native: Tree): object {
    const parseCustom = goal === 'module' ? languages.parseCustomModule : languages.parseCustomScript;
    return {
      parseCustom: parseCustom(source, babel, { lang, next: true }),
      convert: languages.convert(native, babel, source),
    };
  }

  /** `native` is null if the dictionary is left out. */
  function treeFault(input: LanguageCase, own: object, file: File, native: Tree | null): string | null {
    counts.compared++;
    const difference = firstDifference(
      { parse: own, ...(native && dictionaryTrees(input, native)) },
      { parse: file, ...(native && bothWays(withoutNullPhases(file))) },
      (found) => allowList.allowsDifference(found, asCase(input)),
      (pair) => keyOrders.note(pair, input.name),
    );
    return difference === null || misreadings.allowsDifference(difference, asCase(input))
      ? null
      : describeDifference(difference);
  }

  /** Of a text that `escarp/typescript` refuses. The entry does the same, or else what Babel does. */
  function refusalFault(input: LanguageCase, own: object, { code, start }: Refusal): string | null {
    if (!(own instanceof languages.ParseError)) {
      const file = peerResult(input);
      if (!(file instanceof Error)) return treeFault(input, own, file, null);
      if (!LOOSER_CODES.includes(code)) return `accepted, though escarp/typescript reports ${code} at ${start}`;
      return acceptanceFault(input, file);
    }
    if (ownCodeOf(own) === code && own.start === start) return null;
    const mayDiffer = LOOSER_CODES.includes(code) || (version !== BABEL_7 && isAtAssert(input, own));
    return mayDiffer ? null : `expected ${code} at ${start}, got ${own}`;
  }

  /** Escarp takes some texts that both Babels refuse, but what only the later one refuses must be refused. */
  function acceptanceFault(input: LanguageCase, refusal: Refusal): string | null {
    counts.refusedByPeer++;
    if (version === BABEL_7 || peerResult(input, BABEL_7) instanceof Error) return null;
    return misreadings.allowsRefusal(refusal, asCase(input)) ? null : `accepted, though the peer throws ${refusal}`;
  }

  function findFault(input: LanguageCase): string | null {
    const native = parseCase(languages, input, { offsets: true, next: true });
    try {
      const own = resultOf(() => parse(input.source, babelOptionsFor(input, version)));
      if (native instanceof Error) return refusalFault(input, own, native);
      const file = peerResult(input);
      if (own instanceof Error) {
        if (version === BABEL_7 || !(file instanceof Error)) throw own;
        counts.refusedByPeer++;
        return null;
      }
      if (file instanceof Error) return acceptanceFault(input, file);
      return treeFault(input, own, file, triesDictionary(version, input.source) ? native : null);
    } catch (error) {
      return `throws ${error}`;
    }
  }

  return {
    name: `language-${version.name}`,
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
      const unexplained = [...failures, ...keyOrders.failures()];
      return {
        // The check on JavaScript holds the other list to its use.
        failures: complete ? [...unexplained, ...misreadings.staleEntries()] : unexplained,
        summary: {
          ...counts,
          unexplained: unexplained.length,
          allowed: [...allowList.counts(), ...misreadings.counts()],
        },
      };
    },
  };
}

export function createBabel8LanguageCheck(escarp: Package): LanguageCheck {
  return createBabelLanguageCheck(escarp, BABEL_8);
}
