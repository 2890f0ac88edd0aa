/** What is linted: the real projects, and the fixtures of TypeScript and JSX. */
import { readFileSync } from 'node:fs';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { sourceFilesOf, typescriptProjects } from '../../../corpora/typescript-projects.ts';
import type { Text } from './comparison.ts';

export interface Selection {
  /** One text in so many is taken. */
  share: number;
  filter: string;
}

export const corpora: Record<string, { mayBeInvalid: boolean; read(): readonly Text[] }> = {
  'typescript-projects': {
    mayBeInvalid: false,
    read: () =>
      typescriptProjects
        .flatMap(sourceFilesOf)
        .map(({ name, path, lang }) => ({ name, lang, source: readFileSync(path, 'utf8') })),
  },
  'language-fixtures': { mayBeInvalid: true, read: () => languageFixtures },
};

export function select(texts: readonly Text[], { share, filter }: Selection): Text[] {
  return texts.filter(({ name }) => name.includes(filter)).filter((_, index) => index % share === 0);
}
