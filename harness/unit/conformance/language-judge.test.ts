import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../conformance/languages/compiler.ts';
import { judge, reasons } from '../../conformance/languages/judge.ts';
import { objectionsTo } from '../../conformance/languages/peers.ts';

function judged(source, refusal = null) {
  const unit = { name: 'unit', source, lang: 'ts' };
  return judge(unit, refusal, objectionsTo(unit));
}

const at = (code, start) => ({ code, start, length: 1 });

test("what TypeScript's parser or typescript-estree refuses must be refused", () => {
  assert.equal(judged('let a: ;', at('expected-type', 7)), { reason: reasons.parser });
  assert.equal(judged('class A implements {}', at('unexpected-token', 19)), { reason: reasons.estree });
  assert.match(judged('let a: ;').fault, 'in no listed group: typescript-estree says in line 1: Type expected');
  assert.match(judged('class A implements {}').fault, 'in no listed group: typescript-estree says');
});

test('any other refusal needs the same error from the compiler, at the same place', () => {
  const source = 'let a: 1;\n// @ts-ignore\n/(/;';
  assert.equal(judged(source, at('regexp-unterminated-group', 25)), {
    reason: reasons.early('regexp-unterminated-group'),
  });
  assert.match(judged(source, at('regexp-unterminated-group', 4)).fault, 'in line 1, where TypeScript reports nothing');
  assert.match(judged(source, at('strict-with', 25)).fault, 'where TypeScript reports TS1005 in line 3');
  assert.match(judged('(eval) => {};', at('strict-eval-arguments', 1)).fault, 'reports nothing');
});

test('an early error that a peer and the compiler report must not be accepted', () => {
  assert.match(judged('function f(a: 1) { break; }').fault, 'it has an early error, TS1107');
  assert.match(judged('function f([a, a]) {}').fault, 'in no listed group: Babel says in line 1: ParamDupe');
});

test('to accept what a peer refuses needs a listed group', () => {
  const source = 'class A { static public a; }';
  assert.equal(judged('let a: 1;'), { reason: reasons.agreed });
  assert.match(judged(source).reason, "Only TypeScript's checker reports it: modifiers");
  assert.match(judged('var a; let a;').fault, 'in no listed group');
  assert.match(judged('let a; var a;').fault, /^accepted/);
});

test('to refuse what only the checker reports needs both other peers, and a listed group', () => {
  assert.match(judged('var a,;', at('unexpected-token', 6)).reason, 'a comma where the grammar has none');
  assert.match(judged('class A { set a(b): void {} }', at('unexpected-token', 18)).fault, 'reports TS1095');
});

test('the compiler has its library, and allows either style of decorator', () => {
  const codes = (source) => compile({ source, lang: 'ts' }).certain.map(({ code }) => code);
  assert.equal(codes('new Map(); new Mop();'), [2304]);
  assert.equal(codes('declare const d: any; class A { m(@d a) {} @d #b; }'), []);
  assert.equal(codes('declare const d: any; class A { @d constructor() {} }'), [1206]);
});

test.run();
