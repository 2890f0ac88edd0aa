/**
 * Worker threads help `check` by finding the files about which there is nothing to say. They start at the end of the list,
 * and the main thread checks whatever they have not cleared. So it alone prints, in order, and it never waits for them.
 */

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Request } from './arguments.ts';
import { examine } from './examine.ts';
import type { Host } from './host.ts';
import { readFile, STDIN } from './read-source.ts';
import { ReadingFinder } from './reading.ts';

/** A thread has to load the parser and warm it up, which fewer files do not pay for. */
const FILES_FOR_A_THREAD = 2500;
const MOST_THREADS = 8;
/** Larger files are left to the main thread, so that only one large tree is in memory at a time. */
const LARGEST_SCREENED: number = 2 ** 22;

const enum Claim {
  Free,
  Taken,
  Clean,
}

/** What a worker thread gets. */
export interface Screening extends Pick<Host, 'cwd' | 'heapLimit'> {
  files: string[];
  request: Request;
  /** One for each file, in memory that all threads share. */
  claims: Uint8Array;
}

export interface Helpers {
  /** Whether a worker has found nothing to say of this file. None starts on it afterwards. */
  hasCleared(index: number): boolean;
  stop(): void;
}

function isClean(input: string, readings: ReadingFinder, { cwd, request, heapLimit }: Screening): boolean {
  try {
    const path = resolve(cwd, input);
    const stats = statSync(path);
    // A pipe can be read only once.
    if (input === STDIN || !stats.isFile() || stats.size > LARGEST_SCREENED) return false;
    const { warnings, diagnostics } = examine(readFile(path), readings.readingOf(input), request.options, heapLimit);
    return warnings.length + diagnostics.length === 0;
  } catch {
    // The main thread will meet the same trouble, and tell of it.
    return false;
  }
}

/** The work of one thread. */
export function screen(screening: Screening): void {
  const { files, claims, cwd, request } = screening;
  const readings = new ReadingFinder(cwd, request);
  for (let index = files.length - 1; index >= 0; index--) {
    const isOwn = Atomics.compareExchange(claims, index, Claim.Free, Claim.Taken) === Claim.Free;
    if (isOwn && isClean(files[index], readings, screening)) Atomics.store(claims, index, Claim.Clean);
  }
}

export function startHelpers(
  files: string[],
  request: Request,
  { cwd, heapLimit, cores, startWorker }: Pick<Host, 'cwd' | 'heapLimit' | 'cores' | 'startWorker'>,
): Helpers {
  const threads = Math.min(cores, request.threads ?? Math.min(MOST_THREADS, files.length / FILES_FOR_A_THREAD));
  const claims = new Uint8Array(new SharedArrayBuffer(files.length));
  const stops = Array.from({ length: threads - 1 }, () => startWorker({ files, request, claims, cwd, heapLimit }));
  return {
    hasCleared: (index) => Atomics.exchange(claims, index, Claim.Taken) === Claim.Clean,
    stop(): void {
      for (const stop of stops) stop();
    },
  };
}
