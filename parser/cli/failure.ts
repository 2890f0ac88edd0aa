import { getSystemErrorMap } from 'node:util';

/** Trouble that is the user's to mend, told in one line and with no stack. */
export class Failure extends Error {}

/** Why reading or writing failed, in words. Any other error is a fault of Escarp's, and is thrown on. */
export function reasonOf(error: unknown): string {
  if (error instanceof Failure) return error.message;
  const systemError = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
  if (systemError === undefined) throw error;
  return systemError[1];
}
