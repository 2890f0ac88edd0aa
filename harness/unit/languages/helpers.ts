import { ParseError, parseModule, parseScript } from '../../../parser/typescript.ts';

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
