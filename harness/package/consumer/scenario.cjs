/** What a user does with each sub-path, however it was loaded. It uses nothing of Node's, so a browser can run it. */
module.exports = function tryEverySubPath({ escarp, estree, babel, eslint }) {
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
  return JSON.stringify({
    version: escarp.version,
    roots: [
      escarp.parseModule('export let a').type,
      escarp.parseCustomScript('a', estree.estree).type,
      estree.parse('a', { ecmaVersion: 'latest' }).type,
      babel.parse('a').type,
    ],
    tokens: eslint.parse('a + 1', {}).tokens.length,
    diagnostics: [broken.diagnostics.length, mended.diagnostics.length],
    oneErrorClass: [escarp.parseScript, estree.parse, babel.parse].map(refusesWithParseError),
  });
};
