import type { Node } from '../../ast/nodes.ts';
import { createDecorator } from '../../grammar/decorate.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import { createEntries } from './conversion.ts';
import { Fold } from './fold.ts';
import { foldNode } from './fold-node.ts';

/**
 * Parses through a dictionary, converting each statement as soon as it is finished, so that its native nodes die young.
 * A format's own `parse` adds `hooks`, and the first value of `this.state`.
 */
export function parseWithDictionary(
  source: string,
  context: Context,
  dictionary: object,
  hooks: Omit<Hooks, 'onStatement'> = {},
  state?: unknown,
): unknown {
  let decorate: ((node: Node) => Node) | undefined;
  const fold = new Fold(createEntries(dictionary, source, context, state), true, (node) => {
    decorate ??= createDecorator(source, context);
    return decorate(node);
  });
  const onStatement = (node: Node): unknown => foldNode(fold, node, 0);
  const { onComment, onToken, onInsertedSemicolon } = hooks;
  const allHooks = { onStatement, onComment, onToken, onInsertedSemicolon };
  return onStatement(parseProgram(source, context | Context.Offsets, allHooks));
}
