/** Makes a chain from a text and a seed. It never calls the parser, so a seed means the same edits after a fix. */
import type { RecoveryOptions } from '../../parser/entries/typescript/index.ts';
import { applyEdit, type Chain, type Edit, inverseOf, type Step } from './chain.ts';
import { type Edge, editAtEdge, moveEdges } from './edges.ts';
import { gestures, typedGestures } from './gestures.ts';
import type { Random } from './random.ts';

export interface Sample {
  text: string;
  options: RecoveryOptions;
  /** Where the text has these, most edits land on them. */
  edges?: Edge[];
}

export interface GeneratedChain {
  chain: Chain;
  /** The kind of gesture behind each step. */
  kinds: string[];
}

/** How often a chain turns each option to the opposite of what its text was written for. */
const optionFlips: Readonly<Record<string, number>> = {
  module: 0.1,
  loc: 0.2,
  cst: 0.2,
  next: 0.2,
  impliedStrict: 0.08,
  disableWebCompat: 0.08,
  commonjs: 0.08,
};

const EDGE_SHARE: number = 0.7;
const MANY_CURSORS: string = 'many-cursors';

export function varyOptions(given: RecoveryOptions, random: Random): RecoveryOptions {
  const options: Record<string, unknown> = { ...given };
  for (const [name, probability] of Object.entries(optionFlips)) {
    if (random.chance(probability)) options[name] = !options[name];
  }
  if (options.module) options.commonjs = false;
  return { module: false, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value)) };
}

export function generateChain(sample: Sample, length: number, random: Random): GeneratedChain {
  const options = varyOptions(sample.options, random);
  const chain: Chain = { text: sample.text, options, steps: [], newestFirst: random.chance(0.5) };
  const kinds: string[] = [];
  const texts = [sample.text];
  const edges = [sample.edges ?? []];
  const unreadShare = random.pick([0, 0.3, 0.9]);
  // Chains that take most gestures back stay near valid text; the others pile errors up.
  const undoShare = random.pick([0.2, 0.8, 1]);
  let current = 0;

  function addStep(edit: Edit, kind: string): void {
    if (chain.steps.length === length) return;
    const step: Step = { from: current, ...edit };
    if (kind === MANY_CURSORS) step.changes = 'many';
    else if (random.chance(0.05)) step.changes = 'none';
    else if (random.chance(0.3)) step.insertedOnly = true;
    if (random.chance(unreadShare)) step.read = random.pick(['cursor', 'nothing'] as const);
    if (random.chance(0.003)) step.revive = true;
    texts.push(applyEdit(texts[current], edit));
    edges.push(moveEdges(edges[current], edit));
    kinds.push(kind);
    current = chain.steps.push(step);
  }

  function pickEdits(): [kind: string, edits: Edit[]] {
    if (sample.edges && random.chance(EDGE_SHARE)) return ['edge', editAtEdge(texts[current], edges[current], random)];
    const { kind, make } = random.pickWeighted(options.lang ? typedGestures : gestures);
    return [kind, make(texts[current], random)];
  }

  /** The first edits of several gestures, made at once. */
  function pickCursors(): [kind: string, edits: Edit[]] {
    const edits = Array.from({ length: 2 + random.below(4) }, () => pickEdits()[1].slice(0, 1)).flat();
    let text = texts[current];
    let limit = text.length;
    for (const edit of edits.sort((first, second) => second.start - first.start)) {
      if (edit.start + edit.length > limit) continue;
      text = applyEdit(text, edit);
      limit = edit.start;
    }
    return [MANY_CURSORS, [editBetween(texts[current], text)]];
  }

  while (chain.steps.length < length) {
    if (random.chance(0.08)) current = random.below(texts.length);
    const before = current;
    const [kind, edits] = random.chance(0.12) ? pickCursors() : pickEdits();
    for (const edit of edits) addStep(edit, kind);
    if (edits.length === 0 || !random.chance(undoShare)) continue;
    // An editor undoes either with a further edit, or by going back to the root that it kept.
    if (random.chance(0.4)) current = before;
    else if (edits.length === 1) addStep(inverseOf(texts[before], edits[0]), kind === MANY_CURSORS ? kind : 'undo');
    else addStep(editBetween(texts[current], texts[before]), 'undo');
  }
  return { chain, kinds };
}

/** The shortest single edit that turns one text into another. */
function editBetween(text: string, goal: string): Edit {
  const most = Math.min(text.length, goal.length);
  let start = 0;
  while (start < most && text[start] === goal[start]) start++;
  let kept = 0;
  while (kept < most - start && text[text.length - 1 - kept] === goal[goal.length - 1 - kept]) kept++;
  return { start, length: text.length - kept - start, insert: goal.slice(start, goal.length - kept) };
}
