/** Hands back the object that it is given, so that a subclass adds its private field to that. */
class Adopter {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the one way to give a plain object a private field
    return target;
  }
}

/**
 * Attaches a value to a plain object where no copy, comparison or JSON sees it. A `WeakMap` would too, but its values
 * outlive V8's young collections, which made recovery several times slower.
 */
export class Attached extends Adopter {
  #value: unknown;

  constructor(target: object, value: unknown) {
    super(target);
    this.#value = value;
  }

  static to(target: object): unknown {
    return #value in target ? target.#value : undefined;
  }
}
