/** What a user does with each sub-path, however it was loaded. It uses nothing of Node's, so a browser can run it. */
module.exports = function tryEverySubPath({ escarp, acorn, estree, babel, babel8, eslint, typescript }) {
  const refusesWithParseError = (parse) => {
    try {
      parse('let a, a;');
    } catch (error) {
      return error instanceof escarp.ParseError && error instanceof SyntaxError;
    }
    return false;
  };
  const broken = escarp.recovery('f(1', 'a.js');
  const mended = escarp.update(broken, ')', 'a.js', { span: { start: 3, length: 0 }, newLength: 1 });
  const open = typescript.recovery('let a: A = <b>', 'a.tsx');
  const closed = typescript.update(open, '</b>', 'a.tsx', { span: { start: 14, length: 0 }, newLength: 4 });
  const stripped = typescript.stripTypes('let a: A = 1; a as const + 1');
  return JSON.stringify({
    version: escarp.version,
    roots: [
      escarp.parseModule('export let a').type,
      escarp.parseCustomScript('a', estree.estree).type,
      estree.parse('a', { ecmaVersion: 'latest' }).type,
      babel.parse('a').type,
      typescript.parseModule('export type A = B').type,
    ],
    typed: estree.parse('type A = B', { lang: 'ts' }).body[0].type,
    imported: babel8.parseExpression('import(a)').type,
    tokens: eslint.parse('a + 1', {}).tokens.length,
    // biome-ignore lint/security/noGlobalEval: the engine must run the result.
    stripped: [stripped, globalThis.eval(stripped)],
    diagnostics: [broken, mended, open, closed].map((root) => root.diagnostics.length),
    oneErrorClass: [
      escarp.parseScript,
      acorn.parse,
      estree.parse,
      babel.parse,
      babel8.parse,
      typescript.parseScript,
      typescript.stripTypes,
    ].map(refusesWithParseError),
  });
};
