/** Seeded edits of a real file, for the incremental parsers. The places come from a peer's tree of the file. */
import { parse } from 'acorn';
import type { Edit } from '../fuzz/chain.ts';
import { Random } from '../fuzz/random.ts';
import type { Text } from './inputs.ts';
import { babelPlugins } from './language-subjects.ts';
import { loadBabel } from './packages.ts';
import { type AnyNode, traverse } from './traverse.ts';

export const workloadTitles = {
  name: 'a letter typed into a name',
  statement: 'a statement typed character by character',
  brace: 'an unmatched `{`',
} as const;

export type Workload = keyof typeof workloadTitles;

export const workloads = Object.keys(workloadTitles) as Workload[];

export interface Keystroke extends Edit {
  /** It is taken back before the next one, outside the timed step. */
  undone?: boolean;
}

function treeOf({ text, goal: sourceType, lang }: Text): object {
  if (lang === undefined) return parse(text, { ecmaVersion: 'latest', sourceType });
  return loadBabel().parse(text, { sourceType, plugins: babelPlugins(lang), attachComment: false }).program;
}

/** Each call goes on from the text that the edits of the calls before have left. */
export class Typist {
  private readonly random: Random;
  private readonly nameEnds: number[] = [];
  private readonly statementStarts: number[];
  /** By offset in the first text. */
  private readonly insertions: { offset: number; length: number }[] = [];

  constructor(input: Text, seed: number) {
    this.random = new Random(seed, input.text.length);
    const statements: AnyNode[] = [];
    traverse(treeOf(input), null, (node) => {
      // In Babel's tree a name spans its type too.
      if (node.type === 'Identifier')
        this.nameEnds.push(node.typeAnnotation ? node.start + (node.name as string).length : node.end);
      if (node.type !== 'Program' && node.type !== 'BlockStatement') return null;
      for (const statement of node.body as AnyNode[]) {
        if (statement.directive === undefined) statements.push(statement);
      }
      return null;
    });
    if (this.nameEnds.length === 0) throw new Error('The file has no name to type into.');
    this.statementStarts = statements.map(({ start }) => start);
  }

  /** An insertion at one of the offsets, of which `kept` characters stay in the text. */
  private place(offsets: number[], kept: number): number {
    const offset = this.random.pick(offsets);
    const shift = this.insertions.reduce((sum, earlier) => sum + (earlier.offset <= offset ? earlier.length : 0), 0);
    if (kept > 0) this.insertions.push({ offset, length: kept });
    return offset + shift;
  }

  private gesture(workload: Workload): Keystroke[] {
    const name = `q$${this.insertions.length}`;
    if (workload === 'name') return [{ start: this.place(this.nameEnds, 1), length: 0, insert: 'Q' }];
    if (workload === 'brace')
      return [{ start: this.place(this.statementStarts, 0), length: 0, insert: '{', undone: true }];
    const statement = `let ${name} = f(a, "b");`;
    // A new line is opened first, and the statement typed on it.
    const start = this.place(this.statementStarts, statement.length + 1);
    const typed = [...statement].map((insert, index) => ({ start: start + index, length: 0, insert }));
    return [{ start, length: 0, insert: '\n' }, ...typed];
  }

  /** The workload, done at `places` random places. */
  type(workload: Workload, places: number): Keystroke[] {
    return Array.from({ length: places }, () => this.gesture(workload)).flat();
  }
}
