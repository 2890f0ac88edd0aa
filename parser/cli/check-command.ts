import { type Request, wrongUse } from './arguments.ts';
import { examine } from './examine.ts';
import { reasonOf } from './failure.ts';
import { findFiles } from './find-files.ts';
import { ExitCode } from './host.ts';
import { writeJson } from './json.ts';
import type { Console } from './output.ts';
import { Progress } from './progress.ts';
import { nameOf, readSource } from './read-source.ts';
import { ReadingFinder } from './reading.ts';
import { counted, type ErrorRecord, printDiagnostics, recordsOf } from './report.ts';
import { startHelpers } from './screening.ts';

interface Remark {
  file: string;
  message: string;
}

interface Tally {
  checked: number;
  errorCount: number;
  /** One list for each file with errors; empty lists unless `--json` needs the records. */
  errorsByFile: ErrorRecord[][];
  unreadable: Remark[];
  warnings: Remark[];
}

function closingCount({ checked, errorCount, errorsByFile, unreadable }: Tally): string {
  const files = `Checked ${counted(checked, 'file')}`;
  const missed = counted(unreadable.length, 'input');
  if (errorCount > 0) {
    const found = `${files}: ${counted(errorCount, 'syntax error')} in ${counted(errorsByFile.length, 'file')}.`;
    return unreadable.length === 0 ? found : `${found} Could not read ${missed}.`;
  }
  if (unreadable.length === 0) return `${files}: no syntax errors.`;
  return `${checked === 0 ? 'Nothing was checked:' : `${files}, but`} could not read ${missed}.`;
}

/** `escarp check`: every syntax error of every file. */
export async function checkCommand(request: Request, io: Console): Promise<ExitCode> {
  if (request.inputs.length === 0) throw wrongUse("'check' needs a file or a folder, such as '.'");
  const { files, unreadable } = findFiles(request, io.cwd);
  const tally: Tally = { checked: 0, errorCount: 0, errorsByFile: [], unreadable: [], warnings: [] };
  const progress = new Progress(io.stderr, io.now, files.length);
  const helpers = startHelpers(files, request, io);
  const readings = new ReadingFinder(io.cwd, request);

  async function passOver(file: string, error: unknown): Promise<void> {
    const message = reasonOf(error);
    tally.unreadable.push({ file, message });
    await progress.erase();
    await io.stderr.complain(`${file}: ${message}`);
  }

  for (const [file, error] of unreadable) await passOver(file, error);
  for (const [index, input] of files.entries()) {
    if (io.stdout.closed) break;
    if (helpers.hasCleared(index)) {
      tally.checked++;
      continue;
    }
    await progress.show(index);
    const file = nameOf(input);
    const source = await readSource(input, io)
      .then((read) => examine(read, readings.readingOf(input), request.options, io.heapLimit))
      .catch((error) => passOver(file, error));
    if (!source) continue;
    const { text, warnings, diagnostics } = source;
    tally.checked++;
    for (const warning of warnings) {
      tally.warnings.push({ file, message: warning });
      await progress.erase();
      await io.stderr.warn(`${file}: ${warning}`);
    }
    if (diagnostics.length === 0) continue;
    tally.errorCount += diagnostics.length;
    tally.errorsByFile.push(request.json ? recordsOf(diagnostics.slice(0, request.maxErrors), text, file) : []);
    await progress.erase();
    if (!request.json) await printDiagnostics(io.stdout, diagnostics, text, file, request.maxErrors);
  }
  helpers.stop();
  await progress.erase();

  if (request.json) {
    const { checked, errorCount, unreadable, warnings } = tally;
    const errors = tally.errorsByFile.flat();
    const omitted = request.maxErrors === undefined ? undefined : errorCount - errors.length;
    const report = { checked, errors, omitted, unreadable, warnings };
    await writeJson(io.stdout, report, io.stdout.isTerminal);
  } else {
    await io.stdout.write(`${closingCount(tally)}\n`);
  }
  if (tally.unreadable.length > 0) return ExitCode.Trouble;
  return tally.errorCount > 0 ? ExitCode.SyntaxErrors : ExitCode.Clean;
}
