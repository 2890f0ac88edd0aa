/** Holds `recovery` to its promises on each case of TypeScript and JSX, and on damaged copies. */

import { fileNameOf } from '../../../corpora/langs.ts';
import type { RecoveryOptions } from '../../../parser/entries/escarp/index.ts';
import { Random } from '../../fuzz/random.ts';
import type { Languages } from '../package.ts';
import { type RecoverySummary, seedOf } from '../recovery-check.ts';
import { checkEditing } from '../recovery-clients.ts';
import { edited, truncated } from '../recovery-inputs.ts';
import { checkRecovered } from '../recovery-promises.ts';
import type { LanguageCase, LanguageCheck } from './case.ts';
import { asCore } from './parse.ts';

/** A longer text is recovered only as it is. */
const LONGEST_DAMAGED: number = 50_000;

export function createLanguageRecoveryCheck(languages: Languages): LanguageCheck {
  const core = asCore(languages);
  const failures: string[] = [];
  const summary: Omit<RecoverySummary, 'generated'> = { cases: 0, invalid: 0, invalidWithOneDiagnostic: 0, damaged: 0 };

  /** Gives the number of diagnostics. */
  function check(name: string, text: string, { lang, goal }: LanguageCase): number {
    const options: RecoveryOptions = { module: goal === 'module' };
    try {
      // The file name chooses the language here, and the option in the strict parse beside it.
      const root = core.recovery(text, fileNameOf(lang), options);
      const fault =
        checkRecovered(core, root, text, { ...options, lang } as RecoveryOptions) ??
        checkEditing(core, root, text.length >> 1);
      if (fault !== null) failures.push(`${name}: ${fault}`);
      return root.diagnostics.length;
    } catch (error) {
      failures.push(`${name}: threw ${(error as Error).stack?.split('\n').slice(0, 3).join(' ')}`);
      return 0;
    }
  }

  return {
    name: 'language-recovery',
    inspect(input): void {
      const diagnostics = check(input.name, input.source, input);
      summary.cases++;
      if (diagnostics > 0) summary.invalid++;
      if (diagnostics === 1) summary.invalidWithOneDiagnostic++;
      if (input.source.length > LONGEST_DAMAGED) return;
      const random = new Random(seedOf(input));
      for (const damage of [truncated, edited]) {
        const text = damage(input.source, random);
        summary.damaged++;
        check(`${input.name}, ${damage.name}, ending in ${JSON.stringify(text.slice(-60))}`, text, input);
      }
    },
    finish: () => ({ failures, summary }),
  };
}
