/** Makes the page of diagnostic codes from their examples, with the message that each example really gets. */
import { diagnosticExamples, type Example, unmark } from '../corpora/fixtures/diagnostic-examples.ts';
import { type LanguageExample, languageExamples } from '../corpora/fixtures/language-examples.ts';
import { stripExamples } from '../corpora/fixtures/strip-examples.ts';
import { languageMessages } from '../parser/diagnostics/language-messages.ts';
import { earlyMessages, lexerMessages, parserMessages } from '../parser/diagnostics/messages.ts';
import { regexpMessages } from '../parser/diagnostics/regexp-messages.ts';
import { stripMessages } from '../parser/diagnostics/strip-messages.ts';
import { ParseError, parseModule, parseScript, stripTypes } from '../parser/entries/typescript/index.ts';

type AnyExample = Example & Partial<LanguageExample>;

const examples: Record<string, AnyExample> = { ...diagnosticExamples, ...languageExamples };
for (const [code, marked] of Object.entries(stripExamples))
  examples[code] = { marked, goal: 'script', options: {}, lang: 'ts' };

function messageOf(code: string, { marked, goal, options, lang = 'js' }: AnyExample): string {
  try {
    const { source } = unmark(marked);
    if (code in stripMessages) stripTypes(source);
    else (goal === 'module' ? parseModule : parseScript)(source, { ...options, lang });
  } catch (error) {
    if (error instanceof ParseError && error.code === code) return error.message;
    throw error;
  }
  throw new Error(`The example of ${code} parses.`);
}

function exampleCell({ marked, goal, options, lang }: AnyExample): string {
  const text = marked.replace(/(.)\1{9,}/g, '$1$1$1…').replaceAll('\n', '⏎');
  const settings = [...(goal === 'module' ? ['module'] : []), ...Object.keys(options).map((name) => `\`${name}\``)];
  if (lang !== undefined) settings.unshift(`\`${lang}\``);
  const span = text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
  return span.replaceAll('|', '\\|') + settings.map((setting) => ` (${setting})`).join('');
}

function table(messages: object): string {
  const rows = Object.keys(messages).map((code) => {
    const example = examples[code];
    const message = messageOf(code, example).replace(/[\\`*_<[|]/g, '\\$&');
    return `| \`${code}\` | ${exampleCell(example)} | ${message} |`;
  });
  return ['| code | example | message |', '| --- | --- | --- |', ...rows].join('\n');
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'docs/diagnostics.md': `<!-- Generated from the examples in corpora/fixtures by \`npm run generate\`. Do not edit. -->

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

## TypeScript and JSX

Only [these languages](languages.md) have them. Their \`source\` is \`'parser'\`.

${table(languageMessages)}

## Stripping

Only [\`stripTypes\`](stripping.md) throws them. An example is a module.

${table(stripMessages)}
`,
  };
}
