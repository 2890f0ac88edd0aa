/** An expression with no program around it, for the formats whose peers parse one. */

import type { FormatState } from '../ast/base.ts';
import { ParseError } from '../diagnostics/parse-error.ts';
import { checkUndeclaredPrivateNames } from '../early/private-names.ts';
import type { Context } from '../lexer/context.ts';
import { type Hooks, reportTokenError } from '../lexer/lexer.ts';
import { scan, scanFirstToken } from '../lexer/scan.ts';
import { Token } from '../lexer/token.ts';
import { needTopLevelAwait } from './editions.ts';
import { unexpected } from './expect.ts';
import { parseExpression } from './expressions/operators.ts';
import { settle } from './expressions/unsettled.ts';
import { isStackOverflow, lackOfStack } from './nesting.ts';
import { createParser } from './parser.ts';
import { topLevelContext } from './program.ts';

/** In place of an offset: the expression is the whole source. */
export const WHOLE_SOURCE = -1;

/** Parses the expression that starts at `offset`, as far as it goes. One token after it is scanned. */
export function parseLoneExpression(
  source: string,
  options: Context,
  hooks: Hooks | null,
  layout: FormatState,
  offset: number,
): object {
  const p = createParser(source, options, hooks, null, layout);
  try {
    if (offset > 0) p.token = scan(p, offset);
    else scanFirstToken(p);
    const expression = parseExpression(p, topLevelContext(p, options));
    if (p.unsettled !== null) settle(p, p.unsettled);
    if (offset === WHOLE_SOURCE && p.token !== Token.End) unexpected(p, 'the end of the expression');
    if (p.tokenError !== null) reportTokenError(p, p.tokenError);
    needTopLevelAwait(p, options);
    checkUndeclaredPrivateNames(p);
    return expression;
  } catch (error) {
    layout.stoppedAt = p.end;
    throw isStackOverflow(error) ? new ParseError(lackOfStack(source), source) : error;
  }
}
