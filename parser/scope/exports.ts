import { Code } from '../diagnostics/codes.ts';
import { createDiagnostic } from '../diagnostics/diagnostic.ts';
import { raise, raiseDuplicate } from '../lexer/lexer.ts';
import { declare, Kind, meet, type Scopes } from './declarations.ts';

/** Exports each name declared since `base`. */
export function exportDeclaredNames(p: Scopes, base: number): void {
  for (let index = base, top = p.logTop; index < top; index++) {
    const { word, kind, start, end } = p.log[index];
    if (kind & Kind.Variable) declare(p, word, Kind.Export, start, end);
  }
}

/** At the end of a module: no name is exported twice, and each exported variable is declared. */
export function checkExports(p: Scopes): void {
  const { log, logTop } = p;
  p.pass++;
  for (let index = 0; index < logTop; index++) {
    if (log[index].kind & Kind.Variable) meet(p, index);
  }
  for (let index = 0; index < logTop; index++) {
    const { word, kind, start, end } = log[index];
    if (kind === Kind.ExportedLocal && word.stamp !== p.pass) {
      raise(p, createDiagnostic(Code.UndeclaredExport, start, end, word.text));
    }
  }
  p.pass++;
  for (let index = 0; index < logTop; index++) {
    const entry = log[index];
    if (entry.kind !== Kind.Export || meet(p, index) === 0) continue;
    const { word } = entry;
    raiseDuplicate(p, Code.DuplicateExport, word.text, entry, log[word.first]);
  }
}
