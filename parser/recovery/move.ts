/** Copies of what a pass found, at another offset. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Hint } from './hints.ts';

export function moveDiagnostic(diagnostic: Diagnostic, offset: number): Diagnostic {
  const moved = { ...diagnostic, start: diagnostic.start + offset };
  if (diagnostic.related) moved.related = { ...diagnostic.related, start: diagnostic.related.start + offset };
  return moved;
}

/** A literal, since a spread would give the copy another hidden class than the original's. */
export function moveHint({ kind, opener, start, end, expected, found }: Hint, offset: number): Hint {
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
