import * as acorn from 'acorn';
import { generate } from 'astring';
import { analyze } from 'eslint-scope';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../../parser/entries/estree/index.ts';
import { realSources } from './real-sources.ts';

function scopesOf(tree, sourceType) {
  return analyze(tree, { ecmaVersion: 2026, sourceType }).scopes.map((scope) => ({
    scope: [scope.type, scope.isStrict, scope.block.range],
    variables: scope.variables.map(({ name, defs }) => [name, defs.map((def) => [def.type, def.name.start])]),
    references: scope.references.map((use) => [use.identifier.start, use.isWrite(), use.resolved?.scope.block.start]),
  }));
}

for (const { name, source, sourceType } of realSources) {
  test(`eslint-scope and astring make the same of ${name} as with acorn`, () => {
    const options = { ecmaVersion: 'latest', sourceType, ranges: true };
    const tree = parse(source, options);
    const expected = acorn.parse(source, options);
    const scopes = scopesOf(tree, sourceType);
    assert.ok(scopes.some(({ references }) => references.length > 0));
    assert.equal(scopes, scopesOf(expected, sourceType));
    assert.is(generate(tree), generate(expected));
  });
}

test.run();
