/** `sourceType: 'unambiguous'`: a module if it has syntax that only a module can have, and otherwise a script. */
import { hasLineBreak, skipTrivia } from '../../lexer/trivia.ts';
import type { Layout } from '../../trees/babel/layout.ts';
import type { AnyNode } from '../../trees/babel/nodes.ts';
import { topLevelAwaits } from '../../trees/babel/top-level-await.ts';

/** The start of an operand that could also follow a variable named `await`. */
const CONTINUES_A_NAME: RegExp = /^(?:[([`]|\+(?!\+)|-(?!-)|\/(?!=)|of(?![\w$]))/;

function couldBeAName(source: string, { start }: AnyNode): boolean {
  const operand = skipTrivia(source, start + 'await'.length, false);
  return hasLineBreak(source, start, operand) || CONTINUES_A_NAME.test(source.slice(operand, operand + 3));
}

function isUsing({ kind }: AnyNode): boolean {
  return kind === 'using' || kind === 'await using';
}

/** `layout` is for the try as a module. */
export function parseUnambiguous(
  parseAs: (isModule: boolean, layout?: Layout) => AnyNode,
  layout: Layout,
  scriptMayAwait: boolean,
): AnyNode {
  const attempt = (isModule: boolean): AnyNode | Error => {
    try {
      return isModule ? parseAs(true, layout) : parseAs(false);
    } catch (error) {
      return error as Error;
    }
  };
  const file = attempt(true);
  if (file instanceof Error) {
    const script = attempt(false);
    if (script instanceof Error) throw file;
    return script;
  }

  const program = file.program as AnyNode;
  if (layout.sawModuleSyntax) return file;
  const allAwaits = scriptMayAwait ? [] : topLevelAwaits(program, layout.source);
  const awaits = allAwaits.filter(({ type }) => type === 'AwaitExpression');
  // To Babel 8, `for await` and the `using` declarations that no script may have are proof too.
  if (layout.isBabel8 && (awaits.length < allAwaits.length || (program.body as AnyNode[]).some(isUsing))) return file;
  if (awaits.length === 0) {
    program.sourceType = 'script';
    return file;
  }
  if (!awaits.every((node) => couldBeAName(layout.source, node))) return file;
  const script = attempt(false);
  return script instanceof Error ? file : script;
}
