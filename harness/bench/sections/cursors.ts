import { parse, type Token } from 'acorn';
import { type Input, readInput } from '../inputs.ts';
import type { Way } from '../jobs/cursors.ts';
import type { Effort } from '../jobs/timing.ts';
import { withProcesses } from '../processes.ts';
import type { Findings, Table } from '../results.ts';
import { interleave } from '../rounds.ts';
import type { Run } from '../run.ts';
import { type Measurement, makeTable } from '../tables.ts';

const ROUNDS: number = 3;
const TURN: Effort = { milliseconds: 200, iterations: 2 };
const MANY: number = 1_000;

/** The ends of the names after a dot, where a letter more leaves any text valid. */
function propertyEndsIn({ text, goal }: Input): number[] {
  const tokens: Token[] = [];
  parse(text, { ecmaVersion: 'latest', sourceType: goal, onToken: tokens });
  const isProperty = ({ type, start }: Token, index: number): boolean =>
    type.label === 'name' &&
    tokens[index - 1]?.type.label === '.' &&
    !/(new|import)\.$/.test(text.slice(start - 7, start));
  return tokens.filter(isProperty).map(({ end }) => end);
}

function spread(places: readonly number[], count: number): number[] {
  return [
    ...new Set(
      Array.from({ length: count }, (_, index) => places[Math.floor(((index + 0.5) * places.length) / count)]),
    ),
  ];
}

async function measure(
  run: Run,
  files: readonly [Input, number[]][],
  count: number,
  peer: Way,
): Promise<Measurement[]> {
  const ways = run.choose<Way>(['escarp', peer]);
  return withProcesses('cursors', ways, {}, async (calls) => {
    const rows: Measurement[] = [];
    for (const [file, places] of files) {
      run.show(`${count} cursors in ${file.name}`);
      const time = (way: Way): Promise<number> =>
        calls[way]('time', way, file, spread(places, count), run.effort(TURN));
      for (const way of ways) await time(way);
      rows.push({
        input: file.name,
        bytes: Buffer.byteLength(file.text),
        rounds: await interleave(ways, run.rounds(ROUNDS), time),
      });
    }
    return rows;
  });
}

export async function measureCursors(run: Run): Promise<Findings> {
  const files = run.files
    .map(readInput)
    .map((file): [Input, number[]] => [file, propertyEndsIn(file)])
    .filter(([, places]) => places.length > 1);
  if (files.length === 0) return { tables: [], notes: [] };
  const tables: Table[] = [
    makeTable(
      { id: 'two-cursors', title: 'A letter at two far cursors', unit: 'ms' },
      await measure(run, files, 2, 'escarp-keystrokes'),
    ),
    makeTable(
      { id: 'many-cursors', title: 'A letter at a thousand cursors', unit: 'ms' },
      await measure(run, files, MANY, 'escarp-recovery'),
    ),
  ];
  return {
    tables,
    notes: [
      'The cursors stand at the ends of names after a dot, spread evenly over the file. Escarp gets them as one array of ' +
        'changes. Beside it are an update for each of two cursors, and a full parse of the new text.',
    ],
  };
}
