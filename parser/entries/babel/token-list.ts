/** The option `tokens`. */
import { hashbangEnd } from '../../lexer/trivia.ts';
import type { Layout } from '../../trees/babel/layout.ts';
import type { AnyNode, Location } from '../../trees/babel/nodes.ts';
import { type AddToken, addBabelTokens } from '../../trees/tokens/babel.ts';
import { type TokenType, tokTypes } from '../../trees/tokens/babel-types.ts';
import { endToken, type Scanned } from '../../trees/tokens/scanned.ts';

export interface BabelToken {
  type: TokenType;
  value: unknown;
  start: number;
  end: number;
  loc: Location;
}

/** The comments stand among the tokens. */
export function listTokens(layout: Layout, scanned: Scanned[], listsEnd: boolean): (BabelToken | AnyNode)[] {
  const { source } = layout;
  const comments = layout.comments as AnyNode[];
  const list: (BabelToken | AnyNode)[] = [];
  const add: AddToken = (start, end, type, value) => {
    if (type === tokTypes.eof && !listsEnd) return;
    list.push(layout.apart({ type, value, start, end, loc: layout.locate(start, end, undefined) as Location }));
  };
  const interpreterEnd = hashbangEnd(source);
  if (interpreterEnd > 0)
    add(0, interpreterEnd, tokTypes.interpreterDirective, source.slice('#!'.length, interpreterEnd));
  let nextComment = 0;
  for (const item of [...scanned, endToken(source)]) {
    while (nextComment < comments.length && comments[nextComment].start < item.start)
      list.push(comments[nextComment++]);
    addBabelTokens(item, source, add);
  }
  return list;
}
