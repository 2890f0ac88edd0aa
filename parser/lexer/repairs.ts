/** After an error, recovery parses again with a repair: one place in the text that is read otherwise than it stands. */
export const enum RepairKind {
  /** This line break is read as an end of the input, which ends all that a half-written statement has open. */
  Cut,
  /** The input also ends here, after a token, but only for the innermost brace and what that holds. */
  Brace,
  /** The list, element or function body that opens here ends by indentation, and not at a closer. */
  Indentation,
  /** This word is read as the keyword that it is one slip away from. */
  Keyword,
  /** This token could go on with what is before it, but is read as the start of something new, or as a stray. */
  Restart,
}

export interface Repair {
  readonly kind: RepairKind;
  readonly at: number;
}

export function isRepaired(
  { repairs }: { readonly repairs: readonly Repair[] },
  kind: RepairKind,
  at: number,
): boolean {
  for (const repair of repairs) if (repair.at === at && repair.kind === kind) return true;
  return false;
}

export function isCut(lexer: { readonly repairs: readonly Repair[] }, offset: number): boolean {
  return lexer.repairs.length > 0 && isRepaired(lexer, RepairKind.Cut, offset);
}
