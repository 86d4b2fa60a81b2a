// How instrumented code finds its probes. A module registers itself as it runs, so its code depends on its text alone.
import type { Words } from "@pun-lang/interpreter/internal";
import type { Format } from "./instrument.js";

/** The global that holds the probes. It is a name and no symbol, since packages shadow `Symbol` and `globalThis`. */
export const PROBES = "__pun__";

export interface ModuleLiterals {
  /** Those outside any function. */
  readonly top: Words;
  /** By the site at its start, those of each function that has some. */
  readonly functions: Readonly<Record<number, Words | undefined>>;
}

/** A hash of 64 bits, in hexadecimal. */
export function idOf(text: string): string {
  let [first, second] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(at), 0x5bd1e995);
  }
  return [first, second].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

export const nameOf = (id: string): string => `__pun${id}`;

/** The id of the module that some instrumented code is part of. */
export const idIn = (code: string): string | undefined => /__pun([\da-f]{16})[.([=]/.exec(code)?.[1];

/** An expression for the module's probes. In a cycle, an ES module's functions can be called before its body runs. */
export const probesOf = (id: string, format: Format): string =>
  nameOf(id) + (format === "module" ? "()" : "");

/** The statements that go before a module's own. They leave a script's value as it was. */
export function prologue(id: string, format: Format, kinds: string, literals: ModuleLiterals): string {
  const json = JSON.stringify(JSON.stringify(literals)).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const [name, probes] = [nameOf(id), `${PROBES}.register("${id}","${kinds}",${json})`];
  switch (format) {
    case "module":
      return `var ${name}_;function ${name}(){return ${name}_??=${probes}}${name}();`;
    case "commonjs":
      return `const ${name}=${probes};`;
    case "script":
      // A declaration would be global, and would clash when the script ran again.
      return `let{}=${probes}.makeGlobal();`;
  }
}
