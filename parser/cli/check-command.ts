import { type Request, wrongUse } from './arguments.ts';
import { diagnose } from './diagnose.ts';
import { Failure, reasonOf } from './failure.ts';
import { findFiles } from './find-files.ts';
import { GoalFinder } from './goal.ts';
import { ExitCode } from './host.ts';
import { writeJson } from './json.ts';
import type { Console } from './output.ts';
import { Progress } from './progress.ts';
import { nameOf, readSource } from './read-source.ts';
import { type ErrorRecord, printDiagnostics, recordsOf } from './report.ts';

interface Tally {
  checked: number;
  errorCount: number;
  /** One list for each file with errors; empty lists unless `--json` needs the records. */
  errorsByFile: ErrorRecord[][];
  unreadable: { file: string; message: string }[];
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function closingCount({ checked, errorCount, errorsByFile, unreadable }: Tally): string {
  const found =
    errorCount === 0
      ? 'no syntax errors'
      : `${counted(errorCount, 'syntax error')} in ${counted(errorsByFile.length, 'file')}`;
  const missed = unreadable.length === 0 ? '' : ` Could not read ${counted(unreadable.length, 'input')}.`;
  return `Checked ${counted(checked, 'file')}: ${found}.${missed}\n`;
}

/** `escarp check`: every syntax error of every file. */
export async function checkCommand(request: Request, io: Console): Promise<ExitCode> {
  if (request.inputs.length === 0) throw wrongUse("'check' needs a file or a folder, such as '.'");
  const { files, unreadable } = findFiles(request.inputs, io.cwd);
  if (files.length + unreadable.length === 0) {
    throw new Failure(`no .js, .mjs or .cjs file in ${request.inputs.join(', ')}`);
  }
  const tally: Tally = { checked: 0, errorCount: 0, errorsByFile: [], unreadable: [] };
  const progress = new Progress(io.stderr, io.now, files.length);
  const goals = new GoalFinder(io.cwd);

  async function passOver(file: string, error: unknown): Promise<void> {
    const message = reasonOf(error);
    tally.unreadable.push({ file, message });
    await progress.erase();
    await io.stderr.complain(`${file}: ${message}`);
  }

  for (const { file, error } of unreadable) await passOver(file, error);
  for (const [index, input] of files.entries()) {
    if (io.stdout.closed) break;
    await progress.show(index);
    const source = await readSource(input, io)
      .then((text) => ({ text, ...diagnose(text, request.goal ?? goals.goalOf(input), request.options, io.heapLimit) }))
      .catch((error) => passOver(nameOf(input), error));
    if (!source) continue;
    const { text, diagnostics } = source;
    tally.checked++;
    if (diagnostics.length === 0) continue;
    tally.errorCount += diagnostics.length;
    tally.errorsByFile.push(request.json ? recordsOf(diagnostics, text, nameOf(input)) : []);
    await progress.erase();
    if (!request.json) await printDiagnostics(io.stdout, diagnostics, text, nameOf(input));
  }
  await progress.erase();

  if (request.json) {
    const report = { checked: tally.checked, errors: tally.errorsByFile.flat(), unreadable: tally.unreadable };
    await writeJson(io.stdout, report, io.stdout.isTerminal);
  } else {
    await io.stdout.write(closingCount(tally));
  }
  if (tally.unreadable.length > 0) return ExitCode.Trouble;
  return tally.errorCount > 0 ? ExitCode.SyntaxErrors : ExitCode.Clean;
}
