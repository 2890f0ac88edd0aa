/** The option `tokens`. */
import { hashbangEnd } from '../../lexer/trivia.ts';
import type { Layout } from '../../trees/babel/layout.ts';
import type { AnyNode, Location } from '../../trees/babel/nodes.ts';
import { hasPlugin } from '../../trees/babel/plugin-checks.ts';
import { type AddToken, addBabelTokens, type TokenStyle } from '../../trees/tokens/babel.ts';
import { reviseRoles } from '../../trees/tokens/babel-roles.ts';
import type { TokenType } from '../../trees/tokens/babel-types.ts';
import { endToken, type Scanned } from '../../trees/tokens/scanned.ts';

export interface BabelToken {
  type: TokenType;
  value: unknown;
  start: number;
  end: number;
  loc: Location;
}

/** The comments stand among the tokens. */
export function listTokens(
  layout: Layout,
  style: TokenStyle,
  scanned: Scanned[],
  root: AnyNode,
): (BabelToken | AnyNode)[] {
  const { source } = layout;
  const comments = layout.comments as AnyNode[];
  const list: (BabelToken | AnyNode)[] = [];
  const listsEnd = root.type === 'File';
  const openers = reviseRoles(scanned, root);
  const hasJsx = hasPlugin(layout, 'jsx');
  let expectsOperand = true;
  const add: AddToken = (start, end, type, value) => {
    expectsOperand = type.beforeExpr;
    if (type === style.types.eof && !listsEnd) return;
    list.push(layout.apart({ type, value, start, end, loc: layout.locate(start, end, undefined) as Location }));
  };
  const interpreterEnd = hashbangEnd(source);
  if (interpreterEnd > 0)
    add(0, interpreterEnd, style.types.interpreterDirective, source.slice('#!'.length, interpreterEnd));
  let nextComment = 0;
  for (const item of [...scanned, endToken(source)]) {
    while (nextComment < comments.length && comments[nextComment].start < item.start)
      list.push(comments[nextComment++]);
    // By the token before it, Babel guesses whether a `<` starts a tag. An element then mends the type, but not the value.
    if (hasJsx && openers.has(item) && (expectsOperand || item.role === 'jsxTagStart'))
      add(item.start, item.end, style.types.jsxTagStart, expectsOperand ? undefined : '<');
    else addBabelTokens(item, source, style, add);
  }
  return list;
}
