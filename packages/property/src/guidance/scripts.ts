import { fileURLToPath } from "node:url";
import type { Instrumented } from "@pun-lang/instrument";
import { ledger } from "./unprobed.js";

export interface Script extends Instrumented {
  /** What V8 adds to the columns of its first line. */
  readonly columnOffset: number;
}

/** V8 names a script by a path or a URL. */
export function pathOf(name: string): string {
  const path = name.startsWith("file:") ? fileURLToPath(name) : name;
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

/** The code that runs with probes in this worker. */
export class Scripts {
  private readonly byPath = ledger().scripts;
  private readonly byId = new Map<string, Script>();

  add(name: string, script: Script): void {
    this.byPath.set(pathOf(name), script);
    this.byId.set(script.id, script);
  }

  named(name: string | null | undefined): Script | undefined {
    try {
      return name ? this.byPath.get(pathOf(name)) : undefined;
    } catch {
      return undefined;
    }
  }

  withId(id: string): Script | undefined {
    return this.byId.get(id);
  }
}
