import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { regexpMessages } from '../../../parser/diagnostics/regexp-messages.ts';
import { validateRegExp } from '../../../parser/regexp/validate.ts';

/** Validates a literal in the middle of a source, and counts offsets from the literal's start. */
function validate(literal, webCompat = true) {
  const source = `x = ${literal})]}>;`;
  const found = validateRegExp(source, 4, 4 + literal.lastIndexOf('/'), 4 + literal.length, webCompat);
  return found && { ...found, start: found.start - 4 };
}

/** Literals apart by white space, with their backslashes as written. In a wrong one, « and » enclose the error. */
const literals = (text) => text.raw[0].trim().split(/\s+/);

function refuses(code, marked, webCompat) {
  const start = marked.indexOf('«');
  const found = validate(marked.replace(/[«»]/g, ''), webCompat);
  assert.equal([found?.code, found?.start, found?.length], [code, start, marked.indexOf('»') - start - 1], marked);
}

const valid = literals`
  /a|b||/ /^a*?b+c??$/ /(a)(?:b)(?=c)(?!d)(?<=e)(?<!f)\b\B/ /a/dgimsuy /a/v /a{1}b{2,}c{3,4}?d{05,5}e{9,10}/
  /a{9007199254740992,9007199254740993}/ /\1(a)/u /(?<a>.)\1/u /\0\cA\cz\x41\u0041\f\n\r\t\v\d\W\/\$/u /\$\-\@/ /\𠮷/
  /\u{0}\u{000000010FFFF}/u /\ud83d/u /\ud83d\d/u /[]/ /[^]/ /[a-][-a][--a][a-a]/ /[\b-\t\-]/u /[\d-]/u /[[(]/u
  /[😀-\u{1f601}]/u /[\ud83d\ude00-\ud83d\ude01]/u /[\ud83d\u0041-B]/u /[\cA-\x01]/ /[\n-\v\f-\r]/ /[\0-\cA]/u
  /(?<a>.)\k<a>/ /\k<$_>(?<$_>.)/ /(?<\u0061\u{62}>.)\k<ab>/ /(?<𠮷>.)\k<\ud842\udfb7>/ /(?<a\u200d1>.)/
  /(?<a>.)|(?<a>.)/ /((?<a>.)|(?<a>.))|((?<a>.))/ /(?<a>|)|(?<a>.)\k<a>/ /(?ms-:^q.)/ /(?-i:a)(?i-ms:b)(?ims:c)*/
  /\p{L}\P{Lowercase_Letter}\p{gc=Nd}\p{General_Category=digit}\p{Any}\p{space}\p{AHex}/u
  /\p{sc=Grek}\p{Script=Tolong_Siki}\p{scx=Zzzz}\p{Script_Extensions=Berf}\p{sc=Hrkt}/u /\p{RGI_Emoji}/v
  /[]/v /[^^]/v /[a-z[0-9]\d\q{ab|c|}]/v /[a&&b&&[c-d]]/v /[\w--a--\q{b}]/v /[a&b]/v /[\&&\!!\-\b]/v /[&--a]/v
  /[^\q{a|😀}]/v /[^\q{ab}&&a]/v /[^a&&\q{ab}]/v /[^a--\q{ab}]/v /[^[\p{RGI_Emoji}&&a]]/v /[a&&\&]/v`;

