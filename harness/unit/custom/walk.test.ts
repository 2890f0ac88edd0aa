import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  parseCustomScript,
  parseModule,
  parseScript,
  visitorKeys,
  walk,
} from '../../../parser/entries/escarp/index.ts';
import * as everyNode from './every-node.ts';

function trace(tree, skipped) {
  const events = [];
  walk(tree, {
    enter(node, parent) {
      events.push(`${parent?.type ?? parent} > ${node.name ?? node.type}`);
      return node.type !== skipped;
    },
    leave: (node, parent) => events.push(`${parent?.type ?? parent} < ${node.name ?? node.type}`),
  });
  return events;
}

test('enters and leaves each node in source order, with its parent', () => {
  assert.equal(trace(parseScript('a(b)')), [
    'null > Script',
    'Script > ExpressionStatement',
    'ExpressionStatement > CallExpression',
    'CallExpression > a',
    'CallExpression < a',
    'CallExpression > b',
    'CallExpression < b',
    'ExpressionStatement < CallExpression',
    'Script < ExpressionStatement',
    'null < Script',
  ]);
});

test('false from enter skips the children, and the node is still left', () => {
  assert.equal(trace(parseScript('{ a } ;'), 'BlockStatement'), [
    'null > Script',
    'Script > BlockStatement',
    'Script < BlockStatement',
    'Script > EmptyStatement',
    'Script < EmptyStatement',
    'null < Script',
  ]);
});

test('reaches every object of the tree that has a type, never going back in the source', () => {
  const options = { offsets: true, next: true };
  const { script, sloppy, module, proposals } = everyNode;
  const trees = [parseScript(script, options), parseScript(sloppy, options)];
  trees.push(parseModule(module, options), parseModule(proposals, options));
  const types = new Set();
  for (const tree of trees) {
    const starts = [];
    walk(tree, { enter: (node) => starts.push(node.start), leave: (node) => types.add(node.type) });
    assert.is(starts.length, JSON.stringify(tree).split('{"type":').length - 1);
    assert.equal(
      starts,
      starts.toSorted((a, b) => a - b),
    );
  }
  const unseen = Object.keys(visitorKeys).filter((type) => !types.has(type));
  assert.equal(unseen, ['RootNode', 'InvalidStatement', 'CoverInitializedName', 'InvalidExpression']);
});

test('either function may be left out, and both get the visitor as this', () => {
  const count = function () {
    this.count++;
  };
  for (const visitor of [
    { count: 0, enter: count },
    { count: 0, leave: count },
  ]) {
    walk(parseScript('a'), visitor);
    assert.is(visitor.count, 3);
  }
});

test('refuses what is no native tree or no visitor', () => {
  const isTypeError = (text) => (error) => error instanceof TypeError && error.message.includes(text);
  assert.throws(() => walk(null, {}), isTypeError('must be an Escarp node'));
  assert.throws(() => walk('a', {}), isTypeError('must be an Escarp node'));
  assert.throws(() => walk({ type: 'constructor' }, {}), isTypeError("'constructor' is none"));
  const mixed = parseCustomScript('a', { IdentifierReference: () => ({ type: 'Identifier' }) });
  assert.throws(() => walk(mixed, {}), isTypeError("'Identifier' is none"));
  assert.throws(() => walk(parseScript('a'), () => {}), isTypeError('The visitor must be an object'));
  assert.throws(() => walk(parseScript('a'), null), isTypeError('The visitor must be an object'));
});

test('a function for a type gets its nodes, with their ancestors, and may skip their children', () => {
  const seen = [];
  const visitor = {
    IdentifierReference: (node, parent, ancestors) =>
      seen.push(`${node.name} in ${parent.type} of ${ancestors.map(({ type }) => type[0]).join('')}`),
    ArrowFunction: () => false,
    leave: (node, _, ancestors) => node.type === 'CallExpression' && seen.push(ancestors.length),
  };
  walk(parseScript('a(() => b); [c]'), visitor);
  assert.equal(seen, ['a in CallExpression of SEC', 2, 'c in ArrayLiteral of SEA']);
});

test('a visitor may be of a class, and keep its own data', () => {
  class Counter {
    count = 0;
    IdentifierReference() {
      this.count++;
    }
  }
  const counter = new Counter();
  walk(parseScript('a + b'), counter);
  assert.is(counter.count, 2);
});

test('a key that would never be called is a TypeError', () => {
  for (const [visitor, message] of [
    [{ Identifier() {} }, /has 'Identifier'/],
    [{ exit() {} }, /has 'exit'/],
    [{ Program: { enter() {} } }, /has 'Program'/],
    [{ Script: { enter() {} } }, /'Script' must be a function/],
  ]) {
    assert.throws(
      () => walk(parseScript(''), visitor),
      (error) => error instanceof TypeError && message.test(error.message),
    );
  }
});

test.run();
