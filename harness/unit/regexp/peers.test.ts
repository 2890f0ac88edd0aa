import { RegExpValidator } from '@eslint-community/regexpp';
import { tokenizer } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as propertyNames from '../../../parser/regexp/generated/property-names.ts';
import { unpackNames } from '../../../parser/regexp/properties.ts';
import { validateRegExp } from '../../../parser/regexp/validate.ts';
import { Random } from '../../fuzz/random.ts';
import { randomLiteral } from './patterns.ts';

function errorOf(read) {
  try {
    read();
    return null;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return error.message;
  }
}

const acornError = (literal) => errorOf(() => tokenizer(literal, { ecmaVersion: 'latest' }).getToken());

function regexppError(pattern, flags, webCompat) {
  const mode = { unicode: flags === 'u', unicodeSets: flags === 'v' };
  return errorOf(() => new RegExpValidator({ strict: !webCompat }).validatePattern(pattern, 0, pattern.length, mode));
}

/** acorn takes `[\k]` beside a named group, and loses a name that is declared inside another group. */
const isMissedByAcorn = ({ code, message }) =>
  code === 'regexp-duplicate-group-name' || message.startsWith("Invalid escape '\\k'");
/** regexpp overlooks strings that come after a range in a negated class. */
const isMissedByRegexpp = ({ code }, pattern) => code === 'regexp-negated-strings' && pattern.includes('-');

test('random patterns get the verdict of acorn and of regexpp, which also knows the grammar without Annex B', () => {
  const random = new Random(1);
  const verdicts = { accepted: 0, refused: 0 };
  for (let round = 0; round < 10_000; round++) {
    const { pattern, flags } = randomLiteral(random);
    const literal = `/${pattern}/${flags}`;
    const fromAcorn = acornError(literal);
    // The scanner would not end these at their last slash.
    if (/^\/[/*]/.test(literal) || fromAcorn?.startsWith('Unterminated regular expression')) continue;
    for (const webCompat of [true, false]) {
      const found = validateRegExp(literal, 0, pattern.length + 1, literal.length, webCompat);
      const fromRegexpp = regexppError(pattern, flags, webCompat);
      verdicts[found ? 'refused' : 'accepted']++;
      if (found) {
        assert.ok(fromRegexpp || isMissedByRegexpp(found, pattern), literal);
        if (webCompat) assert.ok(fromAcorn || isMissedByAcorn(found), literal);
        assert.ok(found.start > 0 && found.length > 0 && found.start + found.length <= pattern.length + 1, literal);
      } else {
        assert.equal([fromRegexpp, fromAcorn], [null, null], literal);
      }
    }
  }
  assert.ok(verdicts.accepted > 5000 && verdicts.refused > 5000, JSON.stringify(verdicts));
});

test('each property name is valid in just the places where regexpp takes it', () => {
  const names = Object.values(propertyNames).flatMap((list) => [...unpackNames(list)]);
  assert.ok(
    ['AHex', 'Changes_When_Uppercased', 'Jurc', 'Pcun', 'Seal', 'RGI_Emoji', 'Zs', 'Zanabazar_Square'].every((name) =>
      names.includes(name),
    ),
  );
  const literals = names.flatMap((name) => ['', 'gc=', 'scx='].map((prefix) => `/\\p{${prefix}${name}}/v`));
  const isValid = (literal) => !validateRegExp(literal, 0, literal.length - 2, literal.length, true);
  assert.equal(
    literals.filter((literal) => isValid(literal) !== (regexppError(literal.slice(1, -2), 'v', true) === null)),
    [],
  );
});

test.run();
