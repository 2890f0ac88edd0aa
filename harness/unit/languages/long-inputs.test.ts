import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { numbered } from '../grammar/nestings.ts';
import { parse } from './helpers.ts';

const LONG = 100_000;

const along = (field) => (node) => {
  let length = 0;
  for (let link = node[field]; link; link = link[field]) length++;
  return length;
};
const lengthOf = (field) => (node) => node[field].length;

/** Each with a way to count its parts, from the type of its alias, its expression, or else its statement. */
const flatInputs = {
  'members of a union': [() => `type T = ${'| A'.repeat(LONG)}`, lengthOf('types')],
  'members of an intersection': [() => `type T = ${'& A'.repeat(LONG)}`, lengthOf('types')],
  'elements of a tuple': [() => `type T = [${'A,'.repeat(LONG)}]`, lengthOf('elementTypes')],
  'members of an object type': [() => `type T = {${'a: A;'.repeat(LONG)}}`, lengthOf('members')],
  'array suffixes': [() => `type T = A${'[]'.repeat(LONG)}`, along('elementType')],
  qualifiers: [() => `type T = A${'.B'.repeat(LONG)}`, (type) => along('left')(type.typeName)],
  'chained conditional types': [() => `type T = ${'A extends B ? C : '.repeat(LONG)}D`, along('falseType')],
  'type arguments': [() => `f<A${',A'.repeat(LONG - 1)}>()`, (call) => call.typeArguments.params.length],
  'chained as': [() => `a${' as A'.repeat(LONG)}`, along('expression')],
  'chained !': [() => `a${'!'.repeat(LONG)}`, along('expression')],
  'chained generic calls': [() => `a${'<A>()'.repeat(LONG)}`, along('expression')],
  'chained comparisons': [() => `a${' < a'.repeat(LONG)}`, along('left')],
  'members of an enum': [() => `enum E {${numbered('a§,')}}`, (node) => node.body.members.length],
  overloads: [() => `namespace N {${'function f();'.repeat(LONG)}}`, (node) => node.body.leafs.length],
  children: [() => `<a>${'<b/>c{d}e'.repeat(LONG / 4)}</a>`, lengthOf('children')],
  attributes: [() => `<a ${'b="c" '.repeat(LONG)}/>`, (element) => element.openingElement.attributes.length],
  entities: [() => `<a>${'&lt;&'.repeat(LONG / 2)}</a>`, (element) => element.children[0].value.length],
};

for (const [name, [build, count]] of Object.entries(flatInputs)) {
  test(`100,000 ${name} are no nesting`, () => {
    const [statement] = parse(build(), { lang: 'tsx' }).leafs;
    assert.is(count(statement.typeAnnotation ?? statement.expression ?? statement), LONG);
  });
}

test.run();
