import {
  convert,
  type Dictionary,
  parseCustomModule,
  parseCustomScript,
  parseModule,
  parseScript,
  recovery,
} from '../entries/typescript/index.ts';
import type { Format, Request } from './arguments.ts';
import { optionsFor } from './diagnose.ts';
import type { Examined } from './examine.ts';
import { ExitCode } from './host.ts';
import { writeJson } from './json.ts';
import { examineInput } from './one-input.ts';
import type { Console } from './output.ts';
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
  const { options, recover, format } = request;
  const examined = await examineInput(request, io, { ...options, loc: options.loc || format === 'babel', recover });
  const { file, text, diagnostics } = examined;
  if (diagnostics.length === 0 || recover) {
    await writeJson(io.stdout, await treeOf(file, examined, request), request.pretty || io.stdout.isTerminal);
  }
  if (diagnostics.length === 0) return ExitCode.Clean;
  await printDiagnostics(io.stderr, diagnostics, text, file, request.maxErrors);
  return ExitCode.SyntaxErrors;
}
