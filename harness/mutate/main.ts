/** `npm run mutate [-- text…]`: runs every mutation, or those whose description contains one of the texts. */
import type { Updater } from '../fuzz/run-chain.ts';
import { checkOf } from './checks.ts';
import { loadMutant } from './mutant.ts';
import { type Mutation, mutations } from './mutations.ts';
import { whyUncaught } from './verdict.ts';

function describe({ invariant, file, code, caughtBy }: Mutation): string {
  return `${invariant}: parser/${file}\n  ${code}\n  to be caught by: ${caughtBy}`;
}

const filters: string[] = process.argv.slice(2);
const chosen: Mutation[] = mutations.filter(
  (mutation) => filters.length === 0 || filters.some((filter) => describe(mutation).includes(filter)),
);
const sound: Record<string, Updater> = {
  index: await loadMutant(null),
  typescript: await loadMutant(null, 'typescript'),
};
let failed: number = 0;
for (const mutation of chosen) {
  const reason = await whyUncaught(mutation, checkOf(mutation.caughtBy), sound[mutation.entry ?? 'index']);
  if (reason === null) continue;
  console.log(`FAIL ${describe(mutation)}\n  but ${reason}\n`);
  failed++;
}
if (chosen.length === 0) console.log('No mutation matches.');
console.log(`${chosen.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || chosen.length === 0 ? 1 : 0;
