/** A reason not to write or pass the reports. Its message is all that the user needs, so it is shown without a stack. */
export class Refusal extends Error {}
