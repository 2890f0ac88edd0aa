/** The sections that time warm parsers on whole files. */
import { readInput } from '../inputs.ts';
import type { Effort } from '../jobs/timing.ts';
import type { Findings, Table } from '../results.ts';
import { timeParsers } from '../rounds.ts';
import type { Run } from '../run.ts';
import { mainParsers, type ParserName } from '../subjects.ts';
import { aheadOf, type Measurement, makeTable, ratioTarget } from '../tables.ts';

const TURN: Effort = { milliseconds: 120, iterations: 1 };

function speedTable(id: string, title: string, subjects: readonly ParserName[], measurements: Measurement[]): Table {
  return makeTable({ id, title, unit: 'ms', throughput: true, subjects }, measurements);
}

async function compare(run: Run, id: string, title: string, subjects: ParserName[]): Promise<Table> {
  return speedTable(id, title, subjects, await timeParsers(run, subjects, run.files.map(readInput), 3, TURN));
}

export async function measureSpeed(run: Run): Promise<Findings> {
  const subjects: ParserName[] = [...mainParsers, 'escarp-recovery', 'floor'];
  const times = await timeParsers(run, subjects, run.files.map(readInput), 5, { ...TURN, iterations: 2 });
  const native = speedTable('native', 'The native tree with offsets', mainParsers, times);
  const recovery = speedTable('recovery-valid', '`recovery` on valid text', ['escarp', 'escarp-recovery'], times);
  const floor = speedTable('floor', 'The floor', ['floor', 'escarp', 'meriyah'], times);
  return {
    tables: [native, recovery, floor],
    targets: [
      ...ratioTarget('Native tree: speed against meriyah', native, 'meriyah', 'at least', 1.7),
      ...ratioTarget('Native tree: speed against acorn', native, 'acorn', 'at least', 2.5),
      ...['meriyah', 'acorn'].flatMap((peer) =>
        ratioTarget(`Native tree: speed against ${peer}, on the worst file`, native, peer, 'more than', 1, 'least'),
      ),
      ...ratioTarget(
        'Recovery of valid text: time against the strict parse',
        recovery,
        'escarp-recovery',
        'at most',
        1.5,
      ),
    ],
    notes: [
      'Each parser has a process of its own. After a warm-up on a file they take turns on it, and a round gives the mean ' +
        'time of a parse, collections included.',
      'Escarp runs with `offsets`; meriyah with `lexical`, `webcompat`, and start and end; acorn with its defaults; ' +
        'Babel without comment attachment, though it always computes lines.',
      "The floor is no parser: it is one table-driven pass over the characters, plus allocating Escarp's finished tree " +
        'from a recording, with its strings ready made.',
    ],
  };
}

export async function measureFormats(run: Run): Promise<Findings> {
  const estree = await compare(run, 'estree', 'ESTree with offsets', ['escarp-estree', 'meriyah', 'acorn']);
  const lines = await compare(run, 'estree-lines', 'ESTree with line and column', [
    'escarp-estree-lines',
    'meriyah-lines',
    'acorn-lines',
  ]);
  const babel = await compare(run, 'babel', "Babel's tree", ['escarp-babel', 'babel']);
  const attached = await compare(run, 'babel-comments', "Babel's tree with comments attached", [
    'escarp-babel-comments',
    'babel-comments',
  ]);
  const eslint = await compare(run, 'eslint', "ESLint's tree, tokens and comments", ['escarp-eslint', 'espree']);
  return {
    tables: [estree, lines, babel, attached, eslint],
    targets: [
      ...ratioTarget('ESTree: speed against meriyah', estree, 'meriyah', 'at least', 1.3),
      ...aheadOf('ESTree with line and column', lines, ['meriyah-lines', 'acorn-lines']),
      ...ratioTarget("Babel's tree: speed against Babel", babel, 'babel', 'at least', 2),
    ],
    notes: [
      'Escarp and acorn give each literal its `raw` text; meriyah is not asked to.',
      "For Babel's tree both parsers have the same `attachComment`: off, as everywhere else here, and then on.",
      "Most of the time for Babel's tree goes into the memory of the tree itself, which has to be the same in both.",
      'espree runs with `range`, `loc`, `tokens` and `comment`, as ESLint calls it.',
    ],
  };
}

export async function measureAddons(run: Run): Promise<Findings> {
  const subjects: ParserName[] = ['escarp-estree', 'oxc-parser', 'yuku-parser'];
  return {
    tables: [await compare(run, 'addons', 'ESTree with offsets, as JavaScript objects', subjects)],
    targets: [],
    notes: [
      'oxc-parser and yuku-parser are timed until `program` has been read, with all early errors on and without ' +
        'nodes for parentheses. oxc-parser uses `rawTransfer`, its quickest way, where the platform has it.',
    ],
  };
}
