/** Copies of what a pass found, at another offset. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Clue } from './clues.ts';

export function moveDiagnostic(diagnostic: Diagnostic, offset: number): Diagnostic {
  const moved = { ...diagnostic, start: diagnostic.start + offset };
  if (diagnostic.related) moved.related = { ...diagnostic.related, start: diagnostic.related.start + offset };
  return moved;
}

/** A literal, since a spread would give the copy another hidden class than the original's. */
export function moveClue({ kind, opener, start, end, expected, found }: Clue, offset: number): Clue {
  // An opener that is missing has no place to move from.
  return {
    kind,
    opener: opener < 0 ? opener : opener + offset,
    start: start + offset,
    end: end + offset,
    expected,
    found,
  };
}
