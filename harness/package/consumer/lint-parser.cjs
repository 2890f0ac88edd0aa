/** Loads the named parser by `import` or `require`, parses with it, and says whether TypeScript came with it. */
const [how, name] = process.argv.slice(2);

Promise.resolve(how === 'import' ? import(name) : require(name)).then(({ parseForESLint }) => {
  const options = { filePath: 'a.tsx', sourceType: 'module' };
  const { scopeManager } = parseForESLint('type A = 1; const b = <c />;', options);
  const variables = scopeManager.scopes[1].variables.map((variable) => variable.name);
  const loadsTypeScript = Object.keys(require.cache).some((path) => /node_modules[\\/]typescript[\\/]/.test(path));
  console.log(JSON.stringify({ variables, loadsTypeScript }));
});
