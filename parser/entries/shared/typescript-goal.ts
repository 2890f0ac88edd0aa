/** How TypeScript tells a module from a script when nothing says which it is. */
import { ParseError } from '../../diagnostics/parse-error.ts';
import type { Built, Layout } from '../../trees/typescript-estree/site.ts';

export interface Parsed {
  readonly layout: Layout;
  readonly program: Built;
}

const MODULE_ITEM: RegExp = /^(?:Import|Export|TSExport)/;

function isModuleItem(statement: Built): boolean {
  return (
    MODULE_ITEM.test(statement.type) ||
    (statement.moduleReference as Built | undefined)?.type === 'TSExternalModuleReference'
  );
}

/** A module has an import, an export or `import.meta`. Without them, only `await` may mean something else in a script. */
export function parseEitherGoal<Result extends Parsed>(parseAs: (isModule: boolean) => Result): Result {
  const attempt = (isModule: boolean): Result | ParseError => {
    try {
      return parseAs(isModule);
    } catch (error) {
      if (error instanceof ParseError) return error;
      throw error;
    }
  };
  const module = attempt(true);
  if (!(module instanceof ParseError)) {
    const { layout, program } = module;
    if (layout.sawModuleSyntax || (program.body as Built[]).some(isModuleItem)) return module;
    program.sourceType = 'script';
    if (!layout.source.includes('await')) return module;
  }
  const script = attempt(false);
  if (!(script instanceof ParseError)) return script;
  if (module instanceof ParseError) throw script.start > module.start ? script : module;
  return module;
}
