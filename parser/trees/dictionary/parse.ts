import { isField } from '../../ast/children.ts';
import type { Node } from '../../ast/generated/language-nodes.ts';
import { createDecorator } from '../../grammar/decorate.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import { createEntries } from './conversion.ts';
import { foldNode } from './generated/fold-node.ts';

/** The generated factories give a new node its fields in the order of the node table. */
function fieldsOf(node: Node): string[] {
  return Object.keys(node).filter(isField);
}

/**
 * Parses through a dictionary, converting each statement as soon as it is finished, so that its native nodes die young.
 */
export function parseWithDictionary(source: string, context: Context, dictionary: object): unknown {
  const entries = createEntries(dictionary, source, context);
  const fold = { entries, parsing: true, fieldsOf, keep: createDecorator(source, context) };
  const onStatement = (node: Node): unknown => foldNode(fold, node, 0);
  return onStatement(parseProgram(source, context | Context.Offsets, { onStatement }));
}
