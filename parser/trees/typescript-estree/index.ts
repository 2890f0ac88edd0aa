/** The grammar with typescript-estree's builders. The build makes it one file, which two entries share. */

import { parseLoneExpression } from '../../grammar/lone-expression.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import { Layout as EstreeLayout, type LayoutSettings } from '../estree/layout.ts';
import type { TypeBuilders } from '../shared/generated/builders.ts';
import { TemplateStyle } from '../shared/site.ts';
import type { TokenList } from '../tokens/eslint.ts';
import * as builders from './builders.ts';
import type { Built, Layout, Site } from './site.ts';

export function createTypedLayout(source: string, settings: LayoutSettings): Layout {
  const own = { ...settings, sharesNoPositions: true, templateStyle: TemplateStyle.Verbatim };
  return new EstreeLayout(builders satisfies TypeBuilders<Site>, source, own) as Layout;
}

/** `hooks` has to feed the layout's tokens, if it has any. With an offset, this parses the expression there. */
export function parseTyped(layout: Layout, context: Context, hooks: Hooks | null, offset: number | null = null): Built {
  const tokens = layout.tokens as TokenList | null;
  if (tokens !== null)
    hooks = {
      ...hooks,
      onElement: (step) => {
        tokens.elementDepth += step;
      },
    };
  if (offset !== null)
    return parseLoneExpression(layout.source, context | Context.Types, hooks, layout, offset) as Built;
  return parseProgram(layout.source, context | Context.Types, hooks, layout) as unknown as Built;
}
