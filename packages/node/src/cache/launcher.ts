// What a launcher, which `cacheBytecode` puts in a bundle's place, gives to the bundle's code.

export interface Launcher {
  keep(occasion: string): void;
  import(specifier: string): Promise<unknown>;
}

declare const LAUNCHER: Launcher | undefined;

const launcher: Launcher | undefined = typeof LAUNCHER === "undefined" ? undefined : LAUNCHER;

/**
 * Caches all that V8 has compiled of the calling bundle, unless that was done on such an occasion before. V8 compiles a
 * function at its first call, so call this after some work, and name the kind of work. The kinds must be few.
 */
export const keepBytecode = (occasion: string): void => launcher?.keep(occasion);

/** Node's loader refuses an `import()` from code that it did not load itself. */
export const importModule = (specifier: string): Promise<unknown> =>
  launcher ? launcher.import(specifier) : import(specifier);
