// A program's sources as they were read once, so that every thread checks the same text.
import { threadId } from "node:worker_threads";
import type { Source } from "@pun-lang/syntax";
import { type Checked, check, type Loader, type Program } from "@pun-lang/types";

/** In shared memory, so that sending it with each task copies nothing. */
export interface Snapshot {
  readonly id: string;
  readonly bytes: Uint8Array;
  readonly within: Snapshot | undefined;
}

interface Contents {
  readonly root: Source;
  /** What each import gave, in the order in which they were loaded. */
  readonly imports: readonly ReturnType<Loader>[];
}

const KEPT_PROGRAMS = 8;

const programs = new Map<string, Program>();
let taken = 0;

function keep(id: string, program: Program): Program {
  programs.delete(id);
  programs.set(id, program);
  const [oldest] = programs.keys();
  if (programs.size > KEPT_PROGRAMS) programs.delete(oldest);
  return program;
}

export function takeSnapshot(
  root: Source,
  load: Loader,
  within: Snapshot | undefined,
): Checked & { readonly snapshot?: Snapshot } {
  const imports: ReturnType<Loader>[] = [];
  const recording: Loader = (path, importer) => imports[imports.push(load(path, importer)) - 1];
  const checked = check(root, recording, within && programOf(within));
  if (checked.program === undefined) return checked;
  const encoded = Buffer.from(JSON.stringify({ root, imports } satisfies Contents));
  const bytes = new Uint8Array(new SharedArrayBuffer(encoded.length));
  bytes.set(encoded);
  const id = `${threadId}:${taken++}`;
  keep(id, checked.program);
  return { ...checked, snapshot: { id, bytes, within } };
}

export const contentsOf = ({ bytes }: Snapshot): Contents => JSON.parse(Buffer.from(bytes).toString());

export function programOf(snapshot: Snapshot): Program {
  const { id, within } = snapshot;
  let program = programs.get(id);
  if (program === undefined) {
    const { root, imports } = contentsOf(snapshot);
    let next = 0;
    program = check(root, () => imports[next++], within && programOf(within)).program;
  }
  if (program === undefined) throw new Error("A program that was checked no longer checks");
  return keep(id, program);
}
