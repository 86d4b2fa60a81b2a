// Code that sends a function's text to a worker, or reads it, must not see the probes.
import { originalText, type Rewritten } from "./positions.js";
import { idIn } from "./registration.js";

/** Makes functions print as they were written. `find` gives the instrumented module that has an id. */
export function hideProbes(find: (id: string) => Rewritten | undefined): void {
  const { apply } = Reflect;
  const known = new Map<string, string>();
  // A proxy still looks built in.
  Function.prototype.toString = new Proxy(Function.prototype.toString, {
    apply(original, self): string {
      const text: string = apply(original, self, []);
      const id = known.has(text) ? undefined : idIn(text);
      const module = id === undefined ? undefined : find(id);
      const start = module?.code.indexOf(text) ?? -1;
      if (module && start >= 0) known.set(text, originalText(module, start, start + text.length));
      return known.get(text) ?? text;
    },
  });
}
