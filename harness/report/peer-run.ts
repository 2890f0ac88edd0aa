/** The peers' verdicts on test262. They depend only on what is in the cache key, so they are taken once. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { proposalFeatures, test262Pin } from '../../corpora/test262.ts';
import { isCounted, locateTest262, streamTest262, type Test262Case } from '../conformance/test262.ts';
import { count, emptyTally, type Tally } from '../conformance/verdict.ts';
import { directoryOf } from '../conformance/verdict-check.ts';
import { startProgress } from '../support/progress.ts';
import { judge, type Outcome, TIME_LIMIT_MS } from './judge.ts';
import { peers, versionOf } from './peers.ts';
import { Refusal } from './refusal.ts';

/** One parser's verdicts. */
export interface SuiteScore {
  all: Tally;
  proposals: Tally;
  byDirectory: Record<string, Tally>;
  byFeature: Record<string, Tally>;
  /** Valid scenarios that only the host's `RegExp` refused. The tallies have them as right. */
  refusedByHost?: number;
}

export interface ParserScore extends SuiteScore {
  name: string;
  version: string;
  options: object;
  proposalOptions: object;
}

export interface PeerRun {
  /** meriyah hands regular expressions to the host, so its verdicts depend on this. */
  node: string;
  scores: ParserScore[];
}

const BATCH: number = 1000;

export function addOutcome(score: SuiteScore, test: Test262Case, outcome: Outcome): void {
  const tallyIn = (tallies: Record<string, Tally>, key: string): Tally => {
    tallies[key] ??= emptyTally();
    return tallies[key];
  };
  const tallies = [score.all, tallyIn(score.byDirectory, directoryOf(test.file))];
  if (test.options.next) tallies.push(score.proposals);
  for (const feature of new Set(test.features)) tallies.push(tallyIn(score.byFeature, feature));
  const isHosts = outcome === 'refused by the host';
  if (isHosts) score.refusedByHost = (score.refusedByHost ?? 0) + 1;
  for (const tally of tallies) count(tally, test.valid, { outcome: isHosts ? 'accepted' : outcome });
}

export function emptyScores(): ParserScore[] {
  return peers.map(({ name, options, proposalOptions }) => ({
    name,
    version: versionOf(name),
    options,
    proposalOptions,
    all: emptyTally(),
    proposals: emptyTally(),
    byDirectory: {},
    // One feature is named `__proto__`.
    byFeature: Object.create(null),
  }));
}

async function runPeers(suite: string): Promise<PeerRun> {
  const scores = emptyScores();
  const progress = startProgress('test262, by the peers', test262Pin.scenarios);
  const batch: Test262Case[] = [];
  const judgeBatch = (): void => {
    peers.forEach((peer, index) => {
      for (const [at, outcome] of judge(peer, batch).entries()) addOutcome(scores[index], batch[at], outcome);
    });
    batch.length = 0;
  };
  for await (const test of streamTest262(suite)) {
    if (!isCounted(test)) continue;
    if (batch.push(test) === BATCH) judgeBatch();
    progress.step();
  }
  judgeBatch();
  progress.done();
  const { total } = scores[0].all;
  if (total !== test262Pin.scenarios) {
    throw new Refusal(`${suite} has ${total} scenarios, but the pinned commit has ${test262Pin.scenarios}.`);
  }
  const broken = scores.find(({ all, proposals }) => all.right === 0 || proposals.right === 0);
  if (broken) throw new Refusal(`${broken.name} got no verdict right: check its options in harness/report/peers.ts.`);
  return { node: process.version, scores };
}

function cacheFile(): string {
  const key = JSON.stringify([
    test262Pin.commit,
    proposalFeatures,
    process.version,
    TIME_LIMIT_MS,
    peers,
    emptyScores(),
  ]);
  const digest = createHash('sha256').update(key).digest('hex').slice(0, 16);
  return fileURLToPath(new URL(`../../.cache/peers/${digest}.json`, import.meta.url));
}

/** `given` is the suite as a folder or an archive; it is looked for only where the cache has no answer. */
export async function loadPeerRun(given: string | undefined): Promise<PeerRun> {
  const file = cacheFile();
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const { directory, problem } = locateTest262(given, { log: console.error });
  if (directory === undefined) throw new Refusal(`${problem}\nThe peers need the suite: pass --test262 <path>.`);
  const run = await runPeers(directory);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.partial`, JSON.stringify(run));
  renameSync(`${file}.partial`, file);
  return run;
}
