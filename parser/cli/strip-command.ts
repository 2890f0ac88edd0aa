import { escapeControls } from '../diagnostics/terminal-text.ts';
import { type Diagnostic, ParseError, stripTypes } from '../entries/typescript/index.ts';
import type { Request } from './arguments.ts';
import { optionsFor } from './diagnose.ts';
import { ExitCode } from './host.ts';
import { examineInput } from './one-input.ts';
import type { Console } from './output.ts';
import { printDiagnostics } from './report.ts';

function diagnosticOf({ code, message, start, length }: ParseError): Diagnostic {
  return { kind: 'error', source: 'parser', code, message, start, length };
}

/** `escarp strip`: the JavaScript goes to standard output, or else the errors to standard error. */
export async function stripCommand(request: Request, io: Console): Promise<ExitCode> {
  const { file, text, goal, lang, diagnostics } = await examineInput(request, io, { stripping: true });
  try {
    if (diagnostics.length === 0) {
      const stripped = stripTypes(text, optionsFor(goal, lang, request.options));
      // A file or a pipe gets the very code. A terminal must not act on what its strings hold.
      await io.stdout.write(io.stdout.isTty ? stripped.replace(/[^\t\r\n]+|\r(?!\n)/g, escapeControls) : stripped);
      return ExitCode.Clean;
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    diagnostics.push(diagnosticOf(error));
  }
  await printDiagnostics(io.stderr, diagnostics, text, file, request.maxErrors);
  return ExitCode.SyntaxErrors;
}
