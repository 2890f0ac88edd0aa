import { Context } from '../../lexer/context.ts';
import { createTypedLayout, parseTyped } from '../../trees/typescript-estree/index.ts';
import { hasCallbacks, runGrammar, settingsOf, silenced } from '../acorn/core.ts';
import type { Request } from '../acorn/request.ts';
import { type Parsed, parseEitherGoal } from '../shared/typescript-goal.ts';

function readAs(request: Request, isModule: boolean): Parsed & { isModule: boolean } {
  const { source, context, offset } = request;
  const layout = createTypedLayout(source, settingsOf(request));
  const program = runGrammar(request, layout, (hooks) =>
    parseTyped(layout, isModule ? context | Context.Module : context, hooks, offset),
  );
  return { layout, program: program as Parsed['program'], isModule };
}

export function readTypeScript(request: Request): object {
  if (request.options.sourceType || request.offset !== null) return readAs(request, false).program;
  if (!hasCallbacks(request.options)) return parseEitherGoal((isModule) => readAs(request, isModule)).program;
  // No callback may run twice, so a parse without them finds the goal.
  const first = parseEitherGoal((isModule) => readAs(silenced(request), isModule));
  return Object.assign(readAs(request, first.isModule).program, { sourceType: first.program.sourceType });
}
