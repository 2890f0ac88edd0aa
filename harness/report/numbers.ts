/** How figures are written. */

export function whole(value: number): string {
  return value.toLocaleString('en');
}

/** Three significant digits, and every digit before the point. */
export function measured(value: number): string {
  if (Math.abs(value) >= 1000) return whole(Math.round(value));
  return value.toLocaleString('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

/** Rounded down, so that only all is 100%. */
export function percent(share: number): string {
  return `${Math.floor(share * 1000 + 1e-9) / 10}%`;
}

/** Never rounds a loss up to a draw. */
export function times(ratio: number): string {
  return `${measured(ratio < 1 ? Math.min(ratio, 0.999) : ratio)}×`;
}

export function amount(value: number, unit: 'ms' | 'bytes'): string {
  if (unit === 'ms') return `${measured(value)} ms`;
  return value < 2 ** 20 ? `${whole(Math.round(value))} bytes` : `${measured(value / 2 ** 20)} MiB`;
}

export function counted(count: number, noun: string): string {
  return `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b and c". */
export function inProse(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
