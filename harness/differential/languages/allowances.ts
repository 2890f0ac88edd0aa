/** Where the peers break the rules of JSX or ECMAScript. Each entry also checks that Escarp's value is the right one. */
import { parse } from 'acorn';
import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { AllowedDifference } from '../allow-list.ts';
import { ABSENT, type Difference, nodeAround } from '../compare.ts';
import { attempt } from './comparison.ts';

const entities: Map<string, string> = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));

function decode(raw: string): string {
  return raw.replace(/&(?:#(x[\da-fA-F]+|\d+)|(\w+));/g, (reference: string, number?: string, name = '') =>
    number === undefined ? (entities.get(name) ?? reference) : String.fromCodePoint(Number(`0${number}`)),
  );
}

/** Applies to a text or an attribute's string that holds a reference for which `isCause` holds. */
function misreads(isCause: (reference: string) => boolean): AllowedDifference['applies'] {
  return (difference: Difference) => {
    const { type, raw } = nodeAround(difference) ?? {};
    if (typeof raw !== 'string' || !(type === 'JSXText' || type === 'Literal')) return false;
    const text = type === 'Literal' ? raw.slice(1, -1) : raw;
    const references = Array.from(text.matchAll(/&(#?\w+);/g), (match) => match[1]);
    return references.some(isCause) && difference.actual === decode(text);
  };
}

function hasBadEscape(raw: string): boolean {
  return attempt(() => parse(`\`${raw}\``, { ecmaVersion: 'latest' })) instanceof Error;
}

const textAsBigInt: AllowedDifference = {
  reason: 'Only a BigInt literal has the field `bigint`. acorn gives it to any text of JSX that ends in `n`.',
  type: 'JSXText',
  key: 'bigint',
  applies: (difference) => difference.actual === ABSENT && String(nodeAround(difference)?.raw).endsWith('n'),
};

const cookedBadEscape: AllowedDifference = {
  reason: 'In a tagged template, the cooked value of a part with a bad escape is null (TV of NotEscapeSequence).',
  type: 'TemplateElement',
  key: 'cooked',
  applies: ({ actual, parent }) =>
    actual === null && hasBadEscape((parent as { expected: { raw: string } }).expected.raw),
};

export const acornJsxAllowances: readonly AllowedDifference[] = [
  textAsBigInt,
  {
    reason: 'A numeric character reference of JSX stands for a whole code point, and not for its low 16 bits.',
    key: 'value',
    applies: misreads((reference) => reference[0] === '#' && Number(`0${reference.slice(1)}`) > 0xffff),
  },
];

export const espreeAllowances: readonly AllowedDifference[] = [textAsBigInt];

export const typescriptEstreeAllowances: readonly AllowedDifference[] = [
  cookedBadEscape,
  {
    reason: 'The named references of JSX are those of XHTML, and not the properties of `Object.prototype`.',
    key: 'value',
    applies: misreads((reference) => reference in Object.prototype),
  },
];

export const typescriptEstreeAllowancesOnJavaScript: readonly AllowedDifference[] = [cookedBadEscape];
