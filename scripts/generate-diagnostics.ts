/** Makes the page of diagnostic codes from their examples, with the message that each example really gets. */
import { diagnosticExamples, type Example, unmark } from '../corpora/fixtures/diagnostic-examples.ts';
import type { DiagnosticCode } from '../parser/diagnostics/diagnostic.ts';
import { earlyMessages, lexerMessages, parserMessages } from '../parser/diagnostics/messages.ts';
import { regexpMessages } from '../parser/diagnostics/regexp-messages.ts';
import { ParseError, parseModule, parseScript } from '../parser/index.ts';

function messageOf(code: DiagnosticCode, { marked, goal, options }: Example): string {
  try {
    (goal === 'module' ? parseModule : parseScript)(unmark(marked).source, options);
  } catch (error) {
    if (error instanceof ParseError && error.code === code) return error.message;
    throw error;
  }
  throw new Error(`The example of ${code} parses.`);
}

function exampleCell({ marked, goal, options }: Example): string {
  const text = marked.replace(/(.)\1{9,}/g, '$1$1$1…').replaceAll('\n', '⏎');
  const settings = [...(goal === 'module' ? ['module'] : []), ...Object.keys(options).map((name) => `\`${name}\``)];
  const span = text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
  return span.replaceAll('|', '\\|') + settings.map((setting) => ` (${setting})`).join('');
}

function table(messages: object): string {
  const rows = (Object.keys(messages) as DiagnosticCode[]).map((code) => {
    const example = diagnosticExamples[code];
    const message = messageOf(code, example).replace(/[\\`*_<[|]/g, '\\$&');
    return `| \`${code}\` | ${exampleCell(example)} | ${message} |`;
  });
  return ['| code | example | message |', '| --- | --- | --- |', ...rows].join('\n');
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'docs/diagnostics.md': `<!-- Generated from corpora/fixtures/diagnostic-examples.ts by \`npm run generate\`. Do not edit. -->

# Diagnostic codes

Every \`ParseError\`, and every diagnostic of a [recovered tree](recovery.md), has one of these codes. Codes are stable;
messages may be reworded. In the examples, \`«»\` marks the diagnostic's span, \`‹›\` its \`related\` place, and \`⏎\` a line
break. An example is a script unless it says otherwise.

## Tokens

Their \`source\` is \`'lexer'\`.

${table(lexerMessages)}

## Syntax

Their \`source\` is \`'parser'\`.

${table(parserMessages)}

## Early errors

Their \`source\` is \`'early'\`.

${table(earlyMessages)}

## Regular expressions

Their \`source\` is \`'early'\`.

${table(regexpMessages)}
`,
  };
}
