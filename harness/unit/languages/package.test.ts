/** The built entry, as a user has it. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { userProject } from '../package/installed.ts';

test('one ParseError serves all entries, imported or required', async () => {
  const script = join(await userProject(), 'one-error.js');
  writeFileSync(
    script,
    `import { createRequire } from 'node:module';
    const codeOf = (parse, ParseError) => {
      try { parse('let a: ;'); } catch (error) { return error instanceof ParseError && error.code; }
    };
    for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
      const [core, typed, estree] = await Promise.all(['escarp', 'escarp/typescript', 'escarp/estree'].map(load));
      const parseEstree = (text) => estree.parse(text, { lang: 'ts' });
      console.log(typed.ParseError === core.ParseError, codeOf(core.parseScript, typed.ParseError),
        codeOf(typed.parseScript, core.ParseError), codeOf(parseEstree, typed.ParseError));
    }`,
  );
  const line = 'true typescript-syntax expected-type expected-type\n';
  assert.is(execFileSync(process.execPath, [script], { encoding: 'utf8' }), line + line);
});

const usage = `
import * as core from 'escarp';
import * as typed from 'escarp/typescript';

type IsAny<T> = 0 extends 1 & T ? true : false;
type Loose<T> = IsAny<T> extends true ? true : T extends readonly (infer Item)[] ? IsAny<Item> : false;
type LooseKeys<T> = T extends object ? { [K in keyof T]-?: true extends Loose<T[K]> ? K : never }[keyof T] : never;
type LooseCalls<T> = {
  [K in keyof T]-?: NonNullable<T[K]> extends (...values: infer Values) => unknown ? (true extends Loose<Values> ? K : never) : never;
}[keyof T];
declare function none<_ extends never>(): void;

none<LooseKeys<typed.Node | typed.Diagnostic | typed.ParseError | typed.RecoveryOptions | typeof typed>>();
none<LooseCalls<typeof typed> | LooseCalls<typed.Visitor>>();
// @ts-expect-error: the check finds an any
none<LooseKeys<{ a: any[] }>>();
// @ts-expect-error: and a parameter that is one
none<LooseCalls<{ a(b: any): void }>>();

const lang: typed.Language | undefined = typed.languageOf('a.ts');
const root: typed.RootNode = typed.recovery('', 'a', { lang, module: true });
export const updated: typed.RootNode = typed.update(root, '', 'a', { span: { start: 0, length: 0 }, newLength: 0 });
export const codes: typed.DiagnosticCode[] = ['unclosed-tag', 'missing-semicolon', root.diagnostics[0].code];
export const isMismatch = (error: unknown): boolean => error instanceof typed.ParseError && error.code === 'mismatched-tag';
export const frame: string = typed.formatDiagnostic(root.diagnostics[0], '');
export const path: typed.Node[] = typed.nodesAt(root, 0);
export const keys: readonly string[] = typed.visitorKeys.TSUnionType;
export const widened: typed.Script = core.parseScript('');

export const types: typed.TSType[] = [];
typed.walk(typed.parseModule('', { lang: 'tsx' }), {
  enter(node) {
    if (node.type === 'TSUnionType') types.push(...node.types);
    if (node.type === 'BindingIdentifier' && node.typeAnnotation) types.push(node.typeAnnotation.typeAnnotation);
    // @ts-expect-error: an added field may be absent
    if (node.type === 'CallExpression') node.typeArguments.params;
    // @ts-expect-error: a method may have no body
    if (node.type === 'MethodDefinition') node.contents.leafs;
  },
});

export const length: number = typed.parseCustomModule('', {
  Module: (source) => source.length,
  JSXText: (value, raw, start, end) => value.length + raw.length + end - start,
  BindingIdentifier: (name, _start, _end, optional) => (optional === true ? name : ''),
});

// @ts-expect-error: no such language
typed.parseScript('', { lang: 'flow' });
// @ts-expect-error: no such code
codes.push('no-such-code');
// @ts-expect-error: the core has no such option
core.parseScript('', { lang: 'ts' });
// @ts-expect-error: nor such a code
export const coreCode: core.DiagnosticCode = 'unclosed-tag';
// @ts-expect-error: nor such a node
export const coreType: core.Node['type'] = 'TSAnyKeyword';
`;

test("a user's TypeScript compiles and meets no any, as an ES module and as CommonJS", async () => {
  const folder = join(await userProject(), 'language-types');
  mkdirSync(folder);
  for (const extension of ['mts', 'cts']) writeFileSync(join(folder, `usage.${extension}`), usage);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: false, module: 'nodenext', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const compiler = join(projectRoot, 'node_modules/typescript7/bin/tsc');
  const env = { ...process.env, NODE_V8_COVERAGE: '' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler], { cwd: folder, env, encoding: 'utf8' });
  assert.is(status, 0, stdout + stderr);
});

test.run();
