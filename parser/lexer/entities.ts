/** The character references of JSX. */
import { digitValue } from './chars.ts';
import { entities } from './generated/entities.ts';

/** Longer than any name, and than any number that is not mostly zeros. */
const LONGEST_REFERENCE = 32;

function numberOf(digits: string, radix: number): number | undefined {
  for (let index = 0; index < digits.length; index++) {
    if (digitValue(digits.charCodeAt(index)) >= radix) return undefined;
  }
  const value = Number.parseInt(digits, radix);
  return value <= 0x10ffff ? value : undefined;
}

function codePointOf(name: string): number | undefined {
  if (name.startsWith('#x')) return numberOf(name.slice(2), 16);
  if (name.startsWith('#')) return numberOf(name.slice(1), 10);
  return Object.hasOwn(entities, name) ? entities[name] : undefined;
}

/** An `&` that starts no reference stands for itself. */
export function decodeEntities(raw: string): string {
  let text = '';
  let copied = 0;
  for (let start = raw.indexOf('&'); start >= 0; start = raw.indexOf('&', start + 1)) {
    const length = raw.slice(start, start + LONGEST_REFERENCE).indexOf(';');
    const codePoint = length < 0 ? undefined : codePointOf(raw.slice(start + 1, start + length));
    if (codePoint === undefined) continue;
    text += raw.slice(copied, start) + String.fromCodePoint(codePoint);
    copied = start + length + 1;
  }
  return text + raw.slice(copied);
}
