/** V8 as the judge of JavaScript: a use belongs to each declaration whose value it reads when the code is run. */
import { isArgumentsObject } from 'node:util/types';
import { runInThisContext } from 'node:vm';
import { traverse } from '../../bench/traverse.ts';
import type { Node } from './estree.ts';
import { Skeleton } from './skeleton.ts';
import { type Declarations, inOrder, type Judge, sameDeclarations, type Text } from './use.ts';

function placesByName(program: Node): Map<string, number[]> {
  const places = new Map<string, number[]>();
  traverse(program, undefined, ({ type, name, start }: Node) => {
    if (type !== 'Identifier' && type !== 'JSXIdentifier') return;
    if (!places.has(name)) places.set(name, []);
    places.get(name)?.push(start);
  });
  return places;
}

/** What each use reads once all has run, and the marked value. A global reads nothing. */
function run(code: string): { values: Map<number, unknown>; marks: Set<unknown> } {
  const marks = new Set<unknown>();
  const readers = new Map<number, () => unknown>();
  const mark = (value: unknown): unknown => marks.add(value) && value;
  runInThisContext(code)(mark, (offset: number, read: () => unknown) => readers.set(offset, read));
  const values = new Map<number, unknown>();
  for (const [offset, read] of readers) {
    try {
      values.set(offset, read());
    } catch (error) {
      // A variable that is never initialised, as the second of `for (let a of a)`, must not pass for a global.
      if (!String(error).endsWith('is not defined')) throw error;
      values.set(offset, undefined);
    }
  }
  return { values, marks };
}

export class Engine implements Judge {
  private readonly places: Map<string, number[]>;
  private readonly traced: Map<string, Map<number, Declarations>> = new Map();

  constructor(
    private readonly text: Text,
    private readonly program: Node,
  ) {
    this.places = placesByName(program);
  }

  declarationsOf(offset: number, name: string): Declarations | undefined {
    const declarations = this.readsOf(name).get(offset);
    // var a = 1
    return declarations?.includes(offset) ? undefined : declarations;
  }

  /** Whether the values of exactly these declarations meet in one variable. */
  joins(name: string, declarations: Declarations | undefined): boolean {
    return [...this.readsOf(name).values()].some((read) => sameDeclarations(read, declarations));
  }

  private readsOf(name: string): Map<number, Declarations> {
    if (!this.traced.has(name)) this.traced.set(name, this.trace(name));
    return this.traced.get(name) as Map<number, Declarations>;
  }

  private trace(name: string): Map<number, Declarations> {
    const places = this.places.get(name) ?? [];
    const found = new Map<number, Declarations>();
    const unmarked = new Skeleton(name, places, -1);
    for (const [offset, value] of run(unmarked.write(this.program, this.text.goal)).values)
      found.set(offset, isArgumentsObject(value) ? [] : null);
    for (const declaration of inOrder(unmarked.declarations)) {
      const { values, marks } = run(new Skeleton(name, places, declaration).write(this.program, this.text.goal));
      for (const [offset, value] of values)
        if (marks.has(value)) found.set(offset, [...(found.get(offset) ?? []), declaration]);
    }
    return found;
  }
}
