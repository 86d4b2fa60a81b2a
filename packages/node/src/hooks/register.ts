// Node has two kinds of hook for `import`. The older run in a thread of their own, and are deprecated from Node 26.
import { readFileSync } from "node:fs";
import Module from "node:module";

export interface Loaded {
  readonly format?: string | null | undefined;
  readonly shortCircuit?: boolean | undefined;
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null | undefined;
}

type Hook<Context, Result> = (
  name: string,
  context: Context,
  next: (name: string, context?: Partial<Context>) => Result,
) => Result;

/** They run in the thread that loads, and `require` passes them too. */
export interface SyncHooks {
  readonly resolve?: Hook<Module.ResolveHookContext, Module.ResolveFnOutput>;
  readonly load?: Hook<Module.LoadHookContext, Loaded>;
}

/**
 * Node has had `registerHooks` since 22.15. But at first, any load hook made it run imported CommonJS past `_compile`,
 * with a `require` that lacks `cache` and `extensions`.
 */
export function hasSoundSyncHooks(version = process.versions.node): boolean {
  const [major, minor] = version.split(".").map(Number);
  return major >= 26 || (major === 24 && minor >= 13) || (major === 22 && minor >= 24);
}

/** Where those hooks are not sound, Node's own format `commonjs-sync` loads CommonJS as it is loaded without them. */
export function keepingCommonJs(url: string, load: () => Loaded): Loaded {
  const format = "commonjs-sync";
  try {
    const loaded = load();
    return loaded.format === "commonjs" ? { ...loaded, format } : loaded;
  } catch (error) {
    // A hook in another thread gives no source for CommonJS, and these versions then refuse its answer.
    const { code, message } = Object(error) as NodeJS.ErrnoException;
    if (
      code !== "ERR_INVALID_RETURN_PROPERTY_VALUE" ||
      !message.includes('"source"') ||
      !url.startsWith("file:")
    )
      throw error;
    return { format, source: readFileSync(new URL(url), "utf8"), shortCircuit: true };
  }
}

export const hasSyncHooks = "registerHooks" in Module;

export const isRequire = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  [...(conditions ?? [])].includes("require");

/** The types of Node 20 lack this. */
export const registerHooks = (hooks: SyncHooks): void =>
  (Module as unknown as { registerHooks(hooks: SyncHooks): void }).registerHooks(hooks);
