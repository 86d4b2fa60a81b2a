// What both test loops know of inputs with a very long list.

/** A run of fewer tests is meant to be quick, and tries none. */
export const LEAST_TESTS_FOR_BULK = 1000;

/** The work of JavaScript's built-in functions takes no steps, so only its time shows that it is quadratic. */
export const SLOW_BULK_MS = 100;
