/** Times one incremental parser on one open document. */
import type { Lang } from '../../../corpora/langs.ts';
import { applyEdit, inverseOf } from '../../fuzz/chain.ts';
import { type Document, type EditorName, editors, type OpenDocument } from '../editors.ts';
import type { Goal, Text } from '../inputs.ts';
import { type View, viewAround } from '../view.ts';
import type { Keystroke } from '../workloads.ts';
import { timeTask } from './timing.ts';

/** What is timed: the edit alone, or with a walk of its view or of the whole tree. */
export type Step = 'edit' | 'view' | 'walk';

let openDocument: OpenDocument;
let document: Document;
let text: string;
let goal: Goal;
let lang: Lang | undefined;

export async function load(name: EditorName, forLanguages = false): Promise<void> {
  openDocument = await editors[name](forLanguages);
}

export function open(input: Text): void {
  ({ text, goal, lang } = input);
  document = openDocument(text, goal, lang);
}

/** The milliseconds of each keystroke, sorted. Making the new text and its view is the editor's work, and is not timed. */
export function timeKeystrokes(keystrokes: Keystroke[], step: Step = 'edit'): number[] {
  let index = 0;
  let next = text;
  let view: View | undefined;
  const task = (): void => {
    const keystroke = keystrokes[index];
    document.edit(next, keystroke);
    if (step === 'view' || step === 'walk') document.walk(view);
  };
  const beforeEach = (): void => {
    next = applyEdit(text, keystrokes[index]);
    if (step === 'view') view = viewAround(next, keystrokes[index].start);
  };
  const afterEach = (): void => {
    const keystroke = keystrokes[index++];
    if (keystroke.undone) document.edit(text, inverseOf(text, keystroke));
    else text = next;
  };
  const { samples } = timeTask(task, { milliseconds: 0, iterations: keystrokes.length }, { beforeEach, afterEach });
  return samples as number[];
}

export async function timeOpening(name: EditorName, input: Text): Promise<number> {
  const started = performance.now();
  await load(name, input.lang !== undefined);
  open(input);
  return performance.now() - started;
}

/** Guards against an update that is quick because it is wrong. */
export function checkAgainstFullParse(): void {
  const [updated, fresh] = [document.walk(), openDocument(text, goal, lang).walk()];
  if (updated !== fresh) throw new Error(`The updated tree has ${updated} nodes, and a full parse ${fresh}.`);
}
