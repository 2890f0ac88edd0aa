/** Numbers the diagnostics in the order of their catalogue. */
import { languageMessages } from '../parser/diagnostics/language-messages.ts';
import { messages } from '../parser/diagnostics/messages.ts';

function memberName(code: string): string {
  return code.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function generate(): Record<string, string> {
  return {
    'parser/diagnostics/generated/codes.ts': `// Generated from the messages in parser/diagnostics by \`npm run generate\`. Do not edit.

/** A diagnostic's place in the catalogue. The parser reports by these, so that a bundle spells each code once. */
export const enum Code {\n${Object.keys({ ...messages, ...languageMessages })
      .map(memberName)
      .join(',\n')}\n}\n`,
  };
}
