/** A phase that blocks its thread, as unpacking does, until its input ends. */
import { readFileSync } from 'node:fs';
import { startProgress } from '../../support/progress.ts';

const progress = startProgress('unpacking', 5, 10);
progress.step(2);
progress.note('waiting for tar');
readFileSync(0);
progress.done();
