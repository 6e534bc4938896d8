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

/** The same for a check whose refusal names its input by itself. */
export function refusing<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw new UserError(messageOf(error), { cause: error });
  }
}

/** Undefined for what is refused, where the refusal is told of elsewhere. */
export function attempt<Value>(get: () => Value): Value | undefined {
  try {
    return get();
  } catch {
    return undefined;
  }
}
