/** The named entities of JSX are XHTML's: those of HTML 4, and `apos`. */
import { characterEntitiesHtml4 } from 'character-entities-html4';

export function generate(): Record<string, string> {
  const entities = Object.entries({ ...characterEntitiesHtml4, apos: "'" });
  return {
    'parser/lexer/generated/entities.ts': `// Generated from the W3C's list of HTML 4 entities by \`npm run generate\`. Do not edit.

/** The code point of each named entity. */
// biome-ignore format: a plain list
export const entities: Readonly<Record<string, number>> = {
${entities
  .map(([name, text], index) => `${index % 6 === 0 ? '\n  ' : ' '}${name}: ${text.codePointAt(0)},`)
  .join('')
  .slice(1)}
};
`,
  };
}
