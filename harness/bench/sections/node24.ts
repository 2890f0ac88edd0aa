import { comparedPairs, comparisons } from '../comparisons.ts';
import { requireNode24 } from '../node24.ts';
import type { Findings, Table, Target } from '../results.ts';
import type { Run } from '../run.ts';
import { pairTarget } from '../tables.ts';
import { baselineTables, corpusTitles, speedTable, timeWarm } from '../warm-speed.ts';

export async function measureOnNode24(run: Run): Promise<Findings> {
  const { execPath, runtime } = requireNode24();
  const tables: Table[] = [];
  const unpublished: Table[] = [];
  const targets: Target[] = [];
  for (const corpus of ['projects', 'bundles'] as const) {
    const times = await timeWarm(run, corpus, comparedPairs, execPath);
    const table = speedTable(`${corpus}-node24`, `${corpusTitles[corpus]} on Node 24`, comparedPairs, times);
    tables.push(table);
    unpublished.push(...baselineTables(corpus, times));
    for (const { tree, against, pair } of comparisons) {
      targets.push(...pairTarget(`${tree}, ${corpus}, Node 24: speed against ${against}`, table, pair, 'at least', 1));
    }
  }
  const notes = [
    "The method and the options are those of the speed section, oxc-parser's checked `rawTransfer` included.",
  ];
  return { tables, unpublished, targets, notes, runtime };
}
