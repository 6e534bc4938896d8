/** A mistake that the user can mend. It is printed as its message alone, with no stack. */
export class UserError extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Runs a check from lib/, whose refusals are plain errors, and says where the input came from. */
export function blaming<Result>(source: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw new UserError(`${source}: ${messageOf(error)}`, { cause: error });
  }
}
