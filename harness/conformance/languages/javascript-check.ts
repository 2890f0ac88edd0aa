/** `escarp/typescript` must read JavaScript as `escarp` does: exactly so under `lang: 'js'`, and under `'jsx'` too. */
import type { ParseError } from '../../../parser/entries/escarp/index.ts';
import { describeDifference } from '../../fuzz/difference.ts';
import type { Case, Check } from '../case.ts';
import type { Core, Package } from '../package.ts';
import { asCore } from './parse.ts';

type Entry = Pick<Core, 'parseScript' | 'parseModule' | 'ParseError'>;

type Outcome = { tree: object } | { error: Pick<ParseError, 'code' | 'start' | 'length'> };

function outcomeOf(entry: Entry, { source, goal, options }: Case, more: object): Outcome {
  try {
    return {
      tree: (goal === 'module' ? entry.parseModule : entry.parseScript)(source, { ...options, ...more, offsets: true }),
    };
  } catch (error) {
    if (!(error instanceof entry.ParseError)) throw error;
    return { error: { code: error.code, start: error.start, length: error.length } };
  }
}

/** Where a `<` starts an operand, JSX reads on: it fails elsewhere, or finds an element. */
function stopsAtTag(outcome: Outcome, source: string): boolean {
  return 'error' in outcome && source[outcome.error.start] === '<';
}

export function createJavaScriptCheck({ core, languages }: Package): Check {
  const failures: string[] = [];
  const summary = { cases: 0, trees: 0, readOnAsJsx: 0 };

  function compare(input: Case, lang: string, actual: Outcome, expected: Outcome): void {
    const difference = describeDifference(actual, expected);
    if (difference) failures.push(`${input.name}, as ${lang}: ${difference}`);
  }

  return {
    name: 'as-javascript',
    inspect(input, corpus): void {
      const expected = outcomeOf(core, input, {});
      summary.cases++;
      if ('tree' in expected) summary.trees++;
      compare(input, 'js', outcomeOf(asCore(languages), input, { lang: 'js' }), expected);
      const asJsx = outcomeOf(asCore(languages), input, { lang: 'jsx' });
      // A fixture may show JSX in order to refuse it. No test of test262 does.
      if (stopsAtTag(expected, input.source) && ('error' in asJsx || corpus === 'fixtures')) summary.readOnAsJsx++;
      else compare(input, 'jsx', asJsx, expected);
    },
    finish: () => ({ failures, summary }),
  };
}
