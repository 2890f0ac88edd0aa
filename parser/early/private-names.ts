import { createDiagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { raise, raiseDuplicate } from '../lexer/lexer.ts';
import { type Entry, Kind, meet, type Scopes } from './declarations.ts';

/** Checks a class body's private names and constructors. Uses that it does not declare are left for an outer class. */
export function closeClassScope(p: Scopes, base: number): void {
  const { log, logTop } = p;
  let firstConstructor: Entry | null = null;
  p.scopeCheck++;
  for (let index = base; index < logTop; index++) {
    const entry = log[index];
    const { word, kind } = entry;
    if (kind === Kind.Constructor) {
      if (firstConstructor !== null) raiseDuplicate(p, Code.DuplicateConstructor, '', entry, firstConstructor);
      else firstConstructor = entry;
    } else if (kind !== Kind.PrivateUse) {
      // A name may be declared twice only as a getter and a setter, both static or neither.
      const before = meet(p, index);
      if (before !== 0 && (before ^ kind) !== Kind.PrivateMember) {
        raiseDuplicate(p, Code.DuplicatePrivateName, word.spelling, entry, log[word.first]);
      }
    }
  }
  p.logTop = base;
  for (let index = base; index < logTop; index++) {
    const entry = log[index];
    if (entry.kind === Kind.PrivateUse && entry.word.stamp !== p.scopeCheck) log[p.logTop++] = entry;
  }
}

/** At the end of the program, reports the uses that no class has claimed. */
export function checkUndeclaredPrivateNames(p: Scopes): void {
  for (let index = 0; index < p.logTop; index++) {
    const { word, kind, start, end } = p.log[index];
    if (kind === Kind.PrivateUse) raise(p, createDiagnostic(Code.UndeclaredPrivateName, start, end, word.spelling));
  }
}
