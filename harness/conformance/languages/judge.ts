/**
 * Is Escarp's verdict on a unit right? It must refuse what TypeScript's parser refuses, what typescript-estree's own
 * checks refuse, and ECMAScript's early errors where TypeScript's compiler reports them too. It must accept the rest.
 * Where the peers disagree, `groups.ts` has the reasons.
 */
import type { Unit } from './case.ts';
import { type CompilerError, compile, readWithParser } from './compiler.ts';
import { earlyErrors, sharedCodes } from './early-errors.ts';
import { acceptedGroups, type Evidence, type Group, refusedGroups } from './groups.ts';
import type { Objections } from './peers.ts';

interface Place {
  start: number;
  length?: number;
}

export interface Refusal extends Place {
  code: string;
  related?: Place;
}

/** The group in which the verdict is right, or what is wrong with it. */
export type Judgement = { reason: string; fault?: undefined } | { fault: string };

export const reasons = {
  agreed: 'No peer objects.',
  parser: "TypeScript's parser refuses it.",
  estree: "One of typescript-estree's own checks refuses it.",
  early: (code: string): string => `ECMAScript's \`${code}\`, which TypeScript's compiler reports too.`,
} as const;

const earlyCodes: ReadonlySet<number> = new Set(Object.values(earlyErrors).flat());

function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

function quote(source: string, { code, message, start }: CompilerError): string {
  return `TS${code} in line ${lineAt(source, start)}: ${message}`;
}

function inLinesOf(places: Place[], errors: CompilerError[], source: string): CompilerError[] {
  const lines = new Set(places.map(({ start }) => lineAt(source, start)));
  return errors.filter(({ start }) => lines.has(lineAt(source, start)));
}

function touches({ start, end }: CompilerError, places: Place[]): boolean {
  return places.some((place) => start <= place.start + (place.length ?? 0) && place.start <= end);
}

function reasonAmong(groups: readonly Group[], evidence: Evidence): Judgement | undefined {
  const group = groups.find(({ covers }) => covers(evidence));
  return group && { reason: group.reason };
}

function judgeRefusal({ source, lang }: Unit, refusal: Refusal, objections: Objections): Judgement {
  const { code, start, related } = refusal;
  // Of two declarations that clash, TypeScript may blame only the first.
  const places = related ? [refusal, related] : [refusal];
  const errors = compile({ source, lang }).certain;
  // The line will do, as parsers blame different tokens of one mistake; but not for a code that may mean another.
  const there = inLinesOf(places, errors, source);
  const confirms = (error: CompilerError): boolean =>
    earlyErrors[code]?.includes(error.code) &&
    (touches(error, places) || (!sharedCodes.has(error.code) && there.includes(error)));
  if (errors.some(confirms)) return { reason: reasons.early(code) };
  const said = there.map((error) => quote(source, error)).join('; ') || 'nothing';
  const fault = `refused with ${code} in line ${lineAt(source, start)}, where TypeScript reports ${said}`;
  return reasonAmong(refusedGroups, { source, errors, there, objections }) ?? { fault };
}

function judgeAcceptance({ source, lang }: Unit, objections: Objections): Judgement {
  const places = Object.values(objections).flat();
  if (places.length === 0) return { reason: reasons.agreed };
  const { possible, certain } = compile({ source, lang });
  const missed = certain.find(({ code }) => earlyCodes.has(code) && !sharedCodes.has(code));
  const said = Object.entries(objections).flatMap(([peer, [first]]) =>
    first ? `${peer} says in line ${lineAt(source, first.start)}: ${first.message}` : [],
  );
  if (missed) return { fault: `accepted, but it has an early error, ${quote(source, missed)}; ${said.join('; ')}` };
  const errors = [...readWithParser({ source, lang }).errors, ...possible];
  const evidence = { source, errors, there: inLinesOf(places, errors, source), objections };
  return reasonAmong(acceptedGroups, evidence) ?? { fault: `accepted, in no listed group: ${said.join('; ')}` };
}

/** `refusal` is Escarp's error, or null if it accepts. */
export function judge(unit: Unit, refusal: Refusal | null, objections: Objections): Judgement {
  if (refusal === null) return judgeAcceptance(unit, objections);
  if (objections['typescript-estree'].length === 0) return judgeRefusal(unit, refusal, objections);
  return { reason: readWithParser(unit).errors.length > 0 ? reasons.parser : reasons.estree };
}
