#!/usr/bin/env node
import { availableParallelism } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import type { Host } from './host.ts';
import { run } from './run.ts';
import { type Screening, screen } from './screening.ts';

function startWorker(screening: Screening): () => void {
  const worker = new Worker(new URL(import.meta.url), { workerData: screening });
  // What a failed worker leaves, the main thread does.
  worker.on('error', () => {}).unref();
  return () => worker.terminate();
}

function createHost(): Host {
  const { stdin, stdout, stderr, env } = process;
  const heapLimit = getHeapStatistics().heap_size_limit;
  const cores = availableParallelism();
  return { stdin, stdout, stderr, env, cwd: process.cwd(), heapLimit, now: Date.now, cores, startWorker };
}

if (!isMainThread) screen(workerData);
else process.exitCode = await run(process.argv.slice(2), createHost());
