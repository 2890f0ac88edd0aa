/** All of the peers' functions and options but a plain `parse`: Escarp must give the same result, or refuse as they do. */

import type { Case, Check, CheckResult } from '../../conformance/case.ts';
import type { LanguageCheck } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';
import { AllowList } from '../allow-list.ts';
import { BABEL_7, BABEL_8 } from '../babel-versions.ts';
import { describeDifference, firstDifference } from '../compare.ts';
import { type KeptOrder, wrongOrderOf } from '../key-order.ts';
import { attempt, inParts } from '../languages/comparison.ts';
import { acornJsxRivalry, acornRivalry } from './acorn-variants.ts';
import { babelLanguageRivalry, babelRivalry } from './babel-variants.ts';
import { espreeRivalry } from './espree-variants.ts';
import { knownDifferences } from './known-differences.ts';
import type { Rivalry, Text, Variant } from './variant.ts';

/** Null if both give the same result, or both refuse. */
function differenceOf(actual: unknown, expected: unknown, keptOrder?: KeptOrder): string | null {
  if (actual instanceof Error) {
    const { code } = (actual.cause ?? actual) as { code?: string };
    return expected instanceof Error ? null : `Escarp refuses: ${code}`;
  }
  if (expected instanceof Error) return `the peer refuses: ${expected.message}`;
  let wrongOrder: string | null = null;
  const difference = firstDifference(actual, expected, undefined, (pair) => {
    if (keptOrder) wrongOrder ??= wrongOrderOf(pair, keptOrder);
  });
  return difference ? describeDifference(difference) : wrongOrder;
}

/** The tally of one row of the report. */
class Part {
  private readonly failures: string[] = [];
  private readonly counts = { compared: 0, skipped: 0, refusedByPeer: 0 };
  private readonly allowList: AllowList;

  constructor(name: string) {
    this.allowList = new AllowList(knownDifferences.filter(({ parts }) => parts.includes(name)));
  }

  compare<Library, Input extends Text>(
    { peer, escarp }: Rivalry<Library, Input>,
    variant: Variant<Library, Input>,
    input: Input,
  ): void {
    const [actual, expected] = [escarp, peer].map((library) => attempt(() => variant.call(library, input)));
    const label = `${input.name}, ${variant.name}`;
    if (
      actual instanceof Error &&
      !(actual instanceof SyntaxError) &&
      !(expected instanceof Error && !(expected instanceof SyntaxError))
    ) {
      this.failures.push(`${label}: Escarp crashes with ${actual}`);
    } else if (variant.compares?.(actual, expected) === false) this.counts.skipped++;
    else {
      this.counts[expected instanceof Error ? 'refusedByPeer' : 'compared']++;
      const difference = differenceOf(actual, expected, variant.keptOrder);
      if (difference !== null && !this.allowList.allowsAnswer(variant.part, difference, input))
        this.failures.push(`${label}: ${difference}`);
    }
  }

  finish(complete: boolean): CheckResult {
    const { failures, counts, allowList } = this;
    return {
      failures: complete ? [...failures, ...allowList.staleEntries()] : failures,
      summary: { ...counts, unexplained: failures.length, allowed: allowList.counts() },
    };
  }
}

function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) >>> 0;
  return hash >>> 3;
}

/** A case gets one variant in `share`, by its text. */
function createCheck<Input extends Text>(
  name: string,
  rivalries: Rivalry<never, Input>[],
  shareOf: (corpus: string) => number | undefined,
): Check<Input, string> {
  const parts = new Map(
    rivalries.flatMap(({ variants }) => variants.map(({ part }) => [part, new Part(part)] as const)),
  );
  return {
    name,
    inspect(input, corpus): void {
      const share = shareOf(corpus);
      if (share === undefined) return;
      const hash = hashOf(input.source);
      for (const rivalry of rivalries) {
        const variants = rivalry.variants.filter((_, index) => (hash + index) % share === 0);
        if (variants.length === 0 || !rivalry.supports(input)) continue;
        const accepts = (library: never): boolean => !(attempt(() => rivalry.plain(library, input)) instanceof Error);
        if (accepts(rivalry.peer) !== accepts(rivalry.escarp)) continue;
        for (const variant of variants) parts.get(variant.part)?.compare(rivalry, variant, input);
      }
    },
    finish: (complete) =>
      inParts(Object.fromEntries(Array.from(parts, ([part, tally]) => [part, tally.finish(complete)]))),
  };
}

/** There are sixty variants, and every fixture in each would take longer than all other checks together. */
const FIXTURE_SHARE = 7;
const PROJECT_SHARE = 11;

export function createPeerApiCheck(escarp: Package): Check {
  const rivalries = [
    acornRivalry(escarp),
    espreeRivalry(escarp),
    babelRivalry(escarp, BABEL_7),
    babelRivalry(escarp, BABEL_8),
  ] as Rivalry<never, Case>[];
  return createCheck('peer-api', rivalries, (corpus) => (corpus === 'fixtures' ? FIXTURE_SHARE : undefined));
}

export function createLanguagePeerApiCheck(escarp: Package): LanguageCheck {
  const shares: Record<string, number> = {
    'language-fixtures': 1,
    'ast-spec': 1,
    'typescript-projects': PROJECT_SHARE,
  };
  const rivalries = [
    acornJsxRivalry(escarp),
    babelLanguageRivalry(escarp, BABEL_7),
    babelLanguageRivalry(escarp, BABEL_8),
  ] as Rivalry<never, never>[];
  return createCheck('language-peer-api', rivalries, (corpus) => shares[corpus]) as LanguageCheck;
}
