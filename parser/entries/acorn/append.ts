import type { Program } from '../../trees/estree/nodes.ts';

/** The option `program`: the earlier one takes the statements of the later, and ends where that does. */
export function appendProgram(earlier: Program, { body, end, loc, sourceType }: Program): Program {
  const isPrologue = earlier.body.every((statement) => 'directive' in statement);
  for (const statement of body) {
    if (!isPrologue && 'directive' in statement) delete statement.directive;
    earlier.body.push(statement);
  }
  if (earlier.loc && loc) earlier.loc.end = loc.end;
  if (earlier.range) earlier.range[1] = end;
  return Object.assign(earlier, { end, sourceType });
}
