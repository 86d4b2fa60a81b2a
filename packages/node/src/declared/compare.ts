// Compares the types that pun files declare for their imports with the types that the modules have.
import type { Diagnostic } from "@pun-lang/syntax";
import type { Foreign } from "@pun-lang/types/internal";
import type { PlannedCall, TypeReader } from "@pun-lang/typescript/checker";
import { identityOf } from "../files/paths.js";
import { camelCase } from "../javascript/protocol.js";
import type { Loaded } from "../load/load.js";
import { type Message, problemMessage } from "../load/message.js";
import { render } from "../load/render.js";
import { programOf } from "../load/snapshot.js";
import { NativeTypes } from "./native-types.js";
import { warningFor } from "./wording.js";

export interface Compared {
  /** Only warnings. */
  readonly messages: readonly Message[];
  /** The user's files that the types came from. */
  readonly paths: readonly string[];
}

/** In the order in which the running code looks for an export. */
function pathsTo(written: string): PlannedCall["paths"] {
  const names = [...new Set([written, camelCase(written)])];
  return [...names.map((name) => [name]), ...names.map((name) => ["default", name])];
}

/** Each pun file once, however many others import it. */
function byImporter(files: readonly Pick<Loaded, "snapshot" | "typedImports">[]): Map<string, Foreign[]> {
  const importers = new Map<string, Map<number, Foreign>>();
  for (const { snapshot, typedImports = [] } of files) {
    const foreign =
      snapshot === undefined ? [] : typedImports.map((index) => programOf(snapshot).foreign[index]);
    for (const one of foreign) {
      const { source, start } = one.exported.span;
      const importer = identityOf(source.name);
      importers.set(importer, (importers.get(importer) ?? new Map()).set(start, one));
    }
  }
  return new Map(Array.from(importers, ([importer, imports]) => [importer, [...imports.values()]]));
}

/** It closes the reader. */
export async function compareTypes(
  files: readonly Pick<Loaded, "snapshot" | "typedImports">[],
  reader: TypeReader,
): Promise<Compared> {
  const warnings: Diagnostic[] = [];
  const paths: string[] = [];
  const trouble: Message[] = [];
  try {
    for (const [importer, imports] of byImporter(files)) {
      const types = new NativeTypes();
      const calls = imports.map(({ module, exported, parameters = [] }) => ({
        module: module.text,
        paths: pathsTo(exported.text),
        types: parameters.map((type) => types.textOf(type)),
      }));
      const found = await reader.mismatches(importer, { declarations: types.declarations, calls });
      for (const [at, mismatch] of found.mismatches.entries())
        if (mismatch) warnings.push(warningFor(imports[at], mismatch));
      paths.push(...found.files);
    }
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    trouble.push(
      problemMessage(".", `The imports were not compared with their real types. ${cause}`, "warning"),
    );
  } finally {
    reader.close();
  }
  return { messages: [...render(warnings), ...trouble], paths };
}
