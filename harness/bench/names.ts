/** What a reader calls each subject. The results, the CSV file and `--parsers` keep the short ids. */
import type { ParserName } from './subjects.ts';

const parserNames: Record<ParserName, string> = {
  escarp: 'Escarp',
  'escarp-baseline': 'Escarp, the baseline',
  'escarp-recovery': "Escarp's `recovery`",
  'escarp-acorn': 'escarp/acorn',
  'escarp-estree': 'escarp/estree',
  'escarp-estree-2022': 'escarp/estree at ES2022',
  'escarp-estree-typescript': 'escarp/estree',
  'escarp-babel': 'escarp/babel',
  'escarp-babel-comments': 'escarp/babel with comments',
  'escarp-babel-typescript-comments': 'escarp/babel with comments',
  'escarp-eslint': 'escarp/eslint',
  'escarp-typescript': 'escarp/typescript',
  'escarp-typescript-eslint': 'escarp/typescript-eslint',
  'escarp-typescript-tokens': 'escarp/typescript-eslint without scopes',
  'escarp-analysis': "Escarp's `analyze`",
  'escarp-typescript-analysis': "escarp/typescript's `analyze`",
  'escarp-strip': "Escarp's `stripTypes`",
  amaro: 'amaro',
  'node-strip': "Node's `stripTypeScriptTypes`",
  'ts-blank-space': 'ts-blank-space',
  sucrase: 'sucrase',
  'oxc-transform': 'oxc-transform',
  'yuku-analyzer': 'yuku-analyzer',
  'babel-traverse': '@babel/traverse',
  'eslint-scope': 'eslint-scope',
  'scope-manager': '@typescript-eslint/scope-manager',
  acorn: 'acorn',
  meriyah: 'meriyah',
  babel: '@babel/parser',
  'babel-typescript': '@babel/parser',
  'babel-comments': '@babel/parser with comments',
  'babel-typescript-comments': '@babel/parser with comments',
  espree: 'espree',
  'oxc-parser': 'oxc-parser',
  'oxc-json': 'oxc-parser as it runs by default',
  'oxc-typescript': 'oxc-parser',
  'yuku-parser': 'yuku-parser',
  'typescript-6': 'TypeScript',
  'typescript-eslint': '@typescript-eslint/parser',
  'typescript-estree': 'typescript-estree',
  'typescript-estree-tokens': 'typescript-estree',
};

const names: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...parserNames,
    codemirror: 'CodeMirror alone',
    'escarp-codemirror': 'escarp/codemirror',
    'escarp-keystrokes': 'Escarp, an update for each',
    'escarp-check': '`escarp check`',
    'escarp-check-alone': '`escarp check` on one thread',
    lezer: 'Lezer',
    typescript: 'TypeScript',
    'typescript-service': "TypeScript's language service",
    'escarp-parse': "Escarp's two parse functions",
  }),
);

export function nameOf(subject: string): string {
  return names.get(subject) ?? subject;
}
