import { readsTypes } from '../build-flags.ts';
import { createDiagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { raise, raiseDuplicate } from '../lexer/lexer.ts';
import { declare, Kind, meet, type Scopes } from './declarations.ts';

/** Exports each name declared since `base`. */
export function exportDeclaredNames(p: Scopes, base: number): void {
  for (let index = base, top = p.logTop; index < top; index++) {
    const { word, kind, start, end } = p.log[index];
    if (kind & (readsTypes(p) ? Kind.Definition : Kind.Variable)) declare(p, word, Kind.Export, start, end);
  }
}

/** At the end of a module: no name is exported twice, and each exported variable is declared. */
export function checkExports(p: Scopes): void {
  const { log, logTop } = p;
  p.scopeCheck++;
  for (let index = 0; index < logTop; index++) {
    if (log[index].kind & (readsTypes(p) ? Kind.Declared : Kind.Variable)) meet(p, index);
  }
  for (let index = 0; index < logTop; index++) {
    const entry = log[index];
    const { word, kind } = entry;
    if (kind === Kind.Export) {
      if (meet(p, index) & kind) raiseDuplicate(p, Code.DuplicateExport, word.spelling, entry, log[word.first]);
      else word.first = index;
    } else if (
      kind === Kind.ExportedLocal &&
      (meet(p, index) & (readsTypes(p) ? Kind.Declared : Kind.Variable)) === 0
    ) {
      raise(p, createDiagnostic(Code.UndeclaredExport, entry.start, entry.end, word.spelling));
    }
  }
}
