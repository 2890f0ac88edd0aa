/** An import or an export on which Escarp and es-module-lexer differ. */
import { parseWithTypeScript } from './checker.ts';
import { declaredEntries } from './declared-entries.ts';
import { type Node, nodesAround } from './estree.ts';
import { type Fact, factsOf, withoutFacts } from './module-facts.ts';
import type { Text } from './use.ts';

export interface Mismatch {
  text: Text;
  own: Fact | undefined;
  lexed: Fact | undefined;
  /** The nodes around its start, from the innermost outwards. */
  around: Node[];
  /** TypeScript's parser finds the same imports and exports in the whole text as Escarp. */
  isUpheld: boolean;
}

function isAboutTheSame(a: Fact, b: Fact): boolean {
  return a.kind === b.kind && a.start === b.start && a.exported === b.exported;
}

export function findMismatches(text: Text, program: Node, ownFacts: Fact[], lexedFacts: Fact[]): Mismatch[] {
  const [onlyOwn, onlyLexed] = [withoutFacts(ownFacts, lexedFacts), withoutFacts(lexedFacts, ownFacts)];
  if (onlyOwn.length + onlyLexed.length === 0) return [];
  const ruling = factsOf(declaredEntries(parseWithTypeScript(text)));
  const isUpheld = withoutFacts(ownFacts, ruling).length + withoutFacts(ruling, ownFacts).length === 0;
  const between = (own: Fact | undefined, lexed: Fact | undefined): Mismatch => {
    return { text, own, lexed, around: nodesAround(program, ((own ?? lexed) as Fact).start), isUpheld };
  };
  const added = onlyLexed.filter((lexed) => !onlyOwn.some((own) => isAboutTheSame(own, lexed)));
  return [
    ...onlyOwn.map((own) =>
      between(
        own,
        onlyLexed.find((lexed) => isAboutTheSame(own, lexed)),
      ),
    ),
    ...added.map((lexed) => between(undefined, lexed)),
  ];
}

export function describeMismatch({ text, own, lexed, isUpheld }: Mismatch): string {
  const [ownText, lexedText] = [own, lexed].map((fact) => JSON.stringify(fact) ?? 'nothing');
  return `${text.name}: Escarp has ${ownText}, and the peer ${lexedText}. The judge ${isUpheld ? 'agrees with' : 'differs from'} Escarp.`;
}
