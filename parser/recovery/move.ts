/** Copies of what a pass found, at another offset. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Hint } from './hints.ts';

export function moveDiagnostic(diagnostic: Diagnostic, offset: number): Diagnostic {
  const moved = { ...diagnostic, start: diagnostic.start + offset };
  if (diagnostic.related) moved.related = { ...diagnostic.related, start: diagnostic.related.start + offset };
  return moved;
}

export function moveHint(hint: Hint, offset: number): Hint {
  // An opener that is missing has no place to move from.
  const opener = hint.opener < 0 ? hint.opener : hint.opener + offset;
  return { ...hint, opener, start: hint.start + offset, end: hint.end + offset };
}
