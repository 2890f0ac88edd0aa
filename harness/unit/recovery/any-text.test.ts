import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/escarp/index.ts';
import { recoveryFault } from '../../conformance/recovery-check.ts';
import {
  edited,
  hostilePieces,
  hostileText,
  noise,
  tokenSoup,
  withLoneSurrogate,
} from '../../conformance/recovery-inputs.ts';
import { varyOptions } from '../../fuzz/generate.ts';
import { Random } from '../../fuzz/random.ts';
import { escarp } from '../conformance/source-package.ts';
import { programs } from './programs.ts';

/** Collects the faults, and shows those of the shortest texts. */
function keepsPromises(makeTexts) {
  const faults = [];
  makeTexts((text, options = {}) => {
    const fault = recoveryFault(escarp, text, options);
    if (fault) faults.push({ text, options, fault });
  });
  const shown = faults
    .sort((a, b) => a.text.length - b.text.length)
    .slice(0, 5)
    .map(({ text, options, fault }) => `${JSON.stringify(text.slice(-80))} ${JSON.stringify(options)}: ${fault}`);
  assert.is(faults.length, 0, `${faults.length} faults:\n${shown.join('\n')}`);
}

function seeded(seed, count, make) {
  keepsPromises((check) => {
    const random = new Random(seed);
    for (let index = 0; index < count; index++) {
      const { text, options } = random.pick(programs);
      check(make(text, random), varyOptions(options, random));
    }
  });
}

test('a valid program has no diagnostic and the strict tree, with any position options', () => {
  for (const { text, options } of programs) {
    assert.equal(recovery(text, 'a.js', options).diagnostics, []);
    for (const more of [{}, { loc: true }, { cst: true }])
      assert.is(recoveryFault(escarp, text, { ...options, ...more }), null);
  }
});

test('a program cut short at every offset', () => {
  keepsPromises((check) => {
    for (const { text, options } of programs)
      for (let end = 0; end < text.length; end++) check(text.slice(0, end), options);
  });
});

test('a program without each one of its tokens', () => {
  keepsPromises((check) => {
    for (const { text, options } of programs) {
      for (const { index, 0: token } of text.matchAll(/\w+|\S/g)) {
        check(text.slice(0, index) + text.slice(index + token.length), options);
      }
    }
  });
});

test('binary noise', () => seeded(1, 100, (_, random) => noise(random)));
test('tokens in no order', () => seeded(2, 1000, (_, random) => tokenSoup(random)));
test('a lone surrogate anywhere', () => seeded(3, 100, withLoneSurrogate));
test('a program after two edits', () => seeded(4, 200, (text, random) => edited(edited(text, random), random)));

test('100,000 open brackets', () => {
  keepsPromises((check) => {
    for (const bracket of '([{') check(bracket.repeat(100_000));
  });
});

test('every hostile piece, repeated', () => {
  keepsPromises((check) => {
    for (const piece of hostilePieces) check(hostileText(piece, 100 * piece.length), { next: true });
  });
});

test.run();
