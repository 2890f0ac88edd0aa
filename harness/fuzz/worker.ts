/** A process of the pool: it answers each batch that it is sent. */
import { loadBuilt } from '../bench/packages.ts';
import { type Batch, runBatch } from './batch.ts';
import type { WorkerSetup } from './pool.ts';
import type { Updater } from './run-chain.ts';
import { loadSources, type Source } from './sources.ts';
import { loadTypedSources } from './typed-sources.ts';

const setup: WorkerSetup = JSON.parse(process.argv[2]);
const updater: Updater = await loadBuilt(setup.typescript ? 'typescript' : 'index');
const sources: Source[] = setup.typescript ? loadTypedSources(setup.corpora) : loadSources(setup.corpora, setup.suite);

process.on('message', (batch: Batch) => process.send?.(runBatch(updater, sources, batch)));
process.send?.('ready');
