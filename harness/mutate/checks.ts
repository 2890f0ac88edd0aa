/** The checks that a mutation can name. */

import { BATCH_EDITS, runBatch } from '../fuzz/batch.ts';
import type { Chain } from '../fuzz/chain.ts';
import { runChain, type Updater } from '../fuzz/run-chain.ts';
import { corpusNames, loadSources } from '../fuzz/sources.ts';
import { findSuite } from '../support/command-line.ts';
import { analysisReuseCases } from '../unit/incremental/analysis-reuse-cases.ts';
import { languageReuseCases } from '../unit/incremental/language-reuse-cases.ts';
import { checkReuseCase } from '../unit/incremental/reuse-case.ts';
import { reuseCases } from '../unit/incremental/reuse-cases.ts';
import type { Catcher } from './mutations.ts';
import type { Check } from './verdict.ts';

/** As in `.ci/run`. A test holds the two together. */
export const shortRun: Readonly<{ seed: number; edits: number }> = { seed: 1, edits: 5_000 };

function fuzzBriefly(parser: Updater): Chain | undefined {
  const sources = loadSources(corpusNames, findSuite(undefined));
  for (let index = 0; index * BATCH_EDITS < shortRun.edits; index++) {
    const { find } = runBatch(parser, sources, { seed: shortRun.seed, index, edits: BATCH_EDITS });
    if (find !== null) return find.chain;
  }
  return undefined;
}

/** Once it has found a chain, it replays only that, which spares the sound parser a whole run. */
function createFuzzCheck(): Check {
  let chain: Chain | undefined;
  return (parser) => {
    chain ??= fuzzBriefly(parser);
    return (chain && runChain(parser, chain).failure?.detail) ?? null;
  };
}

const cases = { ...reuseCases, ...languageReuseCases, ...analysisReuseCases };

export function checkOf(name: Catcher): Check {
  return name === 'the short fuzz run' ? createFuzzCheck() : (parser) => checkReuseCase(parser, cases[name]);
}
