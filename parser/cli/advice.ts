/** Puts a file's diagnostics in the command's terms: flags for the library's options, and one message for one cause. */

import { withAdvice } from '../diagnostics/diagnostic.ts';
import { type Diagnostic, type Language, parseModule, parseScript, walk } from '../entries/typescript/index.ts';
import type { Options } from '../grammar/options.ts';
import { isValid, optionsFor, type Verdict } from './diagnose.ts';
import type { Reading } from './reading.ts';

/** The codes of a text that no flag makes readable. */
const BEYOND_FLAGS: Diagnostic['code'][] = ['flow-syntax', 'json-syntax', 'html-syntax', 'merge-conflict'];

/** With more errors than this, a file whose extension is no language's is taken for data or prose. */
const MOST_SLIPS: number = 10;

function remedyFor(lang: Language): string {
  return `pass ${lang === 'jsx' ? '--jsx' : `--lang ${lang}`}, or name the file .${lang}`;
}

/** In TypeScript a tag reads as a type assertion, so the errors after it do not name their cause. */
function jsxInTypeScript(text: string, { goal }: Verdict, options: Options): Diagnostic | undefined {
  if (!/<\/|\/>/.test(text) || !isValid(text, goal, 'tsx', options)) return undefined;
  const parse = goal === 'module' ? parseModule : parseScript;
  let start = text.length;
  walk(parse(text, { ...optionsFor(goal, 'tsx', options), offsets: true }), {
    enter(node) {
      if (node.type === 'JSXElement' || node.type === 'JSXFragment') start = Math.min(start, node.start as number);
    },
  });
  const message = `Unexpected '<': this is JSX, which plain TypeScript does not have; ${remedyFor('tsx')}`;
  return { kind: 'error', source: 'parser', code: 'jsx-syntax', message, start, length: 1 };
}

function isSign({ code }: Diagnostic): boolean {
  return code === 'jsx-syntax' || code === 'typescript-syntax';
}

function withRemedy(sign: Diagnostic, lang: Language): Diagnostic {
  const needed = lang !== 'js' ? 'tsx' : sign.code === 'jsx-syntax' ? 'jsx' : 'ts';
  return { ...sign, message: withAdvice(sign, remedyFor(needed)) };
}

/** The diagnostic that shows a text to be in another language. The rest then say nothing of use. */
function foreignCause(diagnostics: Diagnostic[], lang: Language): Diagnostic | undefined {
  // The other languages may import, whatever the package's type.
  const errors = diagnostics.filter(({ code }) => code !== 'module-syntax-in-script');
  const signs = errors.filter(isSign);
  // A few late ones among other errors are only slips.
  const isCause = signs.length > 0 && (signs[0] === errors[0] || signs.length * 2 > errors.length);
  return isCause ? withRemedy(signs[0], lang) : undefined;
}

function otherKindOfFile(diagnostics: Diagnostic[], { lang, unknownExtension }: Reading): Diagnostic | undefined {
  if (!unknownExtension || diagnostics.length <= MOST_SLIPS) return undefined;
  const [first] = diagnostics;
  const remedy = `--lang ${lang} lists its ${diagnostics.length} errors`;
  return {
    ...first,
    message: `${first.message}; this ${unknownExtension} file is probably not JavaScript, and ${remedy}`,
  };
}

export function advise(text: string, verdict: Verdict, reading: Reading, options: Options): Diagnostic[] {
  const { diagnostics } = verdict;
  const { lang, given } = reading;
  if (diagnostics.length === 0) return diagnostics;
  const cause =
    diagnostics.find(({ code }) => BEYOND_FLAGS.includes(code)) ??
    otherKindOfFile(diagnostics, reading) ??
    (lang === 'ts' ? jsxInTypeScript(text, verdict, options) : foreignCause(diagnostics, lang));
  if (cause) return [cause];

  const why = `because ${given?.reason}; --module parses it as a module`;
  const awaitsAtTop =
    diagnostics.some(({ code }) => code === 'await-outside-async') && isValid(text, 'module', lang, options);
  const messageOf = ({ code, message }: Diagnostic): string => {
    if (code === 'module-syntax-in-script') return `${message} ${why}`;
    if (code === 'await-outside-async' && awaitsAtTop) return `${message}, and this is parsed as a script ${why}`;
    return code === 'proposal-disabled' ? withAdvice({ message }, 'it needs --next') : message;
  };
  return diagnostics.map((diagnostic) =>
    isSign(diagnostic) ? withRemedy(diagnostic, lang) : { ...diagnostic, message: messageOf(diagnostic) },
  );
}
