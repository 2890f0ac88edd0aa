import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import generator from '@babel/generator';
import { parse as parseWithBabel } from '@babel/parser';
import traverser from '@babel/traverse';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../../parser/entries/babel/index.ts';
import { babelOptionsOf } from '../../differential/babel-check.ts';
import { babelOptionsFor } from '../../differential/babel-language-check.ts';
import { commented } from './commented.ts';
import { languageSamples } from './language-samples.ts';
import { samples } from './samples.ts';

const generate = generator.default;
const traverse = traverser.default;
const library = readFileSync(
  createRequire(import.meta.url)
    .resolve('astring')
    .replace(/js$/, 'mjs'),
  'utf8',
);
const inputs = [
  { source: library, options: { sourceType: 'module' } },
  ...samples.map((sample) => {
    const options = babelOptionsOf(sample);
    return { source: commented(sample.source, options, (index) => index % 4 === 0), options };
  }),
];

/** Runs a client on both trees, and gives the result for the library. */
function assertSameResults(client) {
  return inputs.map(({ source, options }) => {
    const result = client(parse(source, options), source);
    assert.equal(result, client(parseWithBabel(source, options), source));
    return result;
  })[0];
}

test('@babel/generator prints the same code and source map', () => {
  for (const settings of [{}, { retainLines: true }, { minified: true }]) {
    const { code, map } = assertSameResults((file, source) => {
      const { code, map } = generate(file, { ...settings, sourceMaps: true, sourceFileName: 'a.js' }, source);
      return { code, map };
    });
    assert.match(code, 'function generate(');
    assert.ok(map.names.includes('generate'));
  }
});

test('@babel/traverse visits the same paths, and finds the same bindings', () => {
  const seen = assertSameResults((file) => {
    const lines = [];
    traverse(file, {
      enter(path) {
        lines.push(`${path.getPathLocation()} ${path.type}`);
      },
      Scopable({ scope }) {
        for (const [name, { kind, constant, referencePaths }] of Object.entries(scope.bindings)) {
          lines.push(`${kind} ${name} ${constant} ${referencePaths.map(({ node }) => node.start)}`);
        }
      },
    });
    return lines;
  });
  assert.ok(seen.some((line) => line.startsWith('hoisted generate true')));
});

test('a transform that renames and removes gives the same code', () => {
  const code = assertSameResults((file) => {
    traverse(file, {
      Function({ scope }) {
        for (const name of Object.keys(scope.bindings)) scope.rename(name, `${name}_`);
      },
      ThrowStatement(path) {
        path.remove();
      },
    });
    return generate(file).code;
  });
  assert.match(code, 'function generate(node_, options_)');
  assert.not.match(code, 'throw new');
});

test('@babel/generator prints the same TypeScript and JSX, and @babel/traverse visits the same paths', () => {
  const resultOf = (file) => {
    const paths = [];
    traverse(file, { noScope: true, enter: (path) => void paths.push(`${path.getPathLocation()} ${path.type}`) });
    return [paths, generate(file, { importAttributesKeyword: 'with' }).code];
  };
  for (const sample of languageSamples) {
    const options = babelOptionsFor(sample);
    const source = commented(sample.source, options, (index) => index % 4 === 0);
    assert.equal(resultOf(parse(source, options)), resultOf(parseWithBabel(source, options)));
  }
});

test.run();
