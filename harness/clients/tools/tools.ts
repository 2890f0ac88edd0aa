/** What each tool is asked to do. The tools are loaded by name, as only this folder has them installed. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inTemporaryFolder } from '../temporary-folder.ts';
import { entryPath } from './alias.ts';
import { type Input, installedPath, modules, olderModules, projectFiles, scripts } from './inputs.ts';
import { formatWithPrettier } from './prettier.ts';

/** A tool's results, by the name of each input. */
export type Outputs = Record<string, unknown>;

export interface Tool {
  /** Whether Escarp gets in under the peer's name, and not by an option of the tool. */
  isAliased: boolean;
  run(withEscarp: boolean): Outputs | Promise<Outputs>;
}

const require: NodeJS.Require = createRequire(import.meta.url);

function forEach(inputs: Input[], work: (input: Input) => unknown, label: string = ''): Outputs {
  return Object.fromEntries(inputs.map((input) => [`${input.name}${label}`, work(input)]));
}

function findGlobals(): Outputs {
  const detect = require('acorn-globals');
  return forEach([...scripts(), ...modules()], ({ source }) =>
    detect(source).map(({ name, nodes }: { name: string; nodes: { start: number }[] }) => [
      name,
      nodes.map(({ start }) => start),
    ]),
  );
}

interface Path {
  node: { arguments: unknown[] };
}

/** Changed calls are printed anew, from the tree and its comments. All else is copied by its tokens and positions. */
function rewriteWithRecast(): Outputs {
  const recast = require('recast');
  const rewrite = (parser: string) => (input: Input) => {
    const tree = recast.parse(input.source, { parser: require(`recast/parsers/${parser}`) });
    recast.visit(tree, {
      visitCallExpression(this: { traverse(path: Path): void }, path: Path): void {
        path.node.arguments.push(recast.types.builders.identifier('added'));
        this.traverse(path);
      },
    });
    return recast.print(tree).code;
  };
  return {
    ...forEach(olderModules(), rewrite('acorn'), ' by acorn'),
    ...forEach([...scripts(), ...projectFiles('jsx')], rewrite('babel'), ' by Babel'),
    ...forEach(projectFiles('ts'), rewrite('typescript')),
  };
}

function rewriteWithJscodeshift(): Outputs {
  const rewrite = (parser: string) => (input: Input) => {
    const j = require('jscodeshift').withParser(parser);
    const root = j(input.source);
    for (const call of root.find(j.CallExpression).nodes()) call.arguments.push(j.literal(1));
    for (const name of root.find(j.Identifier, { name: 'value' }).nodes()) name.name = 'renamed';
    return root.toSource();
  };
  const javaScript = [...scripts(), ...projectFiles('jsx')];
  return {
    ...forEach(javaScript, rewrite('babel')),
    ...forEach(javaScript, rewrite('babylon'), ' as babylon'),
    ...forEach(projectFiles('ts'), rewrite('ts')),
    ...forEach(projectFiles('tsx'), rewrite('tsx')),
  };
}

/** What mlly's patterns find in a comment, only its tokenizer can rule out. */
async function findExports(): Promise<Outputs> {
  const mlly = await import('mlly' as string);
  const decoy = '\n// export const decoy = 1; import "decoy";\n';
  return forEach(modules(), ({ source }) => [
    mlly.findExportNames(source + decoy),
    mlly.findStaticImports(source + decoy),
  ]);
}

async function compileMdx(withEscarp: boolean): Promise<Outputs> {
  const { compileSync } = await import('@mdx-js/mdx' as string);
  const { default: remarkMdx } = await import('remark-mdx' as string);
  const own = { acorn: withEscarp && require(entryPath('escarp/acorn')).Parser, acornOptions: { lang: 'jsx' } };
  const options = { remarkPlugins: withEscarp ? [[remarkMdx, own]] : [], development: true };
  const value = readFileSync(new URL('page.mdx', import.meta.url), 'utf8');
  return { 'page.mdx': String(compileSync({ value, path: 'page.mdx' }, options)) };
}

function minifyWithTerser(): Promise<Outputs> {
  return inTemporaryFolder(async (folder) => {
    const output = join(folder, 'out.js');
    const files = ['lodash/debounce.js', 'lodash/_baseClone.js', 'eslint/lib/linter/vfile.js', 'jquery/dist/jquery.js'];
    const command = require.resolve('terser/bin/terser');
    process.argv = [process.execPath, command, ...files.map(installedPath), '-p', 'acorn', '-c', '-m', '-o', output];
    // The command starts as it is loaded, and tells nobody when it is done.
    const done = new Promise((resolve) => process.once('beforeExit', resolve));
    require(command);
    await done;
    return { [files.join(' ')]: readFileSync(output, 'utf8') };
  });
}

