/** Code without semicolons, in every order: whatever parses must stay the program that TypeScript compiles it to. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule, stripTypes } from '../../../parser/entries/typescript/index.ts';
import { layoutFault, programIn } from '../../differential/stripping/programs.ts';
import { compileToJavaScript } from '../../differential/stripping/strippers.ts';

function parses(source) {
  try {
    return Boolean(parseModule(source));
  } catch {
    return false;
  }
}

function checkAll(firsts, between, lasts, wrap) {
  const texts = firsts.flatMap((first) =>
    between.flatMap((gap) => lasts.map((last) => wrap(`${first}\n${gap}${last}`))),
  );
  const valid = texts.filter(parses);
  assert.ok(valid.length > texts.length / 2);
  for (const source of valid) {
    const stripped = stripTypes(source, { module: true });
    assert.is(layoutFault(source, stripped), undefined, source);
    assert.is(programIn(stripped), programIn(compileToJavaScript({ source, lang: 'ts' })), source);
  }
}

test('statements', () => {
  const firsts = [
    'a',
    'a as A',
    'a!',
    'a = f<A>',
    'let a: A',
    'if (a) throw b',
    'export {}',
    'export default a as A',
    'a = () => {}',
  ];
  const lasts = ['(b)', '[b]', '`b`', '+b', '--b', '/b/g', '<B>(c)', '<B,\n>(c) => c', 'from(b)', 'b', '{}'];
  checkAll(
    firsts,
    ['', 'type B = C\n', 'interface B {} ', 'declare let d\nfunction e(): void\n'],
    lasts,
    (text) => `z;${text}`,
  );
});

test('members', () => {
  const firsts = [
    'a',
    'a = b',
    'a = b as B',
    'a?',
    'get: A',
    'set?',
    'static!: A',
    'async: A',
    'static accessor: A',
    'a() {}',
  ];
  const lasts = [
    '[b]',
    'public [b]',
    'public *b() {}',
    'readonly in',
    'private instanceof',
    'b() {}',
    'static {}',
    '@d public [b]',
  ];
  checkAll(
    firsts,
    ['', 'declare c\n', 'c(): void\n', 'static [c: string]: C\n'],
    lasts,
    (text) => `class A { ${text} }`,
  );
});

test.run();
