/** A fixture's verdict is model-labelled, so it must not stand alone against all three peers. */
import type { LanguageCase } from './case.ts';
import { compile, readWithParser } from './compiler.ts';
import type { Judgement } from './judge.ts';
import { objectionsTo } from './peers.ts';

/** Unknown names, modules and namespaces, of which the fixtures are full. */
const unresolved: readonly number[] = [2304, 2307, 2503, 2552, 2882];

export function witness(fixture: LanguageCase): Judgement {
  const { source, goal, valid, dissent } = fixture;
  const agreeing = Object.values(objectionsTo(fixture)).filter((list) => (list.length === 0) === valid).length;
  if (agreeing > 0) return { reason: `As the fixture states, with ${agreeing} of the three peers.` };
  if (valid) return dissent ? { reason: `TypeScript's parser dissents: ${dissent}` } : { fault: 'all peers refuse it' };
  // The peers choose the goal themselves.
  if (goal === 'script' && readWithParser(fixture).goal === 'module')
    return { reason: 'It is a module to TypeScript.' };
  const { certain } = compile({ ...fixture, source: goal === 'module' ? `${source}\nexport {};` : source });
  return certain.some(({ code }) => !unresolved.includes(code))
    ? { reason: "As the fixture states, with TypeScript's compiler alone." }
    : { fault: "all peers accept it, and so does TypeScript's compiler" };
}
