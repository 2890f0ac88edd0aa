import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript5';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { userProject } from '../package/installed.ts';
import { slowCases } from '../runner/slow-cases.ts';
import { everyNesting, nested } from './nestings.ts';

const counters = [
  'parseOperand',
  'parseList',
  'parseSubstatement',
  'parseDeclaration',
  'parseType',
  'parseTypeOperand',
  'lookPast',
  'parseElement',
];
// A conversion follows a literal that was counted, and a program is parsed a second time at most.
const boundedElsewhere = ['toItem', 'parseProgram'];

/** The names that each top-level function mentions. What a list's rule names, `parseList` calls. */
function mentionsIn(sources) {
  const graph = new Map();
  for (const source of sources) {
    for (const statement of ts.createSourceFile('a.ts', source, ts.ScriptTarget.Latest).statements) {
      if (!ts.isFunctionDeclaration(statement) || !statement.body) continue;
      const names = graph.get(statement.name.text) ?? new Set();
      (function visit(node) {
        if (ts.isPropertyAssignment(node) && node.name.text === 'parseItem') return;
        if (ts.isIdentifier(node)) names.add(node.text === 'parseAssignment' ? 'parseOperand' : node.text);
        if (ts.isPropertyAccessExpression(node)) visit(node.expression);
        else if (!ts.isTypeNode(node)) ts.forEachChild(node, visit);
      })(statement.body);
      graph.set(statement.name.text, names);
    }
  }
  return graph;
}

function uncountedCycle(graph) {
  const cleared = new Set([...counters, ...boundedElsewhere]);
  function search(name, path) {
    if (cleared.has(name) || !graph.has(name)) return null;
    if (path.includes(name)) return [...path.slice(path.indexOf(name)), name];
    for (const callee of graph.get(name)) {
      const cycle = search(callee, [...path, name]);
      if (cycle) return cycle;
    }
    cleared.add(name);
    return null;
  }
  return [...graph.keys()].reduce((cycle, name) => cycle ?? search(name, []), null);
}

const grammar = join(projectRoot, 'parser/grammar');
const sources = readdirSync(grammar, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(join(grammar, file), 'utf8'));

test('every recursion of the grammar passes through a function that counts it', () => {
  const graph = mentionsIn(sources);
  for (const counter of counters) assert.ok(graph.get(counter).has('descend'), counter);
  assert.is(uncountedCycle(graph), null);
});

test('a production that recursed past the counters would be found', () => {
  const graph = mentionsIn([
    ...sources,
    'function parseBlock(p) { parseIf(p); } function parseIf(p) { parseBlock(p); }',
  ]);
  assert.ok(uncountedCycle(graph).includes('parseIf'));
});

/** Where each way of parsing first says `nested-too-deeply`. With no compiler, frames are at their largest. */
async function limitsOf(texts) {
  const script = join(await userProject(), 'limits.js');
  writeFileSync(
    script,
    `import { readFileSync } from 'node:fs';
    import { parseScript, recovery } from 'escarp';
    import { parse as estree } from 'escarp/estree';
    import { parse as babel } from 'escarp/babel';
    const plugins = ['decorators'];
    const strict = [(text) => parseScript(text, { next: true }), (text) => estree(text, { next: true }), (text) => babel(text, { plugins })];
    function errorsOf(parse, text) {
      try { parse(text); return []; } catch (error) { return [error]; }
    }
    const placeOf = (errors) => errors.length === 0 ? null : errors.find(({ code }) => code === 'nested-too-deeply')?.start ?? errors[0].message;
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map((text) =>
      [recovery(text, 'a.js', { next: true }).diagnostics, ...strict.map((parse) => errorsOf(parse, text))].map(placeOf))));`,
  );
  const options = { input: JSON.stringify(texts), stdio: 'pipe' };
  return JSON.parse(execFileSync(process.execPath, ['--jitless', script], options));
}

test('on the default stack the count ends every nesting, at one place for every entry and for recovery', async () => {
  const templates = slowCases(everyNesting);
  const limits = await limitsOf(templates.map((template) => nested(template, 2300)));
  for (const [index, places] of limits.entries()) {
    // The place is 0 when the stack ended first.
    assert.ok(places[0] > 0, `${templates[index]}: ${places}`);
    assert.equal(new Set(places).size, 1, `${templates[index]}: ${places}`);
  }
});

test('a literal just inside the limit can still become a pattern', async () => {
  const templates = ['«[…]» = b', '(«{ k: … }» = b)', '(«[…]») => {}', '(«{ k: … }») => {}', '«[...…]» = b'];
  const limits = await limitsOf(templates.map((template) => nested(template, 1104)));
  assert.equal(
    limits.flat().filter((place) => place !== null),
    [],
  );
});

test.run();
