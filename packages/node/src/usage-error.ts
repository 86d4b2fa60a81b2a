/** A mistake in what the user asked for. Its message is for the user. */
export class UsageError extends Error {}