const refused = {
  'regexp-invalid-flag': literals`/a/g«x» /a/«G» /a/«𠮷» /(/«1»`,
  'regexp-duplicate-flag': literals`/a/gi«g» /a/u«u» /(?i«i»:a)/ /(?i-«i»:a)/ /(?-s«s»:a)/`,
  'regexp-conflicting-flags': literals`/a/u«v» /a/vg«u»`,
  'regexp-unterminated-group': literals`/a«(»b/ /(a)«(?:»(b)/ /«(?<a>»/`,
  'regexp-unterminated-class': literals`/«[»a/ /«[»a-/ /«[»[a]/v /«[»[a]--/v /«[»[a]b-/v /«[»[a]\q{b/v`,
  'regexp-unescaped-character': literals`
    /a«)»/ /«]»/u /a«{»/u /a«{»1,/u /«}»/v /[«(»]/v /[a«-»]/v /[«-»a]/v /[a«|»]/v /[«/»]/v /[\q{«-»}]/v /[a-«[»b]]/v
    /[[a]«-»b]/v`,
  'regexp-nothing-to-repeat': literals`
    /«?»/ /a|«*»/ /(«+»)/ /a*«*»/ /a*?«?»/ /^«*»/ /$«+»/ /\b«+»/ /\B«{1}»/ /«{1,2}»/ /a{1}«{2}»/ /(?<=a)«*»/
    /(?<!a)«?»/ /(?=a)«*»/u`,
  'regexp-quantifier-order': literals`/a«{2,1}»/ /a«{10,009}»/ /a«{9007199254740993,9007199254740992}»/`,
  'regexp-invalid-group': literals`/«(?»/ /«(?»x:a)/ /«(?i»)/ /«(?-:»a)/ /«(?i-m-»s:a)/ /«(?»I:a)/ /«(?»\u0069:a)/`,
  'regexp-invalid-group-name': literals`
    /(?«<>»a)/ /(?«<1»>a)/ /(?«<a-»>a)/ /(?«<a»/ /(?«<😀»>a)/ /(?«<\»x61>a)/ /(?«<\u»{110000}>a)/ /(?«<a\u003e»a)/
    /(?«<\u{d842}»\u{dfb7}>a)/ /(?<a>.)\k«<a»/`,
  'regexp-duplicate-group-name': literals`
    /(?<a>.)(?<«a»>.)/ /(?<a>(?<«a»>.))/ /(?<a>.|(?<«a»>.))/ /((?<a>.))((?<«a»>.))/ /((?<a>.)|b)(c|(?<«a»>.))/
    /(?<a>.)|(?<a>.)(?<«\u0061»>.)/`,
  'regexp-unknown-group': literals`/(a)«\2»/u /(?:a)(?=b)«\1»/v /(?<a>.)«\k<b>»/ /«\k<a>»/u /«\k<b>»(?<a>.)/`,
  'regexp-invalid-escape': literals`
    /«\a»/u /«\-»/u /«\😀»/u /«\c»1/u /[«\c»_]/u /«\x»4/u /«\u»004/u /«\u»{}/u /«\u»{110000}/u /«\u»{41/u /«\01»/u
    /[«\1»]/u /[«\B»]/u /[«\&»]/u /«\&»/v /«\q»{a}/v /«\k»/u /(?<a>.)«\k»/ /[a«\k»](?<word>b)/ /«\p»/u /«\p{»}/u
    /«\p{L»/u /«\p{»=L}/u /«\p{gc=L»=}/u /[«\q»a]/v /[«\q{a»]/v /[\q{«\d»}]/v`,
  'regexp-unknown-property': literals`
    /\p{«letter»}/u /\p{«Greek»}/u /\p{«Script»}/u /\P{«sc=L»}/u /\p{«gc=Grek»}/u /\p{«ASCII=Y»}/u /\p{«sc=»}/u
    /\p{«Hyphen»}/u /\p{«WSpace»}/u /\p{«RGI_Emoji=Y»}/v /\p{«constructor»}/u`,
  'regexp-string-property': literals`/«\p{RGI_Emoji}»/u /[«\P{Basic_Emoji}»]/u`,
  'regexp-negated-strings': literals`
    /«\P{RGI_Emoji}»/v /«[^0-9\q{no|yes}]»/v /«[^\q{}]»/v /[a«[^[\p{Basic_Emoji}]]»]/v /«[^\q{ab}--\q{ab}]»/v
    /«[^\q{ab}&&\q{cd}]»/v`,
  'regexp-range-order': literals`
    /[«b-a»]/ /[«a--»]/ /[«z-a»]/v /[«\x42-\u0041»]/ /[«\r-\n»]/ /[«\u{1f601}-😀»]/u /[\ud83d«\ude00-\ud83d»\ude01]/
    /[«\101-\100»]/ /[\40«1-0»]/ /[\«c-a»]/ /[«a-\»c]/ /[«\c1-\c0»]/`,
  'regexp-class-in-range': literals`/[«\d-a»]/u /[«a-\p{L}»]/u /[«\w-a»]/v`,
  'regexp-invalid-set-operation': literals`
    /[ab«&&»c]/v /[a&&b«c»]/v /[a&&b«--»c]/v /[«a-b»&&c]/v /[a--«b-c»]/v /[a«&&&»b]/v /[a«--»]/v /[«--»a]/v /[«&&»]/v`,
  'regexp-reserved-punctuator': literals`/[a«!!»]/v /[^«^^»]/v /[\q{«&&»}]/v /[+-«~~»]/v`,
};

