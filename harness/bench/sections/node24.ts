import { comparedPairs } from '../comparisons.ts';
import { requireNode24 } from '../node24.ts';
import type { Findings, Table } from '../results.ts';
import type { Run } from '../run.ts';
import { baselineTables, corpusTitles, speedTable, timeWarm } from '../warm-speed.ts';

export async function measureOnNode24(run: Run): Promise<Findings> {
  const { execPath, runtime } = requireNode24();
  const tables: Table[] = [];
  const unpublished: Table[] = [];
  for (const corpus of ['projects', 'bundles'] as const) {
    const times = await timeWarm(run, corpus, comparedPairs, execPath);
    const table = speedTable(`${corpus}-node24`, `${corpusTitles[corpus]} on Node 24`, comparedPairs, times);
    tables.push(table);
    unpublished.push(...baselineTables(corpus, times));
  }
  const notes = [
    "The method and the options are those of the speed section, oxc-parser's checked `rawTransfer` included.",
  ];
  return { tables, unpublished, notes, runtime };
}
