// The code that runs without probes in this thread. The search is blind there, so a pass says less than it seems to.
import { relative } from "node:path";
import { installProbes } from "@pun-lang/instrument";
import type { Host } from "../host.js";
import type { Script } from "./scripts.js";

interface Ledger {
  /** By path, why a file has no probes. */
  readonly causes: Map<string, string>;
  /** By path, the code that has probes. */
  readonly scripts: Map<string, Script>;
  /** The files that have probes. */
  readonly probed: Set<string>;
  /** What has been said already, and for which test file. */
  readonly told: Set<string>;
  /** This says why no code has probes, if that is known. */
  blindness?: string;
}

const LEDGER = Symbol.for("pun.unprobed");
const MOST_NAMED = 5;

/** The probes go in from one bundle and properties run in another, so the realm keeps this. */
export function ledger(): Ledger {
  if (!(LEDGER in globalThis)) {
    const value: Ledger = { causes: new Map(), scripts: new Map(), probed: new Set(), told: new Set() };
    Object.defineProperty(globalThis, LEDGER, { value });
  }
  return Reflect.get(globalThis, LEDGER);
}

const UNKNOWN_LOADER =
  "The test runner loaded this file in a way that pun does not know. A newer pun may know it.";

function filesWithout(cwd: string): string[] {
  const lines = Array.from(ledger().causes, ([path, cause]) => `    ${relative(cwd, path)}: ${cause}`);
  const more = lines.length - MOST_NAMED;
  return more > 0 ? [...lines.slice(0, MOST_NAMED), `    and ${more} more`] : lines;
}

function noteOn({ file, cwd }: Pick<Host, "file" | "cwd">, isSilent: boolean): string | undefined {
  const { causes, probed, blindness } = ledger();
  if (blindness) return blindness;
  const path = process.platform === "win32" ? file.replaceAll("\\", "/") : file;
  // Packages may have probes while the project's own sources have none.
  const isMissed = probed.size > 0 && !probed.has(path);
  if ((isSilent || isMissed) && !causes.has(path))
    return `The code under test ran without probes, so the search had no guidance and may have missed a failure.\n${UNKNOWN_LOADER}`;
  if (causes.size === 0) return undefined;
  return [
    "These files ran without probes, so the search had no guidance in them and may have missed a failure:",
    ...filesWithout(cwd),
  ].join("\n");
}

/**
 * Call it before a property's first test. What it gives is for after a pass: a warning, if code ran without probes.
 * A test file gets each warning once.
 */
export function watchGuidance(body: object, host: Pick<Host, "file" | "cwd">): () => string | undefined {
  const probes = installProbes();
  const before = probes.stepsInAll();
  return () => {
    const isBuiltIn = /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(body));
    const note = noteOn(host, !isBuiltIn && probes.stepsInAll() === before);
    const { told } = ledger();
    return note !== undefined && told.size < told.add(`${host.file}\n${note}`).size ? note : undefined;
  };
}
