import { withAdvice } from '../../diagnostics/diagnostic.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import type { Layout } from '../../trees/estree/layout.ts';
import type { Position } from '../../trees/estree/nodes.ts';
import { adviseOnLang } from '../shared/advice.ts';
import type { Request } from './request.ts';

/** What `parse` throws: a `ParseError` with acorn's fields too. */
export interface EstreeError extends ParseError {
  pos: number;
  loc: Position;
  /** How far the text was read. MDX tells by it whether more text could mend the error. */
  raisedAt: number;
}

export function noteStop(error: unknown, { source, stoppedAt = 0 }: Layout): unknown {
  if (!(error instanceof ParseError) || 'raisedAt' in error) return error;
  const end = error.code === 'unterminated-template' ? source.length : error.start + error.length;
  return Object.assign(error, { raisedAt: Math.max(end, stoppedAt) });
}

/** Any other error stays as it is. A callback may have thrown that of a parse of its own. */
export function inAcornStyle(error: unknown, { options: { sourceFile }, readTypeScript }: Request): unknown {
  if (!(error instanceof ParseError) || 'pos' in error) return error;
  const { start, length, line, column } = error;
  adviseOnLang(error);
  if (readTypeScript === null && error.code === 'typescript-syntax')
    error.message = withAdvice(error, "use escarp/estree, with the option 'lang'");
  error.message += ` (${line}:${column})${sourceFile ? ` in ${sourceFile}` : ''}`;
  return Object.assign(error, {
    pos: start,
    loc: { line, column },
    raisedAt: 'raisedAt' in error ? error.raisedAt : start + length,
  });
}
