/** Checks of the arguments that a format's `parse` takes in another parser's style, where null means "not given". */

/** For a flag that is on unless it is given. */
export function isOff(value: unknown): boolean {
  return !(value ?? true);
}

export function checkOptionsObject(options: unknown): void {
  if (typeof options !== 'object' || Array.isArray(options)) throw new TypeError('The options must be an object.');
}

/** Throws unless the value is not given, or of one of these types. A type is what `typeof` gives, or `array`. */
export function checkOption(name: string, value: unknown, ...types: string[]): void {
  const type = Array.isArray(value) ? 'array' : typeof value;
  if (value === undefined || value === null || types.includes(type)) return;
  throw new TypeError(`The option '${name}' must be of type ${types.join(' or ')}, not ${type}.`);
}

/** Throws unless the value is not given, or one of these choices. */
export function checkChoice(name: string, value: unknown, ...choices: string[]): void {
  if (value === undefined || value === null || choices.includes(value as string)) return;
  throw new TypeError(`The option '${name}' must be one of '${choices.join("', '")}'.`);
}

/** Throws if a flag is on where it cannot be. */
export function refuseOption(name: string, value: unknown, where: string): void {
  if (value) throw new TypeError(`The option '${name}' is not supported ${where}.`);
}
