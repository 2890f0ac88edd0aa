/** `npm run fuzz`. */
import { buildIfStale } from '../../scripts/build.ts';
import { hashBuild } from '../bench/environment.ts';
import { loadBuilt } from '../bench/packages.ts';
import { findSuite, orWrongUse, typedPath, updateResults } from '../support/command-line.ts';
import { startProgress } from '../support/progress.ts';
import { corpusNamesOf, readSettings, type Settings, usage } from './arguments.ts';
import { BATCH_EDITS, type Batch, type BatchResult } from './batch.ts';
import { describeFind, readChains, saveFind } from './finds.ts';
import { runPool, type WorkerSetup } from './pool.ts';
import type { FuzzResults, FuzzTotals } from './results.ts';
import { runChain } from './run-chain.ts';
import { addTotals, describeTotals, emptyTotals, REUSE_FLOOR, reuseCollapsed, withRun } from './totals.ts';

async function replay(path: string): Promise<boolean> {
  const chains = orWrongUse(() => readChains(typedPath(path)));
  await buildIfStale();
  let failed = 0;
  for (const chain of chains) {
    const { failure } = runChain(await loadBuilt(chain.options.lang ? 'typescript' : 'index'), chain);
    if (failure === null) continue;
    console.log(`${describeFind({ chain, failure })}\n`);
    failed++;
  }
  console.log(`${chains.length} chains, ${failed} failures`);
  return failed === 0;
}

async function runBatches(settings: Settings, setup: WorkerSetup): Promise<FuzzTotals> {
  const { seed, edits, seconds, failures, keep } = settings;
  const totals = emptyTotals();
  const progress = startProgress('edits', Number.isFinite(edits) ? edits : undefined);
  const deadline = performance.now() + seconds * 1000;
  let index = 0;

  function next(): Batch | null {
    const left = edits - index * BATCH_EDITS;
    if (left <= 0 || totals.failures >= failures || (index > 0 && performance.now() > deadline)) return null;
    return { seed, index: index++, edits: Math.min(left, BATCH_EDITS) };
  }

  function receive(result: BatchResult): void {
    addTotals(totals, result.totals);
    for (let edit = 0; edit < result.totals.edits; edit++) progress.step();
    if (result.find === null) return;
    const command = saveFind(result.find, `find-${seed}-${totals.failures}`, keep);
    console.log(`\n${describeFind(result.find)}\nReplay it with: ${command}\n`);
  }

  await runPool(Math.min(settings.jobs, Math.ceil(edits / BATCH_EDITS)), setup, { next, receive });
  progress.done();
  return totals;
}

async function fuzz(settings: Settings): Promise<boolean> {
  const { seed, typescript } = settings;
  const suite = settings.corpora.includes('test262') ? orWrongUse(() => findSuite(settings.test262)) : undefined;
  const corpora = settings.corpora.filter((name) => name !== 'test262' || suite !== undefined);
  if (corpora.length === 0) process.exit(2);
  await buildIfStale();
  const parserHash = hashBuild();
  console.log(`Seed ${seed}, on ${corpora.join(', ')}`);

  const started = performance.now();
  const totals = await runBatches(settings, { typescript, corpora, suite });
  const seconds = Math.round((performance.now() - started) / 1000);
  const only = corpora.length < corpusNamesOf(settings).length ? ` --only ${corpora.join(',')}` : '';
  const command = `npm run fuzz --${typescript ? ' --typescript' : ''} --seed ${seed} --edits ${totals.edits}${only}`;
  updateResults<FuzzResults>('fuzz', (earlier) =>
    withRun(earlier, parserHash, { seed, command, seconds, totals }, typescript),
  );

  console.log(describeTotals(totals));
  if (reuseCollapsed(totals)) console.log(`Reuse has collapsed: it must be at least ${REUSE_FLOOR * 100}%.`);
  return totals.failures === 0 && !reuseCollapsed(totals);
}

const settings: Settings = orWrongUse(() => readSettings(process.argv.slice(2)), usage);
if (settings.help) console.log(usage);
else process.exitCode = (await (settings.replay === undefined ? fuzz(settings) : replay(settings.replay))) ? 0 : 1;