function compileWithPresetEnv(): Outputs {
  const { transformSync } = require('@babel/core');
  const compile = (source: string, sourceType: string): unknown => {
    const presets = [[require('@babel/preset-env'), { targets: 'ie 11' }]];
    const { code, map } = transformSync(source, {
      presets,
      sourceType,
      configFile: false,
      babelrc: false,
      sourceMaps: true,
    });
    return [code, map.mappings];
  };
  const adviceFor = (source: string): unknown => {
    try {
      return compile(source, 'script');
    } catch (error) {
      return /Consider renaming.*|Support for the experimental syntax '\w+'/.exec((error as Error).message)?.[0];
    }
  };
  return {
    ...forEach([...scripts(), ...modules()], ({ source }) => compile(source, 'unambiguous')),
    ...Object.fromEntries(
      ['import "a"', '<a />', '@a class B {}', 'a = do {}'].map((source) => [source, adviceFor(source)]),
    ),
  };
}

const IMPORTING_PROJECT: Record<string, string> = {
  'a.js':
    "import { b, missing } from './b.js';\nimport * as c from './c.js';\nexport const a = () => [b, missing, c.d, c.e];",
  'b.js': "export const b = () => import('./a.js');",
  'c.js': "/** @deprecated */\nexport const d = 1;\nexport * from './a.js';",
};

function lintImports(withEscarp: boolean): Promise<Outputs> {
  return inTemporaryFolder(async (cwd) => {
    for (const [name, text] of Object.entries(IMPORTING_PROJECT)) writeFileSync(join(cwd, name), text);
    const rules = ['no-cycle', 'named', 'namespace', 'no-deprecated', 'export'].map((rule) => [
      `import/${rule}`,
      'error',
    ]);
    const overrideConfig = {
      plugins: { import: require('eslint-plugin-import') },
      languageOptions: { parser: require(withEscarp ? entryPath('escarp/eslint') : 'espree') },
      rules: Object.fromEntries(rules),
    };
    const results = await new (require('eslint').ESLint)({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(
      '.',
    );
    const [a, b] = results.map(({ messages }: { messages: { ruleId: string }[] }) => messages);
    if (!a.some(({ ruleId }: { ruleId: string }) => ruleId === 'import/no-cycle'))
      throw new Error('The cycle was missed.');
    return { 'a.js': a, 'b.js': b };
  });
}

/** As docs/migrating.md has it. */
function parseForWebpack(code: string, options: object): object {
  const comments: object[] = [];
  const semicolons = new Set<number>();
  const onInsertedSemicolon = (offset: number): unknown => semicolons.add(offset);
  const ast = require(entryPath('escarp/acorn')).parse(code, { ...options, onComment: comments, onInsertedSemicolon });
  return { ast, comments, semicolons };
}

function bundleWithWebpack(withEscarp: boolean): Promise<Outputs> {
  return inTemporaryFolder(async (path) => {
    const entry = { three: installedPath('three/src/Three.js'), lodash: installedPath('lodash/fp.js') };
    const compiler = require('webpack')({
      mode: 'production',
      entry,
      output: { path, library: 'library' },
      optimization: { minimize: false },
      module: { parser: { javascript: withEscarp ? { parse: parseForWebpack } : {} } },
    });
    await new Promise((resolve, reject) => {
      compiler.run((error: Error | null, stats: { hasErrors(): boolean }) =>
        error || stats.hasErrors() ? reject(error ?? new Error(String(stats))) : resolve(null),
      );
    });
    return Object.fromEntries(Object.keys(entry).map((name) => [name, readFileSync(join(path, `${name}.js`), 'utf8')]));
  });
}

export const tools: Record<string, Tool> = {
  'acorn-globals': { isAliased: true, run: findGlobals },
  recast: { isAliased: true, run: rewriteWithRecast },
  jscodeshift: { isAliased: true, run: rewriteWithJscodeshift },
  mlly: { isAliased: true, run: findExports },
  terser: { isAliased: true, run: minifyWithTerser },
  '@babel/preset-env': { isAliased: true, run: compileWithPresetEnv },
  // These two extend acorn as they start, so they need the real one beside Escarp.
  mdx: { isAliased: false, run: compileMdx },
  webpack: { isAliased: false, run: bundleWithWebpack },
  'eslint-plugin-import': { isAliased: false, run: lintImports },
  prettier: { isAliased: false, run: formatWithPrettier },
};
