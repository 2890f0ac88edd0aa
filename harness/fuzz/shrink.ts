/** Makes a failing chain as small as it can while the same promise still breaks. */
import { applyEdit, type Chain, type Step, versionsOf } from './chain.ts';
import { type Failure, runChain, type Updater } from './run-chain.ts';

export interface Find {
  chain: Chain;
  failure: Failure;
}

/** Characters parsed in all, which bounds the time without making the result depend on a clock. */
const BUDGET: number = 60_000_000;

/** Each smaller case of a hang has to be waited for, so the wait is short, and counts as this much of the budget. */
const HANG: { patience: number; cost: number } = { patience: 100, cost: BUDGET / 200 };

/** Pulls each step back inside its text, which a cut may have shortened. */
function clamped(chain: Chain): Chain {
  const texts = [chain.text];
  const steps = chain.steps.map((step) => {
    const text = texts[step.from];
    const start = Math.max(0, Math.min(step.start, text.length));
    const fitted = { ...step, start, length: Math.min(step.length, text.length - start) };
    texts.push(applyEdit(text, fitted));
    return fitted;
  });
  return { ...chain, steps };
}

/** Moves the steps that descend from `version`, whose text has lost `removed` characters at `offset`. */
function stepsAfterCut(steps: Step[], version: number, offset: number, removed: number): Step[] {
  const cuts = new Map([[version, offset]]);
  return steps.map((step, index) => {
    const cut = cuts.get(step.from);
    if (cut === undefined) return step;
    const move = (place: number): number => (place <= cut ? place : Math.max(cut, place - removed));
    const end = step.start + step.length;
    cuts.set(index + 1, end <= cut ? cut + step.insert.length - step.length : Math.min(cut, step.start));
    return { ...step, start: move(step.start), length: move(end) - move(step.start) };
  });
}

function withoutStep(chain: Chain, index: number): Chain {
  const dropped = chain.steps[index];
  const steps = stepsAfterCut(chain.steps, index + 1, dropped.start, dropped.insert.length - dropped.length)
    .filter((_, other) => other !== index)
    .map((step) => ({ ...step, from: step.from === index + 1 ? dropped.from : step.from - Number(step.from > index) }));
  return { ...chain, steps };
}

/** Starts at a later version, with only the steps that descend from it. */
function startingAt(chain: Chain, version: number, text: string): Chain {
  const renumbered = new Map([[version, 0]]);
  const steps: Step[] = [];
  chain.steps.forEach((step, index) => {
    const from = renumbered.get(step.from);
    if (from !== undefined) renumbered.set(index + 1, steps.push({ ...step, from }));
  });
  return { ...chain, text, steps };
}

function withStep(chain: Chain, index: number, step: Step): Chain {
  return { ...chain, steps: chain.steps.with(index, step) };
}

/** Offers `remove` ever shorter runs of a text. It may take each out, or leave it. */
function removeRuns(lengthOf: () => number, remove: (start: number, length: number) => void): void {
  for (let size = lengthOf(); size > 0; size = size > 12 ? size >> 1 : size - 1) {
    const stride = lengthOf() < 200 ? 1 : size;
    for (let start = lengthOf() - size; start >= 0; start -= stride) {
      if (start + size <= lengthOf()) remove(start, size);
    }
  }
}

export function shrink(updater: Updater, found: Find): Find {
  let best = found;
  let spent = 0;

  function attempt(candidate: Chain): boolean {
    if (spent > BUDGET) return false;
    spent += (candidate.text.length + 100) * (candidate.steps.length + 1);
    const chain = clamped(candidate);
    const { failure } = runChain(updater, chain, found.failure.promise === 'ends' ? HANG : {});
    if (failure?.promise === 'ends') spent += HANG.cost;
    if (failure?.promise !== found.failure.promise) return false;
    best = { chain, failure };
    return true;
  }

  function shrinkSteps(): void {
    const { version } = best.failure;
    if (version < best.chain.steps.length) attempt({ ...best.chain, steps: best.chain.steps.slice(0, version) });
    const texts = versionsOf(best.chain);
    for (let start = texts.length - 1; start > 0; start--) {
      if (attempt(startingAt(best.chain, start, texts[start]))) break;
    }
    for (let index = best.chain.steps.length - 1; index >= 0; index--) attempt(withoutStep(best.chain, index));
  }

  function shrinkStep(index: number): void {
    const { from, start, length, insert, ...manner } = best.chain.steps[index];
    if (Object.keys(manner).length > 0) attempt(withStep(best.chain, index, { from, start, length, insert }));
    removeRuns(
      () => best.chain.steps[index].insert.length,
      (offset, removed) => {
        const step = best.chain.steps[index];
        const steps = stepsAfterCut(best.chain.steps, index + 1, step.start + offset, removed);
        const shorter = applyEdit(step.insert, { start: offset, length: removed, insert: '' });
        return attempt(withStep({ ...best.chain, steps }, index, { ...step, insert: shorter }));
      },
    );
  }

  function cutText(start: number, length: number): boolean {
    if (spent > BUDGET) return false;
    const text = applyEdit(best.chain.text, { start, length, insert: '' });
    return attempt({ ...best.chain, text, steps: stepsAfterCut(best.chain.steps, 0, start, length) });
  }

  for (let before: Find | null = null; before !== best; ) {
    before = best;
    shrinkSteps();
    for (const name of Object.keys(best.chain.options)) {
      if (name === 'lang') continue;
      const options = Object.fromEntries(Object.entries(best.chain.options).filter(([other]) => other !== name));
      attempt({ ...best.chain, options });
    }
    removeRuns(() => best.chain.text.length, cutText);
    for (let index = 0; index < best.chain.steps.length; index++) shrinkStep(index);
  }
  return best;
}
