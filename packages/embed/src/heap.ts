const { process } = globalThis as { readonly process?: { memoryUsage?(): { readonly heapUsed: number } } };

/** Lets a run that keeps allocating halt before it ends the process. A browser does not tell. */
export const heapUsed = process?.memoryUsage && ((): number => process.memoryUsage?.().heapUsed ?? 0);
