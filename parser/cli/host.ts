import type { Readable, Writable } from 'node:stream';
import type { Screening } from './screening.ts';

export type OutputStream = Writable & { isTTY?: boolean };

/** All that the command takes from its process. */
export interface Host {
  stdin: Readable & { isTTY?: boolean };
  stdout: OutputStream;
  stderr: OutputStream;
  env: Record<string, string | undefined>;
  cwd: string;
  /** The size to which the heap can grow, in bytes. */
  heapLimit: number;
  /** The time in milliseconds. */
  now(): number;
  cores: number;
  /** Runs `screen` in a new thread, and gives a function that ends it. */
  startWorker(screening: Screening): () => void;
}

export const enum ExitCode {
  Clean = 0,
  SyntaxErrors = 1,
  /** Wrong use, or input or output that does not work. */
  Trouble = 2,
}
