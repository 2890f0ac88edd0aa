/** Escarp's verdicts on TypeScript and JSX. `judge.ts` has the rule for the units that come without one. */
import { endsWithin } from '../../fuzz/time-limit.ts';
import type { Languages } from '../package.ts';
import type { LanguageCase, LanguageCheck, LanguageCorpus } from './case.ts';
import { acceptedGroups, refusedGroups } from './groups.ts';
import { type Judgement, judge, type Refusal } from './judge.ts';
import { parseCase } from './parse.ts';
import { objectionsTo } from './peers.ts';
import type { Standing, VerdictRow } from './standings.ts';
import { witness } from './witnesses.ts';

export type LanguageVerdictSummary = { cases: number; rows: VerdictRow[] };

const TRAP_TIME_LIMIT_MS: number = 10_000;

function refusalOf(languages: Languages, input: LanguageCase): Refusal | null {
  const result = parseCase(languages, input);
  return result instanceof Error ? result : null;
}

function judgeStated(input: LanguageCase, corpus: LanguageCorpus, refusal: Refusal | null): Judgement {
  if (input.valid !== (refusal === null))
    return { fault: refusal ? `refused with ${refusal.code} at ${refusal.start}` : 'accepted, but it is invalid' };
  // The peers are set up for TypeScript. A unit test has acorn-jsx witness the other fixtures.
  const isWitnessed = corpus === 'language-fixtures' && input.lang.includes('ts');
  return isWitnessed ? witness(input) : { reason: 'As the corpus states.' };
}

function settle(
  languages: Languages,
  input: LanguageCase,
  corpus: LanguageCorpus,
  refusal: Refusal | null,
): [Standing, Judgement] {
  if (input.valid !== undefined) return [input.valid ? 'valid' : 'invalid', judgeStated(input, corpus, refusal)];
  const objections = objectionsTo(input);
  const refusers = Object.values(objections).filter((list) => list.length > 0).length;
  if (refusers < 3) return [refusers === 0 ? 'all accept' : 'disputed', judge(input, refusal, objections)];
  // The peers refuse it under either goal, so the wrong goal must not be Escarp's only reason.
  const otherGoal = refusalOf(languages, { ...input, goal: input.goal === 'module' ? 'script' : 'module' });
  return ['all refuse', judge(input, otherGoal && refusal, objections)];
}

function checkTrap(languages: Languages, input: LanguageCase): void {
  if (!endsWithin(TRAP_TIME_LIMIT_MS, () => refusalOf(languages, input))) throw new Error('the parse does not end');
}

export function createLanguageVerdictCheck(languages: Languages): LanguageCheck {
  const failures: string[] = [];
  const rows = new Map<string, VerdictRow>();
  let cases = 0;
  return {
    name: 'language-verdicts',
    inspect(input, corpus): void {
      cases++;
      if (corpus === 'typescript-traps') checkTrap(languages, input);
      const refusal = refusalOf(languages, input);
      const [standing, judgement] = settle(languages, input, corpus, refusal);
      if (judgement.fault !== undefined)
        failures.push(`${input.name} (${input.goal}, ${standing}): ${judgement.fault}`);
      const reason = judgement.fault === undefined ? judgement.reason : '';
      const verdict = reason === '' ? 'wrong' : refusal ? 'refused' : 'accepted';
      const key = [corpus, standing, verdict, reason].join('\n');
      rows.set(key, { corpus, standing, verdict, reason, count: (rows.get(key)?.count ?? 0) + 1 });
    },
    finish(complete) {
      const sorted = [...rows].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
      const unused = [...acceptedGroups, ...refusedGroups].filter(
        ({ reason }) => complete && !sorted.some((row) => row.reason === reason),
      );
      failures.push(...unused.map(({ reason }) => `no longer occurs: ${reason}`));
      return { failures, summary: { cases, rows: sorted } satisfies LanguageVerdictSummary };
    },
  };
}
