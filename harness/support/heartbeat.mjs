// Repeats a phase's line from a thread, so also while the main one is blocked. On Node 20, tsx gives a thread no TypeScript.
import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

const { interval, started, columns, shown } = workerData;
let line = workerData.line;

parentPort.on('message', (newLine) => {
  line = newLine;
});

setInterval(() => {
  if (Atomics.load(shown, 0) === 0) return;
  const text = `${line.head}, ${Math.round((Date.now() - started) / 1000)} s so far${line.tail}`;
  try {
    // A line that wrapped could not be written over.
    writeSync(2, columns ? `\r\x1b[K${text.slice(0, columns - 1)}` : `${text}\n`);
  } catch {
    // The reader is slow or gone, and misses one beat.
  }
}, interval);
