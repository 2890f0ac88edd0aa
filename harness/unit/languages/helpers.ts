import * as assert from 'uvu/assert';
import { ParseError, parseModule, parseScript } from '../../../parser/entries/typescript/index.ts';

export const parse = (source, options = {}, goal = 'module') =>
  (goal === 'module' ? parseModule : parseScript)(source, options);

export function errorOf(source, options, goal) {
  try {
    parse(source, options, goal);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error(`${JSON.stringify(source.slice(0, 80))} parses.`);
}

/** `faultOf` says what is wrong with a fixture, or gives a falsy value. */
export function assertNone(fixtures, faultOf) {
  const faults = fixtures.flatMap((fixture) => {
    const fault = faultOf(fixture);
    return fault ? `${fixture.name}: ${fault}` : [];
  });
  assert.is(faults.length, 0, `${faults.length} are wrong:\n${faults.slice(0, 30).join('\n')}`);
}
