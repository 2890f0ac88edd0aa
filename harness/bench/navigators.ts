/** Each analyser, driven as an editor drives it on one TSX module. Those that cannot follow an edit start again. */
import type { NodePath } from '@babel/traverse';
import type TypeScript from 'typescript5';
import type { Edit } from '../fuzz/chain.ts';
import { changeOf } from './editors.ts';
import { babelPlugins } from './language-subjects.ts';
import { type Languages, loadBabel, loadBabelTraverse, loadBuilt, loadTypeScript6 } from './packages.ts';

/** Each question is about the name at an offset, and each answer holds the starts of names. */
export interface Navigator {
  edit(text: string, edit: Edit): void;
  definition(offset: number): number[];
  references(offset: number): number[];
}

export type Question = 'definition' | 'references';
export type OpenNavigator = (text: string) => Navigator;

const FILE: string = '/input.tsx';

function startsOf(spans: readonly { start?: number | null }[] = []): number[] {
  return spans.map(({ start }) => start as number);
}

/** Takes the functions from the caller, so that a test can drive the source. */
export function escarpNavigator({ recovery, update, analyze }: Languages): OpenNavigator {
  return (firstText) => {
    let root = recovery(firstText, FILE, { module: true });
    return {
      edit(text, edit) {
        root = update(root, text, FILE, changeOf(edit));
      },
      definition: (offset) => startsOf(analyze(root).bindingAt(offset)?.declarations),
      references: (offset) => startsOf(analyze(root).bindingAt(offset)?.references),
    };
  };
}

/** The snapshot tells the service what changed, so that it updates its tree. */
async function typescript(): Promise<OpenNavigator> {
  const ts = loadTypeScript6();
  const settings = {
    noLib: true,
    noResolve: true,
    types: [],
    jsx: ts.JsxEmit.Preserve,
    target: ts.ScriptTarget.Latest,
  };
  const snapshotOf = (text: string, edit?: Edit): TypeScript.IScriptSnapshot => ({
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange: () => edit && changeOf(edit),
  });
  return (firstText) => {
    let snapshot = snapshotOf(firstText);
    let version = 0;
    const service = ts.createLanguageService({
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      getCompilationSettings: () => settings,
      getScriptFileNames: () => [FILE],
      getScriptVersion: () => String(version),
      getScriptSnapshot: (path) => (path === FILE ? snapshot : undefined),
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/lib.d.ts',
      fileExists: (path) => path === FILE,
      readFile: () => undefined,
    });
    const starts = (found: readonly TypeScript.DocumentSpan[] = []): number[] =>
      found.map(({ textSpan }) => textSpan.start);
    return {
      edit(text, edit) {
        snapshot = snapshotOf(text, edit);
        version++;
      },
      definition: (offset) => starts(service.getDefinitionAtPosition(FILE, offset)),
      references: (offset) => starts(service.getReferencesAtPosition(FILE, offset)),
    };
  };
}

function startingAgain<Binding>(
  bindingAt: (text: string, offset: number) => Binding | null | undefined,
  answers: Record<Question, (binding: Binding) => number[]>,
): OpenNavigator {
  return (firstText) => {
    let current = firstText;
    const ask = (question: Question, offset: number): number[] => {
      const binding = bindingAt(current, offset);
      return binding ? answers[question](binding) : [];
    };
    return {
      edit(text) {
        current = text;
      },
      definition: (offset) => ask('definition', offset),
      references: (offset) => ask('references', offset),
    };
  };
}

async function yuku(): Promise<OpenNavigator> {
  const { analyze } = await import('yuku-analyzer');
  return startingAgain(
    (text, offset) => {
      const module = analyze(text, { path: FILE });
      const node = module.nodeAt(offset);
      return node && module.bindingOf(node);
    },
    {
      definition: ({ declarations }) => startsOf(declarations),
      references: ({ references }) => references.map(({ node }) => node.start),
    },
  );
}

async function babelTraverse(): Promise<OpenNavigator> {
  const { parse } = loadBabel();
  const traverse = loadBabelTraverse();
  return startingAgain(
    (text, offset) => {
      const options = { plugins: babelPlugins('tsx'), attachComment: false, allowUndeclaredExports: true };
      let found: NodePath | undefined;
      traverse(parse(text, { ...options, sourceType: 'module' }), {
        enter(path) {
          if (offset < (path.node.start as number) || offset >= (path.node.end as number)) path.skip();
          else found = path;
        },
      });
      return found && 'name' in found.node ? found.scope.getBinding(found.node.name as string) : null;
    },
    {
      definition: ({ identifier }) => startsOf([identifier]),
      references: ({ referencePaths, constantViolations }) =>
        startsOf([...referencePaths, ...constantViolations].map(({ node }) => node)),
    },
  );
}

async function scopeManager(): Promise<OpenNavigator> {
  const { parse } = await import('@typescript-eslint/typescript-estree');
  const { analyze } = await import('@typescript-eslint/scope-manager');
  return startingAgain(
    (text, offset) => {
      const tree = parse(text, { range: true, jsDocParsingMode: 'none', filePath: FILE, jsx: true });
      const { scopes } = analyze(tree, { sourceType: 'module', lib: [], jsxPragma: null });
      return scopes.flatMap(({ references }) => references).find(({ identifier }) => identifier.range[0] === offset)
        ?.resolved;
    },
    {
      definition: ({ identifiers }) => identifiers.map(({ range }) => range[0]),
      references: ({ references }) => references.map(({ identifier }) => identifier.range[0]),
    },
  );
}

export const navigators = {
  'escarp-typescript-analysis': async () => escarpNavigator(await loadBuilt<Languages>('typescript')),
  'typescript-service': typescript,
  'yuku-analyzer': yuku,
  'babel-traverse': babelTraverse,
  'scope-manager': scopeManager,
} satisfies Record<string, () => Promise<OpenNavigator>>;

export type NavigatorName = keyof typeof navigators;
