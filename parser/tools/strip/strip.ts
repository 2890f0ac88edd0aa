/** `stripTypes`: a parse, the erasure, and a parse of the result. */
import { ParseError } from '../../diagnostics/parse-error.ts';
import { stripError } from '../../diagnostics/strip-messages.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import { eraseEverything, eraseTypes } from './erase.ts';
import type { NodeOf } from './eraser.ts';

/**
 * TypeScript lacks a few early errors, such as that of `import { A } from 'a'; const A = 1`. Code has kept its place, so
 * an error in the result is at the same place in the source.
 */
function checkJavaScript(stripped: string, context: Context): void {
  try {
    parseProgram(stripped, (context & ~Context.Types) | Context.Next);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw stripError(
      'not-javascript',
      { start: error.start, end: error.start + error.length },
      stripped,
      error.message,
    );
  }
}

export function strip(source: string, context: Context): string {
  const tree = parseProgram(source, context | Context.Offsets) as NodeOf<'Script' | 'Module'>;
  if (context & Context.Ambient) return eraseEverything(source, tree);
  const stripped = eraseTypes(source, tree);
  checkJavaScript(stripped, context);
  return stripped;
}

function isUnerasable({ code }: ParseError): boolean {
  return code.startsWith('unerasable-');
}

/** Strips a module, or else CommonJS. If the text is neither, the error is that of the reading which got further. */
export function stripEither(source: string, context: Context): string {
  try {
    return strip(source, context | Context.Module);
  } catch (asModule) {
    if (!(asModule instanceof ParseError) || isUnerasable(asModule)) throw asModule;
    try {
      return strip(source, context | Context.CommonJs);
    } catch (asScript) {
      if (!(asScript instanceof ParseError) || isUnerasable(asScript)) throw asScript;
      throw asScript.start > asModule.start && asScript.code !== 'module-syntax-in-script' ? asScript : asModule;
    }
  }
}
