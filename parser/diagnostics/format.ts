import { CodeFrames, type Paint } from './code-frame.ts';
import type { LanguageDiagnostic, RelatedPlace } from './diagnostic.ts';
import { escapeControls } from './terminal-text.ts';

/** What a `Diagnostic` and a `ParseError` have in common. */
type Problem = Pick<LanguageDiagnostic, 'code' | 'message' | 'start' | 'length'> & {
  related?: RelatedPlace | undefined;
};

/** A loop over one text's diagnostics finds its lines once. The reference is weak, so the text is not kept alive. */
let latestFrames: WeakRef<CodeFrames> | undefined;

/** `formatDiagnostic`, for a caller that keeps the frames and may add colour. */
export function renderDiagnostic(problem: Problem, frames: CodeFrames, fileName: string, paint: Paint): string {
  const section = (kind: 'error' | 'note', { message, start, length }: RelatedPlace, suffix: string): string[] => {
    const from = Math.min(Math.max(start, 0), frames.text.length);
    const { line, column } = frames.placeOf(from);
    const place = `${fileName && `${escapeControls(fileName)}:`}${line}:${column}:`;
    const heading = `${paint('place', place)} ${paint(kind, `${kind}:`)} ${escapeControls(message + suffix)}`;
    return [heading, ...frames.draw(from, from + length, kind, paint)];
  };
  const rows = section('error', problem, ` [${problem.code}]`);
  if (problem.related) rows.push(...section('note', problem.related, ''));
  return rows.join('\n');
}

/**
 * A diagnostic or a `ParseError` as plain text for a terminal: `file:line:column` (both from 1), the message, the code
 * and a code frame, then the same for its related place. No control character but the line feed is in it.
 */
export function formatDiagnostic(diagnosticOrError: Problem, text: string, fileName = ''): string {
  if (!Number.isInteger(diagnosticOrError?.start) || !Number.isInteger(diagnosticOrError.length)) {
    throw new TypeError('Only a diagnostic or a ParseError can be formatted.');
  }
  if (typeof text !== 'string' || typeof fileName !== 'string') {
    throw new TypeError('The text and the file name must be strings.');
  }
  let frames = latestFrames?.deref();
  if (frames?.text !== text) {
    frames = new CodeFrames(text);
    latestFrames = new WeakRef(frames);
  }
  return renderDiagnostic(diagnosticOrError, frames, fileName, (_part, plain) => plain);
}
