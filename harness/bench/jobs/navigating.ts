/** Times one analyser on one open document. */
import { applyEdit } from '../../fuzz/chain.ts';
import { type Navigator, type NavigatorName, navigators, type OpenNavigator, type Question } from '../navigators.ts';
import type { Turn } from '../questions.ts';
import { timeTask } from './timing.ts';

let openNavigator: OpenNavigator;
let navigator: Navigator;
let text: string;

export async function load(name: NavigatorName): Promise<void> {
  openNavigator = await navigators[name]();
}

/** The first question is a part of opening the file. */
export function open(firstText: string): void {
  text = firstText;
  navigator = openNavigator(text);
  navigator.definition(0);
}

/** The mean milliseconds of a keystroke with its question, and the answers. Making the new text is not timed. */
export function timeTurns(turns: Turn[], question: Question): { mean: number; answers: number[][] } {
  const answers: number[][] = [];
  const beforeEach = (): void => {
    text = applyEdit(text, turns[answers.length].keystroke);
  };
  const task = (): void => {
    const { keystroke, offset } = turns[answers.length];
    navigator.edit(text, keystroke);
    answers.push(navigator[question](offset));
  };
  return { mean: timeTask(task, { milliseconds: 0, iterations: turns.length }, { beforeEach }).mean, answers };
}
