/** A file's diagnostics, for people and for programs. */
import { CodeFrames } from '../diagnostics/code-frame.ts';
import type { Diagnostic, RelatedPlace } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/format.ts';
import type { Output } from './output.ts';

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

export async function printDiagnostics(
  output: Output,
  diagnostics: Diagnostic[],
  text: string,
  file: string,
): Promise<void> {
  const frames = new CodeFrames(text);
  for (const diagnostic of diagnostics) {
    await output.write(`${renderDiagnostic(diagnostic, frames, file, output.paint)}\n\n`);
    if (output.closed) return;
  }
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
