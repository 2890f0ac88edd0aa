import {
  convert,
  type Dictionary,
  parseCustomModule,
  parseCustomScript,
  parseModule,
  parseScript,
  recovery,
} from '../entries/typescript/index.ts';
import { type Format, type Request, wrongUse } from './arguments.ts';
import { optionsFor } from './diagnose.ts';
import { type Examined, examine } from './examine.ts';
import { Failure, reasonOf } from './failure.ts';
import { ExitCode } from './host.ts';
import { writeJson } from './json.ts';
import { checkRoom } from './memory.ts';
import type { Console } from './output.ts';
import { nameOf, readSource, STDIN } from './read-source.ts';
import { ReadingFinder } from './reading.ts';
import { printDiagnostics } from './report.ts';

/** Each format has a grammar of its own, so it is loaded only when it is asked for. */
async function dictionaryOf(format: Format): Promise<Dictionary | null> {
  if (format === 'estree') return (await import('../entries/estree/index.ts')).estree;
  return format === 'babel' ? (await import('../entries/babel/index.ts')).babel : null;
}

async function treeOf(file: string, { text, goal, lang }: Examined, request: Request): Promise<unknown> {
  const options = optionsFor(goal, lang, request.options);
  const dictionary = await dictionaryOf(request.format);
  if (request.recover) {
    const root = recovery(text, file, options);
    return dictionary ? convert(root, dictionary) : root;
  }
  if (dictionary) return (goal === 'module' ? parseCustomModule : parseCustomScript)(text, dictionary, options);
  return (goal === 'module' ? parseModule : parseScript)(text, options);
}

/** `escarp parse`: the tree goes to standard output, and syntax errors to standard error. */
export async function parseCommand(request: Request, io: Console): Promise<ExitCode> {
  if (request.inputs.length > 1) throw wrongUse("'parse' takes one file");
  if (request.inputs.length === 0 && io.stdin.isTTY) throw wrongUse("'parse' needs a file, or '-' for standard input");
  const [input = STDIN] = request.inputs;
  const file = nameOf(input);
  const { options, recover, format } = request;
  const extras = { ...options, loc: options.loc || format === 'babel', recover };
  const examined = await readSource(input, io)
    .then((read) => {
      checkRoom(read.text, extras, io.heapLimit);
      const result = examine(read, new ReadingFinder(io.cwd, request).readingOf(input), options, io.heapLimit);
      if (recover && result.isCutShort) checkRoom(read.text, { ...extras, errors: true }, io.heapLimit);
      return result;
    })
    .catch((error) => {
      throw new Failure(`${file}: ${reasonOf(error)}`);
    });
  const { text, diagnostics, warnings } = examined;
  for (const warning of warnings) await io.stderr.warn(`${file}: ${warning}`);
  if (diagnostics.length === 0 || recover) {
    await writeJson(io.stdout, await treeOf(file, examined, request), request.pretty || io.stdout.isTerminal);
  }
  if (diagnostics.length === 0) return ExitCode.Clean;
  await printDiagnostics(io.stderr, diagnostics, text, file, request.maxErrors);
  return ExitCode.SyntaxErrors;
}
