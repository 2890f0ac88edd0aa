/** A name on which Escarp and a witness differ. */
import { type Node, nodesAround } from './estree.ts';
import { type Declarations, type Judge, sameDeclarations, type Text, type Use, type Uses } from './use.ts';
import type { WitnessName } from './witnesses.ts';

/** The witness misses a use or adds one, or it gives another binding, another access, or another name or end. */
export type Aspect = 'missed' | 'added' | 'binding' | 'access' | 'spelling';

export interface Dispute {
  witness: WitnessName;
  text: Text;
  aspect: Aspect;
  offset: number;
  name: string;
  own: Use | undefined;
  theirs: Use | undefined;
  /** The nodes around the name at an offset, or else around this one, from its parent outwards. */
  around(offset?: number): Node[];
}

export interface JudgedDispute extends Dispute {
  judge: Judge;
  /** Undefined if the judge sees no use. */
  ruling: Declarations | undefined;
}

function aspectOf(own: Use | undefined, theirs: Use | undefined): Aspect | undefined {
  if (!own || !theirs) return own ? 'missed' : 'added';
  if (own.name !== theirs.name || own.end !== theirs.end) return 'spelling';
  if (own.isWrite !== theirs.isWrite || own.isRead !== (theirs.isRead ?? own.isRead)) return 'access';
  return sameDeclarations(own.declarations, theirs.declarations) ? undefined : 'binding';
}

export function findDisputes(
  witness: WitnessName,
  text: Text,
  program: Node,
  ownUses: Uses,
  theirUses: Uses,
): Dispute[] {
  const disputes: Dispute[] = [];
  function compare(offset: number): void {
    const [own, theirs] = [ownUses.get(offset), theirUses.get(offset)];
    const aspect = aspectOf(own, theirs);
    if (aspect === undefined) return;
    const around = (at = offset): Node[] => nodesAround(program, at).slice(1);
    disputes.push({ witness, text, aspect, offset, name: ((own ?? theirs) as Use).name, own, theirs, around });
  }
  for (const offset of ownUses.keys()) compare(offset);
  for (const offset of theirUses.keys()) if (!ownUses.has(offset)) compare(offset);
  return disputes;
}

function describeBinding(declarations: Declarations | undefined): string {
  if (declarations === undefined) return 'no use';
  return declarations === null ? 'a global' : `declared at [${declarations}]`;
}

function describeUse(use: Use | undefined): string {
  return `${describeBinding(use?.declarations)}${use?.isRead ? ', read' : ''}${use?.isWrite ? ', written' : ''}`;
}

export function describeDispute({ text, name, offset, aspect, own, theirs, ruling }: JudgedDispute): string {
  const views = `Escarp: ${describeUse(own)}; the peer: ${describeUse(theirs)}; the judge: ${describeBinding(ruling)}`;
  return `${text.name}: \`${name}\` at ${offset} (${aspect}). ${views}`;
}
