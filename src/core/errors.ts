/** A request that cannot be met. Its message names the cause and is shown to the user as it is. */
export class Refusal extends Error {}

/** The user stopped the work. */
export class Cancelled extends Error {
  constructor() {
    super('Cancelled. Nothing was changed.');
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
