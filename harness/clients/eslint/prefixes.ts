/** The manual's tolerant parsers must get through ESLint on a file at every point of its typing. */
import { fileNameOf } from '../../../corpora/langs.ts';
import type { Lint, Tally, Text } from './comparison.ts';

/** Short real files, which between them have classes, `switch`, `try`, imports, types and JSX. */
export const typedFiles: readonly string[] = [
  'zod/src/v4/core/doc.ts',
  'rxjs/src/internal/ajax/getXHRResponse.ts',
  'ra-ui-materialui/src/theme/ThemeProvider.tsx',
  '@edx/paragon/src/hooks/useIsVisible.jsx',
  '@edx/paragon/src/Form/useCheckboxSetValues.jsx',
];

export function prefixesOf({ name, source, lang }: Text): Text[] {
  return Array.from({ length: source.length }, (_, end) => ({
    name: `${name}, up to ${end}`,
    source: source.slice(0, end),
    lang,
  }));
}

export async function lintPrefixes(lint: Lint, texts: Iterable<Text>, onText: () => void): Promise<Tally> {
  const counts = { compared: 0, refusedByPeer: 0, ruleCrashes: 0, messages: 0, fixes: 0, suggestions: 0 };
  const rules = new Set<unknown>();
  const failures: string[] = [];
  for (const { name, source, lang } of texts) {
    try {
      const messages = await lint(source, fileNameOf(lang));
      if (messages[0]?.fatal) throw new Error(messages[0].message);
      counts.compared++;
      counts.messages += messages.length;
      for (const { ruleId } of messages) rules.add(ruleId);
    } catch (error) {
      failures.push(`${name}: ${error}`);
    }
    onText();
  }
  return { ...counts, rules: rules.size, failures };
}
