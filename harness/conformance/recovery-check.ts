/** Holds `recovery` to its promises on every case, on damaged copies of a share of them, and on hostile texts. */
import type { RecoveryOptions } from '../../parser/grammar/options.ts';
import { varyOptions } from '../fuzz/generate.ts';
import { Random } from '../fuzz/random.ts';
import type { Case, Check, CheckResult } from './case.ts';
import type { Package } from './package.ts';
import { checkClients } from './recovery-clients.ts';
import {
  edited,
  hostilePieces,
  hostileText,
  noise,
  tokenSoup,
  truncated,
  withLoneSurrogate,
} from './recovery-inputs.ts';
import { checkRecovered } from './recovery-promises.ts';

export type RecoverySummary = {
  cases: number;
  /** The cases that are no program, and how many of those get exactly one diagnostic. */
  invalid: number;
  invalidWithOneDiagnostic: number;
  /** Cases cut short, edited, or given a lone surrogate. */
  damaged: number;
  /** Noise, token soup and endless repeats. */
  generated: number;
};

const DAMAGED_SHARE: number = 0.15;
const RANDOM_TEXTS: number = 10_000;
const HOSTILE_LENGTH: number = 100_000;

/** Recovers `text`, and gives the first promise that this breaks, or null. */
export function recoveryFault(
  escarp: Package,
  text: string,
  options: RecoveryOptions,
  cursor: number = text.length >> 1,
): string | null {
  try {
    const root = escarp.core.recovery(text, 'input.js', options);
    const fault = checkRecovered(escarp.core, root, text, options);
    // The differential checks convert valid trees.
    return fault ?? (root.diagnostics.length > 0 ? checkClients(escarp, root, cursor) : null);
  } catch (error) {
    return `threw ${(error as Error).stack?.split('\n').slice(0, 3).join(' ')}`;
  }
}

/** Cases may come in any order, so each has a seed of its own. */
export function seedOf({ name }: Pick<Case, 'name'>): number {
  let seed = 0;
  for (let index = 0; index < name.length; index++) seed = (Math.imul(seed, 31) + name.charCodeAt(index)) | 0;
  return seed;
}

export function createRecoveryCheck(escarp: Package): Check {
  const failures: string[] = [];
  const summary: RecoverySummary = { cases: 0, invalid: 0, invalidWithOneDiagnostic: 0, damaged: 0, generated: 0 };

  function check(name: string, text: string, options: RecoveryOptions): void {
    const fault = recoveryFault(escarp, text, options);
    if (fault !== null) failures.push(`${name}: ${fault}`);
  }

  function checkMade(name: string, text: string, options: RecoveryOptions): void {
    check(`${name}, ${JSON.stringify(options)}, ending in ${JSON.stringify(text.slice(-100))}`, text, options);
  }

  function checkGenerated(): void {
    const random = new Random(1);
    for (let index = 0; index < RANDOM_TEXTS; index++) {
      checkMade(`random text ${index}`, random.pick([noise, tokenSoup, tokenSoup])(random), varyOptions({}, random));
    }
    for (const piece of hostilePieces) {
      check(`${JSON.stringify(piece)} repeated`, hostileText(piece, HOSTILE_LENGTH), { next: true });
    }
    summary.generated = RANDOM_TEXTS + hostilePieces.length;
  }

  return {
    name: 'recovery',
    inspect(input, corpus): void {
      const options = { ...input.options, module: input.goal === 'module' };
      summary.cases++;
      check(input.name, input.source, options);
      if (!input.valid) {
        summary.invalid++;
        const { diagnostics } = escarp.core.recovery(input.source, 'input.js', options);
        if (diagnostics.length === 1) summary.invalidWithOneDiagnostic++;
      }
      const random = new Random(seedOf(input));
      if (corpus !== 'real' && !random.chance(DAMAGED_SHARE)) return;
      summary.damaged++;
      const damage = corpus === 'real' ? truncated : random.pick([truncated, edited, edited, withLoneSurrogate]);
      checkMade(`${input.name}, ${damage.name}`, damage(input.source, random), varyOptions(options, random));
    },
    finish(complete): CheckResult {
      if (complete) checkGenerated();
      return { failures, summary };
    },
  };
}
