/** The core's messages send a user of JSX or TypeScript to this entry. Those who are here already need its option. */
import type { RootNode } from '../../ast/generated/language-nodes.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import { adviseOnLang } from '../shared/advice.ts';

export function advising<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseError) adviseOnLang(error);
    throw error;
  }
}

export function advised(root: RootNode): RootNode {
  root.diagnostics.forEach(adviseOnLang);
  return root;
}
