import type { Pair } from '../comparisons.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { aheadOf } from '../tables.ts';
import { speedTable, timeWarm } from '../warm-speed.ts';

const peers = ['meriyah-lines', 'acorn-lines'] as const;
const pairs: readonly Pair[] = peers.map((peer) => ['escarp-estree-lines', peer]);

export async function measureLines(run: Run): Promise<Findings> {
  const table = speedTable(
    'estree-lines',
    'Bundles, with line and column',
    pairs,
    await timeWarm(run, 'bundles', pairs),
  );
  return { tables: [table], targets: aheadOf('ESTree with line and column', table, peers), notes: [] };
}
