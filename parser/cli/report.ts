/** A file's diagnostics, for people and for programs. */
import { CodeFrames } from '../diagnostics/code-frame.ts';
import type { LanguageDiagnostic as Diagnostic, RelatedPlace } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/format.ts';
import { escapeControls } from '../diagnostics/terminal-text.ts';
import type { Output } from './output.ts';

/** How many errors of a file are printed, unless the user says. */
export const PRINTED_ERRORS = 10;

/** Lines and columns count from 1. */
interface Place extends RelatedPlace {
  line: number;
  column: number;
}

export interface ErrorRecord extends Place {
  file: string;
  code: string;
  related: Place | undefined;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export async function printDiagnostics(
  output: Output,
  diagnostics: Diagnostic[],
  text: string,
  file: string,
  most: number = PRINTED_ERRORS,
): Promise<void> {
  const frames = new CodeFrames(text);
  for (const diagnostic of diagnostics.slice(0, most)) {
    await output.write(`${renderDiagnostic(diagnostic, frames, file, output.paint)}\n\n`);
    if (output.closed) return;
  }
  if (diagnostics.length <= most) return;
  const rest = `${counted(diagnostics.length - most, 'more error')} not shown; --max-errors all shows them`;
  await output.write(`${output.paint('place', `${escapeControls(file)}:`)} ${rest}\n\n`);
}

export function recordsOf(diagnostics: Diagnostic[], text: string, file: string): ErrorRecord[] {
  const frames = new CodeFrames(text);
  const place = ({ message, start, length }: RelatedPlace): Place => ({
    message,
    ...frames.placeOf(start),
    start,
    length,
  });
  return diagnostics.map((diagnostic) => ({
    file,
    code: diagnostic.code,
    ...place(diagnostic),
    related: diagnostic.related && place(diagnostic.related),
  }));
}