const annexBOnly = {
  'regexp-unescaped-character': literals`/«]»/ /a«{»/ /a«{»,1}/ /«}»/`,
  'regexp-nothing-to-repeat': literals`/(?=a)«*»/ /(?!a)«{2}»/`,
  'regexp-unknown-group': literals`/«\1»/ /(a)«\8»/ /«\k<a>»/`,
  'regexp-class-in-range': literals`/[«\d-a»]/ /[«z-\w»]/`,
  'regexp-invalid-escape': literals`
    /«\a»/ /«\_»/ /«\c»/ /[«\c»_]/ /«\x»g/ /«\u»{41}/ /«\p»{Nope}/ /«\00»/ /[«\3»77-\u00ff]/ /[«\8»]/ /«\k»(?<=a)/
    /[«\k»(?<a>]/ /«\k»\(?<a>/`,
};

test('accepts valid patterns, with and without Annex B', () => {
  for (const literal of valid) {
    assert.is(validate(literal, true), null, literal);
    assert.is(validate(literal, false), null, literal);
  }
});

for (const [code, cases] of Object.entries(refused)) {
  test(`${code} has its exact span`, () => {
    for (const marked of cases) refuses(code, marked, true);
  });
}

test('every code has cases', () => {
  assert.equal(Object.keys(refused), Object.keys(regexpMessages));
});

test("accepts Annex B's extensions only with web compatibility", () => {
  for (const [code, cases] of Object.entries(annexBOnly)) {
    for (const marked of cases) {
      assert.is(validate(marked.replace(/[«»]/g, ''), true), null, marked);
      refuses(code, marked, false);
    }
  }
});

test('messages quote the mistake, and a duplicate name points at the first', () => {
  assert.is(validate('/a)/').message, "Unexpected ')' in this pattern; write '\\)' to match it");
  assert.is(validate('/\\xZ/u').message, "Invalid escape '\\x' in this pattern; expected two hexadecimal digits");
  assert.is(validate('/\\12/u').message, "The pattern has no group '12' to refer to");
  assert.equal(validate('/(?<ab>.)(?<ab>.)/').related, { message: 'The first one is here', start: 8, length: 2 });
});

test('groups and classes nest 1,000 deep, and no deeper', () => {
  const groups = (depth) => `/${'('.repeat(depth)}${')'.repeat(depth)}/`;
  const classes = (depth) => `/${'['.repeat(depth)}${']'.repeat(depth)}/v`;
  for (const nest of [groups, classes]) {
    assert.is(validate(nest(1000)), null);
    const { code, start, length } = validate(nest(100_000));
    assert.equal([code, start, length], ['nested-too-deeply', 1001, 1]);
  }
});

test('long flat patterns are no nesting', () => {
  const many = (piece) => Array.from({ length: 100_000 }, (_, index) => piece(index)).join('');
  assert.is(validate(`/${many((index) => `\\k<g${index}>(?<g${index}>.)`)}/`), null);
  assert.is(validate(`/${many(() => '(?<same>.)|')}/`), null);
  assert.is(validate(`/[${many(() => '[a]--')}b]/v`), null);
});

test("a caller's fault is not taken for a pattern's", () => {
  assert.throws(
    () => validateRegExp(null, 0, 2, 3, true),
    (error) => error instanceof TypeError,
  );
});

test.run();
