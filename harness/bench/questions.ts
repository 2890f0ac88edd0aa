/** Seeded keystrokes, each followed by a question about a use anywhere in the file. A peer says where the uses are. */
import { analyze, BindingFlags } from 'yuku-analyzer';
import type { Edit } from '../fuzz/chain.ts';
import { Random } from '../fuzz/random.ts';
import type { Text } from './inputs.ts';
import type { Question } from './navigators.ts';
import { Typist, type Workload } from './workloads.ts';

export interface Turn {
  keystroke: Edit;
  /** Of a use, after the keystroke. */
  offset: number;
  /** Of its declaration. */
  declaration: number;
}

/** The turns of each round. A round goes on from the text that the one before has left. */
export function turnsIn(input: Text, workload: Workload, places: number, rounds: number, seed: number): Turn[][] {
  const uses = analyze(input.text, { lang: input.lang }).references.flatMap(({ node, binding, inTypePosition }) => {
    // Babel binds no types.
    const isAsked = binding && !inTypePosition && binding.has(BindingFlags.ValueSpace | BindingFlags.Import);
    return isAsked ? [[node.start, binding.declarations[0].start]] : [];
  });
  const typist = new Typist(input, seed);
  const random = new Random(seed);
  const typed: Edit[] = [];
  const moved = (offset: number): number =>
    typed.reduce((at, { start, insert }) => (start <= at ? at + insert.length : at), offset);
  return Array.from({ length: rounds }, () =>
    typist.type(workload, places).map((keystroke) => {
      typed.push(keystroke);
      const [offset, declaration] = random.pick(uses).map(moved);
      return { keystroke, offset, declaration };
    }),
  );
}

export function isRight(question: Question, { offset, declaration }: Turn, answer: number[]): boolean {
  return answer.includes(question === 'definition' ? declaration : offset);
}
