import type { TemplateElement, TemplateExpression, TemplateLiteral } from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { raise } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { cookTemplatePiece, scanTemplatePiece } from '../../lexer/templates.ts';
import { Token } from '../../lexer/token.ts';
import { unclosed } from '../expect.ts';
import { createTemplateElement, createTemplateExpression, createTemplateLiteral } from '../generated/builders.ts';
import { createTSTemplateLiteralType } from '../generated/type-builders.ts';
import type { Parser } from '../parser.ts';
import { parseType } from '../typescript/types.ts';
import { parseExpression } from './operators.ts';

/** Takes the current piece, and gives its cooked text. After a tag, a bad escape only leaves it without one. */
function takePiece(p: Parser, isTagged: boolean): string | null {
  const cooked = cookTemplatePiece(p);
  const isValid = typeof cooked === 'string';
  if (!isValid && !isTagged && !p.afterError && p.tokenError === null) raise(p, cooked);
  if (!isValid) needEdition(p, Edition.ES2018, 'An invalid escape in a tagged template', p.start);
  next(p);
  return isValid ? cooked : null;
}

export function parseTemplate(
  p: Parser,
  context: Context,
  isTagged: boolean,
  isType?: boolean,
): TemplateLiteral | TemplateExpression {
  const { start } = p;
  p.recovery?.noteTemplate(p);
  if (p.token === Token.TemplateClose) {
    return createTemplateLiteral(p, p.value as string, takePiece(p, isTagged), start);
  }
  const elements: TemplateElement[] = [];
  const inner = context & ~(Context.Restrictions | Context.InAny);
  for (;;) {
    const { token, start: pieceStart, end, value: raw } = p;
    const value = takePiece(p, isTagged);
    if (token === Token.TemplateClose) {
      elements.push(createTemplateElement(p, raw as string, value, null, pieceStart));
      break;
    }
    elements.push(
      createTemplateElement(
        p,
        raw as string,
        value,
        (readsTypes(p) && isType ? parseType : parseExpression)(p, inner),
        pieceStart,
      ),
    );
    if (p.token !== Token.RightBrace && !unclosed(p, "'}'", end - 1).seek(p, inner, Token.RightBrace)) {
      elements.push(createTemplateElement(p, '', '', null, p.lastEnd));
      break;
    }
    p.token = scanTemplatePiece(p, p.start);
  }
  return (readsTypes(p) && isType ? createTSTemplateLiteralType : createTemplateExpression)(
    p,
    elements.slice(),
    start,
  ) as TemplateExpression;
}
