import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Input, readInput, type Text } from '../inputs.ts';
import type { Effort } from '../jobs/timing.ts';
import { withProcess, withProcesses } from '../processes.ts';
import type { Findings } from '../results.ts';
import { interleave } from '../rounds.ts';
import type { Run } from '../run.ts';
import type { ParserName } from '../subjects.ts';
import { type Measurement, makeTable, pairTarget, ratioTarget } from '../tables.ts';
import { HEAP_FLAGS } from './memory.ts';

/** A text at one size and at ten times that. */
interface Growing {
  name: string;
  at(size: number): string;
}

const ONCE: string = 'escarp-1×';
const TENFOLD: string = 'escarp-10×';
const KEPT: string = 'escarp-1×-ten-kept';

const LARGEST_TO_REPEAT: number = 3_000_000;
const TURN: Effort = { milliseconds: 100, iterations: 2 };
const SHORT_TURN: Effort = { milliseconds: 25, iterations: 2 };
const PIECES: number = 10_000;

/** One long text against ten short ones: linear time gives 1, and quadratic time 10. */
const LINEAR_BOUND: number = 4;

function joined(name: string, piece: (index: number) => string, end = ''): Growing {
  return { name, at: (size) => Array.from({ length: size * PIECES }, (_, index) => piece(index)).join('') + end };
}

const flatTexts: Growing[] = [
  joined('terms of a sum', () => 'a + ', 'a'),
  joined('chained calls', () => 'a().', 'a'),
  joined('else-if arms', () => 'if (a) b; else ', ';'),
  joined('chained conditionals', () => 'a ? b : ', 'c'),
  joined('declarations in one scope', (index) => `let a${index.toString(36).padStart(4, '0')};`),
  joined('comments on one line', () => '/* a */', ';'),
];

const brokenTexts: Growing[] = [
  joined('open parentheses', () => '('),
  joined('open braces', () => '{\n'),
  joined('stray closers', () => ')]}'),
  joined('unclosed blocks', () => 'if (a) {\n  b;\n'),
  joined('missing semicolons', () => 'a b '),
  joined('unterminated strings', () => 'a = "b\n'),
  joined('duplicate declarations', () => 'let a;'),
];

function repeated({ name, text }: Input): Growing {
  return { name, at: (size) => new Array(size).fill(`(function () {\n${text}\n})();\n`).join('') };
}

/** Each size has a process of its own, so that neither collects the other's garbage. */
function timeSizes(
  run: Run,
  parser: ParserName,
  sizes: string[],
  texts: Growing[],
  turn: Effort,
): Promise<Measurement[]> {
  return withProcesses('parsing', sizes, {}, async (calls) => {
    const measurements: Measurement[] = [];
    const time = (size: string): Promise<number> => calls[size]('time', run.effort(turn), size === KEPT);
    for (const size of sizes) await calls[size]('load', parser);
    for (const { name, at } of texts) {
      run.show(name);
      const single: Text = { text: at(1), goal: 'script' };
      const inputs = { [ONCE]: [single], [TENFOLD]: [{ ...single, text: at(10) }], [KEPT]: new Array(10).fill(single) };
      for (const size of sizes) await calls[size]('open', inputs[size]);
      await interleave(sizes, measurements.length === 0 ? 3 : 1, time);
      measurements.push({
        input: name,
        bytes: Buffer.byteLength(single.text),
        rounds: await interleave(sizes, run.rounds(3), time),
      });
    }
    return measurements;
  });
}

async function weighSizes({ name, at }: Growing): Promise<Measurement> {
  const folder = mkdtempSync(join(tmpdir(), 'escarp-bench-'));
  const file = { name, path: join(folder, 'input.js'), goal: 'script', minified: false } as const;
  const weigh = async (size: number): Promise<number[]> => {
    writeFileSync(file.path, at(size));
    const { retained } = await withProcess('first-parse', 'escarp', HEAP_FLAGS, (call) =>
      call('measureFootprint', 'escarp', file),
    );
    return [retained];
  };
  try {
    return {
      input: name,
      bytes: Buffer.byteLength(at(1)),
      rounds: { [ONCE]: await weigh(1), [TENFOLD]: await weigh(10) },
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measureScaling(run: Run): Promise<Findings> {
  if (run.choose(['escarp']).length === 0) return { tables: [], targets: [], notes: [] };
  const files = run.files
    .map(readInput)
    .filter(({ goal, text }) => goal === 'script' && text.length <= LARGEST_TO_REPEAT)
    .map(repeated);
  const few = (texts: Growing[]): Growing[] => texts.slice(0, run.count(texts.length));

  const time = makeTable(
    {
      id: 'scaling-time',
      title: 'Time for a file and for ten copies of it',
      unit: 'ms',
      pairs: [
        [ONCE, TENFOLD],
        [KEPT, TENFOLD],
      ],
    },
    await timeSizes(run, 'escarp', [ONCE, TENFOLD, KEPT], files, TURN),
  );
  const weights: Measurement[] = [];
  for (const file of files) weights.push(await weighSizes(file));
  const heap = makeTable({ id: 'scaling-heap', title: 'Retained heap for the same', unit: 'bytes' }, weights);
  const flat = makeTable(
    { id: 'scaling-flat', title: 'Long flat input', unit: 'ms' },
    await timeSizes(run, 'escarp', [KEPT, TENFOLD], few(flatTexts), SHORT_TURN),
  );
  const broken = makeTable(
    { id: 'scaling-broken', title: '`recovery` on endless errors', unit: 'ms' },
    await timeSizes(run, 'escarp-recovery', [KEPT, TENFOLD], few(brokenTexts), SHORT_TURN),
  );
  return {
    tables: [time, heap, flat, broken],
    targets: [
      ...pairTarget('Ten times the input: time at equal live heap', time, [KEPT, TENFOLD], 'at most', 1.2),
      ...ratioTarget('Ten times the input: retained heap', heap, TENFOLD, 'at most', 12),
      ...ratioTarget(
        'A long flat input against ten short ones: time, at worst',
        flat,
        TENFOLD,
        'at most',
        LINEAR_BOUND,
        'greatest',
      ),
      ...ratioTarget(
        'A long broken input against ten short ones: time, at worst',
        broken,
        TENFOLD,
        'at most',
        LINEAR_BOUND,
        'greatest',
      ),
    ],
    notes: [
      `The files are the scripts of up to ${LARGEST_TO_REPEAT / 1e6} MB, each copy in a function of its own. A module ` +
        'cannot be repeated, as its exports would clash.',
      'A small tree dies before the collector has to move it, and a large one does not. The ten parses of one copy take ' +
        'that out of the comparison: all ten trees are alive at the end.',
      `The made-up texts have ${PIECES.toLocaleString('en')} pieces, and then ten times as many. They are compared in ` +
        'that way: in linear time both take as long, and in quadratic time the ten parses are ten times faster.',
    ],
  };
}
